// Runs a replacement of blocks or biomes, and sums it up.
#include "cell_flags.hpp"

#include "input_flags.hpp"
#include "write_flags.hpp"

namespace nbtflow::cli {

Command with_cell_options(Command command) {
    OptionGroup places = place_group();
    std::erase_if(places.options, [](const Option& option) {
        return option.name == "--in" || option.name == "--player";
    });
    for (Option& option : places.options) {
        if (option.name == "--box") option.help = "Only what lies in this box, in blocks";
    }
    command.positionals.push_back(input_positional());
    command.options.push_back({.name = "--where",
                               .kind = ValueKind::text,
                               .value_name = "CONDITION",
                               .help = "Only the rows of `list` for which it holds, such as y < 0",
                               .occurs = Occurs::any_number});
    command.groups = {write_group(), places, input_group()};
    return command;
}

Exit run_cell_replacement(decltype(&replace_blocks) replace, std::string_view thing,
                          const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const CellReplacementStats stats =
        replace({arguments.text("OLD"), arguments.text("NEW"), arguments.all("--where"),
                 arguments.has("--keep-properties")},
                arguments.all("INPUT"), request.options, request.destination);
    if (stats.written.files == 0 && stats.matched > 0 && stats.written.scan.errors == 0) {
        console.tell("nothing to replace: every match is that already");
        return Exit::success;
    }
    std::string losses;
    if (stats.block_entities > 0) {
        losses = std::to_string(stats.block_entities) +
                 (stats.block_entities == 1 ? " block entity (with any items in it)"
                                            : " block entities (with any items in them)");
    }
    if (stats.points_of_interest > 0) {
        losses += (losses.empty() ? "" : " and ") + number_of(stats.points_of_interest, "point") +
                  " of interest";
    }
    if (!losses.empty() && stats.written.files > 0)
        console.tell("what goes with the old blocks: " + losses);
    report_written(request, console, stats.written, "replace", "replaced", thing);
    return stats.matched > 0 ? Exit::success : Exit::negative;
}

}  // namespace nbtflow::cli
