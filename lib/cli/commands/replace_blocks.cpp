// nbtflow replace blocks
#include "cell_flags.hpp"

namespace nbtflow::cli {
namespace {

Exit run_replace_blocks(const Arguments& arguments, Console& console) {
    return run_cell_replacement(replace_blocks, "block", arguments, console);
}

}  // namespace

Command replace_blocks_command() {
    return with_cell_options(
        {.name = "replace blocks",
         .summary = "Replace blocks, by pattern and within a box",
         .description =
             "The block entities, scheduled ticks and points of interest of the old blocks go with "
             "them, and from 1.14 on the game lights the changed chunks again. A pattern never "
             "matches air; name it to fill it. Before 1.13 a block may be given by number, as 35 "
             "or 35:14. A NEW that looks misspelled is refused. Exits with 1 if nothing matches.",
         .positionals = {{"OLD", ValueKind::text,
                          "An id, in which * matches anything, and any [properties] it must have"},
                         {"NEW", ValueKind::text, "An id and any properties: oak_log[axis=x]"}},
         .options = {{"--keep-properties", ValueKind::flag, "",
                      "Give each new block the old one's properties, such as the way it faces"}},
         .examples = {{"See what would become of the ores below y 0",
                       "nbtflow replace blocks '*_ore' stone world --where 'y < 0'"},
                      {"Drain a box, so that it can be undone",
                       "nbtflow replace blocks water air world --box 0,0,40,40 --in-place "
                       "--backup before"}},
         .run = run_replace_blocks});
}

}  // namespace nbtflow::cli
