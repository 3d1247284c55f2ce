// A number or a mark for each chunk of one dimension.
#pragma once

#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/region/position.hpp>

#include <bit>
#include <map>
#include <vector>

namespace nbtflow::detail {

/// Where chunks share a cell of the picture, the later one here wins.
enum class ChunkMark : std::uint8_t { absent, no_value, value, damaged };

enum class ValueUnit : std::uint8_t {
    number,
    ticks,
    date,  ///< Unix seconds.
};

struct ChunkValues {
    struct Chunk {
        std::uint16_t slot;
        ChunkMark mark = ChunkMark::absent;
        /// The bits of a float, or a date, which a float would round to minutes.
        std::uint32_t value = 0;
    };
    /// The chunks that a region has, in the order of their slots.
    using Tile = std::vector<Chunk>;

    void set(ChunkPosition chunk, ChunkMark mark, double value = 0);

    [[nodiscard]] double value_of(const Chunk& chunk) const noexcept {
        if (unit == ValueUnit::date) return chunk.value;
        return std::bit_cast<float>(chunk.value);
    }

    /// Calls `each(position, mark, value)` for every chunk that is not absent.
    template <class Each>
    void for_each(const Each& each) const {
        for (const auto& [region, tile] : tiles) {
            const RegionPosition position{region.first, region.second};
            for (const Chunk& chunk : tile)
                each(position.chunk(chunk.slot), chunk.mark, value_of(chunk));
        }
    }

    std::map<std::pair<std::int32_t, std::int32_t>, Tile> tiles;
    /// A chunk's terrain and its entities are counted apart, and their counts add up.
    bool adds_up = false;
    ValueUnit unit = ValueUnit::number;
    std::string dimension;
    RowStats stats;
};

/// As the constructor of HeatMap.
[[nodiscard]] std::shared_ptr<const ChunkValues> scan_chunk_values(const HeatMapQuery& query,
                                                                   const std::string& input,
                                                                   const InputOptions& options);

}  // namespace nbtflow::detail
