// The guard, for an edit that removes values from the documents that conditions choose.
#pragma once

#include "rows/row_plan.hpp"
#include "write/write_session.hpp"

#include <nbtflow/query/edit.hpp>

namespace nbtflow::detail {

/// Reads the session's files without writing, if the conditions leave room for a doubt. Returns
/// whether the guard was asked, which it is only if the edit would remove something.
bool guard_removal(WriteSession& session, const Edit& edit, const RowPlan& conditions,
                   const RowPlan& match_conditions);

}  // namespace nbtflow::detail
