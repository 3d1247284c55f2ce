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

/// Griefs twelve chunks of the folder `world`, and restores four of them.
void check_restored_by_tables(const Scratch& scratch, const std::string& dimension) {
    const auto shell = [&](const std::string& script) {
        return run_shell(
            "D='--dimension " + dimension + "'; ALL=0,-48,63,-1; IN=16,-32,47,-1\n" + script,
            {.folder = scratch.path()});
    };
    const RunResult griefed = shell(R"(set -e
        chmod -R u+w world; cp -R world old
        grief() {
            nbtflow set "..$1[{Name:'minecraft:bedrock'}].Name" '"minecraft:glass"' world $D \
                --box $ALL --in-place
        }
        grief palette || grief Palette
        nbtflow prune world $D --all --box 40,-8,56,-8 --in-place
        nbtflow prune old $D --all --box 0,-8,24,-8 --in-place
        printf 'inverted\n0;-1;1;-2\n0;-1;2;-2\n0;-1;1;-1\n0;-1;2;-1\n' > outside.csv)");
    BOOST_TEST_REQUIRE(griefed.exit_code == 0, griefed);
    const auto changes = [&](const std::string& area) {
        return shell("for table in blocks block-entities entities; do nbtflow diff old world $D " +
                     area + " --table $table --by chunk_x,chunk_z,change,id,old_id; done")
            .out;
    };
    const std::string outside = changes("--selection outside.csv");
    BOOST_TEST(contains(outside, "minecraft:glass"));
    BOOST_TEST(contains(changes("--box $IN"), "minecraft:glass"));
    const RunResult restored = shell("nbtflow restore world --from old $D --box $IN --in-place");
    BOOST_TEST(restored.exit_code == 0, restored);
    BOOST_TEST(changes("--box $IN") == "");
    BOOST_TEST(changes("--selection outside.csv") == outside);
    BOOST_TEST(shell("nbtflow diff old world $D --box $IN && nbtflow check world $D --box $ALL")
                   .exit_code == 0);
}

BOOST_AUTO_TEST_CASE(after_a_restore_tables_differ_only_outside_the_area) {
    const Scratch scratch;
    make_sample_world(scratch);
    check_restored_by_tables(scratch, "overworld");
}

BOOST_AUTO_TEST_CASE(the_same_holds_for_real_worlds, *needs_corpus()) {
    for (const std::string version : {"1.15", "1.18", "1.20.5", "26.2"}) {
        BOOST_TEST_CONTEXT(version) {
            const Scratch scratch;
            BOOST_TEST_REQUIRE(
                run_program({"cp", "-R", corpus("world-" + version), scratch.path("world")})
                    .exit_code == 0);
            check_restored_by_tables(scratch, version == "26.2" ? "the_nether" : "overworld");
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
