// nbtflow delete
#include "input_flags.hpp"
#include "write_flags.hpp"

#include <nbtflow/jobs/delete_rows.hpp>

namespace nbtflow::cli {
namespace {

Exit run_delete(const Arguments& arguments, Console& console) {
    const WriteRequest request = write_request(arguments, console);
    const std::string table = arguments.text("TABLE");
    const RewriteStats stats = delete_rows(table, arguments.all("--where"), arguments.all("INPUT"),
                                           request.options, request.destination);
    report_written(request, console, stats, "delete", "deleted",
                   table == "items"      ? "stack"
                   : table == "entities" ? "entity"
                                         : "block entity");
    return stats.files > 0 ? Exit::success : Exit::negative;
}

}  // namespace

Command delete_command() {
    OptionGroup scanning = scan_group();
    std::erase_if(scanning.options, [](const Option& option) { return option.name != "--since"; });
    return {
        .name = "delete",
        .summary = "Delete the items, entities or block entities that list finds",
        .description =
            "Deletes exactly the rows that `list` gives for the same options, with what they hold. "
            "A stack goes with its slot, and a dropped stack with its entity. Riders and mounts "
            "stay, and so does the block of a block entity. A condition that looks like a mistake "
            "is refused. Exits with 1 if nothing is to be deleted.",
        .positionals = {{.name = "TABLE",
                         .kind = ValueKind::choice,
                         .help = "What to delete",
                         .choices = {"items", "entities", "block-entities"}},
                        input_positional()},
        .options = {{.name = "--where",
                     .kind = ValueKind::text,
                     .value_name = "CONDITION",
                     .help = "Delete the rows of which it holds; several must all hold",
                     .occurs = Occurs::any_number},
                    chunk_option(),
                    player_option()},
        .groups = {write_group(), place_group(), scanning, input_group()},
        .examples = {{"See which elytras would go",
                      "nbtflow delete items world --where 'id == elytra'"},
                     {"Delete the dropped stacks, so that it can be undone",
                      "nbtflow delete entities world --where 'id == item' --in-place --backup "
                      "before-delete"}},
        .run = run_delete};
}

}  // namespace nbtflow::cli
