// Saves one chunk of a region as a file of its own.
#pragma once

#include <nbtflow/io/compression.hpp>
#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// Writes a chunk, named by world coordinates or by 0 to 31, to Destination::path, and returns
/// false if it is absent. Unless Destination::unchecked is set, it replaces neither a region nor a
/// file of a world that a game has open.
NBTFLOW_API bool extract_chunk(Compression compression, const std::string& region,
                               ChunkPosition chunk, const InputOptions& options,
                               const Destination& destination);

}  // namespace nbtflow
