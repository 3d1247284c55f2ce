// How the time of a prune with a radius grows with the number of regions.
#include "process.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <filesystem>

namespace nbtflow::bench {
namespace {

/// Regions in a line, each with one unvisited chunk. They are copies of one file, so the chunk
/// names no position.
BenchWorld line_of_regions(char axis, int regions) {
    namespace fs = std::filesystem;
    BenchWorld world{.path = scratch_folder() + "/line-" + axis + std::to_string(regions)};
    const fs::path folder = fs::path{world.path} / "region";
    fs::create_directories(folder);
    const Bytes chunk = parse_text("{DataVersion:3837,Status:full,InhabitedTime:0L}").bytes;
    RegionWriter first{folder / "r.0.0.mca"};
    first.put({0, 0}, chunk, Compression::zlib, 1);
    first.commit();
    for (int at = 1; at < regions; ++at) {
        std::string name = axis == 'x' ? "r." : "r.0.";
        (name += std::to_string(at)) += axis == 'x' ? ".0.mca" : ".mca";
        fs::copy_file(folder / "r.0.0.mca", folder / name);
    }
    world.bytes = static_cast<double>(chunk.size()) * regions;
    return world;
}

void define_prune(Suite& suite) {
    for (const char axis : {'x', 'z'}) {
        const auto dry_run = [axis](int regions) {
            return command_work(line_of_regions(axis, regions),
                                {"prune", "--where", "inhabited_time < 1", "--keep-radius", "2"});
        };
        // The rates are the same if the time is linear, and a third if it is quadratic.
        suite.ratio(std::string{"prune --keep-radius 2, 15,000 regions / 5,000, along "} + axis,
                    dry_run(15'000), dry_run(5'000), 0.8);
    }
}

const Group prune_group{"prune", define_prune};

}  // namespace
}  // namespace nbtflow::bench
