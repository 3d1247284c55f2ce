// A span, a stream and pushed pieces give the same events or the same error, wherever they are cut.
#include "support/hostile.hpp"
#include "support/random_document.hpp"
#include "support/replay.hpp"
#include "support/support.hpp"

#include <nbtflow/core/writer.hpp>

#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(cuts)

struct Case {
    Dialect dialect;
    const char* digits;
    Errc code = Errc::none;
};

constexpr Dialect java = Dialect::java;
constexpr Dialect network = Dialect::java_network;
constexpr Dialect varint = Dialect::bedrock_network;

const Case cases[] = {
    {java, "0a0000 01000161 01 00"},
    {java, "0a0000 08000173 0004 61c08062 00"},
    {java, "0a0000 080003610062 0003 610062 00"},
    {java, "0a0000 08000173 0006 eda0bdedb880 00"},
    {java, "0a0000 08000173 0004 f09f9880 00"},
    {java, "0a0000 08000173 0003 eda0bd 00"},
    {Dialect::bedrock, "0a0000 08010073 0400 a700feff 00"},
    {Dialect::bedrock, "0a0000 01010061 01 00"},
    {java, "0a0000 0900016c 00 00000000 00"},
    {java, "0a0000 0900016c 00 7fffffff 00", Errc::list_of_end},
    {java, "0a0000 0900016c 0a 00000000 00"},
    {java, "0a0000 0900016c 01 ffffffff 00"},
    {java, "0a0000 0900016c 0d 00000001 00", Errc::unknown_tag},
    {java, "0a0000 0d00016c 00", Errc::unknown_tag},
    {java, "0a0000 07000162 ffffffff 00", Errc::negative_size},
    {java, "0a0000 0c000162 20000000 00", Errc::truncated_array},
    {java, "0a0000 01000161 01 01000161 02 00"},
    {java, "0a0000 06000179 7ff8000000000000 0600017a 8000000000000000 00"},
    {java, "0a0000 0400016c 0020000000000001 00"},
    {java, "0a0000 0900016c 0a 00000002 01 0000 01 00 01000161 02 00 00"},
    {java, "0a0000 0900016c 09 00000002 0b 00000001 00000002 00000001 00000002 00 00000000 00"},
    {network, "00 ffff"},
    {network, "0a 01000161 01 00 ffff"},
    {network, "08 0002 6869 ffff"},
    {network, "0c 00000002 0000000000000001 fffffffffffffffe ffff"},
    {network, "09 02 00000002 0001 0002 ffff"},
    {varint, "0a00 030169 01 04016c 808080808040 0b0161 04 01 d804 00"},
    {varint, "0a00 0b0161 04 01 ffffffff1f 00", Errc::bad_varint},
    {varint, "0a00 080173 808004 00", Errc::string_too_long},
};

BOOST_AUTO_TEST_CASE(every_cut_and_ending_of_every_case) {
    for (const Case& one : cases) {
        BOOST_TEST_INFO_SCOPE(one.digits);
        const Bytes input = hex(one.digits);
        BOOST_TEST(read_plainly(input, {{one.dialect}}).error.code == one.code);
        for (std::uint64_t steering = 0; steering < 40; ++steering) {
            const Plan plan{{.dialect = one.dialect, .track_path = steering % 2 == 1},
                            steering / 2};
            BOOST_TEST(compare_cuts(input, plan) == "");
            BOOST_TEST(compare_endings(input, plan) == "");
        }
    }
}

BOOST_AUTO_TEST_CASE(every_cut_under_every_limit) {
    for (const Case& one : cases) {
        BOOST_TEST_INFO_SCOPE(one.digits);
        const Bytes input = hex(one.digits);
        const std::uint64_t size = read_plainly(input, {{one.dialect}}).consumed;
        for (std::uint32_t limit = 0; limit <= input.size(); ++limit) {
            const bool tracks = limit % 3 == 0;
            const Plan bytes{{one.dialect, {.max_document_bytes = limit}, tracks}, limit % 2};
            BOOST_TEST(compare_cuts(input, bytes) == "");
            BOOST_TEST(compare_cuts(
                           input, {{one.dialect, {.max_depth = limit % 4}, tracks}, limit}) == "");
            BOOST_TEST(compare_cuts(input, {{one.dialect, {.game_quota = 12 * limit}, tracks},
                                            limit}) == "");
            if (one.code != Errc::none) continue;
            BOOST_TEST(read_plainly(input, bytes).error.code ==
                       (limit < size ? Errc::too_large : Errc::none));
        }
    }
}

BOOST_AUTO_TEST_CASE(every_cut_at_the_depth_limit) {
    for (const std::size_t depth : {512, 513}) {
        const Bytes input = nested_list_document(depth);
        BOOST_TEST(read_plainly(input, {}).error.code ==
                   (depth == 512 ? Errc::none : Errc::too_deep));
        BOOST_TEST(compare_cuts(input, {}) == "");
        BOOST_TEST(compare_cuts(input, {{.track_path = true}, 1}, 13) == "");
    }
}

BOOST_AUTO_TEST_CASE(the_longest_names_and_strings_pass_any_window) {
    for (const Dialect dialect : {java, Dialect::bedrock, varint}) {
        for (const std::size_t size : {32768, 65535}) {
            const std::string text(size, 'x');
            Writer writer{WriteOptions{.dialect = dialect}};
            writer.begin_compound().write(text, text).end_compound();
            BOOST_TEST((trace(writer.bytes(), {dialect}) == "{ " + text + "=\"" + text + "\" }"));
            BOOST_TEST(compare_cuts(writer.bytes(), {{dialect}}, 8191) == "");
        }
    }
}

BOOST_AUTO_TEST_CASE(texts_pass_on_both_sides_of_a_one_byte_length) {
    for (const Dialect dialect : {java, Dialect::bedrock, varint}) {
        for (const std::size_t size : {127, 128, 255, 256}) {
            const std::string text(size, 'x');
            Writer writer{WriteOptions{.dialect = dialect}};
            writer.begin_compound().write(text, "a").write("b", text).end_compound();
            BOOST_TEST(
                (trace(writer.bytes(), {dialect}) == "{ " + text + "=\"a\" b=\"" + text + "\" }"));
            BOOST_TEST(compare_endings(writer.bytes(), {{dialect}}, 7) == "");
        }
    }
}

BOOST_AUTO_TEST_CASE(a_varint_in_an_array_overflows_only_past_its_last_bit) {
    const auto fault = [](const std::string& array, const std::string& first) {
        const Bytes input = hex(array + "00 16" + first + std::string(20, '0'));
        BOOST_TEST(compare_cuts(input, {{varint}}) == "");
        return Reader{input, {varint}}.validate().code;
    };
    BOOST_TEST(fault("0b", "ffffffff0f") == Errc::none);
    BOOST_TEST(fault("0b", "ffffffff10") == Errc::bad_varint);
    BOOST_TEST(fault("0b", "ffffffff8000") == Errc::bad_varint);
    BOOST_TEST(fault("0c", "ffffffffffffffff7f") == Errc::none);
    BOOST_TEST(fault("0c", "ffffffffffffffffff01") == Errc::none);
    BOOST_TEST(fault("0c", "ffffffffffffffffff02") == Errc::bad_varint);
    BOOST_TEST(fault("0c", "ffffffffffffffffff8000") == Errc::bad_varint);
}

BOOST_AUTO_TEST_CASE(random_documents_come_back_as_they_were_written) {
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        const auto dialect = static_cast<Dialect>(seed % 4);
        Trace written;
        random_events(seed, written);
        BOOST_TEST(trace(random_document(seed, dialect), {dialect}) == written.text);
    }
}

BOOST_AUTO_TEST_CASE(randomly_damaged_documents_fare_alike_in_all_inputs) {
    std::size_t refused = 0;
    for (std::uint32_t seed = 0; seed < 2000; ++seed) {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937 random{seed};
        const auto dialect = static_cast<Dialect>(seed % 4);
        Bytes input = random_document(seed, dialect);
        for (std::uint32_t faults = seed % 3; faults > 0; --faults) {
            const std::size_t at = random() % input.size();
            input[at] = static_cast<std::byte>(random() % (seed % 5 == 0 ? 256 : 13));
        }
        const Plan plan{{.dialect = dialect, .track_path = seed % 7 < 3}, seed % 11};
        refused += read_plainly(input, plan).error ? 1 : 0;
        BOOST_TEST(compare_cuts(input, plan, 1 + input.size() / 3) == "");
    }
    BOOST_TEST(refused > 100U);
    BOOST_TEST(refused < 1300U);
}

BOOST_AUTO_TEST_SUITE_END()
