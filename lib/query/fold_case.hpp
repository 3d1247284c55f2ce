// Case folding for searches that ignore case.
#pragma once

#include <nbtflow/core/text_view.hpp>

namespace nbtflow::detail {

/// Appends the text as UTF-8 with each letter, of any script, in one case.
void append_folded(std::string& out, TextView text);

}  // namespace nbtflow::detail
