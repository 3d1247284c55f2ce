// nbtflow insert
#include "edit_flags.hpp"

namespace nbtflow::cli {
namespace {

Exit run_insert(const Arguments& arguments, Console& console) {
    const Path path{arguments.text("PATH")};
    const std::int64_t index = arguments.integer("INDEX").value_or(0);
    if (index != static_cast<std::int32_t>(index)) fail_usage("INDEX does not fit 32 bits");
    return run_path_edit(
        Edit::insert(path, static_cast<std::int32_t>(index), arguments.text("VALUE")), arguments,
        console);
}

}  // namespace

Command insert_command() {
    return with_edit_options({
        .name = "insert",
        .summary = "Add an element to the lists and arrays that a path selects",
        .description =
            "Works as /data modify ... insert does. A number without a suffix takes the type of "
            "the numbers it joins. Exits with 1 if nothing matches.",
        .positionals = {{"PATH", ValueKind::text, "A /data path"},
                        {"INDEX", ValueKind::integer,
                         "Where the element goes: 0 is first, -1 last"},
                        {"VALUE", ValueKind::text, "The element, in SNBT"}},
        .examples = {{"Tag every player",
                      "nbtflow insert Tags -1 veteran world --in players --create --in-place"}},
        .run = run_insert,
    });
}

}  // namespace nbtflow::cli
