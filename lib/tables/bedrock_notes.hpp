// Tells where a query asks Bedrock Edition for what only Java Edition has, or sees one layer of
// two.
#pragma once

#include "rows/row_plan.hpp"

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

/// The closing notes of a run of that table which has read a document of Bedrock Edition.
void note_bedrock_columns(std::string_view table, const RowPlan& plan,
                          const ProblemHandler& on_problem);

}  // namespace nbtflow::detail
