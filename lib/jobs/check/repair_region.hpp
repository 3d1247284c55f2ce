// Rebuilds a damaged region from what its chunks say about themselves.
#pragma once

#include "jobs/check/region_survey.hpp"
#include "jobs/write_session.hpp"

namespace nbtflow::detail {

/// `backup` is the path of an older copy of the file, or empty.
void repair_region(WriteSession& session, const InputFile& file, const ExternalFiles& externals,
                   const std::string& backup);

}  // namespace nbtflow::detail
