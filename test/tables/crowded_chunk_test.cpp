// Chunks with so many objects that the tables read them in parts.
#include "support/game_support.hpp"

#include <algorithm>
#include <sstream>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(crowded_chunk)

constexpr int crowd = 8000;

/// Each frame makes four objects or more. `rest` follows them, and the version comes last.
std::string crowded(const std::string& first, const std::string& last,
                    const std::string& rest = "") {
    std::ostringstream chunk;
    chunk << "{entities:[" << first;
    for (int i = 0; i < crowd; ++i) {
        chunk << "{id:frame,Item:{id:bundle,components:{'minecraft:bundle_contents':[{id:a},{id:b,"
                 "count:"
              << i + 1 << "}]}}},";
    }
    chunk << last << "]," << rest << "Status:full,DataVersion:3955}";
    return chunk.str();
}

BOOST_AUTO_TEST_CASE(every_row_comes_once_with_its_place_and_the_chunks_facts) {
    std::ostringstream expected;
    for (int i = 0; i < crowd; ++i) {
        expected << "\n-|-|-|b|" << i + 1 << "|-|frame|bundle|entities[" << i
                 << "].Item.components.minecraft:bundle_contents[1]";
    }
    const std::string rows =
        chunk_rows(list_table("items"), crowded("", ""),
                   {.where = {"id == b", "status == full", "data_version == 3955"}});
    BOOST_TEST((rows == expected.str() + '\n'), rows.substr(0, 300));
}

BOOST_AUTO_TEST_CASE(the_chunk_stays_one_group) {
    BOOST_TEST(chunk_rows(list_table("items"), crowded("", ""), {.by = {"file,chunk_x,chunk_z"}})
                   .ends_with("|0|0|24000\n"));
}

BOOST_AUTO_TEST_CASE(the_worst_fault_of_any_part_is_reported_once) {
    const std::string warning = "{id:frame,Item:{id:a,count:-1}},";
    const std::string error = "{Health:1f},";
    for (const bool is_error_first : {true, false}) {
        const std::string rows = chunk_rows(
            list_table("items"), is_error_first ? crowded(error, warning) : crowded(warning, error),
            {.where = {"count < 0"}, .by = {"id"}});
        BOOST_TEST(rows.starts_with("\na|1\n"), rows);
        BOOST_TEST(contains(rows, is_error_first ? "entities[0]" : "entities[8001]"), rows);
        BOOST_TEST(std::ranges::count(rows, '\n') == 3, rows);
    }
}

BOOST_AUTO_TEST_CASE(a_chunk_that_fails_at_its_end_gives_no_row) {
    std::string named;
    for (int i = 0; i < 5000; ++i) named += "{id:pig,CustomName:Babe},";
    const std::string sign = "block_entities:[{id:'minecraft:sign',front_text:{messages:1}}],";
    const std::string rows = chunk_rows(list_table("text"), crowded(named, "", sign));
    BOOST_TEST(!contains(rows, "Babe"));
    BOOST_TEST(contains(rows, "no list of messages"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
