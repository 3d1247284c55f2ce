// Integers to and from decimal digits, eight at a time. Chunks are mostly arrays of longs.
#pragma once

#include "text/characters.hpp"

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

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

/// Two values below 10^8, with their leading zeros.
NBTFLOW_INLINE char* write_sixteen_digits(char* out, std::uint64_t high,
                                          std::uint64_t low) noexcept {
#if defined(__SSE2__)
    // spread_digits(), for both at once.
    // NOLINTBEGIN(portability-simd-intrinsics)
    const __m128i both = _mm_set_epi64x(static_cast<long long>(low), static_cast<long long>(high));
    const __m128i upper = _mm_srli_epi64(_mm_mul_epu32(both, _mm_set1_epi64x(0xd1b71759)), 45);
    const __m128i lower = _mm_sub_epi64(both, _mm_mul_epu32(upper, _mm_set1_epi64x(10'000)));
    const __m128i fours = _mm_or_si128(upper, _mm_slli_epi64(lower, 32));
    const __m128i hundreds = _mm_srli_epi16(_mm_mulhi_epu16(fours, _mm_set1_epi16(5243)), 3);
    const __m128i rest = _mm_sub_epi16(fours, _mm_mullo_epi16(hundreds, _mm_set1_epi16(100)));
    const __m128i twos = _mm_or_si128(hundreds, _mm_slli_epi32(rest, 16));
    const __m128i tens = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
    const __m128i ones = _mm_sub_epi16(twos, _mm_mullo_epi16(tens, _mm_set1_epi16(10)));
    const __m128i digits = _mm_or_si128(tens, _mm_slli_epi16(ones, 8));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(out), _mm_or_si128(digits, _mm_set1_epi8('0')));
    // NOLINTEND(portability-simd-intrinsics)
    return out + 16;
#else
    return store_digits(store_digits(out, spread_digits(high), 8), spread_digits(low), 8);
#endif
}

/// The digits of 0 to 999, and in the last place how many they are.
inline constexpr auto short_numbers = [] {
    std::array<std::array<char, 4>, 1000> table{};
    for (unsigned value = 0; value < table.size(); ++value) {
        unsigned count = value < 10 ? 1 : value < 100 ? 2 : 3;
        table[value][3] = static_cast<char>(count);
        for (unsigned left = value; count > 0; left /= 10) {
            table[value][--count] = static_cast<char>('0' + left % 10);
        }
    }
    return table;
}();

NBTFLOW_INLINE char* write_short_number(char* out, std::uint64_t value) noexcept {
    const std::array<char, 4>& digits = short_numbers[static_cast<std::size_t>(value)];
    std::memcpy(out, digits.data(), digits.size());
    return out + digits[3];
}

NBTFLOW_INLINE char* write_integer(char* out, std::int64_t value) noexcept {
    // Signs in packed block data are random, so no branch may depend on them.
    const auto sign = static_cast<std::uint64_t>(value >> 63);
    const std::uint64_t size = (static_cast<std::uint64_t>(value) ^ sign) - sign;
    *out = '-';
    out += sign & 1U;
    if (size < short_numbers.size()) return write_short_number(out, size);
    if (size < eight_zeros) return write_first_digits(out, size);
    const std::uint64_t high = size / eight_zeros;
    const std::uint64_t low = size - high * eight_zeros;
    if (high < eight_zeros)
        return store_digits(write_first_digits(out, high), spread_digits(low), 8);
    const std::uint64_t top = size / (eight_zeros * eight_zeros);
    return write_sixteen_digits(write_short_number(out, top), high - top * eight_zeros, low);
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
