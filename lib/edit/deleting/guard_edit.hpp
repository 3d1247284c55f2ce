// Doubts the conditions of an edit by path before anything is written.
#pragma once

#include "rows/row_plan.hpp"
#include "write/write_session.hpp"

#include <nbtflow/query/edit.hpp>

namespace nbtflow::detail {

/// Reads the session's files without writing, if the conditions leave room for a doubt. Those on
/// the matches count for any edit, and those on the documents for a removal. Returns whether the
/// guard was asked, which it is only if the edit would change something.
bool guard_edit(WriteSession& session, const Edit& edit, const RowPlan& conditions,
                const RowPlan& match_conditions);

}  // namespace nbtflow::detail
