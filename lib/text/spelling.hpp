// Single strings and numbers as text, for other modules.
#pragma once

#include <nbtflow/core/event.hpp>

namespace nbtflow::detail {

/// With its quotes. Lone surrogates and bytes that are not text become U+FFFD.
void append_json_string(std::string& out, TextView text);

/// Java's notation, with the fewest digits that read back: 0.1, 1.0E7, NaN, -Infinity.
void append_float(std::string& out, float value);
void append_float(std::string& out, double value);

}  // namespace nbtflow::detail
