// Reads a chunk's data without trusting what its region says about it.
#pragma once

#include "damage/finding.hpp"
#include "damage/game_version.hpp"

#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/region/region_reader.hpp>

namespace nbtflow::detail {

/// What a chunk's NBT says about itself.
struct ChunkIdentity {
    std::optional<ChunkPosition> position{};
    std::int64_t last_update = 0;
    /// The game deletes the chunks of entities and POI when they become empty, and never terrain.
    bool is_terrain = false;
    DataVersion data_version{};
};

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
    /// until the next call. Throws what is no damage.
    std::optional<BytesView> inspect(const RegionReader& region, const StoredChunk& chunk,
                                     Findings& findings);

    [[nodiscard]] ChunkIdentity identify(BytesView document);

    /// Tries the codec that the data's own first bytes name. Anything may follow the data.
    [[nodiscard]] std::optional<FoundChunk> recognise(BytesView stored);

private:
    Limits limits_;
    Decompressor decompressor_;
    PathMatcher matcher_;
};

}  // namespace nbtflow::detail
