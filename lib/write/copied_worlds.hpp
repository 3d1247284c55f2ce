// Notices the backups that a server's folder holds beside its world.
#pragma once

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// A warning if some of the files lie in a folder such as `backups` or `world_old` that was not
/// asked for: it lies within an input, or is one beside others, as the shell makes of `world*`.
[[nodiscard]] std::optional<Problem> warning_of_copies(const std::vector<InputFile>& files,
                                                       const std::vector<std::string>& inputs);

}  // namespace nbtflow::detail
