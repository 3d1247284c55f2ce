// Carries out the plan for one region.
#pragma once

#include "amend/restoring/region_plan.hpp"

#include <nbtflow/jobs/restore.hpp>

namespace nbtflow::detail {

/// All three files are ready before the first is replaced. It adds to `added` and `deleted`.
void restore_region(WriteSession& session, const BackupMatch& match, const RegionPlan& plan,
                    RestoreStats& stats);

}  // namespace nbtflow::detail
