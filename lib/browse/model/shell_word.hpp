// Quoting for the command lines that the browser shows.
#pragma once

#include <string>

namespace nbtflow::detail {

/// As one word of a POSIX shell.
[[nodiscard]] inline std::string shell_word(const std::string& word) {
    if (!word.empty() && word.find_first_of(" \t\n\"'[]{}*$\\!&;<>()|~`?#") == std::string::npos)
        return word;
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string{"'\\''"} : std::string{c};
    return quoted + '\'';
}

}  // namespace nbtflow::detail
