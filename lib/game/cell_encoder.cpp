// Packs indexes into longs, and spreads numbered blocks over their arrays.
#include "cell_encoder.hpp"

#include <algorithm>
#include <bit>

namespace nbtflow::detail {

unsigned index_bits(std::size_t entries, bool is_blocks) noexcept {
    return std::max(static_cast<unsigned>(std::bit_width(entries - 1)), is_blocks ? 4U : 0U);
}

std::vector<std::int64_t> pack_indexes(std::span<const std::uint16_t> indexes, unsigned bits,
                                       Packing packing) {
    std::vector<std::int64_t> longs(packed_longs(indexes.size(), bits, packing));
    if (bits == 4 && indexes.size() == section_blocks) {
        // Most sections have this width, and constant shifts are much faster.
        for (std::size_t at = 0; at < longs.size(); ++at) {
            std::uint64_t word = 0;
#pragma GCC unroll 16
            for (std::size_t i = 0; i < 16; ++i)
                word |= std::uint64_t{indexes[16 * at + i]} << (4 * i);
            longs[at] = static_cast<std::int64_t>(word);
        }
        return longs;
    }
    if (packing == Packing::padded || 64 % bits == 0) {
        for (std::int64_t& stored : longs) {
            const std::size_t count = std::min<std::size_t>(64 / bits, indexes.size());
            std::uint64_t word = 0;
            for (std::size_t i = count; i-- > 0;) word = word << bits | indexes[i];
            stored = static_cast<std::int64_t>(word);
            indexes = indexes.subspan(count);
        }
        return longs;
    }
    for (std::size_t i = 0; i < indexes.size(); ++i) {
        const std::uint64_t index = indexes[i];
        const std::size_t word = i * bits / 64;
        const std::size_t shift = i * bits % 64;
        longs[word] |= static_cast<std::int64_t>(index << shift);
        if (shift + bits > 64) longs[word + 1] |= static_cast<std::int64_t>(index >> (64 - shift));
    }
    return longs;
}

NumberedEncoder::NumberedEncoder(const FindArray& find, std::size_t cells) {
    for (const BlockArray& array : block_arrays) {
        const std::span<std::int8_t> elements = find(array.name);
        if (elements.size() != cells * array.bits / 8) continue;
        found_.push_back({array, elements.data()});
        Room& room = array.is_variant ? variants_ : numbers_;
        (array.bits == 16 ? room.whole : room.in_parts) |= ((1U << array.bits) - 1) << array.shift;
    }
}

bool NumberedEncoder::holds(NumberedBlock block) const noexcept {
    return numbers_.holds(block.number) && variants_.holds(block.variant);
}

void NumberedEncoder::put(std::size_t cell, NumberedBlock block) noexcept {
    for (const auto& [array, elements] : found_) {
        std::uint32_t value = array.is_variant ? block.variant : block.number;
        if (array.bits == 16) {
            elements[2 * cell] = static_cast<std::int8_t>(value >> 8U);
            elements[2 * cell + 1] = static_cast<std::int8_t>(value);
            continue;
        }
        // A copy that is too narrow says air, rather than some other block.
        if ((value & ~(array.is_variant ? variants_ : numbers_).in_parts) != 0) value = 0;
        value >>= array.shift;
        if (array.bits == 8) {
            elements[cell] = static_cast<std::int8_t>(value);
        } else {
            const unsigned shift = cell % 2 == 0 ? 0 : 4;
            const unsigned other = static_cast<std::uint8_t>(elements[cell / 2]) & (0xf0U >> shift);
            elements[cell / 2] = static_cast<std::int8_t>(other | (value & 15U) << shift);
        }
    }
}

}  // namespace nbtflow::detail
