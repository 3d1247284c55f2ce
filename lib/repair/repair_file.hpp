// The repair of one file, for StoreType::repair.
#pragma once

#include "damage/region_survey.hpp"
#include "write/write_session.hpp"

#include <nbtflow/jobs/check.hpp>

namespace nbtflow::detail {

struct RepairSources {
    const ExternalFiles& externals;
    /// Its backup is the older copy of this very file, or empty.
    const RepairOptions& options;
};

void repair_plain_file(WriteSession& session, const InputFile& file, const RepairSources& sources);

/// Rebuilds a region from what its chunks say about themselves.
void repair_region(WriteSession& session, const InputFile& file, const RepairSources& sources);

}  // namespace nbtflow::detail
