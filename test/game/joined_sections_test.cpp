// Sections as one array. test/python compares whole chunks with an independent reader.
#include "support/support.hpp"

#include <nbtflow/game/joined_sections.hpp>

#include <array>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(joined_sections)

const std::array<PaletteEntry, 3> abc{{{"a"}, {"b"}, {"c"}}};

BOOST_AUTO_TEST_CASE(large_cells_are_divided_and_a_gap_is_filled) {
    std::vector<std::uint16_t> cubes(64, 2);
    cubes[1] = 0;
    const std::vector<std::uint16_t> blocks(4096, 0);
    const std::array sections{Section{{16, -16, 0}, {4, 4, 4}, 4, 4, abc, cubes},
                              Section{{16, 16, 0}, {16, 16, 16}, 1, 1, abc, blocks}};
    const JoinedSections joined{sections, {"gap"}};
    const Section all = joined.section();
    BOOST_TEST(all.indexes.size() == 3U * 4096);
    BOOST_TEST(all.palette.size() == 3U);

    std::string ids;
    for (const BlockPosition& at : std::initializer_list<BlockPosition>{
             {19, -16, 0}, {20, -16, 0}, {23, -13, 3}, {23, -12, 3}, {16, 0, 0}, {31, 31, 15}}) {
        BOOST_REQUIRE(all.find(at) != nullptr);
        (ids += all.find(at)->id.str()) += ' ';
    }
    BOOST_TEST(ids == "c a a c gap a ");
}

BOOST_AUTO_TEST_CASE(biomes_without_height_stay_one_layer) {
    std::vector<std::uint16_t> columns(256, 1);
    columns.back() = 2;
    const std::array sections{Section{{}, {16, 1, 16}, 1, 0, abc, columns}};
    const JoinedSections joined{sections, {}};
    const Section all = joined.section();
    BOOST_REQUIRE(all.indexes.size() == 256U);
    BOOST_TEST(all.palette[all.indexes.front()].id.str() +
                   all.palette[all.indexes.back()].id.str() ==
               "bc");
}

BOOST_AUTO_TEST_CASE(a_stray_section_cannot_demand_gigabytes) {
    const std::vector<std::uint16_t> blocks(4096, 0);
    const std::array sections{Section{{}, {16, 16, 16}, 1, 1, abc, blocks},
                              Section{{0, 1 << 30, 0}, {16, 16, 16}, 1, 1, abc, blocks}};
    const Problem problem = thrown_by([&] { static_cast<void>(JoinedSections{sections, {}}); });
    BOOST_TEST(problem.error.code == Errc::out_of_range);
}

BOOST_AUTO_TEST_SUITE_END()
