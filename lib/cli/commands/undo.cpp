// nbtflow undo
#include "write_flags.hpp"

#include <nbtflow/jobs/undo.hpp>

namespace nbtflow::cli {
namespace {

Exit run_undo(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const std::uint64_t files =
        undo(arguments.text("DIR"), request.options, request.destination).files;
    if (files == 0) {
        console.tell("nothing to undo");
    } else if (request.destination.mode == WriteMode::dry_run) {
        console.tell("would undo the changes to " + number_of(files, "file") +
                     "; do it with --in-place");
    } else {
        console.tell("undid the changes to " + number_of(files, "file"));
    }
    return Exit::success;
}

}  // namespace

Command undo_command() {
    return {
        .name = "undo",
        .summary = "Take back a run that was made with --backup",
        .description =
            "Puts back every file that the run replaced or removed, and removes those that it "
            "made, also if it was cut short. If a file has changed since, nothing is written.",
        .positionals = {{"DIR", ValueKind::path, "The folder that was given to --backup"}},
        .options =
            {{"--in-place", ValueKind::flag, "", "Put the files back; without it, only list them"},
             {"--force", ValueKind::flag, "", "Also replace files that have changed since"},
             {"--backup", ValueKind::path, "DIR",
              "Keep the files as they are now in this new folder, so that the undo can be undone"},
             unchecked_option()},
        .examples = {{"Make a change that can be undone",
                      "nbtflow set Data.Time 0 world/level.dat --in-place --backup before"},
                     {"See what it changed", "nbtflow undo before"},
                     {"Take it back", "nbtflow undo before --in-place"}},
        .run = run_undo};
}

}  // namespace nbtflow::cli
