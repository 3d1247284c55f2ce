// How many of an item the game lets one stack hold.
#pragma once

#include <nbtflow/core/raw_view.hpp>

#include <optional>
#include <string_view>

namespace nbtflow::detail {

/// `modern_id` is today's name of the stack's item, or empty. None for a mod's item, unless the
/// stack itself says, and for Bedrock, whose sizes are not Java's.
[[nodiscard]] std::optional<std::int64_t> max_stack_of(const RawView& stack,
                                                       std::string_view modern_id,
                                                       std::optional<std::int64_t> data_version);

}  // namespace nbtflow::detail
