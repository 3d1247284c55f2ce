// Moving, searching and editing in the browser's model, without a terminal.
#include "shown_rows.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_model)

struct SmallFile {
    Scratch scratch;
    std::string path = scratch.write("x.nbt", small_file());
    BrowserModel model{path, {}};
};

BOOST_FIXTURE_TEST_CASE(rows_open_close_and_scroll, SmallFile) {
    BOOST_TEST(shown(model) == R"(<a>=1b l(1) s="Hi")");
    model.move(1);
    model.open();
    model.open();
    BOOST_TEST(shown(model) == R"(a=1b l(1) .<[0]>=1s s="Hi")");
    BOOST_TEST(model.place().path == "l[0]");
    model.move(100);
    BOOST_TEST(shown(model, 2) == R"(.[0]=1s <s>="Hi")");
    model.select({1});
    model.toggle();
    BOOST_TEST(shown(model) == R"(a=1b <l>(1) s="Hi")");
}

BOOST_FIXTURE_TEST_CASE(a_row_has_its_tag_and_size, SmallFile) {
    const BrowserRow list = model.rows(3).at(1);
    BOOST_TEST(list.tag == Tag::list);
    BOOST_TEST(list.bytes.value_or(0) == 7U);
}

BOOST_FIXTURE_TEST_CASE(every_edit_is_undone_in_turn, SmallFile) {
    model.set("5");
    model.rename("b");
    model.go_to_path("l[0]");
    BOOST_TEST(!model.add_needs_name());
    model.add("", "2");
    model.move_to_end();
    model.remove();
    model.select({0});
    model.add("new", "{}");
    BOOST_TEST(shown(model) == "b=5b l(2) .[0]=1s .[1]=2s <new>");
    BOOST_TEST(model.has_unsaved());
    for (int edit = 0; edit < 5; ++edit) model.undo();
    BOOST_TEST(shown(model) == R"(<a>=1b l(1) .[0]=1s s="Hi")");
    BOOST_TEST(!model.has_unsaved());
    BOOST_TEST(thrown_by([&] { model.undo(); }).message == "there is nothing to undo");
}

BOOST_FIXTURE_TEST_CASE(a_refused_command_changes_nothing, SmallFile) {
    thrown_by([&] { model.set("300"); });
    thrown_by([&] { model.add("s", "1"); });
    thrown_by([&] { model.go_to_path("nowhere"); });
    thrown_by([&] { model.go_to_text("nowhere"); });
    thrown_by([&] { model.go_to_block({0, 0}); });
    BOOST_TEST(shown(model) == R"(<a>=1b l(1) s="Hi")");
    BOOST_TEST(!model.has_unsaved());
}

BOOST_FIXTURE_TEST_CASE(read_only_refuses_edits_and_saves, SmallFile) {
    BrowserModel viewer{path, {}, {.read_only = true}};
    BOOST_TEST(thrown_by([&] { viewer.remove(); }).message == "this is read-only");
    BOOST_TEST(thrown_by([&] { static_cast<void>(viewer.save()); }).message == "this is read-only");
}

BOOST_AUTO_TEST_CASE(a_search_reads_unopened_files_and_wraps_around) {
    const Scratch scratch;
    const std::string first = scratch.write("in/a.nbt", small_file());
    const std::string second = scratch.write("in/b.nbt", small_file());
    BrowserModel model{scratch.path("in"), {}};
    for (const std::string& file : {first, second, first}) {
        model.go_to_text("hI");
        BOOST_TEST(model.place().file == file);
        BOOST_TEST(model.place().path == "s");
    }
    const auto cancel = [](const std::string&) { throw Exception{Errc::cancelled, "enough"}; };
    BOOST_TEST(thrown_by([&] { model.go_to_text("hI", cancel); }).error.code == Errc::cancelled);
    BOOST_TEST(model.place().file == first);
}

BOOST_AUTO_TEST_CASE(a_block_leads_to_its_chunk_of_terrain) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}, {{-1, 33}, 7}});
    BrowserModel model{world, {}};
    model.go_to_block({-1, 530});
    model.go_to_path("InhabitedTime");
    BOOST_TEST(model.text() == "7L");
    BOOST_TEST(model.place().file == world + "/region/r.-1.1.mca");
    BOOST_TEST((model.place().chunk == ChunkPosition{-1, 33}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
