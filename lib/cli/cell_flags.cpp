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
    if (stats.block_entities + stats.points_of_interest > 0 && stats.written.files > 0) {
        const auto counted = [](std::uint64_t count, const char* one, const char* several) {
            return std::to_string(count) + (count == 1 ? one : several);
        };
        console.tell(
            "with the old blocks go " +
            counted(stats.block_entities, " block entity and ", " block entities and ") +
            counted(stats.points_of_interest, " point of interest", " points of interest"));
    }
    report_written(request, console, stats.written, "replace", "replaced", thing);
    return stats.matched > 0 ? Exit::success : Exit::negative;
}

}  // namespace nbtflow::cli
