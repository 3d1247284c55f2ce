// Replacing a file all at once. Kills and failing writes are in test/cli/fault_test.cpp.
#include "samples.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(atomic_file)

void replace(const std::string& path, std::string_view content,
             const ReplaceOptions& options = {}) {
    AtomicFile file{path, options};
    file.write(to_bytes(content));
    file.commit();
}

std::ptrdiff_t entries_in(const Scratch& scratch) {
    return std::distance(std::filesystem::directory_iterator{scratch.path()}, {});
}

BOOST_AUTO_TEST_CASE(nothing_changes_before_the_commit) {
    const Scratch scratch;
    const std::string path = scratch.write("a", "old");
    {
        AtomicFile abandoned{path};
        abandoned.write(noise(1'000'000));
        abandoned.prepare();
    }
    BOOST_TEST(read_file(path) == "old");
    BOOST_TEST(entries_in(scratch) == 1);

    AtomicFile file{path};
    file.write(to_bytes("few"));
    file.write_at(0, to_bytes("n"));
    file.write(to_bytes("er"));
    file.commit();
    BOOST_TEST(read_file(path) == "newer");
    BOOST_TEST(entries_in(scratch) == 1);
}

BOOST_AUTO_TEST_CASE(mode_and_owner_are_kept) {
    const Scratch scratch;
    const std::string path = scratch.write("a", "old");
    // Only root can give a file away.
    const uid_t owner = geteuid() == 0 ? 1234 : geteuid();
    BOOST_REQUIRE(chown(path.c_str(), owner, getegid()) == 0);
    BOOST_REQUIRE(chmod(path.c_str(), 0646) == 0);
    replace(path, "new");
    replace(scratch.path("copy"), "new", {.permissions_of = path});
    for (const std::string& written : {path, scratch.path("copy")}) {
        struct stat status {};
        BOOST_REQUIRE(stat(written.c_str(), &status) == 0);
        BOOST_TEST((status.st_mode & 07777U) == 0646U);
        BOOST_TEST(status.st_uid == owner);
    }
}

BOOST_AUTO_TEST_CASE(a_link_is_written_through_even_if_it_dangles) {
    const Scratch scratch;
    scratch.write("far/a", "old");
    for (const std::string name : {"a", "b"}) {
        std::filesystem::create_symlink("far/" + name, scratch.path(name));
        replace(scratch.path(name), "new");
        BOOST_TEST(std::filesystem::is_symlink(scratch.path(name)));
        BOOST_TEST(read_file(scratch.path("far/" + name)) == "new");
    }
}

BOOST_AUTO_TEST_CASE(a_file_that_changed_or_appeared_meanwhile_is_left_alone) {
    const Scratch scratch;
    const std::string path = scratch.write("a", hex(plain_hex));
    AtomicFile stale{path, {.unchanged_since = load_file(path).stamp}};
    AtomicFile late{scratch.path("b"), {.overwrite = false}};
    scratch.write("a", "theirs");
    scratch.write("b", "theirs");
    BOOST_TEST(thrown_by([&] { stale.commit(); }).error.code == Errc::changed);
    BOOST_TEST(thrown_by([&] { late.commit(); }).error.found == EEXIST);
    BOOST_TEST(read_file(path) + read_file(scratch.path("b")) == "theirstheirs");
}

BOOST_AUTO_TEST_CASE(the_litter_of_a_killed_run_is_removed) {
    const Scratch scratch;
    scratch.write(".a.nbtflow-tmp", "half");
    replace(scratch.path("a"), "new");
    BOOST_TEST(entries_in(scratch) == 1);
}

BOOST_AUTO_TEST_CASE(the_longest_name_works) {
    const Scratch scratch;
    const std::string path = scratch.write(std::string(255, 'n'), "old");
    replace(path, "new");
    BOOST_TEST(read_file(path) == "new");
}

BOOST_AUTO_TEST_CASE(a_fifo_is_written_and_not_replaced) {
    const Scratch scratch;
    const std::string path = scratch.path("fifo");
    BOOST_REQUIRE(mkfifo(path.c_str(), 0600) == 0);
    FILE* const both_ends = std::fopen(path.c_str(), "r+");
    replace(path, "x");
    BOOST_TEST(std::fgetc(both_ends) == 'x');
    BOOST_TEST(std::fclose(both_ends) == 0);
    BOOST_TEST(std::filesystem::is_fifo(path));
}

BOOST_AUTO_TEST_SUITE_END()
