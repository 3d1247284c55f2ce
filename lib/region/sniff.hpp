// Tells region files by their first bytes.
#pragma once

#include <nbtflow/core/bytes.hpp>

namespace nbtflow::detail {

[[nodiscard]] bool starts_like_linear(BytesView start) noexcept;

/// True for a whole header whose entries mostly make sense. No NBT, compressed data or text does.
[[nodiscard]] bool starts_like_region(BytesView start) noexcept;

}  // namespace nbtflow::detail
