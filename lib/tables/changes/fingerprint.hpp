// Tells whether two tags mean the same to the game, without keeping either.
#pragma once

#include <nbtflow/core/raw_view.hpp>

#include <string>

namespace nbtflow::detail {

/// A hash that the order of entries does not change, nor that of a list which the game reads as a
/// set or by slot.
[[nodiscard]] std::uint64_t fingerprint_of(const RawView& value, std::string_view name = {});

/// The name and the fingerprint of each entry of a compound, packed. It leaves out riders and
/// mounts, which have rows of their own, and looks into an old chunk's `Level`.
[[nodiscard]] std::string entry_fingerprints(const RawView& compound);

/// Of two results of entry_fingerprints(): the names whose values differ, as `Health, Pos`.
[[nodiscard]] std::string differing_keys(std::string_view before, std::string_view after);

}  // namespace nbtflow::detail
