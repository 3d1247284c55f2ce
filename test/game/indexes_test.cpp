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
                    if (count != section_blocks || bits > 8) continue;
                    ByteIndexes bytes{};
                    (void)kernels->unpack_bytes({longs, count, bits, packing}, bytes);
                    BOOST_TEST(std::equal(values.begin(), values.end(), bytes.begin()),
                               "bytes of " << bits << " bits");
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(the_largest_index_is_found_wherever_it_lies) {
    std::mt19937 random{2};
    for (unsigned bits = 4; bits <= 8; ++bits) {
        for (const Packing packing : {Packing::spanning, Packing::padded}) {
            for (const std::size_t place : {0, 77, 4095}) {
                const auto largest = static_cast<std::uint16_t>((1U << bits) - 2);
                auto values = random_values(random, section_blocks, largest);
                values[place] = largest;
                const Bytes longs = pack(values, bits, packing);
                for (const IndexKernels* kernels : all_kernels()) {
                    ByteIndexes bytes{};
                    BOOST_TEST(kernels->unpack_bytes({longs, section_blocks, bits, packing},
                                                     bytes) == largest);
                }
            }
        }
    }
    BOOST_TEST(largest_index(std::vector<std::uint16_t>{7, 0x8000, 0x7fff}) == 0x8000U);
}

BOOST_AUTO_TEST_CASE(chosen_values_are_counted_and_found_exactly) {
    std::mt19937 random{3};
    for (const unsigned entries : {1, 2, 3, 4, 5, 17, 64, 65, 200, 256}) {
        for (const unsigned step : {1, 7}) {
            ByteIndexes bytes{};
            for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random() % entries);
            std::vector<std::uint8_t> chosen;
            for (unsigned value = 0; value < entries; value += step)
                chosen.push_back(static_cast<std::uint8_t>(value));
            std::vector<std::uint16_t> totals(chosen.size());
            std::vector<LayerCounts> layers(chosen.size());
            BlockBits places{};
            for (std::size_t i = 0; i < section_blocks; ++i) {
                if (bytes[i] % step != 0) continue;
                ++totals[bytes[i] / step];
                ++layers[bytes[i] / step][i / 256];
                places[i / 64] |= std::uint64_t{1} << (i % 64);
            }
            for (const IndexKernels* kernels : all_kernels()) {
                std::vector<std::uint16_t> counted(chosen.size(), 7);
                kernels->count(bytes, chosen, counted.data());
                BOOST_TEST((counted == totals), entries << " entries");
                std::vector<LayerCounts> by_layer(chosen.size(), {7});
                kernels->count_layers(bytes, chosen, by_layer.data());
                BOOST_TEST((by_layer == layers), entries << " entries");
                BOOST_TEST((kernels->find(bytes, chosen) == places), entries << " entries");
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
