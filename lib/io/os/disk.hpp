// The files of the operating system, to which every path leads that no volume holds.
#pragma once

#include "io/volume.hpp"

namespace nbtflow::detail {

[[nodiscard]] EntryStatus status_on_disk(const std::string& path) noexcept;
[[nodiscard]] std::vector<std::string> names_on_disk(const std::string& folder);
[[nodiscard]] File open_on_disk(const std::string& path);

}  // namespace nbtflow::detail
