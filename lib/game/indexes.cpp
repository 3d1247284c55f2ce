// The portable loops over palette indexes.
#include "indexes.hpp"

#include <nbtflow/core/detail/numbers.hpp>

#include <algorithm>
#include <cstring>

namespace nbtflow::detail {
namespace {

std::uint64_t long_at(BytesView longs, std::size_t index) noexcept {
    return load_fixed<Numbers::big, std::uint64_t>(longs.data() + 8 * index);
}

void unpack_padded(const PackedView& packed, Indexes& out) noexcept {
    const std::uint64_t mask = (std::uint64_t{1} << packed.bits) - 1;
    const std::size_t per_long = 64 / packed.bits;
    for (std::size_t i = 0, word = 0; i < packed.count; ++word) {
        std::uint64_t bits = long_at(packed.longs, word);
        for (const std::size_t end = std::min(i + per_long, packed.count); i < end; ++i) {
            out[i] = static_cast<std::uint16_t>(bits & mask);
            bits >>= packed.bits;
        }
    }
}

void unpack_spanning(const PackedView& packed, Indexes& out) noexcept {
    const std::uint64_t mask = (std::uint64_t{1} << packed.bits) - 1;
    for (std::size_t i = 0; i < packed.count; ++i) {
        const std::size_t word = i * packed.bits / 64;
        const std::size_t shift = i * packed.bits % 64;
        std::uint64_t bits = long_at(packed.longs, word) >> shift;
        if (shift + packed.bits > 64) bits |= long_at(packed.longs, word + 1) << (64 - shift);
        out[i] = static_cast<std::uint16_t>(bits & mask);
    }
}

void unpack_portably(const PackedView& packed, Indexes& out) noexcept {
    (packed.packing == Packing::padded ? unpack_padded : unpack_spanning)(packed, out);
}

/// Gives a byte to each of the lowest eight indexes, by halving the group three times.
template <unsigned Bits>
void store_eight(std::uint64_t word, std::uint8_t* out) noexcept {
    constexpr std::uint64_t fours = (std::uint64_t{1} << (4 * Bits)) - 1;
    constexpr std::uint64_t twos = ((std::uint64_t{1} << (2 * Bits)) - 1) * 0x1'0000'0001;
    constexpr std::uint64_t ones = ((std::uint64_t{1} << Bits) - 1) * 0x1'0001'0001'0001;
    word = (word & fours) | (((word >> (4 * Bits)) & fours) << 32U);
    word = (word & twos) | (((word >> (2 * Bits)) & twos) << 16U);
    word = (word & ones) | (((word >> Bits) & ones) << 8U);
    store_fixed<Numbers::little>(reinterpret_cast<std::byte*>(out), word);
}

/// Each long overwrites what the one before it wrote past its own indexes.
template <unsigned Bits>
unsigned unpack_padded_bytes(BytesView longs, ByteIndexes& out) noexcept {
    std::uint8_t* to = out.data();
    for (std::size_t i = 0; i < longs.size() / 8; ++i, to += 64 / Bits) {
        const std::uint64_t word = long_at(longs, i);
        store_eight<Bits>(word, to);
        if constexpr (Bits < 8) store_eight<Bits>(word >> (8 * Bits), to + 8);
    }
    std::uint8_t most = 0;
    for (std::size_t i = 0; i < section_blocks; ++i) most = std::max(most, out[i]);
    return most;
}

unsigned unpack_bytes_portably(const PackedView& packed, ByteIndexes& out) noexcept {
    static constexpr std::array from_four_bits{unpack_padded_bytes<4>, unpack_padded_bytes<5>,
                                               unpack_padded_bytes<6>, unpack_padded_bytes<7>,
                                               unpack_padded_bytes<8>};
    if (packed.bits == 4 || (packed.bits > 4 && packed.packing == Packing::padded))
        return from_four_bits[packed.bits - 4](packed.longs, out);
    Indexes wide;
    unpack_portably(packed, wide);
    return narrow_indexes(wide, out);
}

ByteCounts count_bytes_portably(BytesView ids) noexcept {
    ByteCounts counts{};
    for (const std::byte id : ids) ++counts[std::to_integer<std::size_t>(id)];
    return counts;
}

/// Each of the 32 counters sees 128 indexes, so it cannot wrap.
std::uint16_t count_one(const ByteIndexes& indexes, std::uint8_t value) noexcept {
    using Lanes [[gnu::vector_size(16)]] = std::uint8_t;
    const auto matches_at = [&](std::size_t at) {
        Lanes some;
        std::memcpy(&some, &indexes[at], sizeof some);
        return reinterpret_cast<Lanes>(some == value);
    };
    Lanes even{};
    Lanes odd{};
    for (std::size_t at = 0; at < section_blocks; at += 64) {
        even -= matches_at(at) + matches_at(at + 32);
        odd -= matches_at(at + 16) + matches_at(at + 48);
    }
    int count = 0;
    for (int lane = 0; lane < 16; ++lane) count += even[lane] + odd[lane];
    return static_cast<std::uint16_t>(count);
}

void count_portably(const ByteIndexes& indexes, std::span<const std::uint8_t> values,
                    std::uint16_t* counts) noexcept {
    // Each value costs a pass, so more are counted faster one index at a time.
    if (values.size() <= 32) {
        for (const std::uint8_t value : values) *counts++ = count_one(indexes, value);
        return;
    }
    const ByteCounts all =
        count_bytes_portably(std::as_bytes(std::span{indexes.data(), section_blocks}));
    for (const std::uint8_t value : values) *counts++ = all[value];
}

void count_layers_portably(const ByteIndexes& indexes, std::span<const std::uint8_t> values,
                           LayerCounts* counts) noexcept {
    for (std::size_t layer = 0; layer < section_layers; ++layer) {
        const ByteCounts all = count_bytes_portably(
            std::as_bytes(std::span{&indexes[layer * layer_blocks], layer_blocks}));
        for (std::size_t i = 0; i < values.size(); ++i) counts[i][layer] = all[values[i]];
    }
}

BlockBits find_portably(const ByteIndexes& indexes, std::span<const std::uint8_t> values) noexcept {
    std::array<std::uint8_t, 256> is_wanted{};
    for (const std::uint8_t value : values) is_wanted[value] = 1;
    BlockBits bits{};
    for (std::size_t i = 0; i < section_blocks; ++i)
        bits[i / 64] |= std::uint64_t{is_wanted[indexes[i]]} << (i % 64);
    return bits;
}

}  // namespace

unsigned largest_index(std::span<const std::uint16_t> indexes) noexcept {
    // Signed, because every processor has a vector instruction for that.
    constexpr int bias = 1 << 15;
    std::int16_t most = -bias;
    for (const std::uint16_t index : indexes)
        most = std::max(most, static_cast<std::int16_t>(index - bias));
    return static_cast<unsigned>(most + bias);
}

unsigned narrow_indexes(const Indexes& indexes, ByteIndexes& out) noexcept {
    const std::uint16_t* const from = indexes.data();
    std::uint8_t* const to = out.data();
    for (std::size_t i = 0; i < section_blocks; ++i) to[i] = static_cast<std::uint8_t>(from[i]);
    return largest_index({from, section_blocks});
}

const IndexKernels& portable_kernels() noexcept {
    static constexpr IndexKernels kernels{unpack_portably, unpack_bytes_portably,
                                          count_portably,  count_layers_portably,
                                          find_portably,   count_bytes_portably};
    return kernels;
}

const IndexKernels& best_kernels() noexcept {
    const IndexKernels* const avx2 = avx2_kernels();
    return avx2 != nullptr ? *avx2 : portable_kernels();
}

}  // namespace nbtflow::detail
