// nbtflow get
#include "input_flags.hpp"

#include <nbtflow/jobs/get.hpp>

namespace nbtflow::cli {
namespace {

Exit run_get(const Arguments& arguments, Console& console) {
    const ValueStyle style{
        .format = arguments.text("--format") == "json" ? ValueFormat::json : ValueFormat::snbt,
        .raw = arguments.has("--raw"),
        .terminal = console.is_terminal()};
    const RowStats stats = write_matches(Path{arguments.text("PATH")}, arguments.all("INPUT"),
                                         input_options(arguments, console), style, console.sink());
    report_stats(arguments, console, stats.scan);
    return stats.rows > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command get_command() {
    return {
        .name = "get",
        .summary = "Print the values that a path selects",
        .description = "Prints each match on one line. Exits with 1 if there is none.",
        .positionals = {{"PATH", ValueKind::text,
                         "A /data path; ..name matches at any depth, and * every key"},
                        input_positional()},
        .options = {{"--format", ValueKind::choice, "FORMAT", "Default: snbt", {"snbt", "json"}},
                    {"--raw", ValueKind::flag, "", "Print strings without quotes"},
                    chunk_option(),
                    player_option()},
        .groups = {place_group(), scan_group(), input_group()},
        .examples = {{"Print the name of a world",
                      "nbtflow get Data.LevelName world/level.dat --raw"},
                     {"Print where each player is", "nbtflow get Pos world --in players"},
                     {"Print every id in one chunk",
                      "nbtflow get ..id world --chunk 0,0 --format json"}},
        .run = run_get};
}

}  // namespace nbtflow::cli
