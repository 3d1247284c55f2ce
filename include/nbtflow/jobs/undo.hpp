// Takes back the changes that a Backup has recorded.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// Takes back the changes in `backup`, the folder of a Backup. It puts back every file that was
/// replaced or removed, and removes those that were made, also after a run that was cut short. It
/// can be run again if it is cut short itself, and leaves the backup as it is.
///
/// It checks everything before it writes. A file that has changed since the run is reported, and
/// Errc::changed is thrown, unless Destination::overwrite is set. There is no WriteMode::copy.
NBTFLOW_API RewriteStats undo(const std::string& backup, const InputOptions& options,
                              const Destination& destination);

}  // namespace nbtflow
