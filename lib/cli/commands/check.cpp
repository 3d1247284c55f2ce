// nbtflow check
#include "input_flags.hpp"
#include "row_flags.hpp"

#include <nbtflow/jobs/check.hpp>

namespace nbtflow::cli {
namespace {

Exit run_check(const Arguments& arguments, Console& console) {
    // A strict check ends at a warning, and so cannot vouch for the rest.
    const bool is_strict = arguments.has("--strict");
    const Table table = check_table([&](const Problem& finding) {
        if (is_strict || finding.severity == Severity::error) console.raise_exit(Exit::negative);
    });
    const RowStats stats =
        print_rows(Rows{table, row_query(arguments)}, arguments.all("INPUT"), arguments, console);
    // Nor can one that ends at its limit.
    return stats.is_cut_short ? Exit::negative : Exit::success;
}

}  // namespace

Command check_command() {
    OptionGroup reading = scan_group();
    std::erase_if(reading.options, [](const Option& option) { return option.name == "--quick"; });
    return {
        .name = "check",
        .summary = "Find damage in files, regions and worlds",
        .description =
            "Gives a row for each finding. An error is what the game would refuse or lose; a "
            "warning is odd "
            "but loads. Exits with 1 if there is an error, with --strict any finding, or if "
            "--limit ends the check early.",
        .positionals = {input_positional()},
        .groups = {row_group(), place_group(), reading, input_group()},
        .examples = {{"Check a whole world", "nbtflow check world"},
                     {"Count the findings by kind", "nbtflow check world --by severity,problem"}},
        .run = run_check};
}

}  // namespace nbtflow::cli
