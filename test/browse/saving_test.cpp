// Where the browser's model saves, and what it refuses.
#include "shown_rows.hpp"

#include <filesystem>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_saving)

BOOST_AUTO_TEST_CASE(a_copy_of_a_world_differs_in_the_edited_file_alone) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}, 5}});
    const Snapshot before = snapshot(world);
    BrowserModel model{world, {}};
    model.go_to_block({0, 0});
    model.go_to_path("InhabitedTime");
    model.set("6");
    BOOST_TEST(model.save(scratch.path("copy")) == "");
    BOOST_TEST(!model.has_unsaved());
    BOOST_TEST(differences(before, snapshot(world)) == "");
    BOOST_TEST(differences(before, snapshot(scratch.path("copy"))) == "region/r.0.0.mca ");

    BrowserModel copy{scratch.path("copy/region/r.0.0.mca"), {}};
    copy.go_to_path("InhabitedTime");
    BOOST_TEST(copy.text() == "6L");
}

BOOST_AUTO_TEST_CASE(an_edit_that_is_undone_after_a_save_is_saved_again) {
    const Scratch scratch;
    const std::string path = scratch.write("x.nbt", hex("0a0000 0100016101 00"));
    BrowserModel model{path, {}};
    model.set("2");
    BOOST_TEST(model.save() == "");
    BOOST_TEST(to_hex(to_bytes(read_file(path))) == "0a0000010001610200");
    model.undo();
    BOOST_TEST(model.has_unsaved());
    BOOST_TEST(model.save() == "");
    BOOST_TEST(to_hex(to_bytes(read_file(path))) == "0a0000010001610100");
}

BOOST_AUTO_TEST_CASE(the_name_of_a_copy_may_not_promise_another_format) {
    const Scratch scratch;
    scratch.write("x.nbt", small_file());
    scratch.write("x.txt", "{a:1b}");
    write_regions(scratch, ".", {{{0, 0}}});
    const auto is_saved = [&](const char* input, const char* name) {
        BrowserModel model{scratch.path(input), {}};
        try {
            static_cast<void>(model.save(scratch.path(name)));
        } catch (const Exception& exception) {
            BOOST_TEST(contains(exception.problem().message, "keeps the input's format"));
        }
        return std::filesystem::remove(scratch.path(name));
    };
    for (const char* name : {"y.snbt", "y.JSON", "y.mca"})
        BOOST_TEST(!is_saved("x.nbt", name), name);
    for (const char* name : {"y.nbt", "y.dat", "y.bak", "y"})
        BOOST_TEST(is_saved("x.nbt", name), name);
    for (const char* name : {"y.nbt", "y.yaml"}) BOOST_TEST(!is_saved("x.txt", name), name);
    BOOST_TEST(is_saved("x.txt", "y.snbt"));
    for (const char* name : {"y.nbt", "y.linear"}) BOOST_TEST(!is_saved("r.0.0.mca", name), name);
    BOOST_TEST(is_saved("r.0.0.mca", "r.0.0.bak"));
}

BOOST_AUTO_TEST_CASE(such_a_name_for_every_save_is_refused_before_any_edit) {
    const Scratch scratch;
    const std::string path = scratch.write("x.nbt", small_file());
    const Problem refusal = thrown_by([&] {
        BrowserModel{path, {}, {.output = scratch.path("y.snbt")}};
    });
    BOOST_TEST(contains(refusal.hint, "nbtflow convert"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
