// Lays out the folders and regions of the sample world.
#include "sample_world.hpp"

#include "documents.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/region/region_writer.hpp>

#include <algorithm>
#include <filesystem>

namespace nbtflow::sample {
namespace {

/// Numbers all chunks in growing squares around 0,0.
std::uint64_t rank_of(ChunkPosition chunk) {
    const auto fold = [](std::int64_t at) {
        return static_cast<std::uint64_t>(at < 0 ? -2 * at - 1 : 2 * at);
    };
    const std::uint64_t x = fold(chunk.x);
    const std::uint64_t z = fold(chunk.z);
    return x >= z ? x * x + z : z * z + z + 1 + x;
}

/// The path of a file, whose folder it makes.
std::string new_path(const std::string& parent, std::string_view folder, const std::string& name) {
    const std::filesystem::path path = std::filesystem::path{parent} / folder;
    std::filesystem::create_directories(path);
    return path / name;
}

/// One part of a region. The file is made for its first chunk.
struct Part {
    std::string_view folder;
    void (*write)(Writer&, const Terrain&);
    std::unique_ptr<RegionWriter> file{};
};

void write_region(const std::string& folder, Realm realm, RegionPosition region,
                  std::uint32_t chunks) {
    const std::string name =
        "r." + std::to_string(region.x) + "." + std::to_string(region.z) + ".mca";
    std::array<Part, 3> parts{{{"region", write_terrain_chunk},
                               {"entities", write_entity_chunk},
                               {"poi", write_poi_chunk}}};
    Writer out;
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        const ChunkPosition chunk = region.chunk(slot);
        if (rank_of(chunk) >= chunks) continue;
        const Terrain terrain{realm, chunk};
        // Land that is seldom visited was last saved up to ninety days ago.
        const std::int64_t age =
            std::int64_t{90} * 86'400 * 1000 / (1000 + inhabited_time(realm, chunk));
        for (Part& part : parts) {
            out.reset();
            part.write(out, terrain);
            if (out.bytes().empty()) continue;
            out.finish().throw_if_set();
            if (!part.file) {
                part.file = std::make_unique<RegionWriter>(new_path(folder, part.folder, name));
            }
            part.file->put(chunk, out.bytes(), Compression::zlib, last_saved - age);
        }
    }
    for (Part& part : parts) {
        if (part.file) part.file->commit();
    }
}

void write_dimension(const std::string& folder, Realm realm, std::uint32_t chunks) {
    int reach = 1;
    while (rank_of({32 * reach, 0}) < chunks) ++reach;
    for (int z = -reach; z < reach; ++z) {
        for (int x = -reach; x < reach; ++x) write_region(folder, realm, {x, z}, chunks);
    }
}

void write_file(const std::string& path, const std::function<void(Writer&)>& write) {
    FileWriter file{path, FileForm{}};
    write(file.writer());
    file.commit();
}

void write_players(const std::string& folder) {
    std::string cache;
    for (const Player& player : players) {
        const std::string uuid{player.uuid};
        write_file(new_path(folder, "playerdata", uuid + ".dat"),
                   [&](Writer& out) { write_player(out, player); });
        cache += cache.empty() ? "[" : ",";
        cache += R"({"name":)" + json_text(player.name) + R"(,"uuid":)" + json_text(uuid) +
                 R"(,"expiresOn":"2024-10-01 00:00:00 +0000"})";
    }
    AtomicFile file{folder + "/usercache.json"};
    file.write(to_bytes(cache + "]\n"));
    file.commit();
}

}  // namespace

void write_sample_world(const std::string& folder, std::uint32_t chunks) {
    if (std::filesystem::exists(folder) && !std::filesystem::is_empty(folder)) {
        throw Exception{Problem{.error = {Errc::usage},
                                .message = "the folder is not empty, and may be a real world",
                                .hint = "name a new folder",
                                .file = folder}};
    }
    write_dimension(folder, Realm::overworld, chunks);
    write_dimension(folder + "/DIM-1", Realm::nether, std::max(chunks / 16, 1U));
    write_players(folder);
    write_file(new_path(folder, "data", "raids.dat"), write_raids);
    write_file(folder + "/level.dat", write_level);
}

}  // namespace nbtflow::sample
