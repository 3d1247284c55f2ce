// Changes to whole chunks, with the guarantees of rewrite().
#pragma once

#include <nbtflow/io/compression.hpp>
#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// The one document that `options` select of an input, as uncompressed NBT in the Java dialect.
/// Unset if there is none; several, or damage, throw.
[[nodiscard]] NBTFLOW_API std::optional<Bytes> read_document(const std::string& input,
                                                             const InputOptions& options);

/// Adds or replaces a chunk, named by world coordinates or by 0 to 31, and makes the region file if
/// there is none. `document` is uncompressed Java NBT. The chunk keeps its codec, or is zlib if
/// it is new or if the world's game lacks that codec.
NBTFLOW_API RewriteStats put_chunk(BytesView document, const std::string& region,
                                   ChunkPosition chunk, const InputOptions& options,
                                   const Destination& destination);

/// Deletes a chunk, readable or not. An absent one is no change.
NBTFLOW_API RewriteStats delete_chunk(const std::string& region, ChunkPosition chunk,
                                      const InputOptions& options, const Destination& destination);

/// Gives chunks another codec and drops unused sectors. Timestamps stay. An external chunk keeps
/// its codec, since its two files cannot change at once. A codec that the world's game lacks is
/// refused, unless the result is a copy or Destination::unchecked is set.
NBTFLOW_API RewriteStats recompress(Compression compression, const std::vector<std::string>& inputs,
                                    const InputOptions& options, const Destination& destination);

struct PruneRule {
    /// Conditions on the rows of the table `chunks`, at least one. All must hold.
    std::vector<std::string> where{};
    /// Chunks this near to one that stays, in a square, stay too.
    std::uint32_t keep_radius = 0;
};

/// Deletes the matching terrain chunks of a world, with their entities and POI. A chunk that cannot
/// be read stays, as does one that `options` do not select.
NBTFLOW_API RewriteStats prune(const PruneRule& rule, const std::string& world,
                               const InputOptions& options, const Destination& destination);

}  // namespace nbtflow
