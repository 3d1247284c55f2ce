// nbtflow grep
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/jobs/game_tables.hpp>

namespace nbtflow::cli {
namespace {

Exit run_grep(const Arguments& arguments, Console& console) {
    const GrepOptions options{.ignore_case = arguments.has("--ignore-case")};
    return run_table(grep_table(arguments.text("TEXT"), options), arguments, console);
}

}  // namespace

Command grep_command() {
    return {
        .name = "grep",
        .summary = "Find the keys and strings that contain some text",
        .description =
            "Gives a row for each, with its path, which get accepts, and its value. TEXT is "
            "plain text in any script, not a pattern.\n\n"
            "Strings are searched as they are stored. To search what signs and books show, use "
            "list text --where 'text ~ WORD'.",
        .positionals = {{.name = "TEXT", .help = "What to look for"}, input_positional()},
        .options = {{.name = "--ignore-case",
                     .help = "Match letters of either case",
                     .short_name = "-i"},
                    player_option()},
        .groups = {row_group(), place_group(), scan_group(), input_group()},
        .examples = {{"Find every mention of elytras", "nbtflow grep elytra world"},
                     {"Count the matches in each file", "nbtflow grep -i DIAMOND world --by file"}},
        .run = run_grep};
}

}  // namespace nbtflow::cli
