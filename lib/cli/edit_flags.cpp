// The options and the running of the commands that edit by path.
#include "edit_flags.hpp"

#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/edit.hpp>

namespace nbtflow::cli {
namespace {

/// An index, a `*` and a `..` never create anything.
bool may_be_created(const std::string& path) {
    for (std::size_t at = 0; (at = path.find('[', at)) != std::string::npos;) {
        if (++at < path.size() && path[at] != ']' && path[at] != '{') return false;
    }
    return path.find("..") == std::string::npos && path.find('*') == std::string::npos;
}

/// Names the first of --where, the path and --if that left nothing.
std::string why_nothing_matches(const std::string& path, const Arguments& arguments,
                                const EditStats& stats) {
    const std::uint64_t read = stats.written.scan.documents;
    if (read == 0) return "no chunk or file was read";
    if (stats.chosen_documents == 0) {
        const bool has_several = path.find("[]") != std::string::npos || !may_be_created(path);
        return "--where holds in none of " + number_of(read, "document") +
               (has_several && !arguments.has("--if")
                    ? " (it tests whole chunks and files, and --if each match)"
                    : "");
    }
    if (stats.skipped_matches > 0) {
        return "--if holds of none of " + std::to_string(stats.skipped_matches) +
               (stats.skipped_matches == 1 ? " match of " : " matches of ") + path;
    }
    const std::string chosen = number_of(stats.chosen_documents, "document");
    std::string reason = "no match for " + path;
    if (stats.chosen_documents < read) reason += " in the " + chosen + " that --where chose";
    if (arguments.has("VALUE") && !arguments.has("--create") && !arguments.has("--if") &&
        read > 1 && may_be_created(path))
        reason += " (--create would add it to " +
                  (stats.chosen_documents > 1 ? "up to " + chosen : chosen) + ')';
    return reason;
}

}  // namespace

Command with_edit_options(Command command) {
    const bool has_value = command.positionals.back().name == "VALUE";
    command.positionals.push_back(input_positional());
    command.options = {{.name = "--where",
                        .kind = ValueKind::text,
                        .value_name = "CONDITION",
                        .help = "Change only the chunks and files in which this holds",
                        .occurs = Occurs::any_number},
                       {.name = "--if",
                        .kind = ValueKind::text,
                        .value_name = "CONDITION",
                        .help = "Change only the matches of which this holds; its paths start at "
                                "the match, which is itself `value`",
                        .occurs = Occurs::any_number},
                       chunk_option()};
    if (has_value) {
        command.options.push_back({"--create", ValueKind::flag, "",
                                   "Add missing parts of PATH in regions and folders too"});
    }
    command.options.push_back(player_option());
    command.groups = {write_group(), place_group(), input_group()};
    return command;
}

Exit run_path_edit(const Edit& edit, const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const EditStats stats =
        apply_edit(edit, arguments.all("INPUT"), request.options, request.destination,
                   {.where = arguments.all("--where"),
                    .create_everywhere = arguments.has("--create"),
                    .only_if = arguments.all("--if")});
    if (stats.written.documents > 0) {
        report_written(request, console, stats.written);
    } else if (stats.written.scan.errors > 0) {
        console.tell("nothing was changed");
    } else if (stats.matched > 0) {
        console.tell("nothing to change: every match has that value already");
    } else {
        console.tell("nothing to change: " +
                     why_nothing_matches(edit.path().text(), arguments, stats));
        const std::string& path = edit.path().text();
        if (!arguments.has("VALUE") &&
            (path == "items" || path == "entities" || path == "block-entities"))
            console.tell("remove takes a path; for the rows of a table, write 'delete " + path +
                         '\'');
    }
    return stats.matched > 0 ? Exit::success : Exit::negative;
}

}  // namespace nbtflow::cli
