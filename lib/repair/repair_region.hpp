// Rebuilds a damaged region from what its chunks say about themselves.
#pragma once

#include "damage/region_survey.hpp"
#include "write/write_session.hpp"

#include <nbtflow/jobs/check.hpp>

namespace nbtflow::detail {

/// The backup of `options` is the older copy of this very file, or empty.
void repair_region(WriteSession& session, const InputFile& file, const ExternalFiles& externals,
                   const RepairOptions& options);

}  // namespace nbtflow::detail
