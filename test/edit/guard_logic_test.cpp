// The guard judges each term of a condition by how `and`, `or` and `not` bear on it.
#include "edit/era_worlds.hpp"
#include "rows/re2_feature.hpp"

#include <nbtflow/jobs/edit.hpp>

#include <fstream>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(guard_logic)

struct GuardedWorld : SnbtWorld {
    explicit GuardedWorld(const std::vector<std::string>& chunks = era_chunks(Era::v1_20)) {
        region("region/r.0.0.mca", chunks);
    }

    void deletes(const std::string& where, const std::string& chunks) const {
        const std::string result = pruned(path(), {{where}});
        BOOST_TEST(result == chunks, where << ": " << result);
    }
    void refuses(const std::string& where, std::string_view advice) const {
        const std::string result = pruned(path(), {{where}});
        BOOST_TEST((result.starts_with("refused") && contains(result, advice)),
                   where << ": " << result);
    }
};

/// 0 and 2 are lived in and have a chest; 1 and 3 are bare. 0 and 1 are from before 1.18.
std::vector<std::string> two_eras() {
    return {era_chunk(Era::v1_15, 0, true, 90000, "chest"), era_chunk(Era::v1_15, 1, true, 0),
            era_chunk(Era::v1_20, 2, true, 90000, "chest"), era_chunk(Era::v1_20, 3, true, 0)};
}

BOOST_AUTO_TEST_CASE(sound_conditions_go_ahead) {
    const GuardedWorld world;
    world.deletes("status != full or inhabited_time < 1sec", "2 3 ");
    world.deletes("not (inhabited_time > 5min or block_entities[])", "2 3 ");
    world.deletes("not status in (full, features)", "3 ");
    world.deletes("status not in (full, features)", "3 ");
    world.deletes("status in (full, carvers)", "0 1 2 3 ");
    world.deletes("block_entities[].id in (Chest, chest)", "0 ");
    world.deletes("chunk_x < 1 or chunk_x > 2", "0 3 ");
    world.deletes("not block_entities[].id ~ chest", "1 2 3 ");
    world.deletes("not block_entities[].id ~ shulker and chunk_x > 1", "2 3 ");
    world.deletes("status !~ full", "3 ");
    world.deletes("chunk_x > chunk_z and saved_at < 2100-01-01", "1 2 3 ");
    world.deletes("!block_entities[] or status != full", "2 3 ");
}

BOOST_AUTO_TEST_CASE(a_slip_under_not_or_or_is_refused) {
    const GuardedWorld world;
    world.refuses("not InhabitedTme > 5min", "only inhabited_time");
    world.refuses("not InhabitedTme > 6000", "did you mean InhabitedTime?");
    world.refuses("not (inhabited_time > 5min and Typo)", "Typo");
    world.refuses("status != full or Typo", "Typo");
    world.refuses("not status == ful", "did you mean \"full\"?");
    world.refuses("status not in (ful, carvers)", "did you mean \"full\"?");
    world.refuses("not block_entities[].id in (sign, chets)", "minecraft:chest");
    world.refuses("status !~ fulll", "found in no status");
    world.refuses("not block_entities[].id ~ chets and chunk_x < 3", "minecraft:chest");
    world.refuses("not Status > 5", "never above or below 5");
    world.refuses("not InhabitedTime > '6000'", "type long");
    world.refuses("not InhabitedTime == 5min", "type long");
    world.refuses("not inhabited_time > 60s", "60sec");
    world.refuses("status != dimension", "`column dimension`");
#ifdef NBTFLOW_HAVE_RE2
    world.refuses("not block_entities[].id =~ ^chest$", "found in no");
    world.deletes("not block_entities[].id =~ :(chest|sign)$", "2 3 ");
#endif
}

BOOST_AUTO_TEST_CASE(an_or_that_was_meant_as_and_is_refused) {
    const GuardedWorld world;
    world.refuses("status != full or status != carvers", "holds whatever status is");
    world.refuses("chunk_x < 2 and (status !~ full or status !~ carvers)", "whatever status");
    world.refuses("chunk_x not in (0, 1) or chunk_x != 2", "holds whatever chunk_x is");
    world.refuses("inhabited_time in (0, 60s)", "60sec");
    world.refuses("chunk_x > 0 or chunk_x < 3", "holds whatever chunk_x is");
    world.refuses("not (chunk_x < 1 and chunk_x > 2)", "holds whatever chunk_x is");
    world.refuses("not block_entities[].id == chest or not block_entities[].id == sign",
                  "spares nothing");
    BOOST_TEST(pruned(world.path(), {{"chunk_x > 0 or chunk_x < 3"}}, true) == "0 1 2 3 ");
}

BOOST_AUTO_TEST_CASE(two_names_with_one_comparison_are_refused) {
    const GuardedWorld world;
    for (const char* where :
         {"chunk_x or chunk_z > 5", "chunk_z and chunk_x > 1", "xPos or zPos > 5",
          "chunk_x < 2 and (saved_at or inhabited_time < 5)"})
        world.refuses(where, "a comparison of its own");
    world.deletes("block_entities[] or chunk_x > 2", "0 1 3 ");
    world.deletes("chunk_x and not chunk_x < 2", "2 3 ");
    world.deletes("inhabited_time and chunk_x > 2", "3 ");
}

BOOST_AUTO_TEST_CASE(an_age_that_chooses_the_newest_chunks_is_refused) {
    const GuardedWorld world;
    world.refuses("saved_at > 30days", "`saved_at < 30days`");
    world.refuses("not saved_at <= 30days", "`saved_at < 30days`");
    world.deletes("saved_at < 30days and chunk_x > 1", "2 3 ");
}

BOOST_AUTO_TEST_CASE(a_chunk_without_a_timestamp_is_not_taken_for_old) {
    const GuardedWorld world;
    std::fstream region{world.path() + "/region/r.0.0.mca",
                        std::ios::in | std::ios::out | std::ios::binary};
    region.seekp(4096).write("\0\0\0\0", 4).flush();
    world.refuses("not saved_at >= 30days", "is null");
    world.deletes("saved_at < 30days", "1 2 3 ");
}

BOOST_AUTO_TEST_CASE(an_unknown_value_is_no_reason_to_delete) {
    const GuardedWorld world{{era_chunk(Era::v1_20, 0, true, 90000),
                              "{Level:{xPos:1,zPos:0,TerrainPopulated:1b,TileEntities:[]}}",
                              era_chunk(Era::v1_20, 2, true, 0)}};
    world.refuses("not inhabited_time > 5min", "is null");
    world.refuses("not chunk_x < data_version", "is null");
    world.deletes("inhabited_time and not inhabited_time > 5min", "2 ");
    world.deletes("inhabited_time <= 5min or !inhabited_time", "1 2 ");
}

BOOST_AUTO_TEST_CASE(another_eras_spelling_counts_only_where_it_spares) {
    const GuardedWorld world{two_eras()};
    world.deletes("not (block_entities[] or Level.TileEntities[])", "1 3 ");
    world.deletes("InhabitedTime < 5min or Level.InhabitedTime < 5min", "1 3 ");
    world.deletes(
        "data_version >= 2860 and !block_entities[] or data_version < 2860 and "
        "!Level.TileEntities[]",
        "1 3 ");
    world.refuses("not InhabitedTime > 5min", "not Level.InhabitedTime > 5min");
    world.refuses("chunk_x < 3 and (!block_entities[] or !Level.TileEntities[])", "misses");
    world.refuses("!block_entities[] and (!Level.TileEntities[] or chunk_x == 0)", "misses");
    world.refuses("chunk_x < 3 and (!..block_entities[] or !..TileEntities[])", "misses");
}

BOOST_AUTO_TEST_CASE(a_query_with_both_spellings_gets_no_note) {
    const GuardedWorld world{two_eras()};
    const auto missed = [&](const std::string& where) {
        const Rows rows{scan_table(), {.where = {where}}};
        return rows.count({world.path()}, {.on_problem = [](const Problem&) {}})
            .scan.other_era_chunks;
    };
    BOOST_TEST(missed("InhabitedTime < 5 or Level.InhabitedTime < 5") == 0U);
    BOOST_TEST(missed("not (block_entities[] or Level.TileEntities[])") == 0U);
    BOOST_TEST(missed("InhabitedTime < 5 or chunk_x > 9") == 2U);
    BOOST_TEST(missed("InhabitedTime < 5 and Level.InhabitedTime < 5") == 4U);
}

BOOST_AUTO_TEST_CASE(a_removal_is_guarded_too) {
    const GuardedWorld world;
    const auto remove = [&](const std::string& where) {
        return apply_edit(Edit::remove(Path{"block_entities[]"}), {world.path()}, {}, {},
                          {.where = {where}});
    };
    for (const char* const where :
         {"not xPoss > 0", "xPos > 0 or xPos < 3", "xPos == 1 or Typo", "xPos and zPos < 1"})
        BOOST_TEST(thrown_by([&] { remove(where); }).error.code == Errc::usage, where);
    BOOST_TEST(remove("not (xPos == 0 or xPos > 2)").matched == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
