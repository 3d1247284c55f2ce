// The editing commands on a Bedrock world.
#include "support/edited_bedrock.hpp"
#include "support/process.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace nbtflow::test {
namespace {

struct BedrockWorkplace : EditedBedrock {
    Scratch scratch;
    std::string world = write(scratch, "w");

    void expect(const std::string& script, int exit_code, const std::string& part) const {
        const RunResult result = run_shell(
            script,
            {.environment = {"XDG_STATE_HOME=" + scratch.path(), "TMPDIR=" + scratch.path()},
             .folder = scratch.path()});
        BOOST_TEST((result.exit_code == exit_code && contains(result.out + result.err, part)),
                   script << ": " << result);
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(bedrock_edits, BedrockWorkplace)

BOOST_AUTO_TEST_CASE(a_dry_run_names_records_and_chunks) {
    const Snapshot before = snapshot(world);
    expect("nbtflow set ..Health 10 w", 0, "w/db/~local_player: Health: 2s -> 10s");
    expect("nbtflow set ..Health 10 w", 0,
           "w/db/chunks/overworld: chunk (1, -2): Entities[1].Health: 5s -> 10s");
    expect("nbtflow set ..name air w --in-place", 2, "SubChunks cannot be written back");
    expect("nbtflow region put w/db/chunks/overworld 0,0 w/level.dat", 2, "Bedrock");
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

BOOST_AUTO_TEST_CASE(edit_takes_a_record_or_a_chunk) {
    expect("VISUAL='sed -i s/2s/20s/' nbtflow edit w/db/~local_player", 0, "");
    expect("nbtflow get Health w --in players", 0, "20s");
    expect("VISUAL='sed -i s/coal/gold/' nbtflow edit w/db/chunks/overworld --chunk 1,-2", 0, "");
    expect("nbtflow get ..Name w", 0, "gold");
    expect("VISUAL='sed -i s/stone/air/' nbtflow edit w/db/chunks/overworld --chunk 1,-2", 2,
           "SubChunks");
    expect("VISUAL=true nbtflow edit w/db", 2, "name a record");
}

BOOST_AUTO_TEST_CASE(an_undo_can_be_undone_until_the_database_moves_on) {
    expect("nbtflow set Health 9 w --in players --in-place --backup a", 0, "no LOCK file");
    expect("nbtflow undo a --in-place --backup b && nbtflow get Health w --in players", 0, "2s");
    expect("nbtflow undo b --in-place --backup c && nbtflow get Health w --in players", 0, "9s");
    expect("nbtflow undo c --in-place && touch w/db/000020.log", 0, "");
    expect("nbtflow undo b --in-place", 2, "cannot be undone");
}

BOOST_AUTO_TEST_CASE(a_world_that_leveldb_has_locked_is_refused) {
    const int game = ::open(scratch.write("w/db/LOCK", "").c_str(), O_RDWR | O_CLOEXEC);
    const Snapshot before = snapshot(world);
    struct flock lock {};
    lock.l_type = F_WRLCK;
    BOOST_REQUIRE(::fcntl(game, F_SETLK, &lock) == 0);
    for (const std::string input : {"w", "w/db/~local_player", "w/level.dat"})
        expect("nbtflow set Health 9 --in-place " + input, 2, "running game");
    expect("nbtflow set Health 9 w", 0, "running game");
    ::close(game);
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
