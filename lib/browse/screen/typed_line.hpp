// What is typed at the browser's prompts.
#pragma once

#include "browse/browse.hpp"
#include "browse/model/browser_model.hpp"

namespace nbtflow::detail {

constexpr char32_t control(char letter) { return static_cast<char32_t>(letter) & 31U; }

[[nodiscard]] bool is_cancel(const Terminal::Input& input);

/// Applies a key to a line that is being typed.
void type_into(std::u32string& text, std::size_t& cursor, const Terminal::Input& input);

/// From "X Z", or "X Y Z" as the game's debug screen shows it. Throws for anything else.
[[nodiscard]] BlockPlace block_coordinates(std::string_view text);

/// From the word that a row shows for its tag. Throws for any other, and lists them.
[[nodiscard]] Tag tag_typed(std::string_view name);

}  // namespace nbtflow::detail
