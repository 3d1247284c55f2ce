// Subchunks and biomes, from their stored form to that of a chunk's document.
#pragma once

#include "stores/bedrock/spliced_nbt.hpp"

namespace nbtflow::detail::bedrock {

// Each throws if the value is malformed, and has then written part of it.

/// Writes one element of `SubChunks`.
void write_subchunk(std::string_view value, int y, const Limits& limits, SplicedNbt& out);

/// Writes `Heights` and `Biomes`.
void write_data_3d(std::string_view value, SplicedNbt& out);

/// Writes `Heights` and `Biomes2D`.
void write_data_2d(std::string_view value, SplicedNbt& out);

}  // namespace nbtflow::detail::bedrock
