// The memory of `grep`, `du` and `diff` on one large file, and of `map` on a sparse world.
#include "process.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <filesystem>

namespace nbtflow::bench {
namespace {

/// A list of compounds of 50 bytes each. With `is_changed`, the one in the middle differs.
std::string large_file(std::size_t megabytes, Compression compression, bool is_changed) {
    std::string path = scratch_folder() + "/large-" + std::to_string(megabytes) + '-' +
                       std::string{to_string(compression)} + (is_changed ? "-changed.nbt" : ".nbt");
    if (std::filesystem::exists(path)) return path;
    const std::size_t elements = megabytes * 20'000;
    FileWriter file{path, {.compression = compression}};
    Writer& writer = file.writer();
    writer.begin_compound().begin_list("entities", Tag::compound, elements);
    for (std::size_t i = 0; i < elements; ++i) {
        const bool differs = is_changed && i == elements / 2;
        writer.begin_compound()
            .write("id", differs ? "minecraft:chicken" : "minecraft:creeper")
            .write("Age", static_cast<std::int32_t>(i))
            .write("Seed", static_cast<std::int64_t>(i % 7))
            .end_compound();
    }
    writer.end_list().end_compound();
    file.commit();
    return path;
}

/// Regions in a square, each with one chunk. Most are hard links.
std::string sparse_world(int regions) {
    namespace fs = std::filesystem;
    constexpr int side = 316;
    std::string world = scratch_folder() + "/sparse-" + std::to_string(regions);
    fs::create_directories(world + "/region");
    const Bytes chunk = parse_text("{DataVersion:3837,Status:full,InhabitedTime:1L}").bytes;
    std::string first_of_row;
    for (int at = 0; at < regions; ++at) {
        std::string path = world + "/region/r.";
        (((path += std::to_string(at % side)) += '.') += std::to_string(at / side)) += ".mca";
        if (at % side != 0) {
            fs::create_hard_link(first_of_row, path);
            continue;
        }
        first_of_row = path;
        RegionWriter region{path};
        region.put({0, 32 * (at / side)}, chunk, Compression::zlib, 1);
        region.commit();
    }
    return world;
}

void add_file_rows(Suite& suite, Compression compression) {
    const std::vector<std::vector<std::string>> commands{
        {"grep", "chicken"}, {"du"}, {"du", "--by", "path"}, {"diff"}};
    for (const std::vector<std::string>& command : commands) {
        const auto peak = [command, compression](std::size_t megabytes) {
            std::vector<std::string> arguments = command;
            if (command[0] == "diff")
                arguments.push_back(large_file(megabytes, compression, false));
            return mebibytes(
                peak_memory(command_on(large_file(megabytes, compression, true), arguments)));
        };
        std::string label = "peak memory of";
        for (const std::string& word : command) (label += ' ') += word;
        label += compression == Compression::none ? ": plain" : ": gzip";
        suite.figure(label + ", 20 MB; 200 MB", [peak] { return peak(20) + "; " + peak(200); });
    }
}

void define_large_inputs(Suite& suite) {
    add_file_rows(suite, Compression::none);
    add_file_rows(suite, Compression::gzip);
    suite.figure("peak memory of map: 10,000 regions of one chunk; 100,000", [] {
        const auto peak = [](int regions) {
            const std::string world = sparse_world(regions);
            return mebibytes(peak_memory(
                command_on(world, {"map", "--value", "InhabitedTime", "-o", world + ".png"})));
        };
        return peak(10'000) + "; " + peak(100'000);
    });
}

const Group large_inputs_group{"large-inputs", define_large_inputs};

}  // namespace
}  // namespace nbtflow::bench
