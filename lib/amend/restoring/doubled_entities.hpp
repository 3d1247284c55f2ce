// Finds the restored entities that have since moved out of the restored chunks.
#pragma once

#include "amend/restoring/region_plan.hpp"

namespace nbtflow::detail {

struct ReturningEntities {
    std::vector<ReturningEntity> all;
    /// As RegionFindings::has_old_entities. They may then lie in any terrain that was not upgraded.
    bool are_old = false;
};

/// Looks through every dimension of the world and its players, warns, and returns their number.
/// Call it before anything is written. `plans` are sorted by x and then z.
std::uint64_t warn_of_doubled_entities(WriteSession& session, const DimensionFiles& world,
                                       std::span<const RegionPlan> plans,
                                       ReturningEntities returning);

}  // namespace nbtflow::detail
