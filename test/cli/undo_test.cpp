// --backup and undo, as a user meets them. fault_test.cpp has the runs that are cut short.
#include "support/process.hpp"
#include "support/small_world.hpp"

#include <filesystem>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(undoing)

struct EditedWorld {
    EditedWorld() {
        write_small_world(scratch, {{{0, 0}, 5}, {{40, 0}, 6}});
        before = world();
        BOOST_REQUIRE(shell("nbtflow set InhabitedTime 7 world --in region --in-place --backup b")
                          .exit_code == 0);
        after = world();
    }

    [[nodiscard]] RunResult shell(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }
    [[nodiscard]] Snapshot world() const { return snapshot(scratch.path("world")); }

    void refuses(const std::string& script, std::string_view message) const {
        const RunResult result = shell(script);
        BOOST_TEST((result.exit_code == 2 && contains(result.err, message)), result);
        BOOST_TEST(differences(world(), after) == "");
    }

    Scratch scratch;
    Snapshot before;
    Snapshot after;
};

BOOST_FIXTURE_TEST_CASE(a_dry_run_lists_and_a_second_undo_has_nothing_to_do, EditedWorld) {
    const RunResult listed = shell("nbtflow undo b");
    BOOST_TEST(listed.lines().size() == 2U);
    BOOST_TEST(contains(listed.out, "world/region/r.1.0.mca: put back"));
    BOOST_TEST(differences(world(), after) == "");
    BOOST_TEST(shell("cd / && nbtflow undo $OLDPWD/b --in-place").exit_code == 0);
    BOOST_TEST(differences(world(), before) == "");
    BOOST_TEST(contains(shell("nbtflow undo b --in-place").err, "nothing to undo"));
}

BOOST_FIXTURE_TEST_CASE(the_old_file_is_linked_and_never_shared_with_the_world, EditedWorld) {
    const RunResult result = shell(
        "a=$(stat -c %i world/level.dat) && nbtflow set New 1 world/level.dat --in-place --backup c"
        " && test $a = $(stat -c %i c/*.old) && nbtflow undo c --in-place"
        " && test $(stat -c %h world/level.dat) = 1");
    BOOST_TEST(result.exit_code == 0, result);
}

BOOST_FIXTURE_TEST_CASE(a_later_change_is_refused_unless_forced, EditedWorld) {
    BOOST_REQUIRE(
        shell("printf x | dd conv=notrunc bs=1 seek=9000 of=world/region/r.0.0.mca").exit_code ==
        0);
    after = world();
    refuses("nbtflow undo b --in-place", "r.0.0.mca: it has changed since");
    BOOST_TEST(shell("rm world/region/r.1.0.mca && nbtflow undo b --in-place --force").exit_code ==
               0);
    BOOST_TEST(differences(world(), before) == "");
}

BOOST_FIXTURE_TEST_CASE(a_backup_may_be_moved_and_the_files_touched, EditedWorld) {
    BOOST_TEST(
        shell("cp -r b c && rm -r b && touch world/*/* && nbtflow undo c/ --in-place").exit_code ==
        0);
    BOOST_TEST(differences(world(), before) == "");
}

BOOST_FIXTURE_TEST_CASE(a_world_that_was_copied_or_moved_is_refused, EditedWorld) {
    refuses("mkdir trial && cp -r world b trial && nbtflow undo trial/b --in-place", "was made in");
    const RunResult result = shell("mv world moved && nbtflow undo b --in-place --force");
    BOOST_TEST((result.exit_code == 2 && contains(result.err, "move the world back")), result);
    BOOST_TEST(!std::filesystem::exists(scratch.path("world")));
}

BOOST_FIXTURE_TEST_CASE(an_undo_can_be_undone, EditedWorld) {
    BOOST_TEST(
        shell("nbtflow undo b --in-place --backup c && nbtflow undo c --in-place").exit_code == 0);
    BOOST_TEST(differences(world(), after) == "");
}

BOOST_FIXTURE_TEST_CASE(a_damaged_backup_is_named_and_nothing_is_written, EditedWorld) {
    const std::string copy = "rm -rf c && cp -r b c && ";
    const std::string undo = " && nbtflow undo c --in-place";
    refuses(copy + "truncate -s -1 c/*-r.0.0.*" + undo, "missing or damaged");
    refuses(copy + "rm c/*-r.1.0.*" + undo, "missing or damaged");
    refuses(copy + "sed -i 4s/file/fil/ c/journal" + undo, "line 4");
    refuses(copy + "sed -i 4,5d c/journal" + undo, "cut short");
    refuses(copy + "sed -i 1s/1/2/ c/journal" + undo, "unknown format version");
    refuses("nbtflow undo world --in-place", "this is no backup");
    refuses("nbtflow undo missing --in-place", "No such file");
}

BOOST_FIXTURE_TEST_CASE(the_folder_must_be_new_or_empty, EditedWorld) {
    const std::string edit = "nbtflow set InhabitedTime 8 world --in region ";
    refuses(edit + "--in-place --backup b", "new or empty");
    refuses(edit + "--in-place --backup world/notes.txt", "new or empty");
    refuses(edit + "--in-place --backup ''", "folder");
    refuses(edit + "--in-place --backup missing/../world", "new or empty");
    refuses(edit + "--in-place --backup world/notes.txt/c", "cannot make a backup");
    refuses(edit + "--in-place --backup --force", "needs the name of a folder");
    refuses(edit + "-o copy --backup c", "goes with --in-place");
    BOOST_TEST(shell(edit + "--backup c && test ! -e c").exit_code == 0);
    BOOST_TEST(shell("mkdir c && " + edit + "--in-place --backup c").exit_code == 0);
    BOOST_TEST(shell(edit + "--in-place --backup d/e && nbtflow undo d/e --in-place").exit_code ==
               0);
}

BOOST_FIXTURE_TEST_CASE(a_dry_run_offers_a_backup, EditedWorld) {
    BOOST_TEST(contains(shell("nbtflow remove list world").err, "--backup DIR"));
}

BOOST_FIXTURE_TEST_CASE(new_folders_go_and_any_name_comes_back, EditedWorld) {
    scratch.write("in/deep/a\nb\\n \xff.snbt", "{a:1}");
    BOOST_TEST(shell("nbtflow convert in world/x/y --to nbt --backup c && test -d world/x/y/deep"
                     " && nbtflow undo c --in-place && test ! -e world/x")
                   .exit_code == 0);
}

// The CRC-32 of "123456789" is 0xcbf43926, and that of "a" 0xe8b7be43.
BOOST_AUTO_TEST_CASE(format_version_1_is_read_as_the_manual_gives_it) {
    const Scratch scratch;
    const std::string replaced = scratch.write("w/replaced", "a");
    const std::string made = scratch.write("w/new/made", "a");
    scratch.write("b/4-replaced.old", "123456789");
    scratch.write("b/7-removed.old", "a");
    scratch.write("b/journal", "nbtflow backup 1\nhome " + scratch.path("b") + "\nwithin " +
                                   scratch.path("w") + "\nfile 9:3421780262 1:3904355907 " +
                                   replaced + "\nfolder " + scratch.path("w/new") +
                                   "\nfile - 1:3904355907 " + made + "\nfile 1:3904355907 - " +
                                   scratch.path("w/removed") + "\nfile 9:34");
    const RunResult result = run_command({"undo", scratch.path("b"), "--in-place"});
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(differences(snapshot(scratch.path("w")),
                           {{"replaced", "123456789"}, {"removed", "a"}}) == "");
    BOOST_TEST(!std::filesystem::exists(scratch.path("w/new")));
}

BOOST_AUTO_TEST_SUITE_END()
