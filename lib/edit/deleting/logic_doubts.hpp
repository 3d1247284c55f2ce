// Conditions that are well spelled, and yet seem to say the opposite of what was meant.
#pragma once

#include "rows/row_plan.hpp"

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

/// What the text alone shows: an `or` that always holds, and an age that chooses the newest chunks.
[[nodiscard]] std::vector<Problem> logic_doubts(const RowPlan& plan);

/// For a condition that has chosen every row: an `or` between two terms that are each meant to
/// spare something.
[[nodiscard]] std::optional<Problem> doubt_of_sparing_nothing(const RowPlan& plan);

}  // namespace nbtflow::detail
