// How many CPUs and how much memory this process may use.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace nbtflow::detail {

/// The tightest quota of the process's control group and those above it, in whole CPUs rounded up.
/// `root` stands for "/".
[[nodiscard]] std::optional<unsigned> cpu_quota(const std::string& root = {});

[[nodiscard]] unsigned allowed_cpus();

/// The machine's bytes of memory, or the tightest limit of a control group if that is less.
[[nodiscard]] std::uint64_t allowed_memory(const std::string& root = {});

}  // namespace nbtflow::detail
