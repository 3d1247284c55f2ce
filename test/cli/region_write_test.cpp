// The region commands and prune, and what other programs make of their files and locks.
#include "support/process.hpp"
#include "support/small_world.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/region/region_writer.hpp>

#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(region_write)

struct Fixture {
    Scratch scratch;
    std::string world = write_small_world(scratch, {{{-32, 0}, 5}, {{-31, 0}, 500}});
    Snapshot before = snapshot(world);

    [[nodiscard]] RunResult shell(const std::string& script) const {
        return run_shell("R=world/region/r.-1.0.mca; " + script, {.folder = scratch.path()});
    }
    [[nodiscard]] std::string changed() const { return differences(before, snapshot(world)); }
};

BOOST_FIXTURE_TEST_CASE(get_takes_world_or_local_coordinates, Fixture) {
    const Bytes chunk = small_chunk({-31, 0}, 500);
    BOOST_TEST((shell("nbtflow region get $R -31,0").out == to_chars(chunk)));
    BOOST_TEST(
        (shell("nbtflow region get $R 1,0 --compression gzip | gunzip").out == to_chars(chunk)));
    BOOST_TEST(shell("nbtflow region get $R 2,0").exit_code == 1);
    BOOST_TEST(shell("nbtflow region get world/level.dat 0,0").exit_code == 2);
    const RunResult shown =
        run_command({"region", "get", world + "/region/r.-1.0.mca", "1,0", "--color=never"},
                    {.terminal = true});
    BOOST_TEST(contains(shown.out, "InhabitedTime: 500L"), shown);
}

BOOST_FIXTURE_TEST_CASE(without_a_destination_nothing_is_written, Fixture) {
    for (const std::string command :
         {"region delete $R 0,0", "prune world --where 'inhabited_time < 10'"}) {
        const RunResult result = shell("nbtflow " + command);
        BOOST_TEST(result.exit_code == 0, result);
        BOOST_TEST(result.out == "world/region/r.-1.0.mca: chunk (-32, 0): deleted\n");
        BOOST_TEST(contains(result.err, "would delete 1 chunk"));
    }
    BOOST_TEST(shell("nbtflow region recompress world --compression none").lines().size() == 3U);
    BOOST_TEST(shell("echo '{}' | nbtflow region put $R 5,5 -").exit_code == 0);
    BOOST_TEST(changed() == "");
}

BOOST_FIXTURE_TEST_CASE(put_takes_text_makes_a_region_and_warns_of_a_wrong_position, Fixture) {
    const RunResult result = shell(
        "echo '{xPos:1,zPos:2}' | nbtflow region put world/region/r.3.3.mca 96,97 - --in-place &&"
        "nbtflow scan world/region/r.3.3.mca --select zPos --format csv");
    BOOST_TEST(contains(result.out, ",96,97,2"), result);
    BOOST_TEST(contains(result.err, "says that it lies at (1, 2)"));
}

BOOST_FIXTURE_TEST_CASE(mistakes_are_named_and_change_nothing, Fixture) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"nbtflow region delete $R 40,0 --in-place", "it belongs in r.1.0.mca"},
        {"nbtflow region delete world/level.dat 0,0 --in-place", "not a region file"},
        {"nbtflow region delete $R 0,0 --in-place -o x", "--in-place"},
        {"nbtflow region delete $R 0,0 -o $R --force", "use --in-place"},
        {"nbtflow region delete $R 0,0 -o world/notes.txt", "--force"},
        {"nbtflow region delete $R 0,0 -o -", "cannot be written to a pipe"},
        {"nbtflow region delete - 0,0 --in-place < $R", "a pipe cannot be changed in place"},
        {"echo '[1]' | nbtflow region put $R 0,0 - --in-place", "must be a compound"},
        {"nbtflow region recompress world/region world/poi --compression none -o x", "one input"},
        {"nbtflow region recompress world/level.dat --compression none --in-place",
         "no region file"},
        {"nbtflow prune world --where status --dimension moon -o x", "no regions"},
        {"nbtflow prune world --in-place", "--where"},
    };
    for (const auto& [script, cause] : cases) {
        const RunResult result = shell(script);
        BOOST_TEST((result.exit_code == 2 && contains(result.err, cause)),
                   script << ": " << result);
    }
    BOOST_TEST(!FileStamp::of(scratch.path("x")).has_value());
    BOOST_TEST(changed() == "");
}

BOOST_FIXTURE_TEST_CASE(a_pipe_can_be_changed_into_a_copy, Fixture) {
    const RunResult result =
        shell("cat world/level.dat | nbtflow set xPos 9 - -o - | gunzip | nbtflow get xPos <(cat)");
    BOOST_TEST(result.out == "9\n", result);
}

BOOST_FIXTURE_TEST_CASE(a_world_that_a_java_process_holds_is_refused, Fixture, *needs_java()) {
    const std::vector<std::string> refused{
        "prune world --where 'inhabited_time < 10' --in-place",
        "region delete world/region/r.-1.0.mca 0,0 --in-place",
        "region put world/region/r.7.7.mca 0,0 world/level.dat --in-place",
        "region recompress . --compression none --in-place",
        "region recompress world --compression none -o copy",
        "set xPos 1 link.dat --in-place",
        "set xPos 1 outside.dat -o world/level.dat --force",
        "convert outside.dat world/level.dat --force",
        "edit world/level.dat",
        "repair world --in-place",
    };
    std::string script = "cd '" + scratch.path() + "'; export VISUAL='sed -i s/full/x/';" +
                         "ln -s world/level.dat link.dat; cp world/level.dat outside.dat;";
    for (const std::string& command : refused) {
        script += "nbtflow " + command + " 2>&1 | grep -c 'running game'; echo ${PIPESTATUS[0]};";
    }
    script += "nbtflow set xPos 1 world/level.dat 2>&1 | grep -c 'warning.*running game'";
    const RunResult result =
        run_java("HoldLock.java", {world + "/session.lock", "bash", "-c", script});

    std::string expected;
    for (std::size_t i = 0; i < refused.size(); ++i) expected += "1\n2\n";
    BOOST_TEST(result.out == expected + "1\n");
    BOOST_TEST(changed() == "");
    BOOST_TEST(shell("nbtflow " + refused[0]).exit_code == 0);
}

BOOST_FIXTURE_TEST_CASE(no_game_can_open_a_world_while_it_is_being_changed, Fixture,
                        *needs_java()) {
    RunResult game;
    rewrite({world + "/level.dat"}, {}, {WriteMode::in_place}, [&] {
        return [&](const Document& /*document*/) {
            game = run_java("HoldLock.java", {world + "/session.lock", "true"});
            return Verdict{};
        };
    });
    BOOST_TEST(game.out == "the world is in use\n");
}

BOOST_AUTO_TEST_CASE(lz4_java_reads_our_lz4_chunks, *needs_java()) {
    // One small block, several blocks, and blocks that do not compress.
    std::vector<std::int8_t> noise(150'000);
    std::mt19937 random{1};
    for (std::int8_t& byte : noise) byte = static_cast<std::int8_t>(random());
    Writer noisy;
    noisy.begin_compound().write("noise", noise).end_compound();
    const std::vector<Bytes> documents{small_chunk({}), small_chunk({}, 0, 200'000),
                                       Bytes(noisy.bytes().begin(), noisy.bytes().end())};
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    RegionWriter region{path};
    std::string expected;
    for (std::int32_t x = 0; x < 3; ++x) {
        region.put({x, 0}, documents[x], Compression::zlib, 0);
        expected += to_chars(documents[x]);
    }
    region.commit();

    BOOST_TEST(run_command({"region", "recompress", path, "--compression", "lz4", "--in-place",
                            "--unchecked"})
                   .exit_code == 0);
    const RunResult result = run_java("ReadLz4Region.java", {path, scratch.path("joined")});
    BOOST_REQUIRE_MESSAGE(result.exit_code == 0, result);
    BOOST_TEST((read_file(scratch.path("joined")) == expected));
}

BOOST_AUTO_TEST_CASE(prismarine_reads_our_regions_as_it_reads_the_games,
                     *needs_node() * needs_corpus()) {
    const Scratch scratch;
    const std::string game =
        scratch.write("game/r.0.0.mca", read_file(corpus("world-1.18/region/r.0.0.mca")));
    const RunResult written = run_shell(
        "set -e; mkdir gzip zlib put; R=r.0.0.mca;"
        "nbtflow region recompress game/$R --compression gzip -o gzip/$R;"
        "nbtflow region recompress gzip/$R --compression zlib -o zlib/$R;"
        "nbtflow region delete game/$R 0,0 -o put/$R; cp put/$R deleted.mca;"
        "nbtflow region get game/$R 0,0 | nbtflow region put put/$R 0,0 - --in-place",
        {.folder = scratch.path()});
    BOOST_REQUIRE_MESSAGE(written.exit_code == 0, written);

    const RunResult result = run_node(
        "read_region.js", {game, scratch.path("gzip/r.0.0.mca"), scratch.path("zlib/r.0.0.mca"),
                           scratch.path("put/r.0.0.mca"), scratch.path("deleted.mca")});
    const std::vector<std::string> lines = result.lines();
    BOOST_REQUIRE_MESSAGE(lines.size() == 5, result);
    for (std::size_t i = 1; i < 4; ++i) BOOST_TEST(lines[i] == lines[0]);
    BOOST_TEST(std::stoi(lines[4]) == std::stoi(lines[0]) - 1);
}

BOOST_AUTO_TEST_SUITE_END()
