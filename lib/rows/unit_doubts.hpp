// Values in conditions that seem to be meant otherwise: a number in another unit than the one that
// is stored, or a word as the column of that name.
#pragma once

#include "rows/row_plan.hpp"

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

/// A warning for each such condition.
[[nodiscard]] std::vector<Problem> unit_doubts(const RowPlan& plan);

/// Reports them, and returns their number.
std::uint64_t warn_of_units(const RowPlan& plan, const ProblemHandler& on_problem);

}  // namespace nbtflow::detail
