// Unpacking and counting palette indexes, in each implementation.
#include "game/indexes.hpp"
#include "support/support.hpp"

#include <algorithm>
#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(indexes)

using namespace detail;

std::vector<const IndexKernels*> all_kernels() {
    std::vector<const IndexKernels*> kernels{&portable_kernels()};
    if (avx2_kernels() != nullptr) kernels.push_back(avx2_kernels());
    return kernels;
}

/// One bit at a time. The bits that hold no index are set, so that reading them shows.
Bytes pack(const std::vector<std::uint16_t>& values, unsigned bits, Packing packing) {
    Bytes longs(8 * packed_longs(values.size(), bits, packing), std::byte{0xff});
    const std::size_t per_long = 64 / bits;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t start =
            packing == Packing::spanning ? i * bits : i / per_long * 64 + i % per_long * bits;
        for (std::size_t at = start; at < start + bits; ++at) {
            if ((values[i] >> (at - start) & 1U) == 0)
                longs[(at / 8) ^ 7U] ^= std::byte{1} << (at % 8);
        }
    }
    return longs;
}

std::vector<std::uint16_t> random_values(std::mt19937& random, std::size_t count,
                                         std::size_t below) {
    std::vector<std::uint16_t> values(count);
    for (std::uint16_t& value : values) value = static_cast<std::uint16_t>(random() % below);
    return values;
}

BOOST_AUTO_TEST_CASE(the_packings_differ_at_the_end_of_a_long) {
    for (const IndexKernels* kernels : all_kernels()) {
        for (const auto& [packing, longs, twelfth] :
             {std::tuple{Packing::spanning, 320U, 17}, std::tuple{Packing::padded, 342U, 3}}) {
            BOOST_TEST(packed_longs(section_blocks, 5, packing) == longs);
            Bytes stored = hex("1000000000000041 0000000000000003");
            stored.resize(std::size_t{8} * longs);
            Indexes out{};
            kernels->unpack({stored, section_blocks, 5, packing}, out);
            BOOST_TEST(out[0] == 1);
            BOOST_TEST(out[1] == 2);
            BOOST_TEST(out[12] == twelfth);
        }
    }
}

BOOST_AUTO_TEST_CASE(every_width_unpacks_to_what_was_packed) {
    std::mt19937 random{1};
    for (unsigned bits = 1; bits <= 16; ++bits) {
        for (const Packing packing : {Packing::spanning, Packing::padded}) {
            for (const std::size_t count : {std::size_t{64}, section_blocks}) {
                const auto values = random_values(random, count, 1U << bits);
                const Bytes longs = pack(values, bits, packing);
                for (const IndexKernels* kernels : all_kernels()) {
                    Indexes out{};
                    kernels->unpack({longs, count, bits, packing}, out);
                    BOOST_TEST(std::equal(values.begin(), values.end(), out.begin()),
                               count << " indexes of " << bits << " bits");
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(counts_are_exact_and_an_index_past_the_palette_is_found) {
    std::mt19937 random{2};
    for (const std::size_t entries : {1, 2, 3, 4, 5, 16, 17, 63, 64, 65, 256, 257, 4096}) {
        for (const std::size_t count : {64, 256, 4096}) {
            auto values = random_values(random, count, entries);
            std::vector<std::uint16_t> expected(entries);
            for (const std::uint16_t value : values) ++expected[value];
            for (const IndexKernels* kernels : all_kernels()) {
                std::vector<std::uint16_t> counts(entries, 7);
                BOOST_TEST(kernels->count(values, counts));
                BOOST_TEST((counts == expected), count << " indexes of " << entries << " entries");
                for (const std::size_t past : {entries, std::size_t{0x8000}}) {
                    auto faulty = values;
                    faulty[random() % count] = static_cast<std::uint16_t>(past);
                    BOOST_TEST(!kernels->count(faulty, counts));
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(byte_ids_are_counted_exactly) {
    std::mt19937 random{4};
    for (const std::size_t kinds : {1, 2, 12, 256}) {
        for (const std::size_t uniform : {0, 1000, 4095}) {
            Bytes ids(section_blocks, std::byte{200});
            for (std::size_t i = uniform; i < ids.size(); ++i)
                ids[i] = static_cast<std::byte>(random() % kinds);
            ByteCounts expected{};
            for (const std::byte id : ids) ++expected[std::to_integer<std::size_t>(id)];
            for (const IndexKernels* kernels : all_kernels())
                BOOST_TEST((kernels->count_bytes(ids) == expected));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
