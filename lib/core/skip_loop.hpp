// Passes over tokens without making events.
#pragma once

#include <nbtflow/core/detail/cursor.hpp>

namespace nbtflow::detail {

/// Takes tokens until fewer than `depth` frames are open, or until one is incomplete, faulty or
/// unusual. It leaves that one to the token loop, so both reach the same verdict by construction.
void skip_tokens(Numbers numbers, Cursor& cursor, std::uint32_t depth) noexcept;

/// The same for the entries of the open compound, up to its end or one whose name_bit() is
/// `wanted`. It may stop inside an entry. With varints it takes nothing.
void skip_entries(Numbers numbers, Cursor& cursor, std::uint64_t wanted) noexcept;

}  // namespace nbtflow::detail
