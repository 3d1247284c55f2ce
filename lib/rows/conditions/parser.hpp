// Compiles the text of a --where.
#pragma once

#include <string_view>

namespace nbtflow::detail {

struct RowPlan;

/// Adds to the plan's `conditions` and `logic`. A mistake throws Errc::usage with a caret.
void add_condition(RowPlan& plan, std::string_view text);

}  // namespace nbtflow::detail
