// What the previews say that rows are.
#include "shown_rows.hpp"
#include "support/edited_bedrock.hpp"
#include "support/game_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_previews)

std::string preview_at(BrowserModel& model, const char* path) {
    model.go_to_path(path);
    return model.selected_row().preview;
}

std::string preview_in_chunk(const std::string& chunk, const char* path) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {chunk});
    BrowserModel model{world.path("region/r.0.0.mca"), {}};
    return preview_at(model, path);
}

BOOST_AUTO_TEST_CASE(block_entities_entities_and_stacks_of_every_era) {
    const std::string modern =
        "{DataVersion:4325,block_entities:[{id:'minecraft:chest',x:11,y:-60,z:1,CustomName:Loot,"
        "Items:[{Slot:0b,id:'minecraft:elytra'},{Slot:1b,id:'mod:gear',count:12,"
        "components:{'minecraft:custom_name':{text:Cog}}}]}]}";
    BOOST_TEST(preview_in_chunk(modern, "{}") == "1 block entity");
    BOOST_TEST(preview_in_chunk(modern, "block_entities[0]") == "chest 11,-60,1 \"Loot\"");
    BOOST_TEST(preview_in_chunk(modern, "block_entities[0].Items[0]") == "elytra ×1");
    BOOST_TEST(preview_in_chunk(modern, "block_entities[0].Items[1]") == "mod:gear ×12 \"Cog\"");

    const std::string old =
        "{Level:{Entities:[{id:Villager,Pos:[-0.5d,64d,3.256d],Equipment:[{id:276s,Count:1b}],"
        "Offers:{Recipes:[{buy:{id:35s,Damage:14s,Count:5b},sell:{id:9999s,Count:1b}}]}}]}}";
    BOOST_TEST(preview_in_chunk(old, "Level.Entities[0]") == "Villager -1,64,3");
    BOOST_TEST(preview_in_chunk(old, "..Pos") == "-0.5, 64, 3.26");
    BOOST_TEST(preview_in_chunk(old, "..Equipment[0]") == "diamond_sword ×1");
    BOOST_TEST(preview_in_chunk(old, "..buy") == "red_wool ×5");
    BOOST_TEST(preview_in_chunk(old, "..sell") == "id 9999 ×1");
    BOOST_TEST(preview_in_chunk(old, "..Offers") == "");
}

BOOST_AUTO_TEST_CASE(a_section_names_its_commonest_blocks_first) {
    // Of 4,096 blocks, the first is the palette's second entry.
    const std::string modern =
        "{DataVersion:3465,xPos:0,zPos:0,sections:[{Y:-4b,block_states:{palette:["
        "{Name:'minecraft:stone'},{Name:'minecraft:oak_log',Properties:{axis:y}},{Name:unused}],"
        "data:" +
        sparse_array('L', 256, {{0, 1}}) + "}},{Y:20b}]}";
    BOOST_TEST(preview_in_chunk(modern, "sections[0]") == "y -64..-49: stone, oak_log");
    BOOST_TEST(preview_in_chunk(modern, "sections[1]") == "y 320..335");
    BOOST_TEST(preview_in_chunk(modern, "..palette[1]") == "oak_log[axis=y]");

    const std::string old =
        "{Level:{xPos:0,zPos:0,Sections:[{Y:1b,Data:" + sparse_array('B', 2048) +
        ",Blocks:" + sparse_array('B', 4096, {{0, 7}}, 3) + "}]}}";
    BOOST_TEST(preview_in_chunk(old, "Level.Sections[0]") == "y 16..31: dirt, bedrock");
}

BOOST_AUTO_TEST_CASE(what_the_decoders_refuse_is_still_shown) {
    const std::string odd =
        "{sections:[{Y:0b,block_states:5}],block_entities:[{id:7f,x:a}],l:[1,a]}";
    BOOST_TEST(preview_in_chunk(odd, "sections[0]") == "y 0..15");
    BOOST_TEST(preview_in_chunk(odd, "block_entities[0]") == "");
    BOOST_TEST(preview_in_chunk(odd, "l") == "");
}

BOOST_AUTO_TEST_CASE(a_preview_follows_edits_and_undo) {
    Browsed file{"{Inventory:[{id:'minecraft:dirt',Count:1b}]}"};
    file.model.go_to_path("Inventory[0].Count");
    BOOST_TEST(file.model.rows(5).at(1).preview == "dirt ×1");
    file.model.set("64");
    BOOST_TEST(file.model.rows(5).at(1).preview == "dirt ×64");
    file.model.undo();
    BOOST_TEST(file.model.rows(5).at(1).preview == "dirt ×1");
}

BOOST_AUTO_TEST_CASE(a_row_of_a_large_document_is_read_by_itself) {
    Browsed file{"{pad:" + sparse_array('L', 140'000) + ",l:[{id:pig,Pos:[1d,2d,3d]}]}"};
    BOOST_TEST(preview_at(file.model, "l[0]") == "pig 1,2,3");
}

BOOST_AUTO_TEST_CASE(players_have_their_names_from_the_user_cache, *needs_json()) {
    const std::string uuid = "00000001-0000-0002-0000-000300000004";
    const SnbtWorld server;
    server.scratch.write("s/usercache.json", R"([{"name":"Alex","uuid":")" + uuid + "\"}]");
    server.scratch.write("s/w/level.dat",
                         parse_text("{Data:{Player:{UUID:[I;1,2,3,4],Pos:[0d,1d,2d]}}}").bytes);
    server.scratch.write(
        "s/w/playerdata/" + uuid + ".dat",
        parse_text("{Pos:[5d,6d,7d],Pet:{Owner:[I;1,2,3,4],UUID:[I;0,0,0,9]}}").bytes);
    BrowserModel model{server.scratch.path("s/w"), {}};
    model.open();
    model.open();
    BOOST_TEST(model.selected_row().preview == "Alex");
    BOOST_TEST(preview_at(model, "{}") == "Alex 5,6,7");
    BOOST_TEST(preview_at(model, "Pet.Owner") == "Alex");
    BOOST_TEST(preview_at(model, "Pet.UUID") == "00000000-0000-0000-0000-000000000009");
    model.move_to_end();
    BOOST_TEST(preview_at(model, "Data.Player") == "Alex 0,1,2");
    model.go_to_text("alex");
    BOOST_TEST(model.selected_row().name == uuid + ".dat");
}

BOOST_AUTO_TEST_CASE(a_region_says_which_blocks_it_covers) {
    const Scratch scratch;
    write_regions(scratch, "region", {{{-1, 32}}});
    BrowserModel model{scratch.path("region"), {}};
    BOOST_TEST(model.selected_row().preview == "x -512..-1, z 512..1023");
}

BOOST_AUTO_TEST_CASE(bedrock_has_them_too) {
    const Scratch scratch;
    const std::string home = chunk_place(0, 0);
    DatabaseFiles made;
    made.add_table(
        1,
        {chunk_key(home, 44, "\x28"),
         subchunk_key(home, -4, subchunk_of_one_block(-4, "minecraft:stone")),
         chunk_key(home, 49,
                   bedrock_nbt("{id:Chest,x:1,y:2,z:3,Items:[{Name:'minecraft:coal',Count:9b}]}")),
         {"digp" + home, little(1, 8)},
         actor_record(1, "{identifier:'minecraft:cow',Pos:[4f,5f,6f]}")});
    for (const auto& [name, content] : made.finish()) scratch.write("w/db/" + name, content);
    BrowserModel model{scratch.path("w"), {}};
    model.go_to_block({1, 3});
    BOOST_TEST(model.selected_row().preview == "Chest 1,2,3");
    BOOST_TEST(preview_at(model, "..Items[0]") == "coal ×9");
    BOOST_TEST(preview_at(model, "Entities[0]") == "cow 4,5,6");
    BOOST_TEST(preview_at(model, "SubChunks[0]") == "y -64..-49: stone");
    BOOST_TEST(preview_at(model, "..Palette[0]") == "stone");
    BOOST_TEST(preview_at(model, "{}") == "1 block entity, 1 entity");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
