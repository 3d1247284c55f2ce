// Words that people bring from other tools and other commands, with what to type instead.
#pragma once

#include <string>
#include <string_view>

namespace nbtflow::cli {

/// For a word that the command does not take. With an empty `command`, for a word that is no
/// command. The result is empty if no habit explains the word.
[[nodiscard]] std::string hint_for_habit(std::string_view command, std::string_view word);

}  // namespace nbtflow::cli
