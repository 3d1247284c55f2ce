// The options that say how text is printed, and their meaning as PrintOptions.
#pragma once

#include "command.hpp"

#include <nbtflow/text/printer.hpp>

namespace nbtflow::cli {

/// --compact, --sort-keys, --to-snbt, --structure and --longs-as-strings.
[[nodiscard]] OptionGroup text_group();

/// All but the format and what concerns a terminal.
[[nodiscard]] PrintOptions print_options(const Arguments& arguments);

}  // namespace nbtflow::cli
