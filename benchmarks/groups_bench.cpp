// The time and memory of groups, sorting and tables.
#include "process.hpp"

namespace nbtflow::bench {
namespace {

std::vector<std::string> list_blocks(std::vector<std::string> options) {
    options.insert(options.begin(), {"list", "blocks", "-j", "2"});
    return options;
}

void add_flat_memory(Suite& suite, const BenchWorld& world,
                     const std::vector<std::string>& options) {
    std::string label = "peak memory of list blocks";
    for (const std::string& word : options) (label += ' ') += word;
    suite.figure(label + "; of ten times the world", [&world, words = list_blocks(options)] {
        return mebibytes(peak_memory(command_on(world.path, words))) + "; " +
               mebibytes(peak_memory(command_on(ten_times(world), words)));
    });
}

void define_groups(Suite& suite) {
    const BenchWorld& world = bench_world(full_chunks(), 300);
    add_flat_memory(suite, world, {"--by", "file,chunk_x,chunk_z,id", "--top", "10"});
    add_flat_memory(suite, world, {"--by", "file,chunk_x,chunk_z,id", "--count"});
    add_flat_memory(suite, world, {"--where", "id ~ _ore", "--sort", "-y", "--limit", "10"});

    // Nine chunks by sixteen hold a few million blocks.
    const std::string box = "0,0,143,255";
    suite.figure("peak memory of list blocks --by x,y,z in 144 chunks", [&world, box] {
        return mebibytes(
            peak_memory(command_on(world.path, list_blocks({"--box", box, "--by", "x,y,z"}))));
    });
    suite.ratio("list blocks: --format table / --format csv",
                command_work(world, list_blocks({"--box", box, "--format", "table"})),
                command_work(world, list_blocks({"--box", box, "--format", "csv"})));
}

const Group groups_group{"groups", define_groups};

}  // namespace
}  // namespace nbtflow::bench
