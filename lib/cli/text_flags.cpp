// The options that say how text is printed, and their meaning as PrintOptions.
#include "text_flags.hpp"

namespace nbtflow::cli {

OptionGroup text_group() {
    return {"Text output",
            {{"--compact", ValueKind::flag, "", "One line for each document, in SNBT and JSON"},
             {"--sort-keys", ValueKind::flag, "", "Sort keys as the game does"},
             {"--to-snbt",
              ValueKind::choice,
              "SYNTAX",
              "The game that is to read the SNBT: legacy is before 1.21.5 (default: as --snbt)",
              {"auto", "modern", "legacy"}},
             {"--structure", ValueKind::flag, "",
              "Pack, sort and lay out structures as the game's data generator does"},
             {"--longs-as-strings", ValueKind::flag, "",
              "Quote longs in plain JSON, for readers that would round them"}}};
}

PrintOptions print_options(const Arguments& arguments) {
    const auto syntax = snbt_syntax_named(arguments.text("--to-snbt", arguments.text("--snbt")));
    return {.compact = arguments.has("--compact"),
            .sort_keys = arguments.has("--sort-keys"),
            .snbt = syntax && syntax != SnbtSyntax::ftb ? *syntax : SnbtSyntax::automatic,
            .longs_as_strings = arguments.has("--longs-as-strings"),
            .pack_structure = arguments.has("--structure")};
}

}  // namespace nbtflow::cli
