// --player, and the command lines of `replace text`, `replace uuid` and `diff --table`.
#include "support/edited_bedrock.hpp"
#include "support/game_support.hpp"
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(one_player)

/// Alex plays it in single player too. Bukkit knows Sam's name, and the cache does not.
struct SharedWorld {
    SnbtWorld world;
    const std::string alex = "00000000-0000-0000-0000-000000000001";
    const std::string sam = "00000000-0000-0000-0000-000000000002";

    SharedWorld() {
        const std::string own = "UUID:[I;0,0,0,1],Inventory:[{id:egg,Slot:0b}],Pos:[0d,1d,0d]";
        world.file("level.dat", "{Data:{Player:{" + own + ",XpLevel:7},XpLevel:-1},After:1}");
        world.file("playerdata/" + alex + ".dat", "{" + own + ",XpLevel:6}");
        world.file("playerdata/" + sam + ".dat",
                   "{Pos:[0d,2d,0d],XpLevel:5,Inventory:[{id:bow}],bukkit:{lastKnownName:Sam}}");
        world.region("region/r.0.0.mca", {"{XpLevel:4}"});
        world.scratch.write("usercache.json", R"([{"name":"Alex","uuid":")" + alex + "\"}]");
    }

    [[nodiscard]] RunResult run(const std::string& script) const {
        return run_shell(script, {.folder = world.scratch.path()});
    }
};

BOOST_FIXTURE_TEST_CASE(paths_start_at_the_player_in_every_copy, SharedWorld, *needs_json()) {
    BOOST_TEST(run("nbtflow get XpLevel world --player alex").out == "7\n6\n");
    BOOST_TEST(run("nbtflow get XpLevel world --player Alex --in players").out == "7\n6\n");
    BOOST_TEST(run("nbtflow get XpLevel world --player Sam").out == "5\n");
    BOOST_TEST(run("nbtflow get XpLevel world --player " + std::string(31, '0') + '2').out ==
               "5\n");
    BOOST_TEST(run("nbtflow scan world --player Alex --sum XpLevel --format csv").out ==
               "rows,sum\n2,13\n");
}

BOOST_FIXTURE_TEST_CASE(a_table_has_the_player_once, SharedWorld, *needs_json()) {
    const std::string items = " --player Alex --columns id,holder,path --format csv";
    const std::string expected = "id,holder,path\negg,Alex,Inventory[0]\n";
    BOOST_TEST(run("nbtflow list items world" + items).out == expected);
    BOOST_TEST(run("rm -r world/playerdata; nbtflow list items world" + items).out == expected);
}

BOOST_FIXTURE_TEST_CASE(an_edit_changes_both_copies_and_nothing_else, SharedWorld) {
    const RunResult edit = run("nbtflow set XpLevel 30 world --in-place --player " + alex);
    BOOST_TEST(edit.err == "nbtflow: changed 2 values in 2 files\n");
    BOOST_TEST(run("nbtflow get ..XpLevel world | sort -n | xargs").out == "-1 4 5 30 30\n");
    BOOST_TEST(run("nbtflow get After world/level.dat").out == "1\n");
}

BOOST_FIXTURE_TEST_CASE(before_uuids_a_file_has_the_name, SharedWorld) {
    world.file("level.dat", "{Data:{Player:{Pos:[1d,2d,3d],Score:1}}}");
    world.file("players/Notch.dat", "{Pos:[1d,2d,3d],Score:2}");
    world.file("players/jeb_.dat", "{Pos:[0d,2d,3d],Score:3}");
    BOOST_TEST(run("nbtflow get Score world --player notch").out == "1\n2\n");
    BOOST_TEST(run("nbtflow get Score world --player jeb_").out == "3\n");
}

BOOST_FIXTURE_TEST_CASE(a_wrong_name_changes_nobody, SharedWorld, *needs_json()) {
    const auto refusal = [&](const std::string& options) {
        const RunResult result = run("nbtflow set XpLevel 0 world --in-place " + options);
        BOOST_TEST(result.exit_code == 2);
        return result.err;
    };
    BOOST_TEST(contains(refusal("--player Alxe"), "did you mean Alex?"));
    BOOST_TEST(contains(refusal("--player Herobrine"), "the players are Alex, Sam"));
    BOOST_TEST(contains(refusal("--player ''"), "needs a name"));
    BOOST_TEST(contains(refusal("--player Alex --box 0,0,1,1"), "not kept in chunks"));
    world.scratch.write("usercache.json", R"([{"name":"Alex","uuid":")" + alex +
                                              R"("},{"name":"alex","uuid":")" + sam + "\"}]");
    BOOST_TEST(contains(refusal("--player Alex"), "give " + alex + " or " + sam));
    BOOST_TEST(run("nbtflow get ..XpLevel world | sort -n | xargs").out == "-1 4 5 6 7\n");
}

BOOST_FIXTURE_TEST_CASE(a_bedrock_player_goes_by_key, SharedWorld) {
    for (const auto& [path, content] : EditedBedrock{}.files("pocket"))
        world.scratch.write(path, content);
    BOOST_TEST(run("nbtflow set Health 9 pocket --player '~local_player' -o healed").exit_code ==
               0);
    BOOST_TEST(run("nbtflow get Health healed --player '~local_player'").out == "9s\n");
    BOOST_TEST(
        contains(run("nbtflow replace uuid " + alex + ' ' + sam + " pocket").err, "Bedrock"));
    BOOST_TEST(run("nbtflow replace text Home Away pocket -o moved").exit_code == 0);
    BOOST_TEST(
        run("nbtflow diff pocket moved --table text --columns old_text,text --format csv").out ==
        "old_text,text\nHome,Away\n");
}

BOOST_FIXTURE_TEST_CASE(a_table_of_changes_has_the_exit_codes_of_diff, SharedWorld) {
    BOOST_TEST(run("nbtflow set XpLevel 0 world --player Sam -o new").exit_code == 0);
    BOOST_TEST(run("nbtflow diff world new --table players").exit_code == 1);
    BOOST_TEST(run("nbtflow diff world new --table players --player " + alex).exit_code == 0);
    BOOST_TEST(run("nbtflow diff world new --table items --count").exit_code == 0);
    BOOST_TEST(run("nbtflow diff world none --table items").exit_code == 2);
    BOOST_TEST(contains(run("nbtflow diff world new --by id").err, "--by needs --table"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
