// Chunks that are made of stacks of blocks, and the pixels that they give.
#pragma once

#include "map/color.hpp"
#include "map/map_tiles.hpp"
#include "support/game_support.hpp"

namespace nbtflow::test {

/// Blocks from one y to another, both included, in the columns from `x` on of every row.
struct Stack {
    std::string block;
    int low;
    int high;
    int x = 0;
};

/// A chunk of 1.21 with at most 15 stacks, of which a later one replaces an earlier one. Its
/// sections are listed from the bottom.
inline std::string chunk_of(const std::vector<Stack>& stacks, const std::string& biome = "plains",
                            const std::string& more = "Status:full") {
    std::string palette = "{Name:'minecraft:air'}";
    for (const Stack& stack : stacks) {
        palette.append(",{Name:'").append(contains(stack.block, ":") ? "" : "minecraft:");
        palette.append(stack.block).append("'}");
    }
    std::string snbt = "{DataVersion:3955," + more + ",sections:[";
    for (int section = -4; section < 20; ++section) {
        // With 4 bits for an index, a long is one row.
        std::string longs;
        bool is_air = true;
        for (int y = 16 * section; y < 16 * section + 16; ++y) {
            std::uint64_t row = 0;
            for (std::uint64_t index = 1; const Stack& stack : stacks) {
                for (int x = stack.x; y >= stack.low && y <= stack.high && x < 16; ++x)
                    row = (row & ~(std::uint64_t{15} << 4 * x)) | index << 4 * x;
                ++index;
            }
            is_air = is_air && row == 0;
            for (int z = 0; z < 16; ++z)
                longs.append(std::to_string(static_cast<std::int64_t>(row))).append("L,");
        }
        if (is_air) continue;
        snbt.append("{Y:").append(std::to_string(section)).append("b,block_states:{palette:[");
        snbt.append(palette).append("],data:[L;").append(longs).append("]},biomes:{palette:['");
        snbt.append("minecraft:").append(biome).append("']}},");
    }
    return snbt + "]}";
}

struct DrawnTile {
    DrawnTile(const std::string& input, detail::TileRequest asked = {})
        : request(std::move(asked)) {
        detail::MapTiles tiles{input, {}};
        if (request.dimension.empty()) request.dimension = tiles.dimensions().at(0).id;
        tile = tiles.tile(request);
    }

    [[nodiscard]] detail::Rgb at(std::size_t x, std::size_t z = 5) const {
        BOOST_TEST_REQUIRE(is_drawn(x, z));
        const std::size_t first = 4 * (z * request.width + x);
        return {tile.rgba[first], tile.rgba[first + 1], tile.rgba[first + 2]};
    }
    [[nodiscard]] bool is_drawn(std::size_t x, std::size_t z = 5) const {
        return tile.rgba.at(4 * (z * request.width + x) + 3) == 255;
    }

    /// The pixel's colour in a word.
    [[nodiscard]] std::string hue(std::size_t x, std::size_t z = 5) const {
        if (!is_drawn(x, z)) return "none";
        const auto [red, green, blue] = at(x, z);
        if (std::max({red, green, blue}) - std::min({red, green, blue}) < 12)
            return red > 220 ? "white" : "grey";
        if (blue > red && blue > green) return "blue";
        if (green > red) return "green";
        return 10 * green > 8 * red ? "yellow" : "red";
    }

    /// Those in the middle of the first chunks of a row.
    [[nodiscard]] std::string hues(std::size_t chunks) const {
        std::string text = hue(8);
        for (std::size_t chunk = 1; chunk < chunks; ++chunk)
            text.append(" ") += hue(16 * chunk + 8);
        return text;
    }

    detail::TileRequest request;
    detail::MapTile tile;
};

}  // namespace nbtflow::test
