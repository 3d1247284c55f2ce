// Stores blocks and biomes as the game does: the reverse of cell_decoder.hpp and wide_blocks.hpp.
#pragma once

#include "indexes.hpp"

#include <functional>
#include <string_view>
#include <vector>

namespace nbtflow::detail {

/// The width of the indexes into a palette of that many entries, which are at least one.
[[nodiscard]] unsigned index_bits(std::size_t entries, bool is_blocks) noexcept;

/// Each index must fit in `bits`, which are 1 to 16.
[[nodiscard]] std::vector<std::int64_t> pack_indexes(std::span<const std::uint16_t> indexes,
                                                     unsigned bits, Packing packing);

/// A block before 1.13.
struct NumberedBlock {
    std::uint32_t number = 0;
    std::uint16_t variant = 0;

    bool operator==(const NumberedBlock&) const = default;
};

/// An array that holds some bits of each block's number, or of its variant.
struct BlockArray {
    std::string_view name;
    bool is_variant;
    unsigned bits;
    unsigned shift;
};

/// The game's own, and then those of mods.
inline constexpr BlockArray block_arrays[] = {
    {"Blocks", false, 8, 0},      {"Add", false, 4, 8},       {"Data", true, 4, 0},
    {"Add2", false, 4, 12},       {"Blocks16", false, 16, 0}, {"BlocksB3", false, 8, 16},
    {"BlocksB2Hi", false, 4, 12}, {"Data16", true, 16, 0},    {"Data1High", true, 4, 4},
    {"Data2", true, 8, 8}};

/// Changes blocks in the arrays of a section before 1.13, or of a chunk of McRegion.
class NumberedEncoder {
public:
    /// Gives the array of that name, or an empty one.
    using FindArray = std::function<std::span<std::int8_t>(std::string_view name)>;

    /// It borrows the arrays, and passes over any that has not the size for that many cells.
    NumberedEncoder(const FindArray& find, std::size_t cells);

    /// Whether the arrays have room for all of its bits.
    [[nodiscard]] bool holds(NumberedBlock block) const noexcept;

    void put(std::size_t cell, NumberedBlock block) noexcept;

private:
    struct Found {
        BlockArray array;
        std::int8_t* elements;
    };

    /// The bits that the arrays have room for. Beside one of 16 bits, the others are only a copy.
    struct Room {
        std::uint32_t whole = 0;
        std::uint32_t in_parts = 0;

        [[nodiscard]] bool holds(std::uint32_t value) const noexcept {
            return (value & ~(whole != 0 ? whole : in_parts)) == 0;
        }
    };

    std::vector<Found> found_;
    Room numbers_;
    Room variants_;
};

/// Where McRegion keeps a cell of the section that starts at `y`: by x, then z, then y.
constexpr std::size_t column_cell(std::size_t cell, std::size_t y) noexcept {
    return (cell % 16 * 16 + cell / 16 % 16) * 128 + y + cell / layer_blocks;
}

}  // namespace nbtflow::detail
