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

NBTFLOW_AVX2 __m256i swap_longs(__m256i longs) noexcept {
    return _mm256_shuffle_epi8(
        longs, _mm256_setr_epi8(7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8,  //
                                7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8));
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
    const BytesView longs = packed.longs;
    for (std::size_t at = 0; at < longs.size(); at += 32) {
        store_vector(&stream[at], swap_longs(load_vector(&longs[at])));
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

/// The same in either packing.
NBTFLOW_AVX2 void split_half_bytes(BytesView longs, std::uint8_t* out) noexcept {
    const __m256i low_half = _mm256_set1_epi8(15);
    for (std::size_t at = 0; at < longs.size(); at += 32, out += 64) {
        const __m256i pairs = _mm256_permute4x64_epi64(swap_longs(load_vector(&longs[at])), 0xd8);
        const __m256i low = pairs & low_half;
        const __m256i high = _mm256_srli_epi16(pairs, 4) & low_half;
        store_vector(out, _mm256_unpacklo_epi8(low, high));
        store_vector(out + 32, _mm256_unpackhi_epi8(low, high));
    }
}

/// As spread_padded(). A section has an even number of longs at each of these widths.
NBTFLOW_AVX2 void spread_to_bytes(const PackedView& packed, std::uint8_t* out) noexcept {
    const Spreader spread{spreads<Packing::padded>[packed.bits - narrowest], packed.bits};
    const std::size_t per_long = 64 / packed.bits;
    const std::byte* const end = packed.longs.data() + packed.longs.size();
    for (const std::byte* at = packed.longs.data(); at != end; at += 16, out += 2 * per_long) {
        long long first = 0;
        long long second = 0;
        std::memcpy(&first, at, 8);
        std::memcpy(&second, at + 8, 8);
        const __m256i bytes =
            _mm256_permute4x64_epi64(_mm256_packus_epi16(spread(_mm256_set1_epi64x(first)),
                                                         spread(_mm256_set1_epi64x(second))),
                                     0xd8);
        _mm_storeu_si128(reinterpret_cast<__m128i*>(out), _mm256_castsi256_si128(bytes));
        _mm_storeu_si128(reinterpret_cast<__m128i*>(out + per_long),
                         _mm256_extracti128_si256(bytes, 1));
    }
}

NBTFLOW_AVX2 unsigned largest_byte(const std::uint8_t* bytes) noexcept {
    __m256i most = _mm256_setzero_si256();
    for (const std::uint8_t* at = bytes; at != bytes + section_blocks; at += 128) {
        most = _mm256_max_epu8(
            most, _mm256_max_epu8(_mm256_max_epu8(load_vector(at), load_vector(at + 32)),
                                  _mm256_max_epu8(load_vector(at + 64), load_vector(at + 96))));
    }
    __m128i half = _mm_max_epu8(_mm256_castsi256_si128(most), _mm256_extracti128_si256(most, 1));
    half = _mm_max_epu8(half, _mm_srli_si128(half, 8));
    half = _mm_max_epu8(half, _mm_srli_si128(half, 4));
    half = _mm_max_epu8(half, _mm_srli_si128(half, 2));
    half = _mm_max_epu8(half, _mm_srli_si128(half, 1));
    return static_cast<unsigned>(_mm_extract_epi8(half, 0));
}

unsigned unpack_bytes_with_avx2(const PackedView& packed, ByteIndexes& out) noexcept {
    if (packed.bits == narrowest) {
        split_half_bytes(packed.longs, out.data());
    } else if (packed.bits > narrowest && packed.packing == Packing::padded) {
        spread_to_bytes(packed, out.data());
    } else {
        Indexes wide;
        unpack_with_avx2(packed, wide);
        return narrow_indexes(wide, out);
    }
    return largest_byte(out.data());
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

/// Adds up the bytes within each long of four vectors, into 16 bits for each vector.
NBTFLOW_AVX2 __m256i join_sums(__m256i a, __m256i b, __m256i c, __m256i d) noexcept {
    const __m256i zero = _mm256_setzero_si256();
    return _mm256_sad_epu8(a, zero) | _mm256_slli_epi64(_mm256_sad_epu8(b, zero), 16) |
           _mm256_slli_epi64(_mm256_sad_epu8(c, zero), 32) |
           _mm256_slli_epi64(_mm256_sad_epu8(d, zero), 48);
}

/// How often each of four values occurs, in 16 bits each. A lane sees 128 bytes, so its counter
/// cannot wrap.
NBTFLOW_AVX2 std::uint64_t count_four(const std::uint8_t* bytes,
                                      const std::array<std::uint8_t, 4>& values) noexcept {
    const __m256i zero = _mm256_setzero_si256();
    const __m256i value0 = _mm256_set1_epi8(static_cast<char>(values[0]));
    const __m256i value1 = _mm256_set1_epi8(static_cast<char>(values[1]));
    const __m256i value2 = _mm256_set1_epi8(static_cast<char>(values[2]));
    const __m256i value3 = _mm256_set1_epi8(static_cast<char>(values[3]));
    __m256i seen0 = zero;
    __m256i seen1 = zero;
    __m256i seen2 = zero;
    __m256i seen3 = zero;
    for (std::size_t i = 0; i < section_blocks; i += 64) {
        const __m256i a = load_vector(bytes + i);
        const __m256i b = load_vector(bytes + i + 32);
        seen0 = add_matches(seen0, value0, a, b);
        seen1 = add_matches(seen1, value1, a, b);
        seen2 = add_matches(seen2, value2, a, b);
        seen3 = add_matches(seen3, value3, a, b);
    }
    return sum_of_longs(join_sums(seen0, seen1, seen2, seen3));
}

/// Each value costs a pass, so more are counted faster one index at a time.
constexpr std::size_t most_passes = 64;

void count_with_avx2(const ByteIndexes& indexes, std::span<const std::uint8_t> values,
                     std::uint16_t* counts) noexcept {
    if (values.size() > most_passes) return portable_kernels().count(indexes, values, counts);
    for (std::size_t first = 0; first < values.size(); first += 4) {
        const std::size_t size = std::min<std::size_t>(4, values.size() - first);
        std::array<std::uint8_t, 4> some{};
        for (std::size_t i = 0; i < some.size(); ++i)
            some[i] = values[first + std::min(i, size - 1)];
        std::uint64_t four = count_four(indexes.data(), some);
        for (std::size_t i = 0; i < size; ++i, four >>= 16U)
            counts[first + i] = static_cast<std::uint16_t>(four);
    }
}

NBTFLOW_AVX2 __m256i matches_in_layer(const std::uint8_t* layer, __m256i value) noexcept {
    __m256i seen = _mm256_setzero_si256();
    for (std::size_t i = 0; i < layer_blocks; i += 64)
        seen = add_matches(seen, value, load_vector(layer + i), load_vector(layer + i + 32));
    return seen;
}

/// The counts of four layers, still in four parts.
NBTFLOW_AVX2 __m256i count_four_layers(const std::uint8_t* first, __m256i value) noexcept {
    return join_sums(matches_in_layer(first, value), matches_in_layer(first + layer_blocks, value),
                     matches_in_layer(first + 2 * layer_blocks, value),
                     matches_in_layer(first + 3 * layer_blocks, value));
}

NBTFLOW_AVX2 void count_layers_with_avx2(const ByteIndexes& indexes,
                                         std::span<const std::uint8_t> values,
                                         LayerCounts* counts) noexcept {
    if (values.size() > most_passes)
        return portable_kernels().count_layers(indexes, values, counts);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const __m256i value = _mm256_set1_epi8(static_cast<char>(values[i]));
        for (std::size_t layer = 0; layer < section_layers; layer += 4) {
            const std::uint64_t four =
                sum_of_longs(count_four_layers(&indexes[layer * layer_blocks], value));
            std::memcpy(&counts[i][layer], &four, sizeof four);
        }
    }
}

/// The set of values is a table of bits: a byte's low half picks the row, and its high half the
/// bit.
NBTFLOW_AVX2 BlockBits find_with_avx2(const ByteIndexes& indexes,
                                      std::span<const std::uint8_t> values) noexcept {
    std::array<std::uint8_t, 32> rows{};
    for (const unsigned value : values)
        rows[value / 128 * 16 + value % 16] |= static_cast<std::uint8_t>(1U << (value / 16 % 8));
    const __m256i below_128 = _mm256_permute4x64_epi64(load_vector(rows.data()), 0x44);
    const __m256i from_128 = _mm256_permute4x64_epi64(load_vector(rows.data()), 0xee);
    const __m256i bit_of_half = _mm256_set1_epi64x(static_cast<long long>(0x8040201008040201U));
    const __m256i top_bit = _mm256_set1_epi8(-128);
    const __m256i low_half = _mm256_set1_epi8(15);
    std::array<std::uint32_t, section_blocks / 32> found;
    for (std::size_t i = 0; i < found.size(); ++i) {
        const __m256i bytes = load_vector(&indexes[32 * i]);
        // A shuffle gives 0 where the top bit is set.
        const __m256i row =
            _mm256_shuffle_epi8(below_128, bytes) | _mm256_shuffle_epi8(from_128, bytes ^ top_bit);
        const __m256i bit =
            _mm256_shuffle_epi8(bit_of_half, _mm256_srli_epi16(bytes, 4) & low_half);
        found[i] =
            static_cast<std::uint32_t>(_mm256_movemask_epi8(_mm256_cmpeq_epi8(row & bit, bit)));
    }
    return std::bit_cast<BlockBits>(found);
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
    static constexpr IndexKernels kernels{unpack_with_avx2, unpack_bytes_with_avx2,
                                          count_with_avx2,  count_layers_with_avx2,
                                          find_with_avx2,   count_bytes_with_avx2};
    return __builtin_cpu_supports("avx2") ? &kernels : nullptr;
}

}  // namespace nbtflow::detail
// NOLINTEND(portability-simd-intrinsics)

#undef NBTFLOW_AVX2

#else

const nbtflow::detail::IndexKernels* nbtflow::detail::avx2_kernels() noexcept { return nullptr; }

#endif
