// Changes to whole chunks, with the guarantees of rewrite().
#pragma once

#include <nbtflow/io/compression.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/world/chunk_selection.hpp>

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

/// What prune() has chosen to delete, and so what would be lost.
struct PruneStakes {
    /// The chosen chunks of terrain.
    std::uint64_t chunks = 0;
    /// All chunks of terrain that the options select, chosen or not.
    std::uint64_t total_chunks = 0;
    /// The chosen chunks that are fully generated.
    std::uint64_t finished = 0;
    /// The chosen chunks that have a block entity, such as a chest.
    std::uint64_t with_block_entities = 0;
    /// The sum of their `InhabitedTime`, in ticks, of which a second has 20.
    std::uint64_t inhabited_ticks = 0;
    /// The greatest `InhabitedTime` of any of them.
    std::uint64_t most_inhabited_ticks = 0;
};

/// Which chunks prune() deletes.
struct PruneRule {
    /// Conditions on the rows of the table `chunks`, at least one unless `all` is set. All must
    /// hold.
    std::vector<std::string> where{};
    /// Chunks this near to one that stays, in a square, stay too.
    std::uint32_t keep_radius = 0;
    /// Called once, before anything is written. It may throw to call the job off.
    std::function<void(const PruneStakes&)> on_decided{};
    /// In place of `where`: every chunk that the options select, and there also the entities and
    /// POI that have no terrain.
    bool all = false;
    /// These chunks stay. They are the overworld's, unless InputOptions::dimension is set.
    std::vector<ChunkSelection> keep{};
    /// The chunks that touch these stay, in every dimension.
    std::vector<BlockBox> keep_boxes{};
};

/// Deletes the matching terrain chunks of a world, with their entities and POI. A chunk that cannot
/// be read or names another position stays, as does one that `options` do not select. It throws
/// Errc::usage, before it writes anything, for a condition that looks like a mistake and for a
/// world that cannot be listed in full; see Destination::unchecked.
NBTFLOW_API RewriteStats prune(const PruneRule& rule, const std::string& world,
                               const InputOptions& options, const Destination& destination);

}  // namespace nbtflow
