// The pictures on the game's map items.
#pragma once

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/world/input_options.hpp>

namespace nbtflow {

/// Writes a map item as a PNG file, with a pixel for each of its own, and transparent where it is
/// unexplored. The input is Java's `map_0.dat`, or a key such as `world/db/map_-1` of Bedrock. Of a
/// folder or a world it writes every map item into the same place under `output`, and one that
/// fails goes to `reading.on_problem`. Returns how many it wrote. Throws if the input holds none,
/// and Errc::unsupported in a build without libpng.
NBTFLOW_API std::size_t convert_map_items(const std::string& input, const std::string& output,
                                          const InputOptions& reading = {},
                                          const ReplaceOptions& options = {});

}  // namespace nbtflow
