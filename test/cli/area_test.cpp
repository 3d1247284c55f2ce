// Selections on the command line, and the commands that work on an area: prune and restore.
#include "support/process.hpp"
#include "support/small_world.hpp"

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(areas)

struct AreaWorld {
    Scratch scratch;
    std::string world = write_small_world(scratch, {{{-1, 5}, 9}, {{3, 4}, 7}, {{4, 4}, 1}});

    AreaWorld() { write_regions(scratch, "world/DIM-1/region", {{{8, 8}, 8}}); }

    [[nodiscard]] RunResult shell(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }
};

BOOST_FIXTURE_TEST_CASE(rows_become_a_selection_of_one_dimension, AreaWorld) {
    const std::string list = "nbtflow list chunks world --format selection ";
    const RunResult visited = shell(list + "--where 'inhabited_time > 5' --columns status");
    BOOST_TEST(visited.out == "-1;0;-1;5\n0;0;3;4\n");
    BOOST_TEST(contains(visited.err, "leaves out 1 row outside the overworld"), visited);
    BOOST_TEST(shell(list + "--dimension the_nether").out == "0;0;8;8\n");
    BOOST_TEST(shell(list + "--sort inhabited_time --limit 1").out == "0;0;4;4\n");
    BOOST_TEST(shell(list + "--by dimension,chunk_z,chunk_x --where 'chunk_x == 3'").out ==
               "0;0;3;4\n");
    BOOST_TEST(
        shell("nbtflow scan world --dimension overworld --box 48,64,48,64 --format selection")
            .out == "0;0;3;4\n");
    for (const char* const groups : {"--by status", "--by chunk_x,chunk_z"})
        BOOST_TEST(shell(list + groups).exit_code == 2, groups);
}

BOOST_FIXTURE_TEST_CASE(a_query_without_rows_prunes_nothing, AreaWorld) {
    const Snapshot before = snapshot(world);
    const RunResult result = shell(
        "nbtflow list chunks world --where 'chunk_x > 99' --format selection > none.csv;"
        "nbtflow prune world --selection none.csv --all --in-place");
    BOOST_TEST((result.exit_code == 1 && contains(result.err, "the selection is empty")), result);
    for (const char* const rest : {"--selection missing.csv --all", "--selection '' --all",
                                   "--all --keep none.csv", "--all --keep-box 1,2,3", ""})
        BOOST_TEST(shell("nbtflow prune world --in-place " + std::string{rest}).exit_code == 2,
                   rest);
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

BOOST_FIXTURE_TEST_CASE(every_keep_counts, AreaWorld) {
    scratch.write("a.csv", "-1,0\r\n");
    scratch.write("b.csv", "9;9\n");
    const RunResult result = shell(
        "nbtflow prune world --dimension overworld --all --keep a.csv --keep b.csv "
        "--keep-box 48,64,48,64 --keep-box -900,-900,-800,-800");
    BOOST_TEST(result.out == "world/region/r.0.0.mca: chunk (4, 4): deleted\n");
}

BOOST_FIXTURE_TEST_CASE(restore_says_how_it_rounds_and_what_changes, AreaWorld) {
    const RunResult result = shell(
        "cp -R world old && nbtflow prune world --all --box -1,80,-1,80 --in-place &&"
        "nbtflow restore world --from old --box 50,70,-3,81");
    BOOST_TEST(
        result.out ==
        "world/region/r.-1.0.mca: chunk (-1, 5): terrain added, entities added, POI added\n");
    BOOST_TEST(contains(result.err, "x -16 to 63, z 64 to 95"), result);
    const RunResult same = shell("nbtflow restore world --from old --box 48,64,63,79");
    BOOST_TEST((same.exit_code == 1 && !contains(same.err, "widened")), same);
}

BOOST_AUTO_TEST_SUITE_END()
