// Small operations on the words of a command line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nbtflow::cli {

using Words = std::vector<std::string_view>;

/// The parts borrow from `text`. Empty ones are kept.
[[nodiscard]] Words split(std::string_view text, char separator);

[[nodiscard]] std::string join(const Words& words, std::string_view separator);

[[nodiscard]] std::string replace_all(std::string_view text, std::string_view from,
                                      std::string_view to);

/// "a, b or c"
[[nodiscard]] std::string one_of(const Words& words);

/// In single quotes, for a message.
[[nodiscard]] std::string in_quotes(std::string_view word);

/// "did you mean 'x'?" for the candidate that `typed` is most like, or nothing if none is near.
[[nodiscard]] std::string suggest(std::string_view typed, const Words& candidates);

}  // namespace nbtflow::cli
