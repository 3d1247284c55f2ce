// `replace uuid` finds every stored form, renames the player's files, and loses none.
#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/jobs/replace_names.hpp>
#include <nbtflow/jobs/undo.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(replacing_uuids)

/// The numbers are its 16 bytes, read as big-endian.
struct Account {
    std::string dashed;
    std::string undashed;
    std::string upper;
    std::string ints;
    std::string most;
    std::string least;
};

const Account notch{"069a79f4-44e9-4726-a5be-fca90e38aaf5",
                    "069a79f444e94726a5befca90e38aaf5",
                    "069A79F4-44E9-4726-A5BE-FCA90E38AAF5",
                    "110787060,1156138790,-1514210135,238594805",
                    "475826800676128550L",
                    "-6503483008858150155L"};
const Account guest{"00000000-0000-0000-0000-00010000000a",
                    "0000000000000000000000010000000a",
                    "00000000-0000-0000-0000-00010000000A",
                    "0,0,1,10",
                    "0L",
                    "4294967306L"};

struct Server {
    SnbtWorld world;
    std::string said;

    UuidReplacementStats run(const std::string& from, const std::string& to,
                             const Destination& destination = {.mode = WriteMode::in_place}) {
        const auto hear = [&](const Problem& problem) { (said += problem.describe()) += '\n'; };
        return replace_uuid(from, to, world.path(), {.on_problem = hear}, destination);
    }

    void write(const std::string& name, const std::string& text) const {
        world.scratch.write("world/" + name, text);
    }

    void check(const std::string& name, const std::string& snbt) const {
        BOOST_TEST(trace(load_file(world.path(name)).bytes) == trace(parse_text(snbt).bytes));
    }

    [[nodiscard]] static std::string names_in(const std::string& folder) {
        std::string names;
        for (const auto& file : snapshot(folder)) (names += file.first) += ' ';
        return names;
    }
};

std::string every_form(const Account& who) {
    return "{Owner:[I;" + who.ints + "],Trusted:[[I;1,2,3,4],[I;" + who.ints +
           "]],UUIDLeast:" + who.least + ",Time:0L,UUIDMost:" + who.most +
           ",Thrower:{M:" + who.most + ",L:" + who.least + "},OwnerUUIDMSB:" + who.most +
           ",OwnerUUIDLSB:" + who.least + ",OwnerUUID:'" + who.dashed + "',Id:'" + who.undashed +
           "',Loud:'" + who.upper + "',Command:'tp " + who.dashed + " " + who.dashed + "','" +
           who.dashed + "':{'" + who.undashed + "':1b}}";
}

BOOST_FIXTURE_TEST_CASE(every_stored_form_is_replaced_there_and_back, Server) {
    world.file("data/raids.dat", every_form(notch));
    BOOST_TEST(run(notch.undashed, guest.upper).written.values == 11U);
    check("data/raids.dat", every_form(guest));
    (void)run(guest.dashed, notch.dashed);
    check("data/raids.dat", every_form(notch));
}

BOOST_FIXTURE_TEST_CASE(the_forms_of_mods_are_replaced_and_lookalikes_are_not, Server) {
    const std::string others =
        "Half:{M:" + notch.most + "},Skin:'0" + notch.undashed + "',Five:[I;" + notch.ints + ",0]}";
    const auto forms = [&](const Account& who) {
        return "{a:[L;" + who.most + ',' + who.least + "],b:[" + who.ints + "],c:{one:" + who.most +
               ",two:" + who.least + "}," + others;
    };
    world.file("data/raids.dat", forms(notch));
    (void)run(notch.dashed, guest.dashed);
    check("data/raids.dat", forms(guest));
}

BOOST_FIXTURE_TEST_CASE(a_command_may_spell_it_as_numbers, Server) {
    const std::string others = "Five:'[I;" + notch.ints + ",0]',Half:'{M:" + notch.most + ",L:1L}'";
    const auto arrays = [&](const Account& who) {
        return "a:'summon wolf ~ ~1 ~ {Owner:[I;" + who.ints + "],Name:\"\xf0\x9f\x90\xba " +
               who.dashed + "\"}',Owner:[I;" + who.ints + "],b:['[ I; " + who.ints + " ]'],";
    };
    const auto loose = [&](const Account& who) {
        return "c:'{\"id\":[" + who.ints + "]}',d:'{UUIDLeast:" + who.least +
               ",UUIDMost:" + who.most + "}',";
    };
    world.file("data/raids.dat", "{" + arrays(notch) + loose(notch) + others + "}");
    BOOST_TEST(run(notch.dashed, guest.dashed).written.values == 5U);
    check("data/raids.dat", "{" + arrays(guest) + loose(guest) + others + "}");
    // Small numbers are a UUID only in an array of ints.
    (void)run(guest.dashed, notch.dashed);
    check("data/raids.dat", "{" + arrays(notch) + loose(guest) + others + "}");
}

BOOST_FIXTURE_TEST_CASE(a_backup_beside_the_world_is_doubted_or_changes_as_a_whole, Server) {
    const std::string file = "/playerdata/" + notch.dashed + ".dat";
    world.file("level.dat", "{Data:{}}");
    world.file(file.substr(1), "{UUID:[I;" + notch.ints + "]}");
    for (const std::string& name : {file, std::string{"/level.dat"}})
        world.scratch.write("backups/monday" + name, read_file(world.path() + name));
    const auto run_on_both = [&](bool unchecked) {
        (void)replace_uuid(notch.dashed, guest.dashed, world.scratch.path(), {},
                           {.mode = WriteMode::in_place, .unchecked = unchecked});
    };
    BOOST_TEST(contains(thrown_by([&] { run_on_both(false); }).file, "backups/monday"));
    run_on_both(true);
    BOOST_TEST(names_in(world.scratch.path("backups/monday/playerdata")) == guest.dashed + ".dat ");
}

BOOST_FIXTURE_TEST_CASE(a_folder_that_keeps_the_old_name_is_told_of, Server) {
    const std::string file = "dimensions/mod/" + notch.dashed + "/data/raids.dat";
    world.file("level.dat", "{Data:{}}");
    world.file(file, "{Owner:[I;" + notch.ints + "]}");
    BOOST_TEST(run(notch.dashed, guest.dashed).other_files == std::vector{world.path(file)},
               boost::test_tools::per_element());
    check(file, "{Owner:[I;" + guest.ints + "]}");
}

BOOST_FIXTURE_TEST_CASE(single_player_is_warned_of_only_if_it_hides_a_renamed_file, Server) {
    world.file("level.dat", "{Data:{Player:{UUID:[I;" + guest.ints + "]}}}");
    (void)run(notch.dashed, guest.dashed);
    BOOST_TEST(!contains(said, "Data.Player"), said);
    world.file("playerdata/" + notch.dashed + ".dat", "{}");
    (void)run(notch.dashed, guest.dashed);
    BOOST_TEST(contains(said, "Data.Player"), said);
}

BOOST_FIXTURE_TEST_CASE(two_entries_never_get_one_name, Server) {
    const std::string both = "{'" + notch.dashed + "':1,'" + guest.dashed + "':2}";
    world.file("data/raids.dat", both);
    (void)run(notch.dashed, guest.dashed);
    check("data/raids.dat", both);
    BOOST_TEST(contains(said, "keeps its name"));
}

BOOST_AUTO_TEST_CASE(files_are_renamed_in_both_layouts_and_undo_brings_them_back) {
    for (const std::string rest : {"", "players/"}) {
        const std::string data = rest.empty() ? "playerdata/" : "players/data/";
        Server server;
        const auto player = [](const Account& who) { return "{UUID:[I;" + who.ints + "]}"; };
        const auto fill = [&](const Server& into, const Account& who) {
            into.world.file("level.dat", "{Data:{Player:" + player(who) + "}}");
            into.world.file("level.dat_old", "{Data:{singleplayer_uuid:[I;" + who.ints + "]}}");
            into.world.file(data + who.dashed + ".dat", player(who));
            into.world.file(data + who.dashed + ".dat_old", player(who));
            into.write(rest + "stats/" + who.dashed + ".json", "{\"stats\":{}}");
            into.write(rest + "advancements/" + who.dashed + ".json", "{}");
        };
        const Server wanted;
        fill(server, notch);
        fill(wanted, guest);
        const Snapshot before = snapshot(server.world.path());

        BOOST_TEST(server.run(notch.dashed, guest.dashed, {}).renamed_files == 4U);
        const std::string copy = server.world.scratch.path("copy");
        (void)server.run(notch.dashed, guest.dashed, {.mode = WriteMode::copy, .path = copy});
        BOOST_TEST(differences(snapshot(copy), snapshot(wanted.world.path())) == "");
        BOOST_TEST(differences(snapshot(server.world.path()), before) == "");
        {
            Backup backup{server.world.scratch.path("kept")};
            const UuidReplacementStats stats = server.run(
                notch.dashed, guest.dashed, {.mode = WriteMode::in_place, .backup = &backup});
            BOOST_TEST(stats.written.files == 6U);
            BOOST_TEST(stats.other_files.empty());
        }
        BOOST_TEST(differences(snapshot(server.world.path()), snapshot(wanted.world.path())) == "");
        (void)undo(server.world.scratch.path("kept"), {}, {.mode = WriteMode::in_place});
        BOOST_TEST(differences(snapshot(server.world.path()), before) == "");
        BOOST_TEST(server.said == "");
    }
}

BOOST_FIXTURE_TEST_CASE(a_file_of_the_new_uuid_is_never_lost, Server) {
    const std::string own = "playerdata/" + guest.dashed + ".dat";
    world.file("playerdata/" + notch.dashed + ".dat", "{XpLevel:30}");
    world.file(own, "{XpLevel:1}");
    world.file(own + ".bak", "{XpLevel:2}");
    const Snapshot before = snapshot(world.path());
    const Problem doubt = thrown_by([&] { run(notch.dashed, guest.dashed); });
    BOOST_TEST(doubt.file == world.path(own));
    BOOST_TEST(differences(snapshot(world.path()), before) == "");
    {
        Backup backup{world.scratch.path("kept")};
        (void)run(notch.dashed, guest.dashed,
                  {.mode = WriteMode::in_place, .unchecked = true, .backup = &backup});
    }
    check(own, "{XpLevel:30}");
    check(own + ".bak", "{XpLevel:2}");
    check(own + ".2.bak", "{XpLevel:1}");
    (void)undo(world.scratch.path("kept"), {}, {.mode = WriteMode::in_place});
    BOOST_TEST(differences(snapshot(world.path()), before) == "");
}

BOOST_FIXTURE_TEST_CASE(a_run_that_was_cut_short_can_be_finished, Server) {
    write("stats/" + notch.dashed + ".json", "{}");
    write("stats/" + guest.dashed + ".json", "{}");
    (void)run(notch.dashed, guest.dashed);
    BOOST_TEST(names_in(world.path("stats")) == guest.dashed + ".json ");
}

BOOST_FIXTURE_TEST_CASE(a_damaged_file_is_renamed_as_it_is, Server) {
    write("playerdata/" + notch.dashed + ".dat", "\x1f\x8b\x08 cut");
    (void)run(notch.dashed, guest.dashed);
    BOOST_TEST(read_file(world.path("playerdata/" + guest.dashed + ".dat")) == "\x1f\x8b\x08 cut");
    BOOST_TEST(contains(said, notch.dashed + ".dat"));
}

BOOST_FIXTURE_TEST_CASE(other_files_that_hold_it_are_named_and_left, Server) {
    world.file("playerdata/" + notch.dashed + ".dat", "{}");
    write("claims/" + notch.dashed + ".json", "{}");
    write("homes.yml", std::string(100000, ' ') + notch.undashed);
    write("notes.txt", "nothing");
    write("mod/" + notch.dashed + "/death.bin", "");
    const Bytes owner = parse_text("{M:" + notch.most + ",L:" + notch.least + '}').bytes;
    world.scratch.write("world/mod/pipes.info", compress(owner, Compression::gzip));
    write("mod/team.snbt", "{owner: [I;" + notch.ints + "]}");
    world.scratch.write("ops.json", "[{\"uuid\":\"" + notch.dashed + "\"}]");
    world.scratch.write("whitelist.json", "[]");
    const std::vector<std::string> expected{world.path("claims/" + notch.dashed + ".json"),
                                            world.path("homes.yml"),
                                            world.path("mod/" + notch.dashed + "/death.bin"),
                                            world.path("mod/pipes.info"),
                                            world.path("mod/team.snbt"),
                                            world.scratch.path("ops.json")};
    BOOST_TEST(run(notch.dashed, guest.dashed).other_files == expected,
               boost::test_tools::per_element());
    BOOST_TEST(names_in(world.path("claims")) == notch.dashed + ".json ");
}

BOOST_FIXTURE_TEST_CASE(mistakes_are_refused_or_explained, Server) {
    world.file("playerdata/" + notch.dashed + ".dat", "{}");
    BOOST_TEST(contains(thrown_by([&] { run(notch.dashed, "069a79f4-44e9"); }).message,
                        "neither a UUID nor"));
    BOOST_TEST(contains(thrown_by([&] { run("", guest.dashed); }).message, "is empty"));
    BOOST_TEST(contains(thrown_by([&] { run(guest.dashed, ""); }).message, "is empty"));
    BOOST_TEST(contains(thrown_by([&] { run(notch.dashed, notch.upper); }).message, "are both"));
    BOOST_TEST(
        contains(thrown_by([&] { run(std::string(32, '0'), notch.dashed); }).message, "zeros"));
    const Problem part = thrown_by(
        [&] { (void)replace_uuid(notch.dashed, guest.dashed, world.path("playerdata"), {}, {}); });
    BOOST_TEST(contains(part.message, "only a part of the world"));
    BOOST_TEST(run("069a79f4-44e9-4726-a5be-fca90e38aaf6", guest.dashed).written.files == 0U);
    BOOST_TEST(contains(said, "did you mean " + notch.dashed + '?'));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
