// Plain loops that a compiler turns into vector code, and small tables for the odd widths.
#include "game/bedrock/words.hpp"

#include <nbtflow/core/detail/numbers.hpp>

#include <algorithm>
#include <cstring>

namespace nbtflow::detail {
namespace {

/// For each value of `count` packed indexes, those indexes as bytes.
template <unsigned bits, unsigned count>
constexpr auto spread_indexes = [] {
    std::array<std::array<std::uint8_t, count>, std::size_t{1} << (bits * count)> table{};
    for (unsigned packed = 0; packed < table.size(); ++packed) {
        for (unsigned i = 0; i < count; ++i)
            table[packed][i] = static_cast<std::uint8_t>(packed >> (i * bits) & ((1U << bits) - 1));
    }
    return table;
}();

/// A word's last look-up may write too much, which the next word overwrites.
template <unsigned bits, unsigned count>
void look_up_words(const std::byte* words, std::uint8_t* out) noexcept {
    constexpr unsigned per_word = 32 / bits;
    const auto& table = spread_indexes<bits, count>;
    for (std::size_t i = 0; i < packed_words(bits); ++i, out += per_word) {
        const auto word = load_fixed<Numbers::little, std::uint32_t>(words + 4 * i);
#pragma GCC unroll 4
        for (unsigned first = 0; first < per_word; first += count)
            std::memcpy(out + first, table[word >> (first * bits) & (table.size() - 1)].data(),
                        count);
    }
}

void split_nibbles(const std::byte* words, std::uint8_t* out) noexcept {
    for (std::size_t i = 0; i < section_blocks / 2; ++i) {
        const auto pair = std::to_integer<std::uint8_t>(words[i]);
        out[2 * i] = pair & 15U;
        out[2 * i + 1] = pair >> 4U;
    }
}

/// Interleaves the two halves, which rotates the 12 bits of each cell's number left by one.
void interleave_halves(const ByteIndexes& from, ByteIndexes& to) noexcept {
    const std::uint8_t* const halves = from.data();
    std::uint8_t* const pairs = to.data();
    for (std::size_t i = 0; i < section_blocks / 2; ++i) {
        pairs[2 * i] = halves[i];
        pairs[2 * i + 1] = halves[section_blocks / 2 + i];
    }
}

}  // namespace

unsigned unpack_words(BytesView words, unsigned bits, ByteIndexes& out) noexcept {
    std::uint8_t* const indexes = out.data();
    switch (bits) {
        case 1: look_up_words<1, 8>(words.data(), indexes); break;
        case 2: look_up_words<2, 4>(words.data(), indexes); break;
        case 3: look_up_words<3, 4>(words.data(), indexes); break;
        case 4: split_nibbles(words.data(), indexes); break;
        case 5: look_up_words<5, 2>(words.data(), indexes); break;
        case 6: look_up_words<6, 2>(words.data(), indexes); break;
        default: std::memcpy(indexes, words.data(), section_blocks);
    }
    std::uint8_t largest = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < section_blocks; ++i) largest = std::max(largest, indexes[i]);
    return largest;
}

void order_by_height(ByteIndexes& indexes) noexcept {
    ByteIndexes once;
    ByteIndexes twice;
    interleave_halves(indexes, once);
    interleave_halves(once, twice);
    interleave_halves(twice, once);
    interleave_halves(once, twice);
    // That is the order z, y, x, so whole rows are left to move.
    for (std::size_t row = 0; row < 256; ++row)
        std::memcpy(&indexes[row % 16 * 256 + row / 16 * 16], &twice[16 * row], 16);
}

void unpack_words_by_height(BytesView words, unsigned bits, Indexes& out) noexcept {
    if (bits <= 8) {
        ByteIndexes bytes;
        unpack_words(words, bits, bytes);
        order_by_height(bytes);
        std::copy_n(bytes.begin(), section_blocks, out.begin());
        return;
    }
    for (std::size_t i = 0; i < section_blocks; ++i) {
        out[i % 16 * 256 + i / 16 % 16 * 16 + i / 256] =
            load_fixed<Numbers::little, std::uint16_t>(&words[2 * i]);
    }
}

}  // namespace nbtflow::detail
