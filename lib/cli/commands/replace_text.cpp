// nbtflow replace text
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/replace_names.hpp>

namespace nbtflow::cli {
namespace {

Exit run_replace_text(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const RewriteStats stats =
        replace_text({.from = arguments.text("OLD"),
                      .to = arguments.text("NEW"),
                      .where = arguments.all("--where"),
                      .ignore_case = arguments.has("--ignore-case")},
                     arguments.all("INPUT"), request.options, request.destination);
    report_written(request, console, stats);
    return stats.files > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command replace_text_command() {
    return {
        .name = "replace text",
        .summary = "Replace words on signs, in books, in names and in commands",
        .description =
            "Works on the rows of `list text`, in the form of every version. Styles are kept: NEW "
            "gets the style in which OLD began. Exits with 1 if nothing changes.",
        .positionals = {{"OLD", ValueKind::text, "The words as list text shows them; no pattern"},
                        {"NEW", ValueKind::text, "What takes their place; it may be empty"},
                        input_positional()},
        .options = {{.name = "--where",
                     .kind = ValueKind::text,
                     .value_name = "CONDITION",
                     .help = "Change only the rows of list text of which this holds",
                     .occurs = Occurs::any_number},
                    {.name = "--ignore-case",
                     .kind = ValueKind::flag,
                     .value_name = "",
                     .help = "Find OLD in upper or lower case",
                     .short_name = "-i"},
                    player_option(),
                    chunk_option()},
        .groups = {write_group(), place_group(), input_group()},
        .examples = {{"See what a new name would change",
                      "nbtflow replace text Steve Stephen world"},
                     {"Correct the signs, and keep what undo needs",
                      "nbtflow replace text 'y -59' 'y -58' world --where 'kind == sign' "
                      "--in-place --backup before"}},
        .run = run_replace_text};
}

}  // namespace nbtflow::cli
