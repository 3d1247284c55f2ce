// The game's quota. The expected sums are worked out from its table of charges.
#include "support/hostile.hpp"
#include "support/support.hpp"

#include <nbtflow/core/game_size.hpp>
#include <nbtflow/core/push_parser.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(game_size)

BOOST_AUTO_TEST_CASE(each_kind_of_value_has_its_charge_and_the_quota_is_exact) {
    const std::pair<const char*, std::uint64_t> charges[] = {
        {"00", 8},
        {"01 00", 9},
        {"02 0000", 10},
        {"03 00000000", 12},
        {"04 0000000000000000", 16},
        {"05 00000000", 12},
        {"06 0000000000000000", 16},
        {"08 0002 6869", 36 + 2 * 2},
        {"08 0007 c080 c3a9 e29883", 36 + 2 * 3},
        {"08 0006 eda0bdedb880", 36 + 2 * 2},
        {"07 00000003 010203", 24 + 3},
        {"0b 00000001 00000001", 24 + 4},
        {"0c 00000001 0000000000000001", 24 + 8},
        {"09 00 00000000", 36},
        {"09 02 00000002 0001 0002", 36 + 4 * 2 + 2 * 10},
        {"0a 00", 48},
        {"0a 03000161 0000012c 00", 126},
        {"0a 010003e29883 01 00", 48 + 28 + 2 + 9 + 36},
        // A name is new only once in its compound, however it is spelled.
        {"0a 01000161 01 01000161 02 00", 48 + 2 * (30 + 9) + 36},
        {"0a 01000141 01 010002c181 02 00", 48 + 2 * (30 + 9) + 36},
        {"0a 0a000161 01000161 01 00 01000161 01 00", 48 + 66 + (48 + 66 + 9) + 30 + 9},
        {"09 0a 00000002 01000161 01 00 01000161 01 00", 36 + 4 * 2 + 2 * (48 + 66 + 9)},
    };
    for (const auto& [digits, charge] : charges) {
        BOOST_TEST_INFO_SCOPE(digits);
        const Bytes document = hex(digits);
        GameSizeMeter meter;
        BOOST_TEST(!Reader(document, {Dialect::java_network}).read(HandlerView{meter}));
        BOOST_TEST(meter.total() == charge);
        BOOST_TEST(!Reader(document, {Dialect::java_network, {.game_quota = charge}}).validate());
        Reader over{document, {Dialect::java_network, {.game_quota = charge - 1}}};
        BOOST_TEST(over.validate().code == Errc::over_quota);
    }
}

BOOST_AUTO_TEST_CASE(names_are_remembered_in_a_large_compound) {
    Bytes twice = many_keys_document(10000);
    const Bytes entries{twice.begin() + 3, twice.end() - 1};
    twice.insert(twice.begin() + 3, entries.begin(), entries.end());
    GameSizeMeter meter;
    for (int round = 0; round < 2; ++round, meter.reset()) {
        BOOST_TEST(!Reader{twice}.read(HandlerView{meter}));
        const std::uint64_t name_units = 10 * 2 + 90 * 3 + 900 * 4 + 9000 * 5;
        BOOST_TEST(meter.total() == 48 + 2 * (10000 * (28 + 12) + 2 * name_units) + 10000 * 36);
    }
}

BOOST_AUTO_TEST_CASE(the_vanilla_preset_refuses_what_a_server_would) {
    // An empty compound in a list is one byte and costs 52: 36 + 52 * 40329 = 2,097,144.
    for (const auto& [header, fits] :
         {std::pair{"09 0a 00009d89", true}, {"09 0a 00009d8a", false}}) {
        Bytes packet = hex(header);
        packet.resize(50000);
        PushParser vanilla{{Dialect::java_network, Limits::vanilla_network()}};
        vanilla.feed(packet);
        BOOST_TEST(vanilla.finish().code == (fits ? Errc::none : Errc::over_quota));
        BOOST_TEST(!Reader(packet, {Dialect::java_network, Limits::network()}).validate());
    }
}

BOOST_AUTO_TEST_SUITE_END()
