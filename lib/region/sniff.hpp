// Tells region files by their first bytes.
#pragma once

#include "io/sources.hpp"

namespace nbtflow::detail {

[[nodiscard]] bool starts_like_linear(BytesView start) noexcept;

/// True for a whole header whose entries mostly make sense. No NBT, compressed data or text does.
[[nodiscard]] bool starts_like_region(BytesView start) noexcept;

/// Looks at the start of a pipe, and puts it back. Throws for a .linear region, which needs a file.
[[nodiscard]] bool pipes_a_region(ByteSource& source);

}  // namespace nbtflow::detail
