// Palette indexes: unpacking them from longs, and counting them.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include <array>
#include <cstdint>

namespace nbtflow::detail {

inline constexpr std::size_t section_blocks = 4096;

enum class Packing : std::uint8_t {
    spanning,  ///< An index may start in one long and end in the next.
    padded,    ///< Each long holds whole indexes, and its top bits are unused.
};

/// The longs that `count` indexes of `bits` bits take.
constexpr std::size_t packed_longs(std::size_t count, unsigned bits, Packing packing) noexcept {
    if (packing == Packing::spanning) return (count * bits + 63) / 64;
    const std::size_t per_long = 64 / bits;
    return (count + per_long - 1) / per_long;
}

/// Exactly packed_longs(count, bits, packing) big-endian longs.
struct PackedView {
    BytesView longs;
    std::size_t count = section_blocks;  ///< At most section_blocks.
    unsigned bits = 4;                   ///< 1 to 16.
    Packing packing = Packing::padded;
};

/// A section's indexes, with room behind them for a vector store that runs over.
using Indexes = std::array<std::uint16_t, section_blocks + 16>;

using ByteCounts = std::array<std::uint16_t, 256>;

/// One implementation of the hot loops.
struct IndexKernels {
    void (*unpack)(const PackedView& packed, Indexes& out) noexcept;

    /// Sets counts[i] to how often i occurs. Returns false if an index is past the end of `counts`.
    /// The number of indexes is a multiple of 64, and at most section_blocks.
    bool (*count)(std::span<const std::uint16_t> indexes, std::span<std::uint16_t> counts) noexcept;

    /// How often each value occurs in the section_blocks bytes that were block ids before 1.13.
    ByteCounts (*count_bytes)(BytesView ids) noexcept;
};

[[nodiscard]] unsigned largest_index(std::span<const std::uint16_t> indexes) noexcept;

const IndexKernels& portable_kernels() noexcept;

/// Null where the processor has no AVX2.
const IndexKernels* avx2_kernels() noexcept;

/// The fastest that this processor runs.
const IndexKernels& best_kernels() noexcept;

}  // namespace nbtflow::detail
