// The options that say how inputs are read, and their meaning as InputOptions.
#pragma once

#include "command.hpp"

#include <nbtflow/world/input_options.hpp>

namespace nbtflow::cli {

/// INPUT..., or with Occurs::once a single INPUT.
[[nodiscard]] Positional input_positional(Occurs occurs = Occurs::at_least_once);

/// --chunk X,Z
[[nodiscard]] Option chunk_option();

/// --player NAME
[[nodiscard]] Option player_option();

/// --dialect, --input-format, --snbt, --multi and the limits.
[[nodiscard]] OptionGroup input_group();

/// The value of an option such as --box.
[[nodiscard]] BlockBox box_from(const std::string& option, std::string_view text);

/// --in, --dimension, --box and --selection.
[[nodiscard]] OptionGroup place_group();

/// --since, --shard, --quick, --strict and --stats. Call report_stats() for the last.
[[nodiscard]] OptionGroup scan_group();

/// From whichever of the above the command has, and -j. Problems and progress go to `console`.
[[nodiscard]] InputOptions input_options(const Arguments& arguments, Console& console);

/// Prints the figures if --stats was given.
void report_stats(const Arguments& arguments, Console& console, const ScanStats& stats);

}  // namespace nbtflow::cli
