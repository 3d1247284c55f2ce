// Builds tiny worlds, and compares folders.
#include "small_world.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/region/region_writer.hpp>

#include <filesystem>
#include <set>

namespace nbtflow::test {

Bytes small_chunk(ChunkPosition position, std::int64_t inhabited_time, std::size_t padding) {
    Writer writer;
    writer.begin_compound()
        .write("DataVersion", 3465)
        .write("xPos", position.x)
        .write("zPos", position.z);
    writer.write("Status", "full").write("InhabitedTime", inhabited_time);
    writer.begin_list("list").write(1).end_list();
    if (padding != 0) writer.write("padding", std::vector<std::int8_t>(padding));
    writer.end_compound().finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

void write_regions(const Scratch& scratch, const std::string& folder,
                   const std::vector<SmallChunk>& chunks) {
    std::map<std::string, RegionWriter> regions;
    std::filesystem::create_directories(scratch.path(folder));
    for (const SmallChunk& chunk : chunks) {
        const RegionPosition at = RegionPosition::of(chunk.position);
        const std::string path = scratch.path(folder + "/r." + std::to_string(at.x) + "." +
                                              std::to_string(at.z) + ".mca");
        regions.try_emplace(path, path)
            .first->second.put(chunk.position,
                               small_chunk(chunk.position, chunk.inhabited_time, chunk.padding),
                               chunk.compression, 1000);
    }
    for (auto& [path, region] : regions) region.commit();
}

std::string write_small_world(const Scratch& scratch, const std::vector<SmallChunk>& chunks) {
    scratch.write("world/level.dat", compress(small_chunk({}), Compression::gzip));
    scratch.write("world/session.lock", "\xe2\x98\x83");
    scratch.write("world/notes.txt", "not NBT");
    write_regions(scratch, "world/region", chunks);
    std::vector<SmallChunk> plain = chunks;
    for (SmallChunk& chunk : plain) chunk.padding = 0;
    write_regions(scratch, "world/entities", plain);
    write_regions(scratch, "world/poi", plain);
    return scratch.path("world");
}

Snapshot snapshot(const std::string& folder) {
    Snapshot files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator{folder}) {
        if (entry.is_regular_file())
            files[entry.path().lexically_relative(folder)] = read_file(entry.path());
    }
    return files;
}

std::string differences(const Snapshot& one, const Snapshot& other) {
    std::set<std::string> paths;
    for (const auto& [path, content] : one) {
        if (!other.contains(path) || other.at(path) != content) paths.insert(path);
    }
    for (const auto& [path, content] : other) {
        if (!one.contains(path)) paths.insert(path);
    }
    std::string text;
    for (const std::string& path : paths) text += path + " ";
    return text;
}

}  // namespace nbtflow::test
