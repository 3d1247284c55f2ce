// Integers to and from decimal digits, eight at a time. Chunks are mostly arrays of longs.
#pragma once

#include "characters.hpp"

namespace nbtflow::detail {

/// The room that any number needs. The functions may scribble on all of it.
inline constexpr std::size_t number_room = 32;

inline constexpr std::uint64_t eight_zeros = 100'000'000;

/// The eight digits of a value below 10^8, as bytes of 0 to 9. Each step halves all groups at
/// once, and divides by multiplying.
NBTFLOW_INLINE std::uint64_t spread_digits(std::uint64_t value) noexcept {
    const std::uint64_t high = static_cast<std::uint32_t>(value) / 10'000U;
    const std::uint64_t fours = high | ((value - high * 10'000) << 32U);
    const std::uint64_t hundreds = ((fours * 10'486) >> 20U) & 0x0000007f0000007fU;
    const std::uint64_t twos = hundreds | ((fours - hundreds * 100) << 16U);
    const std::uint64_t tens = ((twos * 103) >> 10U) & 0x000f000f000f000fU;
    return tens | ((twos - tens * 10) << 8U);
}

NBTFLOW_INLINE char* store_digits(char* out, std::uint64_t digits, unsigned count) noexcept {
    store_fixed<Numbers::little>(reinterpret_cast<std::byte*>(out), digits + in_each_byte('0'));
    return out + count;
}

/// A value below 10^8, without leading zeros.
NBTFLOW_INLINE char* write_first_digits(char* out, std::uint64_t value) noexcept {
    const std::uint64_t digits = spread_digits(value);
    const auto zeros = static_cast<unsigned>(std::countr_zero(digits | (1ULL << 56U))) / 8;
    return store_digits(out, digits >> (8 * zeros), 8 - zeros);
}

NBTFLOW_INLINE char* write_integer(char* out, std::int64_t value) noexcept {
    *out = '-';
    out += value < 0 ? 1 : 0;
    const auto bits = static_cast<std::uint64_t>(value);
    const std::uint64_t size = value < 0 ? 0 - bits : bits;
    if (size < 10) return store_digits(out, size, 1);
    if (size < eight_zeros) return write_first_digits(out, size);
    const std::uint64_t high = size / eight_zeros;
    if (high < eight_zeros) {
        out = write_first_digits(out, high);
    } else {
        out = write_first_digits(out, high / eight_zeros);
        out = store_digits(out, spread_digits(high % eight_zeros), 8);
    }
    return store_digits(out, spread_digits(size % eight_zeros), 8);
}

/// The reverse of spread_digits().
NBTFLOW_INLINE std::uint64_t gather_digits(std::uint64_t digits) noexcept {
    const std::uint64_t twos = ((digits * 2561) >> 8U) & 0x00ff00ff00ff00ffU;
    const std::uint64_t fours = ((twos * 6'553'601) >> 16U) & 0x0000ffff0000ffffU;
    return (fours * 42'949'672'960'001U) >> 32U;
}

/// The bytes that read_digits() may look at.
inline constexpr std::size_t digits_lookahead = 24;

/// Reads up to 24 digits and returns how many. The value is right for up to 19.
NBTFLOW_INLINE unsigned read_digits(const char* from, std::uint64_t& value) noexcept {
    static constexpr std::array<std::uint32_t, 8> powers{1,      10,      100,       1'000,
                                                         10'000, 100'000, 1'000'000, 10'000'000};
    value = 0;
#pragma GCC unroll 3
    for (unsigned count = 0; count < digits_lookahead; count += 8) {
        const std::uint64_t digits = load_eight(from + count) ^ in_each_byte('0');
        const std::uint64_t others = (digits | (digits + in_each_byte(0x76))) & in_each_byte(0x80);
        if (others != 0) {
            const auto more = static_cast<unsigned>(std::countr_zero(others)) / 8;
            value = value * powers[more] + gather_digits((digits << (56 - 8 * more)) << 8U);
            return count + more;
        }
        value = value * eight_zeros + gather_digits(digits);
    }
    return digits_lookahead;
}

}  // namespace nbtflow::detail
