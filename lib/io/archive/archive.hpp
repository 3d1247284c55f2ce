// Zip and tar files as volumes.
#pragma once

#include "io/volume.hpp"

namespace nbtflow::detail {

/// Lists the archive. Null if the content is none. Damage goes to Volume::problems.
[[nodiscard]] Mount open_archive(File file, const std::atomic<bool>* cancel);

/// Whether its files are members, each of which is unpacked whole and checked only at its end.
[[nodiscard]] bool is_archive(const Mount& volume) noexcept;

}  // namespace nbtflow::detail
