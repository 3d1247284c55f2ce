// nbtflow replace biomes
#include "cell_flags.hpp"

namespace nbtflow::cli {
namespace {

Exit run_replace_biomes(const Arguments& arguments, Console& console) {
    return run_cell_replacement(replace_biomes, "biome cell", arguments, console);
}

}  // namespace

Command replace_biomes_command() {
    return with_cell_options(
        {.name = "replace biomes",
         .summary = "Replace biomes, by pattern and within a box",
         .description =
             "It changes rows of `list biomes`: columns before 1.15, and then cubes of 4 blocks, "
             "which are in a box if their lowest corner is. Before 1.18 a biome may be given by "
             "number. A NEW that looks misspelled is refused. Exits with 1 if nothing matches.",
         .positionals = {{"OLD", ValueKind::text, "An id, in which * matches anything"},
                         {"NEW", ValueKind::text, "An id"}},
         .examples = {{"See what would become of the forests",
                       "nbtflow replace biomes '*forest' plains world"},
                      {"Make a desert of a box",
                       "nbtflow replace biomes '*' desert world --box 0,0,31,31 --in-place"}},
         .run = run_replace_biomes});
}

}  // namespace nbtflow::cli
