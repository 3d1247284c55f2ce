// nbtflow merge
#include "edit_flags.hpp"

namespace nbtflow::cli {
namespace {

Exit run_merge(const Arguments& arguments, Console& console) {
    const Path path{arguments.text("PATH")};
    return run_path_edit(Edit::merge(path, arguments.text("VALUE")), arguments, console);
}

}  // namespace

Command merge_command() {
    return with_edit_options({
        .name = "merge",
        .summary = "Merge a compound into the compounds that a path selects",
        .description =
            "Works as /data merge does: compounds are merged entry by entry, and anything else is "
            "replaced. A number without a suffix takes the type of the one it replaces. Exits with "
            "1 if nothing matches.",
        .positionals = {{"PATH", ValueKind::text, "A /data path; {} is the root"},
                        {"VALUE", ValueKind::text, "A compound, in SNBT"}},
        .examples =
            {{"Heal and feed every player",
              "nbtflow merge '{}' '{Health:20f,foodLevel:20}' world --in players --in-place"},
             {"Write a level.dat that allows commands",
              "nbtflow merge Data '{allowCommands:1b}' world/level.dat -o new.dat"}},
        .run = run_merge,
    });
}

}  // namespace nbtflow::cli
