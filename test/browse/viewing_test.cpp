// Windows of rows, a row as SNBT and as bytes, searches in slices, damage, and going to a place.
#include "shown_rows.hpp"
#include "support/edited_bedrock.hpp"
#include "support/game_support.hpp"

#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_viewing)

using detail::SearchStatus;

void compare_windows_with_steps(const BrowseOptions& options) {
    Browsed file{"{a:{b:[[1,2],[],[3]],c:{d:{e:1}}},f:[{g:1},{h:[I;1,2,3]}],i:{},j:[x,y]}",
                 Dialect::java, options};
    BrowserModel& model = file.model;
    std::mt19937 random{7};
    for (int turn = 0; turn < 100; ++turn) {
        model.move(static_cast<std::ptrdiff_t>(random() % 9) - 4);
        random() % 4 == 0 ? model.close() : model.open();
        const std::vector<BrowserRow> all = model.rows(1000);
        BOOST_TEST_REQUIRE(model.row_count() == all.size());
        BOOST_TEST_REQUIRE(all.at(model.selected_number()).is_selected);
        for (std::size_t first = 0; first < all.size(); ++first) {
            const std::vector<BrowserRow> window = model.rows_at(first, 2);
            BOOST_TEST_REQUIRE(window.size() == std::min<std::size_t>(2, all.size() - first));
            BOOST_TEST_REQUIRE(window.front().route == all[first].route);
        }
        BOOST_TEST_REQUIRE(model.rows_at(all.size(), 2).empty());
    }
}

BOOST_AUTO_TEST_CASE(a_window_at_any_number_has_the_rows_that_stepping_meets) {
    compare_windows_with_steps({});
    compare_windows_with_steps({.shows_root = true});
}

BOOST_AUTO_TEST_CASE(the_input_can_be_a_row_that_is_edited_as_text) {
    const Scratch scratch;
    // Its root has the name "r", and its empty list is one of shorts.
    const std::string path =
        scratch.write("x.nbt", hex("0a000172 0100016101 0900016c0200000000 00"));
    BrowserModel model{path, {}, {.shows_root = true}};
    BOOST_TEST(shown(model) == '<' + path + ">(2) a=1b l");
    BOOST_TEST(model.copy() == "{a:1b,l:[]}");
    thrown_by([&] { model.set("[]"); });
    thrown_by([&] { model.remove(); });
    model.set("{\n  a: 2,\n  l: []\n}");
    BOOST_TEST(to_hex(model.document_bytes(0, 100)) == "0a00017201000161020900016c020000000000");
    model.go_to_text("A");
    BOOST_TEST(model.selected_number() == 1U);
    model.close();
    model.close();
    BOOST_TEST(shown(model) == '<' + path + ">(2) a=2b l");
}

BOOST_AUTO_TEST_CASE(a_long_list_is_scrolled_and_keeps_what_is_open) {
    std::string list;
    for (int index = 0; index < 2000; ++index)
        list.append("{n:").append(std::to_string(index)).append("},");
    Browsed file{"{l:[" + list + "{}],z:1}"};
    BrowserModel& model = file.model;
    model.go_to_path("l[3].n");
    for (std::size_t first = 0; first < 2000; first += 50)
        BOOST_TEST(model.rows_at(first, 50).size() == 50U);
    BOOST_TEST(model.row_count() == 2004U);
    BOOST_TEST(model.rows_at(2001, 1).at(0).name == "[1999]");
    BOOST_TEST(model.rows_at(5, 1).at(0).value == "3");
    BOOST_TEST(model.text() == "3");
}

BOOST_AUTO_TEST_CASE(an_empty_document_is_its_own_row) {
    Browsed file{"{}"};
    BOOST_TEST(file.model.row_count() == 1U);
    BOOST_TEST(file.model.rows_at(0, 5).size() == 1U);
    BOOST_TEST(file.model.snbt(100).text == "{}");
    file.model.paste("a:1");
    BOOST_TEST(shown(file.model) == "<a>=1");
}

BOOST_AUTO_TEST_CASE(snbt_is_cut_between_characters) {
    Browsed file{"{s:'aé'}"};
    const auto cut = [&](std::size_t most) {
        const detail::CappedText text = file.model.snbt(most);
        return text.text + (text.is_cut ? "..." : "");
    };
    BOOST_TEST(cut(SIZE_MAX) == "\"aé\"");
    BOOST_TEST(cut(5) == "\"aé\"");
    BOOST_TEST(cut(4) == "\"aé...");
    BOOST_TEST(cut(3) == "\"a...");
    BOOST_TEST(cut(0) == "...");
}

BOOST_AUTO_TEST_CASE(every_byte_leads_to_the_row_whose_span_holds_it) {
    const Scratch scratch;
    BrowserModel model{scratch.write("x.nbt", small_file()), {}};
    // Each row with its first byte, the first of its value, and its end.
    std::string rows;
    for (std::size_t offset = 3; offset < 27; ++offset) {
        model.go_to_byte(offset);
        const detail::ByteSpan span = model.span();
        BOOST_TEST((span.begin <= offset && offset < span.end && span.document_size == 28));
        if (offset == span.begin) {
            rows.append(model.place().path);
            for (const std::size_t at : {span.begin, span.value_begin, span.end})
                rows.append(" ").append(std::to_string(at));
            rows += ';';
        }
    }
    BOOST_TEST(rows == "a 3 7 8;l 8 12 19;l[0] 17 17 19;s 19 23 27;");
    BOOST_TEST(to_hex(model.document_bytes(25, 100)) == "486900");
    thrown_by([&] { model.go_to_byte(28); });
}

BOOST_AUTO_TEST_CASE(a_search_pauses_after_each_document_and_outlasts_other_commands) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {"{a:1}", "{b:1}", "{c:needle}"});
    BrowserModel model{world.path("region"), {}};
    model.start_search("NEEDLE");
    int slices = 1;
    for (; model.continue_search().status == SearchStatus::running; ++slices) {
        model.toggle();
        static_cast<void>(model.rows(10));
    }
    BOOST_TEST(slices == 4);
    BOOST_TEST(model.place().path == "c");
    model.start_search("hay");
    while (model.continue_search().status == SearchStatus::running) {}
    BOOST_TEST(model.place().path == "c");
    BOOST_TEST((model.continue_search().status == SearchStatus::not_found));
}

BOOST_AUTO_TEST_CASE(damage_is_counted_in_closed_regions_and_can_be_sought) {
    const Scratch scratch;
    std::vector<SmallChunk> chunks{{{32, 0}}};
    for (int slot = 0; slot < 40; ++slot) chunks.push_back({{slot % 32, slot / 32}});
    write_regions(scratch, "w/region", chunks);
    BrowserModel sound{scratch.path("w"), {}};
    BOOST_TEST(thrown_by([&] { sound.go_to_text(""); }).message == "nothing is damaged");

    // Each chunk takes one sector, after the two of the header.
    std::string region = read_file(scratch.path("w/region/r.0.0.mca"));
    for (const std::size_t slot : {1, 39}) region[(2 + slot) * 4096 + 20] ^= 0x55;
    scratch.write("w/region/r.0.0.mca", region);
    BrowserModel model{scratch.path("w"), {}};
    model.open();
    BOOST_TEST(model.rows(10).at(1).damaged == 0U);
    while (model.look_for_damage()) {}
    std::vector<std::size_t> counts;
    for (const BrowserRow& row : model.rows(10)) counts.push_back(row.damaged);
    BOOST_TEST(counts == (std::vector<std::size_t>{2, 2, 0}), boost::test_tools::per_element());
    for (const char* name : {"1,0", "7,1", "1,0"}) {
        model.go_to_text("");
        BOOST_TEST(model.selected_row().name == name);
    }
    model.go_to({scratch.path("w/region/r.0.0.mca"), ChunkPosition{7, 1}, "xPos"});
    BOOST_TEST(model.selected_row().problem.has_value());
    BOOST_TEST((model.place().chunk == ChunkPosition{7, 1}));
    BOOST_TEST(model.damaged() == 2U);
}

struct ChestWorld {
    ChestWorld() {
        world.file("level.dat", "{Data:{}}");
        world.region("region/r.0.0.mca",
                     {"{}",
                      "{block_entities:[{id:a,x:17,y:5,z:2},{id:b,x:17,y:9,z:2},"
                      "{id:c,x:17,y:7,z:2},{id:d,x:18,y:20,z:2}]}"});
        world.region("entities/r.0.0.mca", {"{Entities:[{id:cow,Pos:[1d,2d,3d]},"
                                            "{id:pig,Pos:[1d,2d,3d]},{id:pig,Pos:[1.5d,2d,3d]}]}"});
        world.region("DIM-1/region/r.0.0.mca",
                     {"{}", "{Level:{TileEntities:[{id:Chest,x:17,y:5,z:2}]}}"});
    }

    SnbtWorld world;
};

BOOST_FIXTURE_TEST_CASE(a_block_leads_to_its_block_entity, ChestWorld) {
    BrowserModel model{world.path(), {}};
    const auto path_at = [&](const detail::BlockPlace& block) {
        model.go_to_block(block);
        return model.place().path;
    };
    BOOST_TEST(path_at({17, 2, 7}) == "block_entities[2]");
    BOOST_TEST(path_at({17, 2}) == "block_entities[1]");
    BOOST_TEST(path_at({17, 2, 6}) == "{}");
    BOOST_TEST(path_at({17, 2, 5, "the_nether"}) == "Level.TileEntities[0]");
    BOOST_TEST(path_at({17, 2}) == "Level.TileEntities[0]");
    BOOST_TEST(path_at({17, 2, 5, "minecraft:overworld"}) == "block_entities[0]");
    BOOST_TEST(thrown_by([&] {
                   model.go_to_chunk({1, 0}, "the_end");
               }).message == "there is no chunk 1,0 here");
}

BOOST_FIXTURE_TEST_CASE(the_row_of_a_table_leads_to_its_tag, ChestWorld) {
    for (const std::string& input : {world.path(), world.path("entities") + "/"}) {
        BrowserModel model{input, {}};
        const std::string file = world.path("entities/r.0.0.mca");
        model.go_to({file, ChunkPosition{0, 0}, "Entities[1].Pos[2]"});
        BOOST_TEST(model.text() == "3.0d");
        model.go_to({file, ChunkPosition{0, 0}}, {ObjectKind::entity, {{1, 2, 3}}, "pig"});
        BOOST_TEST(model.place().path == "Entities[1]");
        model.go_to({file, ChunkPosition{0, 0}}, {ObjectKind::entity, {{1.5, 2, 3}}});
        BOOST_TEST(model.place().path == "Entities[2]");
        thrown_by([&] { model.go_to({file, ChunkPosition{5, 0}}); });
        thrown_by([&] { model.go_to({file, ChunkPosition{0, 0}, "nowhere"}); });
        thrown_by([&] { model.go_to({file + "x"}); });
        BOOST_TEST(model.place().path == "Entities[2]");
    }
}

BOOST_FIXTURE_TEST_CASE(a_database_has_places_in_each_dimension, EditedBedrock) {
    const Scratch scratch;
    const std::string world = write(scratch, "w");
    BrowserModel model{world, {}};
    model.go_to_chunk({1, -2}, "the_nether");
    BOOST_TEST(model.place().file == world + "/db/chunks/the_nether");
    model.go_to_chunk({1, -2});
    BOOST_TEST(model.place().file == world + "/db/chunks/the_nether");
    model.go_to({world + "/db/chunks/overworld", ChunkPosition{1, -2}, "Entities[0].identifier"});
    BOOST_TEST(model.text() == "\"cow\"");
    model.go_to({world + "/db/~local_player", {}, "Health"});
    BOOST_TEST(model.text() == "2s");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
