// `info` on very many regions, against a bare loop that reads their headers.
#include "process.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <array>
#include <filesystem>
#include <fstream>

namespace nbtflow::bench {
namespace {

/// Regions of 1,024 chunks. Most are hard links, so that they fit on any disk.
BenchWorld field_of_regions(int regions) {
    namespace fs = std::filesystem;
    constexpr int row = 250;
    BenchWorld world{.path = scratch_folder() + "/field"};
    const std::string folder = world.path + "/region/";
    fs::create_directories(folder);
    const auto path_of = [&](int at) {
        return folder + "r." + std::to_string(at % row) + '.' + std::to_string(at / row) + ".mca";
    };
    const Bytes chunk = parse_text("{DataVersion:3837,Status:full}").bytes;
    RegionWriter first{path_of(0)};
    for (int slot = 0; slot < 1024; ++slot)
        first.put({slot % 32, slot / 32}, chunk, Compression::zlib, 1);
    first.commit();
    // A file system allows only so many links to one file.
    constexpr int links = 20'000;
    for (int at = 1; at < regions; ++at) {
        if (at % links == 0) {
            fs::copy_file(path_of(0), path_of(at));
        } else {
            fs::create_hard_link(path_of(at - at % links), path_of(at));
        }
    }
    world.bytes = 8192.0 * regions;
    return world;
}

void define_info(Suite& suite) {
    const BenchWorld world = field_of_regions(100'000);
    const auto read_headers = [folder = world.path + "/region"] {
        std::array<char, 8192> header{};
        for (const auto& entry : std::filesystem::directory_iterator{folder}) {
            std::ifstream{entry.path(), std::ios::binary}.read(header.data(), header.size());
            keep(header);
        }
    };
    suite.ratio("info on 100,000 full regions / reading their headers",
                command_work(world, {"info"}), Work{"read headers", world.bytes, read_headers});
    suite.figure("info on 100,000 full regions, memory",
                 [world] { return mebibytes(peak_memory(command_on(world.path, {"info"}))); });
}

const Group info_group{"info", define_info};

}  // namespace
}  // namespace nbtflow::bench
