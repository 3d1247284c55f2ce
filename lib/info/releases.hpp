// The names of Java Edition's releases.
#pragma once

#include <cstdint>
#include <string>

namespace nbtflow::detail {

/// "1.20.4"; for a snapshot "before 1.20.5"; past the table, "after" its last release.
[[nodiscard]] std::string release_name(std::int64_t data_version);

}  // namespace nbtflow::detail
