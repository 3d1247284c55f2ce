// Which queries InputOptions::quick answers from the first bytes of each chunk.
#include "support/game_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(quick_tables)

/// Chunks of 12 KB, with InhabitedTime at about `offset` and the version at the end.
void write_chunks(const SnbtWorld& world, std::size_t offset) {
    std::string noise;
    for (std::uint32_t i = 1; i < 400; ++i)
        noise += std::to_string(i * i * 2654435761U >> 1U) + ',';
    const std::string end =
        "L,noise:[I;" + noise + "0],rest:'" + std::string(10'000, 'x') + "',DataVersion:3465}";
    const std::string start =
        "{Status:full,early:'" + std::string(offset, 'x') + "',InhabitedTime:";
    std::vector<std::string> chunks(12, start);
    for (std::size_t i = 0; i < chunks.size(); ++i) (chunks[i] += std::to_string(i % 3)) += end;
    world.region("region/r.0.0.mca", chunks);
}

/// The bytes that a quick run inflates. Its rows must be those of a plain one.
std::uint64_t inflated_by(const Table& table, const RowQuery& query, const SnbtWorld& world) {
    const Inputs inputs{world.path("region")};
    BOOST_TEST(rows_as_text(table, query, inputs, 2, {.quick = true}) ==
               rows_as_text(table, query, inputs, 2));
    return Rows{table, query}.count(inputs, {.quick = true}).scan.bytes;
}

BOOST_AUTO_TEST_CASE(a_condition_that_fails_early_ends_the_reading) {
    const SnbtWorld world;
    write_chunks(world, 10);
    const RowQuery query{.where = {"InhabitedTime > 1"}};
    BOOST_TEST(inflated_by(scan_table(), query, world) <= 12 * 256U);
    BOOST_TEST(inflated_by(list_table("chunks"), {.where = query.where, .by = {"status"}}, world) <=
               12 * 256U);
}

BOOST_AUTO_TEST_CASE(a_table_learns_where_its_columns_are) {
    const SnbtWorld world;
    write_chunks(world, 600);
    // Only the first chunk needs a second try, which takes 2,048 bytes.
    BOOST_TEST(inflated_by(list_table("chunks"), {.by = {"inhabited_time"}}, world) <=
               2048 + 11 * 1024U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
