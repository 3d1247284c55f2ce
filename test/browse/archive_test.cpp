// The browser's model on archives that zip and tar have made.
#include "shown_rows.hpp"
#include "support/edited_bedrock.hpp"
#include "support/process.hpp"

#include <filesystem>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_archives, *needs_program("zip"))

BOOST_AUTO_TEST_CASE(an_archive_is_a_folder_that_is_saved_only_as_a_copy) {
    for (const std::string name : {"night.zip", "night.tar.gz"}) {
        const Scratch scratch;
        const std::string world = write_small_world(scratch, {{{0, 0}, 5}});
        run_shell("zip -qr night.zip world && tar czf night.tar.gz world",
                  {.folder = scratch.path()});
        const std::string packed = read_file(scratch.path(name));
        BrowserModel model{scratch.path(name), {}};
        model.open();
        BOOST_TEST(shown(model) == "<world>(4) .entities .poi .region .level.dat");
        model.go_to_block({0, 0});
        model.go_to_path("InhabitedTime");
        BOOST_TEST(model.text() == "5L");
        model.set("6");
        BOOST_TEST(contains(thrown_by([&] { static_cast<void>(model.save()); }).message,
                            "an archive cannot be changed in place"));
        BOOST_TEST(model.save(scratch.path("copy")) == "");
        BOOST_TEST(differences(snapshot(world), snapshot(scratch.path("copy/world"))) ==
                   "region/r.0.0.mca ");
        BOOST_TEST((read_file(scratch.path(name)) == packed));
    }
}

BOOST_AUTO_TEST_CASE(a_cut_archive_says_so_above_what_is_left) {
    const Scratch scratch;
    scratch.write("a.nbt", small_file());
    scratch.write("b.nbt", small_file());
    run_shell("tar --format=ustar -cf cut.tar a.nbt b.nbt", {.folder = scratch.path()});
    std::filesystem::resize_file(scratch.path("cut.tar"), 1100);  // Inside the second header.
    BrowserModel model{scratch.path("cut.tar"), {}};
    model.go_to_text("hi");
    BOOST_TEST(shown(model) == R"(unread! a.nbt(3) .a=1b .l(1) .<s>="Hi")");
}

BOOST_FIXTURE_TEST_CASE(the_changed_files_of_an_archive_have_their_paths_in_it, EditedBedrock) {
    const Scratch scratch;
    const Scratch spare;
    write(scratch, "bedrock");
    write_small_world(scratch, {{{0, 0}, 5}});
    run_shell("zip -qr both.zip world bedrock", {.folder = scratch.path()});
    const std::string zip = scratch.path("both.zip");
    BrowserModel model{zip, {}};
    model.go_to({zip + "/bedrock/db/map_7", {}, "scale"});
    model.set("2");
    model.go_to({zip + "/world/region/r.0.0.mca", ChunkPosition{0, 0}, "InhabitedTime"});
    model.set("6");
    const std::vector<detail::HandedFile> files = model.changed_files(spare.path()).files;
    BOOST_TEST_REQUIRE(files.size() == 2U);
    BOOST_TEST(files[0].path == "bedrock/db/000012.log");
    BOOST_TEST((to_chars(files[0].bytes) == log_of(4, {{"map_7", bedrock_nbt("{scale:2b}")}})));
    BOOST_TEST(files[1].path == "world/region/r.0.0.mca");
    BrowserModel region{scratch.write("r.0.0.mca", files[1].bytes), {}};
    BOOST_TEST(to_hex(region.document_bytes(0, 1000)) == to_hex(small_chunk({0, 0}, 6)));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
