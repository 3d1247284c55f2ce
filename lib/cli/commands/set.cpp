// nbtflow set
#include "edit_flags.hpp"

namespace nbtflow::cli {
namespace {

Exit run_set(const Arguments& arguments, Console& console) {
    const Path path{arguments.text("PATH")};
    return run_path_edit(Edit::set(path, arguments.text("VALUE")), arguments, console);
}

}  // namespace

Command set_command() {
    return with_edit_options({
        .name = "set",
        .summary = "Replace the values that a path selects",
        .description =
            "Works as /data modify ... set does. A number without a suffix takes the type of the "
            "one it replaces, and must fit it. Exits with 1 if nothing matches.",
        .positionals = {{"PATH", ValueKind::text, "A /data path"},
                        {"VALUE", ValueKind::text, "The new value, in SNBT"}},
        .examples = {{"See what renaming a world would change",
                      "nbtflow set Data.LevelName '\"Spring\"' world/level.dat"},
                     {"Lift every player to height 120",
                      "nbtflow set 'Pos[1]' 120 world --in players --in-place"}},
        .run = run_set,
    });
}

}  // namespace nbtflow::cli
