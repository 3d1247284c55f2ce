// Bedrock's palette indexes: unpacking them from 32-bit words, and putting them in Java's order.
#pragma once

#include "game/indexes.hpp"

namespace nbtflow::detail {

constexpr bool is_bedrock_width(std::int64_t bits) noexcept {
    return (bits >= 0 && bits <= 6) || bits == 8 || bits == 16;
}

/// The words that a subchunk's indexes take. None spans two.
constexpr std::size_t packed_words(unsigned bits) noexcept {
    return bits == 0 ? 0 : (section_blocks + 32 / bits - 1) / (32 / bits);
}

// `words` is exactly packed_words(bits) little-endian words, of a width of Bedrock's other than 0.

/// For at most 8 bits. It keeps the stored order, and returns the largest index.
unsigned unpack_words(BytesView words, unsigned bits, ByteIndexes& out) noexcept;

/// For any width, into the order y, z, x.
void unpack_words_by_height(BytesView words, unsigned bits, Indexes& out) noexcept;

/// Turns the order x, z, y into y, z, x.
void order_by_height(ByteIndexes& indexes) noexcept;

}  // namespace nbtflow::detail
