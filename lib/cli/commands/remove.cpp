// nbtflow remove
#include "edit_flags.hpp"

namespace nbtflow::cli {
namespace {

Exit run_remove(const Arguments& arguments, Console& console) {
    return run_path_edit(Edit::remove(Path{arguments.text("PATH")}), arguments, console);
}

}  // namespace

Command remove_command() {
    return with_edit_options({
        .name = "remove",
        .summary = "Remove the values that a path selects",
        .description =
            "Works as /data remove does: an emptied list or compound stays. A condition that looks "
            "like a mistake is refused. Exits with 1 if nothing matches.",
        .positionals = {{"PATH", ValueKind::text,
                         "A /data path; ..name matches at any depth, and * every key"}},
        .examples = {{"See where a mod left its tags", "nbtflow remove ..ForgeCaps world"},
                     {"See which entities below height 100 would go",
                      "nbtflow remove 'Entities[]' world --in entities --if 'Pos[1] < 100'"},
                     {"Remove every dropped item",
                      "nbtflow remove 'Entities[{id:\"minecraft:item\"}]' world --in entities "
                      "--in-place"}},
        .run = run_remove,
    });
}

}  // namespace nbtflow::cli
