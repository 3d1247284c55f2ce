// nbtflow list
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/jobs/game_tables.hpp>

namespace nbtflow::cli {
namespace {

Exit run_list(const Arguments& arguments, Console& console) {
    return run_table(list_table(arguments.text("TABLE")), arguments, console);
}

}  // namespace

Command list_command() {
    return {
        .name = "list",
        .summary = "List chunks, blocks, items, signs and more, alike for every game version",
        .description =
            "Every row starts with file, dimension, chunk_x and chunk_z. The other columns are:\n\n"
            "  chunks          data_version status inhabited_time saved_at stored_bytes bytes\n"
            "  blocks          x y z id properties\n"
            "  biomes          x y z id\n"
            "  block-entities  x y z id\n"
            "  entities        x y z id uuid name vehicle\n"
            "  items           x y z id count name holder inside path\n"
            "  text            x y z kind text path\n"
            "  players         uuid name x y z\n\n"
            "Every table also takes status and data_version in --where and --by. In a condition on "
            "id, minecraft: may be left out, and an old id also matches its name of today, which "
            "is the column modern_id. Items also have enchantments and max_stack. Other paths "
            "start at the row's own tag.",
        .positionals = {{.name = "TABLE",
                         .kind = ValueKind::choice,
                         .help = "What to list",
                         .choices = list_table_names()},
                        input_positional()},
        .options = {select_option(), player_option()},
        .groups = {row_group(), place_group(), scan_group(), input_group()},
        .examples = {{"Find who has the elytras",
                      "nbtflow list items world --where 'id == elytra' --by holder --sum count"},
                     {"Count ore by height",
                      "nbtflow list blocks world --where 'id ~ _ore' --by id,y"},
                     {"Find the chunks with the most entities",
                      "nbtflow list entities world --by dimension,chunk_x,chunk_z --top 10"},
                     {"Read every sign", "nbtflow list text world --where 'kind == sign'"}},
        .run = run_list};
}

}  // namespace nbtflow::cli
