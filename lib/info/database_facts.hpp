// What only a reading of its database tells of a Bedrock world.
#pragma once

#include "world/tally.hpp"

#include <nbtflow/jobs/info.hpp>

namespace nbtflow::detail {

/// Returns the number of players, and gives `add_chunk` each chunk, one at a time.
[[nodiscard]] std::uint64_t count_database(
    const InputFile& file, Tally& tally,
    const std::function<void(const DimensionInfo&)>& add_chunk);

}  // namespace nbtflow::detail
