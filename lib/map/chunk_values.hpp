// A number or a mark for each chunk of one dimension.
#pragma once

#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/region/position.hpp>

#include <map>
#include <vector>

namespace nbtflow::detail {

/// Where chunks share a cell of the picture, the later one here wins.
enum class ChunkMark : std::uint8_t { absent, no_value, value, damaged };

struct ChunkValues {
    struct Chunk {
        std::uint16_t slot;
        ChunkMark mark = ChunkMark::absent;
        float value = 0;
    };
    /// The chunks that a region has, in the order of their slots.
    using Tile = std::vector<Chunk>;

    void set(ChunkPosition chunk, ChunkMark mark, float value = 0);

    /// Calls `each(position, mark, value)` for every chunk that is not absent.
    template <class Each>
    void for_each(const Each& each) const {
        for (const auto& [region, tile] : tiles) {
            const RegionPosition position{region.first, region.second};
            for (const Chunk& chunk : tile)
                each(position.chunk(chunk.slot), chunk.mark, chunk.value);
        }
    }

    std::map<std::pair<std::int32_t, std::int32_t>, Tile> tiles;
    /// A chunk's terrain and its entities are counted apart, and their counts add up.
    bool adds_up = false;
    std::string dimension;
    RowStats stats;
};

}  // namespace nbtflow::detail
