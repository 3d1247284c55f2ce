// Shares of files by size.
#pragma once

#include <nbtflow/world/input_file.hpp>

#include <algorithm>

namespace nbtflow::detail {

/// The bytes of a file that its range covers.
[[nodiscard]] inline std::uint64_t bytes_covered(const InputFile& file) noexcept {
    const std::uint64_t end = std::min(file.end, file.size);
    return end - std::min(file.begin, end);
}

/// One element of split_inputs().
[[nodiscard]] std::vector<InputFile> share_of(const std::vector<InputFile>& files, Shard shard);

}  // namespace nbtflow::detail
