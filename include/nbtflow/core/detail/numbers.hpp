// Loads and stores of numbers in the three encodings that the dialects use.
#pragma once

#include <nbtflow/core/tag.hpp>

#include <bit>
#include <cstddef>
#include <cstring>
#include <type_traits>

// In unoptimised and sanitizer builds, forced inlining only makes compiling slow.
#if defined(__OPTIMIZE__) && !defined(NBTFLOW_NO_FORCED_INLINING)
#define NBTFLOW_INLINE inline __attribute__((always_inline))
#else
#define NBTFLOW_INLINE inline
#endif

namespace nbtflow::detail {

enum class Numbers : std::uint8_t { big, little, varint };

inline constexpr Numbers native_numbers =
    std::endian::native == std::endian::big ? Numbers::big : Numbers::little;

inline constexpr std::size_t max_string_bytes = 65535;
inline constexpr std::size_t max_varint_bytes = 10;

constexpr Numbers numbers_of(Dialect dialect) noexcept {
    if (dialect <= Dialect::java_network) return Numbers::big;
    return dialect == Dialect::bedrock ? Numbers::little : Numbers::varint;
}

/// Bytes of a number at fixed width, or 0 for any other tag.
constexpr unsigned width_of(Tag tag) noexcept {
    constexpr std::uint64_t nibble_for_each_tag = 0x8484210;
    return (nibble_for_each_tag >> (4 * (static_cast<unsigned>(tag) & 15U))) & 15U;
}

/// Only ints and longs become varints.
constexpr bool is_varint(Numbers numbers, std::size_t width) noexcept {
    return numbers == Numbers::varint && width >= 4;
}

/// Between the machine's order and the encoding's, either way.
template <Numbers N, class T>
NBTFLOW_INLINE T reorder(T value) noexcept {
    if constexpr (sizeof(T) == 1 || (N == Numbers::big) == (native_numbers == Numbers::big)) {
        return value;
    } else if constexpr (sizeof(T) == 2) {
        return static_cast<T>(__builtin_bswap16(static_cast<std::uint16_t>(value)));
    } else if constexpr (sizeof(T) == 4) {
        return static_cast<T>(__builtin_bswap32(static_cast<std::uint32_t>(value)));
    } else {
        return static_cast<T>(__builtin_bswap64(static_cast<std::uint64_t>(value)));
    }
}

template <Numbers N, class T>
NBTFLOW_INLINE T load_fixed(const std::byte* from) noexcept {
    T value;
    std::memcpy(&value, from, sizeof value);
    return reorder<N>(value);
}

template <Numbers N, class T>
NBTFLOW_INLINE std::byte* store_fixed(std::byte* to, T value) noexcept {
    value = reorder<N>(value);
    std::memcpy(to, &value, sizeof value);
    return to + sizeof value;
}

enum class Load : std::uint8_t { ok, incomplete, overflow };

/// Reads a varint of at most `bits` bits, and moves `from` past it on success.
NBTFLOW_INLINE Load load_varint(const std::byte*& from, const std::byte* end, unsigned bits,
                                std::uint64_t& value) noexcept {
    value = 0;
    const std::byte* at = from;
    for (unsigned shift = 0; at != end; shift += 7) {
        const auto group = static_cast<std::uint64_t>(*at++);
        if (bits - shift < 7 && (group >> (bits - shift)) != 0) return Load::overflow;
        value |= (group & 0x7fU) << shift;
        if (group < 0x80) {
            from = at;
            return Load::ok;
        }
    }
    return Load::incomplete;
}

struct Varints {
    const std::byte* end;
    std::uint32_t count;
};

/// Passes over at most `most` varints, and stops before one that is incomplete or overflows.
NBTFLOW_API Varints scan_varints(const std::byte* from, const std::byte* end, unsigned bits,
                                 std::uint32_t most) noexcept;

inline std::byte* store_varint(std::byte* to, std::uint64_t value) noexcept {
    for (; value >= 0x80; value >>= 7U) *to++ = static_cast<std::byte>(value | 0x80U);
    *to++ = static_cast<std::byte>(value);
    return to;
}

constexpr std::uint64_t zigzag(std::int64_t value) noexcept {
    return (static_cast<std::uint64_t>(value) << 1U) ^ (value < 0 ? ~std::uint64_t{0} : 0);
}

constexpr std::int64_t unzigzag(std::uint64_t value) noexcept {
    return static_cast<std::int64_t>((value >> 1U) ^ (0 - (value & 1U)));
}

template <Numbers N, class T>
NBTFLOW_INLINE std::byte* store_integer(std::byte* to, T value) noexcept {
    if constexpr (is_varint(N, sizeof(T))) {
        return store_varint(to, zigzag(value));
    } else {
        return store_fixed<N>(to, value);
    }
}

/// Copies `count` numbers of 4 or 8 bytes, reversing the bytes of each.
NBTFLOW_API void copy_swapped(std::byte* to, const std::byte* from, std::size_t count,
                              unsigned width) noexcept;

}  // namespace nbtflow::detail
