// Counts of blocks that are added up over many chunks, and users' own work on batches of rows.
#include "support/game_support.hpp"

#include <numeric>

namespace nbtflow::test {

namespace {

/// A section at y 16 whose block number 306, at y 17, has that index.
std::string stone_with(std::int64_t index, const std::string& more = {}) {
    return "{DataVersion:3700,xPos:0,Status:'full',sections:[{Y:0b,block_states:{palette:['m:sand']"
           "}},"
           "{Y:1b,block_states:{palette:['m:stone','m:ore'],data:" +
           sparse_array('L', 256, {{19, index << 8}}) + "}}]" + more + "}";
}

std::string counted(const SnbtWorld& world, const RowQuery& query, unsigned threads = 1) {
    return rows_as_text(list_table("blocks"), query, {world.path()}, 4, {.threads = threads});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pooled_counts)

BOOST_AUTO_TEST_CASE(a_chunk_that_fails_late_adds_nothing_and_costs_no_other) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {stone_with(1), stone_with(5), stone_with(1), stone_with(5)});
    BOOST_TEST(
        counted(world, {.by = {"id"}}).starts_with("\nm:sand|8192\nm:stone|8190\nm:ore|2\n"));
    BOOST_TEST(counted(world, {.where = {"y in (15, 17)"}, .by = {"id,y"}})
                   .starts_with("\nm:sand|15|512\nm:stone|17|510\nm:ore|17|2\n"));
}

BOOST_AUTO_TEST_CASE(what_differs_between_chunks_is_kept_apart) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca",
                 {stone_with(1), stone_with(1, ",Status:'noise'"), stone_with(1)});
    BOOST_TEST(counted(world, {.where = {"id == m:ore"}, .by = {"status"}}) ==
               "\nfull|2\nnoise|1\n");
    BOOST_TEST(counted(world, {.where = {"id == m:ore"}, .by = {"chunk_x,y"}}) ==
               "\n0|17|1\n1|17|1\n2|17|1\n");
    BOOST_TEST(counted(world, {.where = {"id == m:ore and chunk_x > 0"}, .by = {"y"}}) ==
               "\n17|2\n");
    BOOST_TEST(counted(world, {.where = {"id == m:ore or chunk_x == 2"}, .by = {"id"}}) ==
               "\nm:sand|4096\nm:stone|4095\nm:ore|3\n");
}

BOOST_AUTO_TEST_CASE(counts_survive_a_change_of_era_and_the_end_of_a_batch) {
    const std::string old =
        "{Level:{Sections:[{Y:0b,Blocks:" + sparse_array('B', 4096, {{256, 14}}) +
        ",Data:" + sparse_array('B', 2048) + "}]}}";
    std::vector<std::string> chunks(32, stone_with(1));
    chunks[3] = old;
    const SnbtWorld world;
    for (const char* name : {"region/r.0.0.mca", "region/r.1.0.mca"}) world.region(name, chunks);
    for (const unsigned threads : {1U, 3U}) {
        BOOST_TEST(counted(world, {.where = {"id ~ ore"}, .by = {"id,y"}}, threads) ==
                   "\nm:ore|17|62\n14|1|2\n");
    }
}

BOOST_AUTO_TEST_CASE(a_palette_of_more_than_256_is_counted_by_height) {
    std::string palette = "'minecraft:air'";
    for (int i = 1; i < 300; ++i) palette += ",'m:" + std::to_string(i) + "'";
    // Seven indexes of 9 bits fill a long, so long 40 starts with block 280.
    BOOST_TEST(chunk_rows(list_table("blocks"),
                          "{DataVersion:3700,xPos:0,sections:[{Y:-1b,block_states:{palette:[" +
                              palette + "],data:" + sparse_array('L', 586, {{40, 299}}) + "}}]}",
                          {.by = {"id,y"}}) == "\nm:299|-15|1\n");
}

BOOST_AUTO_TEST_CASE(ids_that_look_alike_get_their_own_verdicts) {
    BOOST_TEST(chunk_rows(list_table("items"),
                          "{xPos:0,block_entities:[{id:'m:box',Items:[{id:'m:a_long_common_tail'},"
                          "{id:'m:b_long_common_tail'},{id:'m:a_long_common_tail'}]}]}",
                          {.where = {"id ~ m:a or count > 5"}, .by = {"id"}}) ==
               "\nm:a_long_common_tail|2\n");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(row_transform)

BOOST_AUTO_TEST_CASE(the_second_steps_run_in_order_and_can_stop_or_throw) {
    const SnbtWorld world;
    for (int x = 0; x < 6; ++x) {
        world.region("region/r." + std::to_string(x) + ".0.mca",
                     std::vector<std::string>(32, "{xPos:0}"));
    }
    const auto run = [&](const RowQuery& query, std::int64_t stop_at, std::int64_t throw_at) {
        std::vector<std::int64_t> slots;
        Rows{list_table("chunks"), query}.transform(
            {world.path()}, {.threads = 3}, [&](const RowBatch& batch) {
                std::vector<std::int64_t> part;
                for (std::size_t row = 0; row < batch.size(); ++row) {
                    part.push_back(batch[row][2].scalar().integer());
                    if (part.back() == throw_at) throw Exception{Errc::usage, "mine"};
                }
                return [&slots, stop_at, part] {
                    slots.insert(slots.end(), part.begin(), part.end());
                    return slots.back() >= stop_at ? Flow::stop : Flow::proceed;
                };
            });
        return slots;
    };
    std::vector<std::int64_t> all(192);
    std::iota(all.begin(), all.end(), 0);
    BOOST_TEST(run({}, 999, 999) == all);
    BOOST_TEST(run({.limit = 70}, 999, 999) == std::vector(all.begin(), all.begin() + 70));
    BOOST_TEST(run({}, 0, 999).size() < all.size());
    BOOST_CHECK_THROW(run({}, 999, 150), Exception);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
