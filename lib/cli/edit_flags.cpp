// The options and the running of the commands that edit by path.
#include "edit_flags.hpp"

#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/edit.hpp>

namespace nbtflow::cli {

Command with_edit_options(Command command) {
    const bool has_value = command.positionals.back().name == "VALUE";
    command.positionals.push_back(input_positional());
    command.options = {{.name = "--where",
                        .kind = ValueKind::text,
                        .value_name = "CONDITION",
                        .help = "Change only the chunks and files in which this holds",
                        .occurs = Occurs::any_number},
                       chunk_option()};
    if (has_value) {
        command.options.push_back({"--create", ValueKind::flag, "",
                                   "Add missing parts of PATH in regions and folders too"});
    }
    command.groups = {write_group(), place_group(), input_group()};
    return command;
}

Exit run_path_edit(const Edit& edit, const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const EditStats stats = apply_edit(
        edit, arguments.all("INPUT"), request.options, request.destination,
        {.where = arguments.all("--where"), .create_everywhere = arguments.has("--create")});
    if (stats.written.documents > 0) {
        report_written(request, console, stats.written);
    } else if (stats.written.scan.errors > 0) {
        console.tell("nothing was changed");
    } else if (stats.matched > 0) {
        console.tell("nothing to change: every match has that value already");
    } else {
        const bool might_create = arguments.has("VALUE") && !arguments.has("--create") &&
                                  stats.written.scan.documents > 1;
        console.tell("nothing to change: no match for " + edit.path().text() +
                     (might_create ? " (--create adds what is missing)" : ""));
    }
    return stats.matched > 0 ? Exit::success : Exit::negative;
}

}  // namespace nbtflow::cli
