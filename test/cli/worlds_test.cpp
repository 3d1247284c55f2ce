// `region ls`, and what the command makes of damaged and divided worlds.
#include "region/fixtures.hpp"
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(worlds)

BOOST_AUTO_TEST_CASE(region_ls_shows_each_chunk_in_the_order_of_the_file) {
    const Scratch scratch;
    scratch.write("region/c.-31.32.mcc", gzip_a());
    scratch.write(
        "region/r.-1.1.mca",
        region_of({{191, noise_document(5000), 3, 77}, {0, zlib_a(), 2, 78}, {1, "", 0x81, 79}}));
    const RunResult result = run_command({"region", "ls", "region/r.-1.1.mca", "--format", "csv"},
                                         {.folder = scratch.path()});
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(
        result.out ==
        "file,dimension,chunk_x,chunk_z,sector,sectors,compression,stored_bytes,saved_at,external\n"
        "region/r.-1.1.mca,minecraft:overworld,-1,37,2,2,none,5000,77,0\n"
        "region/r.-1.1.mca,minecraft:overworld,-32,32,4,1,zlib,17,78,0\n"
        "region/r.-1.1.mca,minecraft:overworld,-31,32,5,1,gzip,29,79,1\n");
}

BOOST_AUTO_TEST_CASE(region_ls_lists_and_reports_a_damaged_entry) {
    const Scratch scratch;
    scratch.write("r.0.0.mca", patched(one_chunk_region(), 4, "00ffff01"));
    const RunResult result =
        run_command({"region", "ls", "r.0.0.mca", "--format", "csv"}, {.folder = scratch.path()});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(result.lines().at(2) == "r.0.0.mca,,1,0,65535,1,,,0,");
    BOOST_TEST(contains(result.err, "r.0.0.mca: chunk (1, 0): "), result);
}

BOOST_AUTO_TEST_CASE(region_ls_takes_an_empty_region_and_refuses_other_files) {
    const Scratch scratch;
    const RunResult empty = run_command({"region", "ls", scratch.write("r.0.0.mca", "")});
    BOOST_TEST((empty.exit_code == 0 && empty.out.empty() && empty.err.empty()), empty);
    const RunResult other = run_command({"region", "ls", scratch.write("level.dat", gzip_a())});
    BOOST_TEST((other.exit_code == 2 && contains(other.err, "not a region file")), other);
}

BOOST_AUTO_TEST_CASE(a_damaged_chunk_gives_one_message_the_other_results_and_exit_2) {
    const Scratch scratch;
    scratch.write("r.0.0.mca", region_of({{0}, {1, "junk"}, {2}}));
    const RunResult result = run_command({"get", "a", "r.0.0.mca"}, {.folder = scratch.path()});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(result.out == "1b\n1b\n");
    BOOST_TEST(result.err.starts_with("nbtflow: r.0.0.mca: chunk (1, 0): "), result);
    BOOST_TEST(result.err.rfind("nbtflow: ") == 0U);
}

BOOST_AUTO_TEST_CASE(shards_and_quick_scans_give_the_rows_of_a_plain_one, *needs_corpus()) {
    const std::string scan =
        "nbtflow scan " + corpus("world-1.18") + " --select InhabitedTime --select xPos";
    const RunResult whole = run_shell(scan + " -j 1");
    BOOST_TEST(whole.lines().size() > 10U);
    BOOST_TEST((run_shell(scan + " --quick -j 2").out == whole.out));
    BOOST_TEST(
        (run_shell("for i in 0 1 2 3 4; do " + scan + " --shard $i/5; done").out == whole.out));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
