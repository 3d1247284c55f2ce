// nbtflow scan
#include "input_flags.hpp"
#include "row_flags.hpp"

namespace nbtflow::cli {

Command scan_command() {
    return {
        .name = "scan",
        .summary = "Pick values out of every chunk and file, as rows",
        .description =
            "Gives one row for each match of --each, and the paths of --select and --where start "
            "at that match. "
            "Without --each it gives one row for each document in which a --select matches.\n\n"
            "A PATH is one of the game's /data paths. Beyond those, ..name and ..{filter} match at "
            "any depth, "
            "and * matches every key. Every row starts with file, dimension, chunk_x and chunk_z.",
        .positionals = {input_positional()},
        .options = {{"--each", ValueKind::text, "PATH", "Give a row for each match of this path"},
                    select_option(),
                    player_option()},
        .groups = {row_group(), place_group(), scan_group(), input_group()},
        .examples = {{"Count block entities by kind",
                      "nbtflow scan world --each 'block_entities[]' --by id"},
                     {"Find the spawners",
                      "nbtflow scan world --each 'block_entities[{id:\"minecraft:mob_spawner\"}]' "
                      "--select x --select y --select z"},
                     {"List the chunks where players spent over an hour, in any game version",
                      "nbtflow scan world --select t=InhabitedTime --select t=Level.InhabitedTime "
                      "--where 't > 72000' --format csv"}},
        .run = [](const Arguments& arguments, Console& console) {
            std::optional<Path> each;
            if (arguments.has("--each")) each.emplace(arguments.text("--each"));
            return run_table(scan_table(each), arguments, console);
        }};
}

}  // namespace nbtflow::cli
