// The portable loops over palette indexes.
#include "indexes.hpp"

#include <nbtflow/core/detail/numbers.hpp>

#include <algorithm>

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

bool count_portably(std::span<const std::uint16_t> indexes,
                    std::span<std::uint16_t> counts) noexcept {
    std::fill(counts.begin(), counts.end(), 0);
    for (const std::uint16_t index : indexes) {
        if (index >= counts.size()) return false;
        ++counts[index];
    }
    return true;
}

ByteCounts count_bytes_portably(BytesView ids) noexcept {
    ByteCounts counts{};
    for (const std::byte id : ids) ++counts[std::to_integer<std::size_t>(id)];
    return counts;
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

const IndexKernels& portable_kernels() noexcept {
    static constexpr IndexKernels kernels{unpack_portably, count_portably, count_bytes_portably};
    return kernels;
}

const IndexKernels& best_kernels() noexcept {
    const IndexKernels* const avx2 = avx2_kernels();
    return avx2 != nullptr ? *avx2 : portable_kernels();
}

}  // namespace nbtflow::detail
