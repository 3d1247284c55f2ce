// Checks a command line against a command's table.
#pragma once

#include "command.hpp"

namespace nbtflow::cli {

/// `words` are those after the command's name. Throws a usage error. If they ask for help, the
/// result has only "--help".
[[nodiscard]] Arguments parse_arguments(const Command& command,
                                        const std::vector<std::string>& words);

/// Whether a word is meant as an option. "-" and negative numbers, -Infinityd too, are not.
[[nodiscard]] bool looks_like_option(std::string_view word);

}  // namespace nbtflow::cli
