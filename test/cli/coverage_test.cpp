// Every file under an input is read or accounted for, and nothing passes unseen.
#include "region/fixtures.hpp"
#include "support/process.hpp"
#include "support/small_world.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(coverage)

constexpr std::string_view uuid = "11111111-2222-4333-8444-555555555555";

/// A world `w` of one chunk.
struct PlayedWorld {
    PlayedWorld() { add({"level.dat", "region/r.0.0.mca"}); }

    void add(const std::vector<std::string>& names) const {
        for (const std::string& name : names)
            scratch.write("w/" + name, name.ends_with(".mca") ? one_chunk_region() : gzip_a());
    }

    [[nodiscard]] RunResult run(const std::string& line, bool terminal = false) const {
        return run_shell("nbtflow " + line, {.folder = scratch.path(), .terminal = terminal});
    }

    Scratch scratch;
    std::string player = "playerdata/" + std::string{uuid};
};

BOOST_FIXTURE_TEST_CASE(a_dimension_is_found_in_any_folder_and_named_after_it, PlayedWorld) {
    add({"Moon/region/r.0.0.mca", "space/mars/region/r.0.0.mca", "DIM7/region/r.0.0.mca",
         "DIM7/level.dat"});
    const RunResult all = run("scan w --in region --by dimension --format csv | LC_ALL=C sort");
    BOOST_TEST(all.out == "DIM7,1\nMoon,1\ndimension,rows\nminecraft:overworld,1\nspace/mars,1\n",
               all);
    BOOST_TEST(all.err == "");
    for (const std::string input :
         {"w/Moon", "w/Moon/region", "w/Moon/region/r.0.0.mca", "w --dimension Moon"}) {
        BOOST_TEST(run("scan --in region --by dimension --format csv " + input).out ==
                   "dimension,rows\nMoon,1\n");
    }
}

BOOST_FIXTURE_TEST_CASE(copies_in_a_world_are_no_dimensions, PlayedWorld) {
    add({"Backups/1/region/r.0.0.mca", "other/level.dat", "other/region/r.0.0.mca"});
    const RunResult result = run("scan w --in region --count");
    BOOST_TEST((result.exit_code == 0 && result.out == "1\n"), result);
    BOOST_TEST(contains(result.err, "3 files of backups or other worlds were not read"), result);
}

BOOST_AUTO_TEST_CASE(unread_terrain_is_an_error_for_the_jobs_that_want_it) {
    for (const char* name :
         {"region3d/0.0.0.3dr", "Moon/region2d/0.0.2dr", "region/r.1.0.zzz", "maps/lobby.slime"}) {
        const PlayedWorld world;
        world.add({name});
        for (const char* line :
             {"check w", "info w", "scan w", "prune w --where 'a == 1' --in-place"}) {
            const RunResult result = world.run(line);
            BOOST_TEST((result.exit_code == 2 && contains(result.err, "unsupported")), result);
        }
        BOOST_TEST(read_file(world.scratch.path("w/region/r.0.0.mca")) == one_chunk_region());
        BOOST_TEST(world.run("scan w --in data").exit_code == 0);
    }
}

BOOST_AUTO_TEST_CASE(alpha_chunks_beside_regions_are_leftovers) {
    const PlayedWorld world;
    world.add({"DIM-1/1o/d/c.-4.d.dat", "1o/d/c.-4.d.dat"});
    const RunResult read = world.run("scan w --count");
    BOOST_TEST((read.out == "3\n" && contains(read.err, "1 leftover file")), read);
    BOOST_TEST(world.run("scan w --dimension the_nether --count").out == "1\n");
}

BOOST_FIXTURE_TEST_CASE(one_closing_note_counts_all_that_is_not_read, PlayedWorld) {
    add({"session.lock", "level.dat_old", "icon.png", "uid.dat", "stats/a.json",
         "datapacks/p.zip"});
    BOOST_TEST(run("scan w --count").err == "");
    add({"quests/a.dat", "quests/playerdata/b.dat", "old.zip", player + ".dat",
         player + "-8812345678901234567.dat"});
    const RunResult result = run("scan w --count 2>&1");
    BOOST_TEST(result.exit_code == 0);
    BOOST_REQUIRE(result.lines().size() == 3U);
    BOOST_TEST(result.lines()[0] == "3");
    BOOST_TEST(
        result.lines()[1] ==
        "nbtflow: note: 1 archive was not read: w/old.zip; 1 leftover file was not read: w/" +
            player +
            "-8812345678901234567.dat; 2 files of unknown use were not read: 2 in w/quests");
    BOOST_TEST(run("scan w/quests --count").out == "2\n");
}

BOOST_FIXTURE_TEST_CASE(a_mods_other_formats_are_no_errors_but_the_games_damage_is, PlayedWorld) {
    const std::string store = raw("00000002 0000000000000007");
    scratch.write("w/data/modstore.dat", store);
    scratch.write("w/playerdata/settings.dat", "volume = 3\n");
    scratch.write("paper/region/r.0.0.mca", one_chunk_region());
    scratch.write("paper/region/r.0.0.oversized.nbt", '\1' + std::string(1023, '\0'));
    const RunResult healthy = run("scan w paper --count");
    BOOST_TEST((healthy.exit_code == 0 && contains(healthy.err, "2 files of unknown use")),
               healthy);
    const RunResult players = run("list players w");
    BOOST_TEST((players.exit_code < 2 && !contains(players.err, "not NBT")), players);
    scratch.write("w/" + player + ".dat", store);
    scratch.write("w/data/zeroed.dat", std::string(100, '\0'));
    const RunResult damaged = run("scan w --count");
    BOOST_TEST((damaged.exit_code == 2 && contains(damaged.err, uuid) &&
                contains(damaged.err, "zeroed.dat: it is not NBT")),
               damaged);
}

BOOST_AUTO_TEST_CASE(a_folder_that_may_be_a_copy_changes_only_by_name) {
    const Scratch scratch;
    write_small_world(scratch, {{{0, 0}, 5}});
    const auto shell = [&](const std::string& script) {
        return run_shell(script, {.folder = scratch.path()});
    };
    shell(
        "for d in 2024-05-01 DIM1_old; do mkdir world/$d && cp -r world/region world/$d; done;"
        "mkdir world/2024-05-01/ether && touch world/2024-05-01/ether/map.dat");
    const std::string prune = "nbtflow prune world --where 'bytes > 0'";
    const RunResult whole = shell(prune);
    BOOST_TEST((whole.lines().size() == 1 && contains(whole.err, "may be a copy")), whole);
    BOOST_TEST(contains(shell(prune + " --dimension 2024-05-01").out, "2024-05-01/region"));
    BOOST_TEST(shell("nbtflow list chunks world/2024-05-01").exit_code == 0);
}

BOOST_AUTO_TEST_CASE(an_emptied_file_of_a_mod_is_found_and_restored) {
    const Scratch scratch;
    write_small_world(scratch, {{{0, 0}, 5}});
    const RunResult result = run_shell(
        "mkdir world/data && cp world/level.dat world/data/mod.dat && cp -r world b && : > "
        "world/data/mod.dat &&"
        "nbtflow check world | grep -c mod.dat && nbtflow repair world --from b --in-place > "
        "/dev/null &&"
        "nbtflow diff b/data/mod.dat world/data/mod.dat",
        {.folder = scratch.path()});
    BOOST_TEST((result.exit_code == 0 && result.out == "1\n"), result);
}

BOOST_AUTO_TEST_CASE(a_stacks_limit_is_not_its_count) {
    const RunResult result = run_shell(
        R"(echo '{Inventory:[{id:"a:b",Count:44b,Qty:300},{id:"a:b",Count:64b,MaxStackSize:320}]}' |)"
        "nbtflow list items - --by id --sum count --format csv");
    BOOST_TEST(result.out == "id,rows,sum\na:b,2,364\n", result);
}

BOOST_FIXTURE_TEST_CASE(an_edit_of_the_single_player_tells_of_the_copy_that_counts, PlayedWorld) {
    add({player + ".dat"});
    BOOST_TEST(!contains(run("set a 2 w/playerdata --in-place").err, "single player"));
    for (const std::string id : {"UUID:[I;286331153,572670771,-2075896491,1431655765]",
                                 "UUIDMost:1229782938533643059L,UUIDLeast:-8915907537294502571L"}) {
        add({player + ".dat"});
        scratch.write("w/level.dat", parse_text("{Data:{Player:{" + id + "}}}").bytes);
        const RunResult result = run("set a 3 w/playerdata --in-place");
        BOOST_TEST((result.exit_code == 0 && contains(result.err, "level.dat: in single player")),
                   result);
    }
}

BOOST_FIXTURE_TEST_CASE(diff_compares_every_root, PlayedWorld) {
    scratch.write("a", plain_a() + plain_a());
    scratch.write("b", plain_a() + patched(plain_a(), 7, "02"));
    const RunResult result = run("diff a b");
    BOOST_TEST((result.exit_code == 1 && contains(result.out, "root 1")), result);
    BOOST_TEST(run("diff a a").exit_code == 0);
    BOOST_TEST(run("diff a - < <(cat b)").exit_code == 2);
}

BOOST_FIXTURE_TEST_CASE(a_cut_bedrock_level_is_truncated_and_no_string, PlayedWorld) {
    // As Java's, the header begins a string of 203 bytes.
    scratch.write("level.dat",
                  raw("08000000 cb090000 0a0000 08 0100 61 0009") + std::string(191, 'x'));
    const RunResult result = run("check level.dat");
    BOOST_TEST((result.exit_code == 1 && contains(result.out, "truncated")), result);
}

BOOST_FIXTURE_TEST_CASE(invisible_controls_never_reach_a_terminal, PlayedWorld) {
    const std::string reverse = raw("e280ae");
    const std::string name = "a" + reverse + "é";
    const std::string text = "{Data:{LevelName:'" + name + "'},'" + name + "':1}";
    scratch.write("w/level.dat", parse_text(text).bytes);
    scratch.write("a.nbt", gzip_a());
    for (const char* line :
         {"info w", "info w --format json", "print w/level.dat", "print w/level.dat --format yaml",
          "print w/level.dat --format tree", "convert w/level.dat - --to json",
          "get Data.LevelName w/level.dat", "grep é w", "grep é w --format jsonl",
          "grep é w --format csv", "diff a.nbt w/level.dat --format jsonl"}) {
        const RunResult result = run(line, true);
        BOOST_TEST((!contains(result.out, reverse) && contains(result.out, "a\\u202eé")),
                   line << result);
    }
    BOOST_TEST(contains(run("print " + name).err, "a\\u202eé"));
    BOOST_TEST(contains(run("print w/level.dat").out, name));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
