// Decodes the sections of mods that raise the limit on block ids.
#pragma once

#include "indexes.hpp"
#include "terrain.hpp"

namespace nbtflow::detail {

/// For each block, its id times 65536 plus its variant.
using WideStates = std::array<std::uint64_t, section_blocks>;

/// For a section that has `wide`. Throws if an array is missing, has the wrong length, or points
/// past its palette.
void read_wide_blocks(const Terrain& terrain, const StoredSection& section, WideStates& states);

}  // namespace nbtflow::detail
