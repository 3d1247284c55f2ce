// The loops over palette indexes in AVX2. Only these functions are compiled for it.
#include "indexes.hpp"

#if defined(__x86_64__) && defined(__GNUC__)

#include <immintrin.h>

#include <algorithm>
#include <bit>
#include <cstring>

#define NBTFLOW_AVX2 __attribute__((target("avx2")))

// NOLINTBEGIN(portability-simd-intrinsics)
namespace nbtflow::detail {
namespace {

constexpr unsigned narrowest = 4;
constexpr unsigned widest = 8;

/// How to spread up to 16 indexes from 16 stored bytes over the 16-bit lanes of a vector: fetch
/// the two bytes that hold each, and multiply to push it to the top of its lane.
struct Spread {
    std::array<std::uint8_t, 32> bytes{};
    std::array<std::uint16_t, 16> factors{};
};

constexpr Spread spread_of(unsigned bits, Packing packing) {
    Spread spread;
    // Padded indexes come straight from a big-endian long; spanning ones are swapped first.
    const unsigned flip = packing == Packing::padded ? 7 : 0;
    for (std::size_t lane = 0; lane < 16; ++lane) {
        const std::size_t bit = lane * bits;
        spread.bytes[2 * lane] = static_cast<std::uint8_t>((bit / 8) ^ flip);
        spread.bytes[2 * lane + 1] = static_cast<std::uint8_t>(((bit / 8 + 1) % 16) ^ flip);
        spread.factors[lane] = static_cast<std::uint16_t>(1U << (16 - bits - bit % 8));
    }
    return spread;
}

template <Packing P>
constexpr std::array spreads{spread_of(4, P), spread_of(5, P), spread_of(6, P), spread_of(7, P),
                             spread_of(8, P)};

NBTFLOW_AVX2 __m256i load_vector(const void* from) noexcept {
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}

NBTFLOW_AVX2 void store_vector(void* to, __m256i vector) noexcept {
    _mm256_storeu_si256(static_cast<__m256i*>(to), vector);
}

class Spreader {
public:
    NBTFLOW_AVX2 Spreader(const Spread& spread, unsigned bits) noexcept
        : bytes_(load_vector(spread.bytes.data())),
          factors_(load_vector(spread.factors.data())),
          down_(_mm256_set1_epi16(static_cast<short>(1U << bits))) {}

    NBTFLOW_AVX2 __m256i operator()(__m256i stored) const noexcept {
        const __m256i on_top = _mm256_mullo_epi16(_mm256_shuffle_epi8(stored, bytes_), factors_);
        return _mm256_mulhi_epu16(on_top, down_);
    }

private:
    __m256i bytes_;
    __m256i factors_;
    __m256i down_;
};

/// Each store writes 16 lanes, and the next one overwrites those that held no index.
NBTFLOW_AVX2 void spread_padded(const PackedView& packed, std::uint16_t* out) noexcept {
    const Spreader spread{spreads<Packing::padded>[packed.bits - narrowest], packed.bits};
    const std::size_t per_long = 64 / packed.bits;
    const std::byte* const end = packed.longs.data() + packed.longs.size();
    for (const std::byte* at = packed.longs.data(); at != end; at += 8, out += per_long) {
        long long word = 0;
        std::memcpy(&word, at, 8);
        store_vector(out, spread(_mm256_set1_epi64x(word)));
    }
}

NBTFLOW_AVX2 void spread_spanning(const PackedView& packed, std::uint16_t* out) noexcept {
    std::array<std::byte, section_blocks + 32> stream;
    const __m256i swap = _mm256_setr_epi8(7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8,  //
                                          7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8);
    const BytesView longs = packed.longs;
    for (std::size_t at = 0; at < longs.size(); at += 32) {
        store_vector(&stream[at], _mm256_shuffle_epi8(load_vector(&longs[at]), swap));
    }
    store_vector(&stream[longs.size()], _mm256_setzero_si256());

    const Spreader spread{spreads<Packing::spanning>[packed.bits - narrowest], packed.bits};
    const std::size_t step = std::size_t{2} * packed.bits;
    for (std::size_t at = 0; at < longs.size(); at += step, out += 16) {
        const __m128i stored = _mm_loadu_si128(reinterpret_cast<const __m128i*>(&stream[at]));
        store_vector(out, spread(_mm256_broadcastsi128_si256(stored)));
    }
}

void unpack_with_avx2(const PackedView& packed, Indexes& out) noexcept {
    if (packed.count != section_blocks || packed.bits < narrowest || packed.bits > widest) {
        portable_kernels().unpack(packed, out);
    } else {
        (packed.packing == Packing::padded ? spread_padded : spread_spanning)(packed, out.data());
    }
}

/// Narrows the indexes to bytes, in another order, and returns the largest.
NBTFLOW_AVX2 unsigned narrow(std::span<const std::uint16_t> indexes, std::uint8_t* out) noexcept {
    __m256i most = _mm256_setzero_si256();
    for (std::size_t i = 0; i < indexes.size(); i += 32) {
        const __m256i first = load_vector(&indexes[i]);
        const __m256i second = load_vector(&indexes[i + 16]);
        most = _mm256_max_epu16(most, _mm256_max_epu16(first, second));
        store_vector(out + i, _mm256_packus_epi16(first, second));
    }
    const __m128i half =
        _mm_max_epu16(_mm256_castsi256_si128(most), _mm256_extracti128_si256(most, 1));
    const __m128i least_inverted = _mm_minpos_epu16(_mm_xor_si128(half, _mm_set1_epi16(-1)));
    return 0xffffU - static_cast<unsigned>(_mm_extract_epi16(least_inverted, 0));
}

NBTFLOW_AVX2 std::uint64_t sum_of_longs(__m256i longs) noexcept {
    const __m128i half =
        _mm_add_epi64(_mm256_castsi256_si128(longs), _mm256_extracti128_si256(longs, 1));
    return static_cast<std::uint64_t>(_mm_cvtsi128_si64(half) + _mm_extract_epi64(half, 1));
}

NBTFLOW_AVX2 __m256i add_matches(__m256i seen, __m256i value, __m256i a, __m256i b) noexcept {
    return _mm256_sub_epi8(
        seen, _mm256_add_epi8(_mm256_cmpeq_epi8(a, value), _mm256_cmpeq_epi8(b, value)));
}

/// How often each of the four values from `first` occurs, in 16 bits each. A lane sees at most 128
/// bytes, so its counter cannot wrap.
NBTFLOW_AVX2 std::uint64_t count_four(std::span<const std::uint8_t> bytes,
                                      unsigned first) noexcept {
    const __m256i zero = _mm256_setzero_si256();
    const __m256i value0 = _mm256_set1_epi8(static_cast<char>(first));
    const __m256i value1 = _mm256_set1_epi8(static_cast<char>(first + 1));
    const __m256i value2 = _mm256_set1_epi8(static_cast<char>(first + 2));
    const __m256i value3 = _mm256_set1_epi8(static_cast<char>(first + 3));
    __m256i seen0 = zero;
    __m256i seen1 = zero;
    __m256i seen2 = zero;
    __m256i seen3 = zero;
    for (std::size_t i = 0; i < bytes.size(); i += 64) {
        const __m256i a = load_vector(&bytes[i]);
        const __m256i b = load_vector(&bytes[i + 32]);
        seen0 = add_matches(seen0, value0, a, b);
        seen1 = add_matches(seen1, value1, a, b);
        seen2 = add_matches(seen2, value2, a, b);
        seen3 = add_matches(seen3, value3, a, b);
    }
    const __m256i sums = _mm256_sad_epu8(seen0, zero) |
                         _mm256_slli_epi64(_mm256_sad_epu8(seen1, zero), 16) |
                         _mm256_slli_epi64(_mm256_sad_epu8(seen2, zero), 32) |
                         _mm256_slli_epi64(_mm256_sad_epu8(seen3, zero), 48);
    return sum_of_longs(sums);
}

bool count_with_avx2(std::span<const std::uint16_t> indexes,
                     std::span<std::uint16_t> counts) noexcept {
    // Each four entries cost a pass, so a large palette is counted faster one index at a time.
    constexpr std::size_t largest_palette = 64;
    if (counts.size() > largest_palette) return portable_kernels().count(indexes, counts);

    alignas(32) std::array<std::uint8_t, section_blocks> bytes;
    if (narrow(indexes, bytes.data()) >= counts.size()) return false;
    for (unsigned first = 0; first < counts.size(); first += 4) {
        std::uint64_t four = count_four({bytes.data(), indexes.size()}, first);
        const std::size_t end = std::min<std::size_t>(first + 4, counts.size());
        for (std::size_t i = first; i < end; ++i, four >>= 16U) {
            counts[i] = static_cast<std::uint16_t>(four);
        }
    }
    return true;
}

/// A section has few different ids. Each in turn is counted and painted over with the first.
NBTFLOW_AVX2 ByteCounts count_bytes_with_avx2(BytesView ids) noexcept {
    alignas(32) std::array<std::uint8_t, section_blocks> left;
    std::memcpy(left.data(), ids.data(), left.size());
    const std::uint8_t first = left[0];
    const __m256i paint = _mm256_set1_epi8(static_cast<char>(first));
    ByteCounts counts{};
    counts[first] = section_blocks;
    for (std::size_t start = 0; start < left.size();) {
        const auto painted = static_cast<std::uint32_t>(
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(load_vector(&left[start]), paint)));
        if (painted == ~0U) {
            start += 32;
            continue;
        }
        const std::uint8_t id = left[start + std::countr_one(painted)];
        const __m256i value = _mm256_set1_epi8(static_cast<char>(id));
        const __m256i repaint = value ^ paint;
        __m256i seen = _mm256_setzero_si256();
        for (std::size_t i = start; i < left.size(); i += 32) {
            const __m256i bytes = load_vector(&left[i]);
            const __m256i matches = _mm256_cmpeq_epi8(bytes, value);
            seen = _mm256_sub_epi8(seen, matches);
            store_vector(&left[i], bytes ^ (matches & repaint));
        }
        counts[id] =
            static_cast<std::uint16_t>(sum_of_longs(_mm256_sad_epu8(seen, _mm256_setzero_si256())));
        counts[first] = static_cast<std::uint16_t>(counts[first] - counts[id]);
    }
    return counts;
}

}  // namespace

const IndexKernels* avx2_kernels() noexcept {
    static constexpr IndexKernels kernels{unpack_with_avx2, count_with_avx2, count_bytes_with_avx2};
    return __builtin_cpu_supports("avx2") ? &kernels : nullptr;
}

}  // namespace nbtflow::detail
// NOLINTEND(portability-simd-intrinsics)

#undef NBTFLOW_AVX2

#else

const nbtflow::detail::IndexKernels* nbtflow::detail::avx2_kernels() noexcept { return nullptr; }

#endif
