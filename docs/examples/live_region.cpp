// Adds ticks to one chunk's InhabitedTime, as a server saves a chunk: live_region REGION X Z TICKS
#include <nbtflow/core.hpp>
#include <nbtflow/region.hpp>
#include <nbtflow/tree.hpp>

#include <cstdio>
#include <ctime>
#include <string>

using namespace nbtflow;

int main(int argc, char** argv) try {
    if (argc != 5) throw Exception{Errc::usage, "usage: live_region REGION X Z TICKS"};
    const ChunkPosition position{std::stoi(argv[2]), std::stoi(argv[3])};
    const std::int64_t ticks = std::stoll(argv[4]);

    LiveRegion region{argv[1]};
    const std::optional<Bytes> stored = region.read(position);
    if (!stored) throw Exception{Errc::missing_entry, "the region has no such chunk"};
    Value chunk = read_tree(*stored);
    chunk["InhabitedTime"] = chunk.at("InhabitedTime").as<std::int64_t>() + ticks;

    Writer writer;
    chunk.walk(writer);
    writer.finish().throw_if_set();
    region.put(position, writer.bytes(), Compression::zlib, std::time(nullptr));
    region.sync();  // Now the chunk outlasts a power cut.
    return 0;
} catch (const std::exception& failure) {
    static_cast<void>(std::fprintf(stderr, "%s\n", failure.what()));
    return 2;
}
