// Terrain as boxes of palette indexes, and its heights.
#pragma once

#include <nbtflow/core/raw_view.hpp>

#include <span>

namespace nbtflow {

/// A block's position in the world's coordinates.
struct BlockPosition {
    std::int64_t x = 0;  ///< Eastwards.
    std::int64_t y = 0;  ///< Upwards.
    std::int64_t z = 0;  ///< Southwards.

    bool operator==(const BlockPosition&) const = default;
};

/// A block state or a biome. It borrows from its GameModel and from the document.
struct NBTFLOW_API PaletteEntry {
    /// As it is stored, such as `minecraft:oak_log`, or the digits of `number`. Empty for a biome
    /// that is not set.
    TextView id;
    /// A compound, or Tag::end. A numbered block has its variant here too, as `{data:N}`.
    RawView properties{};
    /// The entry in the document, or Tag::end where the game stored no palette.
    RawView whole{};
    /// The id of a block before 1.13, or of a biome before 1.18 or in Bedrock. Otherwise negative.
    std::int32_t number = -1;
    /// The data value of a numbered block, such as the colour of wool.
    std::uint16_t variant = 0;

    /// The value of a property as text, such as `y` for `axis`. Empty if it has no such property.
    [[nodiscard]] std::string property(TextView name) const;
};

/// A box of cells, each of which holds an index into the palette. A cell is one block, except that
/// most versions store biomes in larger ones. It borrows from its GameModel.
struct NBTFLOW_API Section {
    /// A number of cells along each axis.
    struct Size {
        std::uint32_t x = 0;  ///< From west to east.
        std::uint32_t y = 0;  ///< From the bottom up.
        std::uint32_t z = 0;  ///< From north to south.
    };

    /// The block with the lowest x, y and z.
    BlockPosition corner{};
    /// In cells. A chunk's section of blocks has 16 each way.
    Size size{};
    /// A cell's width in blocks, along x and along z.
    std::uint32_t cell_width = 1;
    /// A cell's height in blocks. It is 0 for the biomes before 1.15, whose one layer of cells
    /// holds at every height.
    std::uint32_t cell_height = 1;
    /// What the indexes stand for. It may hold entries that no cell uses, and the same id several
    /// times.
    std::span<const PaletteEntry> palette{};
    /// One for each cell, at `(y * size.z + z) * size.x + x`. All of them lie within the palette.
    std::span<const std::uint16_t> indexes{};
    /// 1 for Bedrock's second layer of blocks, which mostly holds the water in those of the first.
    unsigned layer = 0;

    /// The block or biome at a position, or null if that lies outside the box.
    [[nodiscard]] const PaletteEntry* find(const BlockPosition& position) const noexcept;

    /// The lowest corner of the cell whose index is `indexes[cell]`.
    [[nodiscard]] BlockPosition position_of(std::size_t cell) const noexcept;
};

/// The heights that the game has noted for a chunk's columns. It borrows from its GameModel.
struct Heightmap {
    /// Such as `WORLD_SURFACE` or `OCEAN_FLOOR`. The only one before 1.13 is `HeightMap`, and
    /// Bedrock's is `Heights`.
    TextView name;
    /// At `16 * z + x`, the world's y just above the highest block that counts for this map, or the
    /// bottom of the world if none does.
    std::span<const std::int32_t> heights{};
};

}  // namespace nbtflow
