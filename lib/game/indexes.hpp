// Palette indexes: unpacking them from longs, counting them, and finding some.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include <array>
#include <cstdint>

namespace nbtflow::detail {

inline constexpr std::size_t section_blocks = 4096;
inline constexpr std::size_t section_layers = 16;
inline constexpr std::size_t layer_blocks = 256;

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

/// The same for a palette of at most 256, which nearly every section has.
struct alignas(32) ByteIndexes : std::array<std::uint8_t, section_blocks + 32> {};

/// How often one index occurs in each layer of a section.
using LayerCounts = std::array<std::uint16_t, section_layers>;

/// A bit for each block of a section, from the lowest bit of the first word.
using BlockBits = std::array<std::uint64_t, section_blocks / 64>;

using ByteCounts = std::array<std::uint16_t, 256>;

/// One implementation of the hot loops.
struct IndexKernels {
    void (*unpack)(const PackedView& packed, Indexes& out) noexcept;

    /// For section_blocks indexes of at most 8 bits. Returns the largest.
    unsigned (*unpack_bytes)(const PackedView& packed, ByteIndexes& out) noexcept;

    /// Sets counts[i] to how often values[i] occurs, in all or by layer.
    void (*count)(const ByteIndexes& indexes, std::span<const std::uint8_t> values,
                  std::uint16_t* counts) noexcept;
    void (*count_layers)(const ByteIndexes& indexes, std::span<const std::uint8_t> values,
                         LayerCounts* counts) noexcept;

    /// Where any of the values occurs.
    BlockBits (*find)(const ByteIndexes& indexes, std::span<const std::uint8_t> values) noexcept;

    /// How often each value occurs in the section_blocks bytes that were block ids before 1.13.
    ByteCounts (*count_bytes)(BytesView ids) noexcept;
};

[[nodiscard]] unsigned largest_index(std::span<const std::uint16_t> indexes) noexcept;

/// Keeps the low byte of a section's indexes, and returns the largest index.
unsigned narrow_indexes(const Indexes& indexes, ByteIndexes& out) noexcept;

const IndexKernels& portable_kernels() noexcept;

/// Null where the processor has no AVX2.
const IndexKernels* avx2_kernels() noexcept;

/// The fastest that this processor runs.
const IndexKernels& best_kernels() noexcept;

}  // namespace nbtflow::detail
