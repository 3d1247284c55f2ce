// What the browser's lines look like.
#pragma once

#include "browse/browse.hpp"
#include "browse/model/browser_model.hpp"

namespace nbtflow::detail {

/// A row of the tree: its tag or kind, name, preview, value or count, and size.
[[nodiscard]] Terminal::Line row_line(const BrowserRow& row, std::size_t width);

/// Text on the left, cut to fit, and text on the right.
[[nodiscard]] Terminal::Line split_line(std::vector<Terminal::Text> left,
                                        const Terminal::Text& right, std::size_t width);

/// The arguments that give `get` the selected row.
[[nodiscard]] std::string place_text(const BrowserPlace& place);

/// A line that is being typed, scrolled so that the cursor shows.
[[nodiscard]] Terminal::Line prompt_line(std::string_view label, std::u32string_view text,
                                         std::size_t cursor, std::size_t width);

[[nodiscard]] std::string to_utf8(std::u32string_view text);

[[nodiscard]] std::vector<std::string_view> help_lines();

}  // namespace nbtflow::detail
