// `map --terrain` as a whole process, with the writing of its picture.
#include "baselines.hpp"
#include "process.hpp"

namespace nbtflow::bench {
namespace {

std::vector<std::string> terrain_arguments() {
    return {"map", "--terrain", "--force", "-j", "1", "-o", scratch_folder() + "/terrain.png"};
}

void define_map(Suite& suite) {
    // The world is one long row of regions, and is timed with a pixel for each column.
    std::vector<std::string> unscaled = terrain_arguments();
    unscaled.insert(unscaled.end(), {"--max-side", "32768"});
    for (const Dataset* data : {&modern_chunks(), &full_chunks()}) {
        const BenchWorld& world = bench_world(*data);
        suite.ratio("map --terrain / libdeflate: " + data->name, command_work(world, unscaled),
                    libdeflate_loop(world), 0.4);
    }
    const BenchWorld& world = bench_world(modern_chunks());
    suite.figure("peak memory of map --terrain; of ten times the world", [&world] {
        return mebibytes(peak_memory(command_on(world.path, terrain_arguments()))) + "; " +
               mebibytes(peak_memory(command_on(ten_times(world), terrain_arguments())));
    });
}

const Group map_group{"map", define_map};

}  // namespace
}  // namespace nbtflow::bench
