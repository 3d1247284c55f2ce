// Reads a chunk's data without trusting what its region says about it.
#pragma once

#include "damage/finding.hpp"
#include "damage/game_version.hpp"
#include "damage/terrain_screen.hpp"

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

struct InspectedChunk {
    ChunkIdentity identity;
    /// Lasts until the probe's next call.
    BytesView document;
};

/// One for each thread.
class ChunkProbe {
public:
    explicit ChunkProbe(const Limits& limits);

    /// Reads a listed chunk as the game would. Returns it if it is whole NBT. Throws what is no
    /// damage.
    std::optional<InspectedChunk> inspect(const RegionReader& region, const StoredChunk& chunk,
                                          Findings& findings);

    /// The same for a chunk that is inflated. Throws unless it is whole NBT.
    ChunkIdentity inspect(BytesView document, Dialect dialect, Findings& findings);

    [[nodiscard]] ChunkIdentity identify(BytesView document) const;

    /// Tries the codec that the data's own first bytes name. Anything may follow the data.
    [[nodiscard]] std::optional<FoundChunk> recognise(BytesView stored);

private:
    Limits limits_;
    Decompressor decompressor_;
    TerrainScreen screen_;
};

}  // namespace nbtflow::detail
