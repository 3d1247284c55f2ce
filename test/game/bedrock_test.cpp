// Bedrock's chunks, objects and text in the model and the tables, from documents written by hand.
#include "game/bedrock/words.hpp"
#include "support/game_support.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/text/parse.hpp>

#include <random>

namespace nbtflow::test {

struct BedrockDocument {
    void open(const std::string& snbt, const std::string& dimension = {}) {
        parsed = parse_text(snbt, {.format = TextFormat::snbt, .dialect = Dialect::bedrock});
        model.open(parsed.bytes, {.read = {.dialect = Dialect::bedrock}, .dimension = dimension});
        file = scratch.write("document.nbt", parsed.bytes);
    }

    /// The chunk's blocks are at x from -16 and z from 32.
    void open_chunk(const std::string& entries, const std::string& dimension = {}) {
        open("{xPos:-1,zPos:2,Version:40b," + entries + "}", dimension);
    }

    [[nodiscard]] std::string rows(std::string_view table, const RowQuery& query = {},
                                   std::size_t hidden = 4) const {
        return rows_as_text(list_table(table), query, {file}, hidden);
    }

    std::string block(const BlockPosition& at, unsigned layer = 0) {
        return model.block_at(at, layer).id.str();
    }
    std::string biome(const BlockPosition& at) { return model.biome_at(at).id.str(); }

    /// Its only index other than 0 is a 1 at x 1, y 3, z 2, which is number 291.
    static std::string storage(unsigned bits, const std::string& palette) {
        const std::size_t in_word = 32 / bits;
        const auto word = static_cast<std::int32_t>(1U << (291 % in_word * bits));
        return "{Bits:" + std::to_string(bits) + "b,Indexes:" +
               sparse_array('I', (4096 + in_word - 1) / in_word, {{291 / in_word, word}}) +
               ",Palette:" + palette + "}";
    }

    static std::string subchunk(int y, const std::string& layers) {
        return "{Y:" + std::to_string(y) + "b,Version:9b,Layers:[" + layers + "]}";
    }

    static constexpr const char* log_in_air =
        "[{name:'minecraft:air',states:{}},{name:'minecraft:log',states:{pillar_axis:y}}]";

    Scratch scratch;
    std::string file;
    ParsedText parsed;
    GameModel model;
};

BOOST_FIXTURE_TEST_SUITE(bedrock_shapes, BedrockDocument)

BOOST_AUTO_TEST_CASE(every_width_unpacks_as_the_format_says) {
    std::mt19937 random{19};
    for (const unsigned bits : {1U, 2U, 3U, 4U, 5U, 6U, 8U, 16U}) {
        std::vector<std::uint32_t> words(detail::packed_words(bits));
        Bytes stored;
        for (std::uint32_t& word : words) {
            word = static_cast<std::uint32_t>(random());
            for (unsigned byte = 0; byte < 4; ++byte)
                stored.push_back(static_cast<std::byte>(word >> (8 * byte)));
        }
        detail::Indexes found;
        detail::unpack_words_by_height(stored, bits, found);
        std::size_t wrong = 0;
        for (unsigned i = 0; i < 4096; ++i) {
            const unsigned in_word = 32 / bits;
            const unsigned expected =
                words[i / in_word] >> (i % in_word * bits) & ((1U << bits) - 1);
            const unsigned x = i / 256;
            const unsigned z = i / 16 % 16;
            const unsigned y = i % 16;
            if (found[256 * y + 16 * z + x] != expected) ++wrong;
        }
        BOOST_TEST(wrong == 0U, bits << " bits");
    }
}

BOOST_AUTO_TEST_CASE(a_block_has_its_place_at_every_width) {
    for (const unsigned bits : {1U, 2U, 3U, 4U, 5U, 6U, 8U, 16U}) {
        open_chunk("SubChunks:[" + subchunk(-4, storage(bits, log_in_air)) + "]");
        BOOST_TEST(rows("blocks") == "\n-15|-61|34|minecraft:log|{pillar_axis:\"y\"}\n");
        BOOST_TEST(rows("blocks", {.by = {"id"}}) == "\nminecraft:log|1\n");
        BOOST_TEST(rows("blocks", {.by = {"y"}}) == "\n-61|1\n");
        BOOST_TEST(rows("blocks", {.where = {"properties.pillar_axis == y"}, .by = {"name"}}) ==
                   "\nminecraft:log|1\n");
        BOOST_TEST(model.block_at({-15, -61, 34}).property("pillar_axis") == "y");
        BOOST_TEST(block({-13, -63, 34}) == "minecraft:air");
    }
}

BOOST_AUTO_TEST_CASE(the_unused_bits_of_a_word_are_no_index) {
    for (const auto& [bits, words] : {std::pair{3, 410U}, {5, 683U}, {6, 820U}}) {
        // The two top bits of each word, and the end of the last one.
        const std::string indexes = sparse_array('I', words, {{words - 1, -(1 << 24)}}, -(1 << 30));
        open_chunk("SubChunks:[" +
                   subchunk(0, "{Bits:" + std::to_string(bits) + "b,Indexes:" + indexes +
                                   ",Palette:[{name:'m:a'}]}") +
                   "]");
        BOOST_TEST(rows("blocks", {.by = {"id"}}) == "\nm:a|4096\n");
    }
}

BOOST_AUTO_TEST_CASE(an_entry_that_no_block_uses_has_no_rows) {
    const std::string zeros = "{Bits:1b,Indexes:" + sparse_array('I', 128) + ",Palette:";
    open_chunk("SubChunks:[" + subchunk(0, zeros + log_in_air + '}') + ',' +
               subchunk(1, zeros + "[{name:'m:a'},{name:'m:b'}]}") + "]");
    BOOST_TEST(rows("blocks", {.by = {"id"}}) == "\nm:a|4096\n");
    BOOST_TEST(rows("blocks", {.where = {"id ~ log or id ~ m:b"}, .by = {"y"}}) == "\n");
}

BOOST_AUTO_TEST_CASE(the_second_layer_is_listed_only_for_a_condition_on_it) {
    const std::string water = storage(1, "[{name:'minecraft:air'},{name:'minecraft:water'}]");
    open_chunk("SubChunks:[" + subchunk(1, storage(2, log_in_air) + ',' + water) + ',' +
               subchunk(0, "{Bits:0b,Indexes:[I;],Palette:[{name:'minecraft:stone'}]}") + ',' +
               subchunk(2, "") + "]");
    BOOST_TEST(rows("blocks", {.by = {"id"}}) == "\nminecraft:stone|4096\nminecraft:log|1\n");
    BOOST_TEST(rows("blocks", {.where = {"layer == 1"}}) == "\n-15|19|34|minecraft:water|-\n");
    BOOST_TEST(rows("blocks", {.where = {"layer >= 0"}, .by = {"layer"}}) == "\n0|4097\n1|1\n");
    BOOST_TEST(rows("blocks", {.where = {"layer == 1 or id == log"}, .by = {"y"}}) == "\n19|2\n");

    BOOST_TEST(model.blocks().size() == 2U);
    BOOST_TEST(model.blocks()[0].corner.y == 0);
    BOOST_TEST_REQUIRE(model.blocks(1).size() == 1U);
    BOOST_TEST(model.blocks(1)[0].layer == 1U);
    BOOST_TEST(block({-15, 19, 34}) == "minecraft:log");
    BOOST_TEST(block({-15, 19, 34}, 1) == "minecraft:water");
    BOOST_TEST(block({-15, 3, 34}, 1) == "minecraft:air");

    const std::string java =
        "{DataVersion:3700,Status:full,sections:[{Y:0b,block_states:{palette:[{Name:'m:a'}]}}]}";
    BOOST_TEST(chunk_rows(list_table("blocks"), java, {.by = {"layer"}}) == "\n0|4096\n");
    BOOST_TEST(chunk_rows(list_table("blocks"), java, {.where = {"layer == 1"}}) == "\n");
}

BOOST_AUTO_TEST_CASE(old_blocks_have_a_val_or_are_numbers) {
    open_chunk(
        "SubChunks:[" +
        subchunk(0,
                 storage(1, "[{name:'minecraft:air',val:0s},{name:'minecraft:grass',val:14s}]")) +
        "]");
    BOOST_TEST(rows("blocks", {.select = {"modern_id"}}) ==
               "\n-15|3|34|minecraft:grass|{val:14s}|minecraft:grass\n");

    // Number 291 is in the high half of byte 145. Java's block 95 is stained glass.
    open_chunk("SubChunks:[{Y:1b,Version:0b,Blocks:" + sparse_array('B', 4096, {{291, 95}}) +
               ",Data:" + sparse_array('B', 2048, {{145, 0x50}}) + "}]");
    BOOST_TEST(rows("blocks", {.select = {"modern_id"}}) == "\n-15|19|34|95|{data:5}|-\n");
    BOOST_TEST(block({-16, 100, 32}) == "0");

    // x 1, z 2, y 67 is number 2048 + 256 + 67.
    open_chunk("LegacyTerrain:" + sparse_array('B', 83200, {{2371, 35}, {32768 + 1185, 0x70}}));
    BOOST_TEST(rows("blocks") == "\n-15|67|34|35|{data:7}\n");
    BOOST_TEST(contains(rows("biomes"), "before Bedrock 1.0"));
}

BOOST_AUTO_TEST_CASE(biomes_and_heights_count_from_the_bottom_of_their_dimension) {
    std::string heights = "Heights:[0s,70s";
    for (int i = 2; i < 256; ++i) heights += ",0s";
    const std::string tall = heights + "],Biomes:[{Bits:0b,Indexes:[I;],Palette:[I;190]}," +
                             storage(1, "[I;1,44]") + ",{}]";
    open_chunk(tall);
    BOOST_TEST(
        rows("biomes", {.by = {"id", "modern_id"}}) ==
        "\n1|minecraft:plains|8190\n190|minecraft:deep_dark|4096\n44|minecraft:cold_ocean|2\n");
    BOOST_TEST(rows("biomes", {.where = {"id == cold_ocean"}}) ==
               "\n-15|-45|34|44\n-15|-29|34|44\n");
    BOOST_TEST(biome({-16, -64, 32}) == "190");
    BOOST_TEST(biome({-16, -16, 32}).empty());
    BOOST_TEST(model.heightmaps()[0].heights[1] == 6);

    open_chunk(tall, "minecraft:the_nether");
    BOOST_TEST(biome({-15, 19, 34}) == "44");
    BOOST_TEST(model.heightmaps()[0].heights[1] == 70);

    open_chunk(heights + "],Biomes2D:" + sparse_array('B', 256, {{33, -75}}, 8));
    BOOST_TEST(rows("biomes", {.where = {"id != hell"}}) == "\n-15|-|34|181\n");
    BOOST_TEST(biome({-15, 500, 34}) == "181");
    BOOST_TEST(model.heightmaps()[0].heights[1] == 70);
}

BOOST_AUTO_TEST_CASE(a_chunk_is_finished_unless_its_state_says_otherwise) {
    for (const auto& [state, status] : {std::pair{"", "full"},
                                        {"FinalizedState:2", "full"},
                                        {"FinalizedState:1", "unpopulated"}}) {
        open_chunk(std::string{"BlockEntities:[{id:Bed,x:1,y:2,z:3}],"} + state);
        const std::string expected = '\n' + std::string{status} + "|-|1\n";
        BOOST_TEST(rows("chunks", {.by = {"status", "data_version"}}) == expected);
        BOOST_TEST(rows("block-entities", {.by = {"status", "data_version"}}) == expected);
        BOOST_TEST(block({-16, 0, 32}) == "minecraft:air");
    }
    open("{xPos:0,zPos:0,Entities:[{identifier:'minecraft:pig'}]}");
    BOOST_TEST(!model.chunk());
    BOOST_TEST(model.objects().size() == 1U);
}

BOOST_AUTO_TEST_CASE(bad_terrain_is_named_and_gives_no_rows) {
    const std::string stone = subchunk(5, "{Bits:0b,Palette:[{name:'m:a'}]}");
    const std::vector<std::pair<std::string, std::string>> cases{
        {subchunk(0, storage(4, "[{name:'minecraft:air'}]")),
         "SubChunks[1].Layers[0]: index 1 is past a palette of 1"},
        {subchunk(0, storage(16, "[{name:'m:b'}]")), "index 1 is past a palette of 1"},
        {subchunk(0, storage(7, log_in_air)), "no known version stores 7 bits"},
        {subchunk(0, storage(1, "[]")), "palette is missing or empty"},
        {subchunk(0, "{Bits:4b,Indexes:[I;0],Palette:[{name:a}]}"), "need 512 ints, found 1"},
        {subchunk(0, "{Palette:[{name:a}]}"), "has no Bits"},
        {subchunk(0, storage(1, "[{name:a},{Name:b}]")), "a palette entry has no name"},
        {subchunk(5, ""), "two subchunks have the Y 5"},
        {"{Y:0b,Version:10b}", "subchunk version 10 is unknown"},
        {"{Y:0b,Version:9b}", "needs either Layers or Blocks"},
        {"{Version:9b,Layers:[]}", "has no Y"},
        {"{Y:0b,Blocks:[B;1b]}", "Blocks needs 4096 bytes, found 1"},
    };
    for (const auto& [bad, message] : cases) {
        open_chunk(("SubChunks:[" + stone).append(",").append(bad).append("]"));
        const std::string counts = rows("blocks", {.by = {"id"}});
        BOOST_TEST((counts.starts_with("\nerror: ") && contains(counts, message)), counts);
        BOOST_TEST(thrown_by([&] { (void)model.blocks(); }).error.code == Errc::unknown_shape);
    }
    open_chunk("Biomes:[" + storage(2, "[I;1]") + "]");
    BOOST_TEST(
        contains(rows("biomes", {.by = {"id"}}), "Biomes[0]: index 1 is past a palette of 1"));
}

BOOST_AUTO_TEST_CASE(a_condition_skips_subchunks_whose_palette_cannot_match) {
    open_chunk("SubChunks:[" + subchunk(0, storage(4, "[{name:'minecraft:dirt'}]")) + ',' +
               subchunk(1, storage(4, log_in_air)) + "]");
    // Decoding the first would fail.
    BOOST_TEST(rows("blocks", {.where = {"id == log"}, .by = {"y"}}) == "\n19|1\n");
}

BOOST_AUTO_TEST_CASE(stacks_are_found_at_every_depth_and_only_once) {
    open_chunk(
        "BlockEntities:[{Items:[{Count:0b,Name:'',Slot:0b},{Count:1b,Name:'',Slot:2b},"
        "{Block:{name:a},Count:1b,Damage:0s,Name:'minecraft:shulker_box',Slot:1b,tag:{Items:["
        "{Count:1b,Name:'minecraft:bundle',tag:{storage_item_component_content:["
        "{Count:-56b,Name:'minecraft:dye',Damage:4s,tag:{display:{Name:'\"Ink\"'},"
        "ench:[{id:9s,lvl:5s},{id:26s,lvl:1s},{id:99s,lvl:2s}]}}]}}]}}],id:Chest,x:1,y:2,z:3},"
        "{Item3:{Count:1b,Name:'minecraft:cod'},id:Campfire,x:4,y:5,z:6},"
        "{config:{key_item:{Count:1b,Name:'minecraft:trial_key'}},id:Vault,x:0,y:0,z:0}],"
        "Entities:[{Attributes:[{Name:'minecraft:luck'}],ItemInHand:{Count:1b,Name:'minecraft:bow'}"
        ","
        "Mainhand:[{Count:1b,Name:'minecraft:bow'}],Offers:{Recipes:[{sell:{Count:1b,Name:a}}]},"
        "Pos:[0.5f,4f,8f],id:34,identifier:'minecraft:skeleton'}]");
    BOOST_TEST(rows("items", {.columns = {"x,id,count,name,holder,inside"}}, 0) == R"(
1|minecraft:shulker_box|1|-|Chest|-
1|minecraft:bundle|1|-|Chest|minecraft:shulker_box
1|minecraft:dye|200|"Ink"|Chest|minecraft:shulker_box > minecraft:bundle
4|minecraft:cod|1|-|Campfire|-
0.5|minecraft:bow|1|-|minecraft:skeleton|-
)");
    BOOST_TEST(rows("items",
                    {.where = {"id == dye"}, .columns = {"modern_id,enchantments,max_stack"}},
                    0) == "\nminecraft:dye|{\"99\":2,mending:1,sharpness:5}|-\n");
    BOOST_TEST(rows("block-entities", {.where = {"id == chest"}}) == "\n1|2|3|Chest\n");
    BOOST_TEST(rows("entities") == "\n0.5|4|8|minecraft:skeleton|-|-|-\n");
    BOOST_TEST(model.objects().size() == 9U);

    open_chunk("BlockEntities:[{Items:[{Count:1b,name:a}],id:Barrel,x:1,y:2,z:3}]");
    BOOST_TEST(contains(rows("items"), "error: document.nbt"));
    BOOST_TEST(contains(rows("items"), "BlockEntities[0].Items[0]: unknown shape: it has no id"));
}

BOOST_AUTO_TEST_CASE(a_players_hand_is_a_copy_of_a_slot) {
    open(
        "{DimensionId:1,EnderChestInventory:[{Count:2b,Name:'m:a'}],Inventory:[{Count:3b,Name:'m:b'"
        "}],"
        "Mainhand:[{Count:3b,Name:'m:b'}],Offhand:[{Count:4b,Name:'m:c'}],Pos:[1f,2f,3f],"
        "identifier:'minecraft:player'}");
    BOOST_TEST(
        rows("items", {.columns = {"dimension,id,count"}}, 0) ==
        "\nminecraft:the_nether|m:a|2\nminecraft:the_nether|m:b|3\nminecraft:the_nether|m:c|4\n");
    BOOST_TEST(rows("players") == "\n-|-|1|2|3\n");
    BOOST_TEST(rows("entities") == "\n");
}

BOOST_AUTO_TEST_CASE(text_is_never_json) {
    open_chunk(
        "BlockEntities:[{Text:'\\n§4{\"text\":\"a\"}\\nb\\n',id:Sign,x:1,y:0,z:0},"
        "{BackText:{Text:'\\n\\n'},FrontText:{Text:front},Text:stale,id:Sign,x:2,y:0,z:0},"
        "{Command:'say hi',CustomName:'',id:CommandBlock,x:3,y:0,z:0},"
        "{book:{Count:1b,Name:'minecraft:written_book',tag:{pages:[{photoname:p,text:'\"one\"'}]}},"
        "id:Lectern,x:4,y:0,z:0}],Entities:[{CustomName:null,Pos:[5f,0f,0f],identifier:'m:a'}]");
    BOOST_TEST(rows("text", {.columns = {"x,kind,text,path"}}, 0) == R"(
1|sign|{"text":"a"}\nb|BlockEntities[0]
2|sign|front|BlockEntities[1].FrontText
3|command|say hi|BlockEntities[2].Command
4|page|"one"|BlockEntities[3].book.tag.pages[0]
5|name|null|Entities[0].CustomName
)");
    open_chunk("BlockEntities:[{FrontText:{Lines:[a]},id:Sign,x:2,y:0,z:0}]");
    BOOST_TEST(contains(rows("text"), "a sign's face has no Text"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
