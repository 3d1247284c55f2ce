// How many CPUs this process may use.
#pragma once

#include <optional>
#include <string>

namespace nbtflow::detail {

/// The tightest quota of the process's control group and those above it, in whole CPUs rounded up.
/// `root` stands for "/".
[[nodiscard]] std::optional<unsigned> cpu_quota(const std::string& root = {});

[[nodiscard]] unsigned allowed_cpus();

}  // namespace nbtflow::detail
