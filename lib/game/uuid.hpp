// UUIDs, as the game stores and spells them.
#pragma once

#include <nbtflow/core/raw_view.hpp>

#include <array>

namespace nbtflow::detail {

/// The high half, then the low one.
using Uuid = std::array<std::uint64_t, 2>;

/// From the spelling with dashes, in either case.
std::optional<Uuid> parse_uuid(std::string_view text) noexcept;

/// From an array of four ints, or from a string.
std::optional<Uuid> uuid_in(const RawView& value);

std::string spell_uuid(const Uuid& uuid);

}  // namespace nbtflow::detail
