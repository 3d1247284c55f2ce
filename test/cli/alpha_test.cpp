// The chunk files of Alpha are chunks to a scan, and plain files to all that writes.
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(alpha_worlds)

/// A world `w`. Each chunk has a gold block at 1, 2, 3, and an `xPos` that is wrong.
struct AlphaWorld {
    AlphaWorld() {
        scratch.write("w/level.dat", parse_text("{Data:{RandomSeed:7L}}").bytes);
        const Bytes chunk = parse_text(
                                "{Level:{xPos:9,zPos:9,TerrainPopulated:1b,Entities:[{id:Pig,"
                                "Pos:[1.0,2.0,3.0]}],Blocks:" +
                                sparse_array('B', 32768, {{2048 + 3 * 128 + 2, 41}}) +
                                ",Data:" + sparse_array('B', 16384) + "}}")
                                .bytes;
        for (const std::string name :
             {"1o/d/c.-4.d.dat", "0/0/c.1s.0.dat", "DIM-1/0/1r/c.0.-1.dat"})
            scratch.write("w/" + name, chunk);
    }

    [[nodiscard]] RunResult run(const std::string& line) const {
        return run_shell(line, {.folder = scratch.path()});
    }

    [[nodiscard]] std::string blocks(const std::string& flags) const {
        const RunResult result =
            run("nbtflow list blocks --format csv --columns dimension,chunk_x,x,y,z " + flags);
        BOOST_TEST((result.exit_code == 0 && result.err.empty()), result);
        return result.out.substr(result.out.find('\n') + 1);
    }

    Scratch scratch;
};

BOOST_FIXTURE_TEST_CASE(names_and_folders_place_the_chunks, AlphaWorld) {
    const std::string far = "minecraft:overworld,64,1025,2,3\n";
    const std::string west = "minecraft:overworld,-4,-63,2,211\n";
    const std::string nether = "minecraft:the_nether,0,1,2,-13\n";
    BOOST_TEST(blocks("w") == far + west + nether);
    BOOST_TEST(blocks("w --dimension the_nether") == nether);
    BOOST_TEST(blocks("w/DIM-1") == nether);
    BOOST_TEST(blocks("w --box -64,200,-60,210") == west);
    BOOST_TEST(run("nbtflow list entities w --count").out == "3\n");
    BOOST_TEST(run("nbtflow scan w --in region --count").out == "3\n");
    BOOST_TEST(
        run("touch -d 2010-07-01 w/0/0/* && nbtflow scan w --since 2011-01-01 --count").out ==
        "2\n");

    const RunResult info = run("nbtflow info w");
    BOOST_TEST((info.exit_code == 0 && contains(info.out, "before Beta 1.3") &&
                contains(info.out, "2 chunks, x -64 to 1039, z 0 to 223") &&
                contains(info.out, "minecraft:the_nether")),
               info);
}

BOOST_FIXTURE_TEST_CASE(a_chunk_in_the_wrong_folder_has_no_place, AlphaWorld) {
    const RunResult result = run("cp w/1o/d/* w/0/0 && nbtflow scan w --where chunk_x --count");
    BOOST_TEST((result.out == "3\n" && contains(result.err, "read as a plain file")), result);
}

BOOST_FIXTURE_TEST_CASE(they_are_still_edited_and_compared_as_files, AlphaWorld) {
    const RunResult edit =
        run("gzip <w/0/0/c.1s.0.dat >z && mv z w/0/0/c.1s.0.dat && cp -r w old && "
            "nbtflow set Level.xPos 5 w --in-place --in region && gzip -t <w/0/0/c.1s.0.dat");
    BOOST_TEST(edit.exit_code == 0, edit);
    for (const std::string name : {"0/0/c.1s.0.dat", "1o/d/c.-4.d.dat"})
        BOOST_TEST(run("nbtflow get Level.xPos w/" + name).out == "5\n");
    const RunResult compared = run("nbtflow diff old w");
    BOOST_TEST((compared.exit_code == 1 && contains(compared.out, "c.-4.d.dat") &&
                !contains(compared.out, "chunk")),
               compared);
    BOOST_TEST(run("nbtflow diff w/0/0/c.1s.0.dat w/1o/d/c.-4.d.dat").exit_code == 0);
}

BOOST_FIXTURE_TEST_CASE(prune_does_not_pass_over_them_in_silence, AlphaWorld) {
    const RunResult result = run("nbtflow prune w --where 'bytes > 0' --in-place");
    BOOST_TEST((result.exit_code == 2 && contains(result.err, "Alpha")), result);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
