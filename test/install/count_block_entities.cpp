// The main job, through an installed library: prints how many block entities a world holds.
#include <nbtflow/world.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    std::size_t count = 0;
    const std::vector<std::string> inputs(argv + 1, argv + argc);
    nbtflow::for_each_document(inputs, {}, [&](const nbtflow::Document& document) {
        nbtflow::Reader& reader = document.reader();
        if (reader.next() == nullptr) return;
        while (const nbtflow::Event* event = reader.next()) {
            if (event->name() == "block_entities") count += event->size();
            reader.skip();
        }
    });
    std::printf("%zu\n", count);
}
