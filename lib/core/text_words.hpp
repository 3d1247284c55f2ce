// Looks at short texts eight bytes at a time, for loops that see every name of a document.
#pragma once

#include <nbtflow/core/detail/numbers.hpp>

#include <cstdint>
#include <cstring>
#include <string_view>

namespace nbtflow::detail {

/// Calls `take` with words that together hold every byte, some of them twice.
template <class Take>
NBTFLOW_INLINE void for_each_word(std::string_view bytes, Take take) noexcept {
    const auto load = [&]<class Word>(Word word, std::size_t at) {
        std::memcpy(&word, bytes.data() + at, sizeof word);
        return std::uint64_t{word};
    };
    const std::size_t size = bytes.size();
    if (size >= 8) {
        for (std::size_t at = 0; at + 8 < size; at += 8) take(load(std::uint64_t{}, at));
        take(load(std::uint64_t{}, size - 8));
    } else if (size >= 4) {
        take(load(std::uint32_t{}, 0) << 32U | load(std::uint32_t{}, size - 4));
    } else if (size > 0) {
        take(load(std::uint8_t{}, 0) << 16U | load(std::uint8_t{}, size / 2) << 8U |
             load(std::uint8_t{}, size - 1));
    }
}

/// Whether each byte is a character of its own, in either encoding.
[[nodiscard]] NBTFLOW_INLINE bool is_seven_bit(std::string_view bytes) noexcept {
    std::uint64_t all = 0;
    for_each_word(bytes, [&](std::uint64_t word) { all |= word; });
    return (all & 0x8080808080808080U) == 0;
}

[[nodiscard]] inline std::uint64_t mix_bits(std::uint64_t bits) noexcept {
    bits = (bits ^ (bits >> 32U)) * 0x9e3779b97f4a7c15U;
    return bits ^ (bits >> 29U);
}

/// Of a stored name within a scope, which is any number below 2^44. It differs from run to run, as
/// the address of a function does, so a stranger cannot aim names at one slot of a table.
[[nodiscard]] NBTFLOW_INLINE std::uint64_t name_hash(std::uint64_t scope,
                                                     std::string_view name) noexcept {
    std::uint64_t hash =
        mix_bits(reinterpret_cast<std::uintptr_t>(&mix_bits) + (scope << 20U) + name.size());
    for_each_word(name, [&](std::uint64_t word) { hash = mix_bits(mix_bits(hash + word)); });
    return hash;
}

}  // namespace nbtflow::detail
