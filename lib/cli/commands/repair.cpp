// nbtflow repair
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/check.hpp>

namespace nbtflow::cli {
namespace {

Exit run_repair(const Arguments& arguments, Console& console) {
    WriteRequest request = write_request(arguments, console);
    // What was set aside matters even more once it has happened.
    if (request.destination.path != "-") request.destination.on_change = change_printer(console);
    const RewriteStats stats =
        repair(arguments.all("INPUT"), request.options, request.destination,
               {.backup = arguments.text("--from"), .undelete = arguments.has("--undelete")});
    report_written(request, console, stats, "repair", "repaired");
    if (stats.files > 0 && request.destination.mode != WriteMode::dry_run &&
        request.destination.path != "-") {
        console.tell("each damaged file is kept as it was, with .damaged added to its name");
    }
    return Exit::success;
}

}  // namespace

Command repair_command() {
    OptionGroup places = place_group();
    std::erase_if(places.options, [](const Option& option) {
        return option.name == "--box" || option.name == "--selection";
    });
    OptionGroup input = input_group();
    std::erase_if(input.options, [](const Option& option) { return option.name == "--multi"; });
    return {
        .name = "repair",
        .summary = "Mend the errors that check finds",
        .description =
            "Rebuilds a region's header from its chunks' own coordinates, moves misplaced "
            "chunks, and keeps what "
            "precedes the damage in other files. Before a file changes, all of its bytes are "
            "set aside as "
            "NAME.damaged.",
        .positionals = {input_positional()},
        .options = {{"--from", ValueKind::path, "BACKUP",
                     "Take what is lost from this older copy of the input"},
                    {"--undelete", ValueKind::flag, "",
                     "Also bring back unlisted chunks, which may have been deleted on purpose"}},
        .groups = {write_group(), places, input},
        .examples = {{"See what would be mended", "nbtflow repair world"},
                     {"Mend a copy of the world", "nbtflow repair world -o mended"},
                     {"Mend a file, with the help of a backup",
                      "nbtflow repair world/level.dat --from mended/level.dat --in-place"}},
        .run = run_repair};
}

}  // namespace nbtflow::cli
