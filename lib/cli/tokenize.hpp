// Sorts the words of a command line into options and the rest.
#pragma once

#include "command.hpp"

namespace nbtflow::cli {

struct Tokens {
    /// For each option, in the order of the table, one value each time that it was given.
    std::vector<std::vector<std::string>> values;
    /// In order: positionals, unknown options and the first "--".
    std::vector<std::string> rest;
};

/// Throws a usage error if an option lacks its value or a flag has one.
[[nodiscard]] Tokens tokenize(const std::vector<Option>& options,
                              const std::vector<std::string>& words);

}  // namespace nbtflow::cli
