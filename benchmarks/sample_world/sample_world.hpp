// Generates a world that is shaped like one of Minecraft 1.21.
#pragma once

#include <cstdint>
#include <string>

namespace nbtflow::sample {

constexpr std::uint32_t default_chunks = 256;

/// Writes `chunks` overworld chunks in a square around 0,0, a sixteenth as many in the Nether,
/// their entities and POI, and two players. A chunk depends only on its position. Throws if the
/// folder holds anything already.
void write_sample_world(const std::string& folder, std::uint32_t chunks = default_chunks);

}  // namespace nbtflow::sample
