// Shows quickly that a usual terrain chunk from 1.18 on has no fault.
#pragma once

#include "damage/finding.hpp"
#include "game/terrain.hpp"
#include "world/chunk_identity.hpp"

namespace nbtflow::detail {

/// It reports nothing itself: a chunk that does not pass is left to inspect_root() and the tables'
/// readers, which take twice as long. One for each file.
class TerrainScreen {
public:
    explicit TerrainScreen(const Limits& limits) noexcept : limits_(limits) {}

    /// The chunk's identity, if it is whole NBT in which inspect_root() finds nothing, and its
    /// status, blocks and biomes are sound. Its block entities and entities are not judged.
    [[nodiscard]] std::optional<ChunkIdentity> pass(BytesView chunk);

    /// Takes the identity of a chunk that did not pass. Its neighbours are usually of its kind, so
    /// none is tried after one that is too old, or no terrain.
    void meet(const ChunkIdentity& identity) noexcept;

private:
    bool has_sound_sections();
    BytesView without_repeats(BytesView chunk);

    Limits limits_;
    bool is_worth_trying_ = true;
    Terrain terrain_;
    Bytes shortened_;
};

}  // namespace nbtflow::detail
