// What an admin is told who mistypes, or brings words from another tool or edition.
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(slips)

struct Admin {
    Scratch scratch;

    Admin() { (void)make_sample_world(scratch); }

    RunResult run(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }
    void expect(const std::string& words, int exit_code, const std::string& message) const {
        const RunResult result = run("nbtflow " + words);
        BOOST_TEST(result.exit_code == exit_code, words << result);
        BOOST_TEST(contains(result.err, message), words << result);
    }
    void expect_no(const std::string& words, const std::string& message) const {
        const RunResult result = run("nbtflow " + words);
        BOOST_TEST((result.exit_code <= 1 && !contains(result.err, message)), words << result);
    }
};

BOOST_FIXTURE_TEST_CASE(a_habit_gets_the_words_that_do_it, Admin) {
    expect("rollback world", 2, "'restore' brings");
    expect("convert world/level.dat out --to xnbtedit", 2, "did you mean 'xml'?");
    expect("items world", 2, "put 'list' before it");
    expect("list world items", 2, "usage: nbtflow list");
    expect("delete blocks world", 2, "replace blocks ID air");
    expect("delete items world --if 'id == tnt'", 2, "with --where");
    expect("prune world --all --dry-run", 2, "leave it out");
    expect("prune world --all --keep 0,0,9,9", 2, "--keep-box 0,0,9,9");
    expect("replace blocks stone air world --box 0,60,0,9,70,9", 2, "leave out the two heights");
    expect("remove items world --where 'id == tnt'", 1, "'delete items'");
    expect("undo world", 2, "nbtflow restore");
    expect("set Data.Player.XpLevel 3 world --player Alex --create", 2, "write 'XpLevel'");
    expect("get Data.Player world --player Alex", 2, "write '{}'");
}

BOOST_FIXTURE_TEST_CASE(a_mistyped_value_does_not_pass_for_an_empty_result, Admin) {
    expect("list items world --where 'id == elyrta'", 1, "did you mean minecraft:elytra?");
    expect("list blocks world --where 'id == stoen' --count", 1, "minecraft:stone");
    expect("list blocks world --where 'id == stoen or y < -63' --count", 0, "minecraft:stone");
    expect("list entities world --where 'id == pigg'", 1, "did you mean minecraft:pig?");
    expect_no("list entities world --where 'id == villager'", "note");
    expect("list text world --where 'kind == sing'", 1, "the kinds are sign, page");
    expect("replace text a b world --where 'kind == sing'", 1, "the kinds are sign, page");
    expect("list chunks world --where 'status == ful'", 1, "did you mean full?");
    expect("list chunks world --where 'dimension == nether'", 1, "did you mean the_nether?");
    expect_no("list items world --where 'id == elytra and count > 99'", "note");
    expect_no("list items world --where 'id == elytra' --limit 1", "note");
    expect_no("list chunks world --where 'status in (minecraft:full, minecraft:carvers)'", "note");
}

BOOST_FIXTURE_TEST_CASE(a_property_must_be_one_of_the_new_block, Admin) {
    expect("replace blocks dirt 'stone[axis=x]' world", 2, "minecraft:stone has no property axis");
    expect("replace blocks dirt 'oak_log[facing=up]' world", 2, "it has axis");
}

BOOST_FIXTURE_TEST_CASE(a_kept_box_outside_the_world_is_told_of, Admin) {
    const std::string prune = "prune world --where 'inhabited_time < 1min' --keep-box ";
    expect(prune + "5000,5000,6000,6000", 0, "5000,5000,6000,6000, so it protects nothing");
    expect_no(prune + "0,0,9,9", "protects nothing");
}

BOOST_FIXTURE_TEST_CASE(backups_beside_the_world_never_change_without_a_word, Admin) {
    BOOST_REQUIRE(
        run("mkdir backups && cp -r world backups/monday && cp -r world world_old").exit_code == 0);
    const std::string told = "backups/monday: this looks like a backup";
    for (const std::string words : {"delete items --where 'id == elytra'", "replace text Steve Bob",
                                    "replace blocks dirt sand", "replace biomes '*' desert"}) {
        expect(words + " . --in-place", 2, told);
        expect(words + " world* --in-place", 2, "world_old: this looks like a backup");
    }
    BOOST_TEST(run("diff -r world world_old && diff -r world backups/monday").exit_code == 0);
    expect("delete items . --where 'id == elytra' --unchecked", 0, told);
    expect("set Data.Time 7 ./", 0, "the same goes for ./world_old");
    expect("prune . --where 'inhabited_time < 1min'", 0, told);
    expect("set Data.Time 7 \"$PWD\" --in-place", 0, told);
    BOOST_TEST(run("nbtflow get Data.Time world_old/level.dat").out == "7L\n");
    for (const std::string named :
         {"world", "world_old/", "backups", "backups/monday", "world_old/playerdata"})
        expect_no("delete items --where 'id == elytra' " + named, "looks like a backup");
}

BOOST_FIXTURE_TEST_CASE(a_file_of_a_database_points_to_its_world, Admin) {
    scratch.write("b/db/CURRENT", "MANIFEST-000002\n");
    // A table ends in padding and LevelDB's magic number.
    scratch.write("b/db/000005.ldb",
                  "\xed\xdb" + std::string(40, '\0') + "\x57\xfb\x80\x8b\x24\x75\x47\xdb");
    expect("print b/db/000005.ldb", 2, "name the world");
    expect("repair b/db/000005.ldb --in-place", 2, "name the world");
    BOOST_REQUIRE(run("cp b/db/000005.ldb .").exit_code == 0);
    expect("print 000005.ldb", 2, "one piece of a LevelDB database");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
