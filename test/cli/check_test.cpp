// The exit codes and messages of `check` and `repair`.
#include "support/process.hpp"
#include "support/small_world.hpp"

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(check_command)

BOOST_AUTO_TEST_CASE(only_an_error_fails_the_check_until_it_is_repaired) {
    const Scratch scratch;
    const auto run = [&](const std::string& line) {
        return run_shell("nbtflow " + line, {.folder = scratch.path()});
    };
    scratch.write("odd.dat", hex("0a0000 0100016101 0100016102 00"));
    scratch.write("bad.dat", hex("0a0000 08000173 0004 f09f9880 00"));

    BOOST_TEST(run("check odd.dat").exit_code == 0);
    BOOST_TEST(run("check odd.dat --limit 2").exit_code == 0);
    BOOST_TEST(run("check odd.dat --limit 1").exit_code == 0);
    BOOST_TEST(run("check odd.dat odd.dat --limit 1").exit_code == 1);
    BOOST_TEST(run("check odd.dat bad.dat --limit 1").exit_code == 1);
    BOOST_TEST(run("check missing.dat").exit_code == 2);
    BOOST_TEST(run("check bad.dat --where 'severity == warning'").exit_code == 1);
    BOOST_TEST(run("check bad.dat --format csv").out ==
               "file,dimension,chunk_x,chunk_z,severity,problem,detail\n"
               "bad.dat,,,,error,bad_string,\"in s: the string holds four-byte UTF-8, which Java "
               "refuses\"\n");

    BOOST_TEST(contains(run("repair .").err, "would repair 1 file"));
    BOOST_TEST(run("check .").exit_code == 1);
    BOOST_TEST(run("repair . --in-place").exit_code == 0);
    BOOST_TEST(run("check .").exit_code == 0);
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("bad.dat")))) ==
               "0a0000080001730006eda0bdedb88000");
}

BOOST_AUTO_TEST_CASE(likely_mistakes_are_refused_and_deleted_chunks_need_a_flag) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}, {{1, 0}}});
    const auto run = [&](const std::string& line) {
        return run_shell(line, {.folder = scratch.path()});
    };
    scratch.write("world/region/r.0.0.mca",
                  read_file(world + "/region/r.0.0.mca").replace(4, 4, 4, '\0'));
    scratch.write("chunk.nbt", small_chunk({}));
    BOOST_REQUIRE(run("cp -r world old").exit_code == 0);
    const Snapshot before = snapshot(scratch.path());
    for (const char* line :
         {"nbtflow repair world --from old -o old --force",
          "nbtflow repair world --dialect bedrock --in-place",
          "nbtflow region put world/region/r.0.0.mca 0,0 chunk.nbt -o ./chunk.nbt --force"}) {
        const RunResult result = run(line);
        BOOST_TEST(result.exit_code == 2, result);
        BOOST_TEST(contains(result.err, "--unchecked"), result);
    }
    BOOST_TEST(contains(run("nbtflow repair world --in-place").err, "--undelete"));
    BOOST_TEST(differences(before, snapshot(scratch.path())) == "");
    BOOST_TEST(contains(run("nbtflow repair world --undelete").out, "recover it from sector 3"));
}

BOOST_AUTO_TEST_CASE(a_backup_is_found_from_inside_the_world) {
    const Scratch scratch;
    write_small_world(scratch, {{{0, 0}}});
    const RunResult result = run_shell("cp -r world old && echo text > world/region/r.0.0.mca",
                                       {.folder = scratch.path()});
    BOOST_REQUIRE_MESSAGE(result.exit_code == 0, result);
    const std::initializer_list<std::array<const char*, 3>> cases{
        {"world", "region", "../old"},
        {"world", "region/r.0.0.mca", "../old"},
        {"world/region", ".", "../../old"},
        {"world/region", "r.0.0.mca", "../../old/region"}};
    for (const auto& [folder, input, backup] : cases) {
        const RunResult dry_run =
            run_command({"repair", input, "--from", backup}, {.folder = scratch.path(folder)});
        BOOST_TEST(contains(dry_run.out, "restore it from the backup"), input << ": " << dry_run);
    }
}

BOOST_AUTO_TEST_CASE(a_strict_check_that_stops_at_a_warning_fails) {
    const RunResult result =
        run_command({"check", "-", "--strict", "--stats"},
                    {.input = std::string{to_chars(hex("0a0000 0100016101 0100016102 00"))}});
    BOOST_TEST(result.exit_code == 1);
    BOOST_TEST(contains(result.err, " 14 bytes"), result);
}

BOOST_AUTO_TEST_CASE(a_region_is_checked_from_a_pipe_too) {
    std::string region(12288, '\0');
    region.replace(0, 4, to_chars(hex("00000201")));
    region[4099] = 1;
    region.replace(8192, 14, to_chars(hex("0000000a 03 0a0000 0100016101 00")));
    const RunResult sound = run_command({"check", "-"}, {.input = region});
    BOOST_TEST(sound.exit_code == 0, sound);
    BOOST_TEST(contains(sound.out, "this is no terrain chunk"), sound);

    region.replace(4, 4, to_chars(hex("00000101")));
    region.replace(8, 4, to_chars(hex("00000901")));
    BOOST_TEST(contains(run_command({"check", "-"}, {.input = region}).out, "inside_header"));
}

BOOST_AUTO_TEST_CASE(every_reader_names_a_region_that_has_lost_its_header) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{5, 20}}, {{6, 20}}, {{40, 0}}});
    const auto run = [&](const std::string& line) {
        return run_shell(line, {.folder = scratch.path()});
    };
    BOOST_REQUIRE(run("cp -r world old").exit_code == 0);
    const std::string sound = read_file(world + "/region/r.0.0.mca");
    for (const std::string& damaged : {std::string{sound}.replace(0, 4096, 4096, '\0'),
                                       sound.substr(0, 100), sound.substr(0, 5000)}) {
        scratch.write("world/region/r.0.0.mca", damaged);
        for (const std::string command :
             {"list chunks world", "list items world --strict", "scan world --count",
              "get xPos world", "grep full world", "du world", "region ls world", "diff old world",
              "print world/region/r.0.0.mca", "map world --value xPos -o map.png --force"}) {
            const RunResult result = run("nbtflow " + command);
            BOOST_TEST(result.exit_code == 2, command << ": " << result);
            BOOST_TEST(contains(result.err, "world/region/r.0.0.mca: "), command << ": " << result);
        }
        BOOST_TEST(run("nbtflow check world").exit_code == 1);
        BOOST_TEST(run("nbtflow repair world --from old --in-place").exit_code == 0);
        BOOST_TEST(run("nbtflow diff old world && nbtflow check world").exit_code == 0);
    }
}

BOOST_AUTO_TEST_CASE(a_region_that_prune_has_emptied_is_no_damage) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}, {{1, 0}}, {{40, 0}, 9}});
    BOOST_REQUIRE(
        run_command({"prune", world, "--where", "inhabited_time < 5", "--in-place"}).exit_code ==
        0);
    const RunResult result = run_command({"list", "chunks", world, "--strict", "--count"});
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(result.out == "1\n");
}

BOOST_AUTO_TEST_SUITE_END()
