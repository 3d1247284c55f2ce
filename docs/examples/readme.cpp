// Counts the spawners of the world in the folder `world`.
#include <nbtflow/world.hpp>

#include <iostream>

int main() try {
    int spawners = 0;
    nbtflow::for_each_document({"world"}, {}, [&](const nbtflow::Document& document) {
        nbtflow::Reader& reader = document.reader();
        for (const nbtflow::Event& event : reader.events()) {
            if (event.name() == "sections") reader.skip();
            if (event.name() == "id" && event.string() == "minecraft:mob_spawner") ++spawners;
        }
    });
    std::cout << spawners << '\n';
    return 0;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 2;
}
