// Reads a chunk's data without trusting what its region says about it.
#pragma once

#include "damage/finding.hpp"
#include "damage/game_version.hpp"
#include "world/chunk_identity.hpp"

#include <nbtflow/region/region_reader.hpp>

namespace nbtflow::detail {

/// Whole NBT that was found in a region or an `.mcc` file.
struct FoundChunk {
    ChunkIdentity identity;
    /// Lasts until the probe's next call.
    BytesView document;
    Compression compression;
    /// The stored bytes that it took.
    std::size_t stored_bytes;
    bool has_bad_checksum;
};

/// One for each thread.
class ChunkProbe {
public:
    explicit ChunkProbe(const Limits& limits);

    /// Reads a listed chunk as the game would. Returns its document if that is whole NBT; it lasts
    /// until the next call. The identifier sees its events. Throws what is no damage.
    std::optional<BytesView> inspect(const RegionReader& region, const StoredChunk& chunk,
                                     ChunkIdentifier& identifier, Findings& findings);

    [[nodiscard]] ChunkIdentity identify(BytesView document) const;

    /// Tries the codec that the data's own first bytes name. Anything may follow the data.
    [[nodiscard]] std::optional<FoundChunk> recognise(BytesView stored);

private:
    Limits limits_;
    Decompressor decompressor_;
};

}  // namespace nbtflow::detail
