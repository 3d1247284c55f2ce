// Makes it morning in the world in the folder `world`, which no game may have open.
#include <nbtflow/tree.hpp>

#include <iostream>

int main() try {
    nbtflow::Tree level = nbtflow::load_tree("world/level.dat");
    nbtflow::Value& data = level.root.at("Data");
    data["DayTime"] = std::int64_t{1000};
    nbtflow::save_tree(level, "world/level.dat");
    std::cout << "Good morning, " << data.at("LevelName").as<std::string>() << '\n';
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
