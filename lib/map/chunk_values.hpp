// A number or a mark for each chunk of one dimension.
#pragma once

#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/region/position.hpp>

#include <array>
#include <map>

namespace nbtflow::detail {

/// Where chunks share a cell of the picture, the later one here wins.
enum class ChunkMark : std::uint8_t { absent, no_value, value, damaged };

struct ChunkValues {
    struct Tile {
        std::array<ChunkMark, RegionPosition::slots> marks{};
        std::array<float, RegionPosition::slots> values{};
    };

    void set(ChunkPosition chunk, ChunkMark mark, float value = 0);

    /// Calls `each(position, mark, value)` for every chunk that is not absent.
    template <class Each>
    void for_each(const Each& each) const {
        for (const auto& [region, tile] : tiles) {
            for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
                if (tile.marks[slot] == ChunkMark::absent) continue;
                each(RegionPosition{region.first, region.second}.chunk(slot), tile.marks[slot],
                     tile.values[slot]);
            }
        }
    }

    std::map<std::pair<std::int32_t, std::int32_t>, Tile> tiles;
    /// A chunk's terrain and its entities are counted apart, and their counts add up.
    bool adds_up = false;
    std::string dimension;
    RowStats stats;
};

}  // namespace nbtflow::detail
