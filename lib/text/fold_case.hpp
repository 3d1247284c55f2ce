// What the C library's Unicode tables know about text: case and width.
#pragma once

#include <nbtflow/core/text_view.hpp>

namespace nbtflow::detail {

/// Appends the text as UTF-8 with each letter, of any script, in one case.
void append_folded(std::string& out, TextView text);

/// The terminal columns that printable UTF-8 takes.
std::size_t display_width(std::string_view utf8);

}  // namespace nbtflow::detail
