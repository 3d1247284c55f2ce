// Gives a palette to the blocks and biomes of the versions that stored plain numbers.
#pragma once

#include "wide_blocks.hpp"

namespace nbtflow::detail {

class NumberedCells {
public:
    /// Each state is a block id times 16 plus its variant.
    void set_blocks(const Indexes& states);

    /// Only the palette, with an entry for each of these states.
    void set_block_states(std::vector<std::int32_t> states);

    void set_wide_blocks(const WideStates& states);

    /// Only the palette, of the ids that occur, in rising order and without their variants.
    void set_block_ids(const ByteCounts& counts);

    /// At most 256 biome ids; a negative one is not set.
    void set_biomes(std::span<const std::int32_t> ids);

    /// Only the palette, of biome ids that are stored as little-endian ints.
    void set_bedrock_palette(BytesView ids);

    std::vector<PaletteEntry> palette;
    Indexes indexes{};

private:
    void split_states();
    void name_entries();

    std::vector<std::uint16_t> entry_of_;  // By state, from 1; all 0 between calls.
    std::vector<std::int32_t> numbers_;
    std::vector<std::array<char, 12>> names_;
    std::vector<std::uint64_t> wide_states_;
    std::vector<std::array<char, 12>> wide_properties_;
};

}  // namespace nbtflow::detail
