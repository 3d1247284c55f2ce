// GameModel on chunks of every era, written by hand from the format.
#include "support/game_support.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

/// A model, and the document that it borrows.
struct OpenModel {
    void open(const std::string& snbt, const GameOptions& options = {}) {
        parsed = parse_text(snbt, {.format = TextFormat::snbt});
        model.open(parsed.bytes, options);
    }

    std::string block(const BlockPosition& at) { return model.block_at(at).id.str(); }
    std::string biome(const BlockPosition& at) { return model.biome_at(at).id.str(); }

    /// The description of what `call` throws.
    template <class Call>
    static std::string failure(const Call& call) {
        try {
            (void)call();
        } catch (const Exception& exception) {
            return exception.what();
        }
        return "no failure";
    }

    ParsedText parsed;
    GameModel model;
};

BOOST_FIXTURE_TEST_SUITE(game_model, OpenModel)

/// The cell x 2, y 1, z 3 is number 306: half-byte 2 of long 19.
std::string log_in_stone() {
    return "block_states:{palette:[{Name:'minecraft:stone'},"
           "{Name:'minecraft:oak_log',Properties:{axis:'y'}}],data:" +
           sparse_array('L', 256, {{19, 0x100}}) + "}";
}

BOOST_AUTO_TEST_CASE(sections_come_from_the_bottom_up_in_the_worlds_coordinates) {
    open(
        "{DataVersion:3700,xPos:-1,zPos:2,Status:'minecraft:full',sections:["
        "{Y:1b,block_states:{palette:[{Name:'minecraft:water'}]}},{Y:-4b," +
        log_in_stone() + "},{Y:-5b}]}");
    const ChunkHeader header = model.chunk().value_or(ChunkHeader{});
    BOOST_TEST((header.position == ChunkPosition{-1, 2}));
    BOOST_TEST((header.data_version == 3700));
    BOOST_TEST(header.status.str() == "full");

    const std::span<const Section> sections = model.blocks();
    BOOST_REQUIRE(sections.size() == 2U);
    BOOST_TEST((sections[0].corner == BlockPosition{-16, -64, 32}));
    BOOST_TEST(sections[0].palette.size() == 2U);
    BOOST_TEST(sections[0].indexes[306] == 1);
    BOOST_TEST(std::ranges::count(sections[0].indexes, 0) == 4095);
    BOOST_TEST((sections[0].position_of(306) == BlockPosition{-14, -63, 35}));
    BOOST_TEST(std::ranges::count(sections[1].indexes, 0) == 4096);

    BOOST_TEST(block({-14, -63, 35}) == "minecraft:oak_log");
    BOOST_TEST(model.block_at({-14, -63, 35}).property("axis") == "y");
    BOOST_TEST(model.block_at({-14, -63, 35}).property("facing").empty());
    BOOST_TEST(block({-13, -63, 34}) == "minecraft:stone");
    BOOST_TEST(block({-1, 31, 47}) == "minecraft:water");
    BOOST_TEST(block({-1, 32, 47}) == "minecraft:air");
    BOOST_TEST(block({-1, INT64_MIN, 47}) == "minecraft:air");
}

BOOST_AUTO_TEST_CASE(a_position_outside_the_chunk_is_refused_and_not_taken_for_air) {
    open("{DataVersion:3700,xPos:-1,zPos:2,sections:[{Y:0b," + log_in_stone() + "}]}");
    BOOST_TEST(contains(failure([&] {
                            return block({2, 1, 3});
                        }),
                        "x from -16 to -1, and z from 32"));
    BOOST_TEST(contains(failure([&] { return biome({-1, 1, 48}); }), "outside this chunk"));
}

BOOST_AUTO_TEST_CASE(the_place_in_the_region_wins_over_the_stored_one) {
    open("{DataVersion:3700,xPos:-1,zPos:2,sections:[{Y:0b," + log_in_stone() + "}]}",
         {.chunk = ChunkPosition{1, 0}});
    BOOST_TEST(block({18, 1, 3}) == "minecraft:oak_log");
}

BOOST_AUTO_TEST_CASE(indexes_span_longs_before_1_16) {
    std::string palette;
    for (int i = 0; i < 18; ++i) palette += "{Name:'m:" + std::to_string(i) + "'},";
    const auto chunk = [&](const char* version, std::size_t longs) {
        return std::string{"{DataVersion:"} + version + ",Level:{Sections:[{Y:0b,Palette:[" +
               palette +
               "],BlockStates:" + sparse_array('L', longs, {{0, 0x1000000000000041}, {1, 3}}) +
               "}]}}";
    };
    open(chunk("2230", 320));
    BOOST_TEST(block({1, 0, 0}) == "m:2");
    BOOST_TEST(block({12, 0, 0}) == "m:17");
    open(chunk("2586", 342));
    BOOST_TEST(block({12, 0, 0}) == "m:3");
}

BOOST_AUTO_TEST_CASE(numbered_blocks_get_a_palette_for_each_section) {
    const std::string no_variants = sparse_array('B', 2048);
    open("{Level:{xPos:0,zPos:0,Sections:[{Y:0b,Blocks:" + sparse_array('B', 4096, {{306, 35}}, 1) +
         ",Data:" + sparse_array('B', 2048, {{153, 14}}) +
         "},{Y:1b,Blocks:" + sparse_array('B', 4096, {{1, -56}}, 7) + ",Data:" + no_variants +
         ",Add:" + sparse_array('B', 2048, {{0, 0x20}}) + "}]}}");
    const PaletteEntry& wool = model.block_at({2, 1, 3});
    BOOST_TEST(wool.id.str() == "35");
    BOOST_TEST(wool.number == 35);
    BOOST_TEST(wool.variant == 14);
    BOOST_TEST(wool.property("data") == "14");
    BOOST_TEST(block({0, 0, 0}) == "1");
    BOOST_TEST(block({1, 16, 0}) == "712");
    BOOST_TEST(block({0, 200, 0}) == "0");
}

BOOST_AUTO_TEST_CASE(a_column_of_mcregion_becomes_eight_sections) {
    open("{Level:{xPos:0,zPos:0,Blocks:" +
         sparse_array('B', 32768, {{2 * 2048 + 3 * 128 + 70, 54}}) +
         ",Data:" + sparse_array('B', 16384) +
         ",HeightMap:" + sparse_array('B', 256, {{50, 71}, {51, -128}}) + "}}");
    BOOST_TEST(model.blocks().size() == 8U);
    BOOST_TEST(block({2, 70, 3}) == "54");
    BOOST_TEST(block({3, 70, 2}) == "0");
    BOOST_TEST(model.biomes().empty());
    BOOST_REQUIRE(model.heightmaps().size() == 1U);
    BOOST_TEST(model.heightmaps()[0].name.str() == "HeightMap");
    BOOST_TEST(model.heightmaps()[0].heights[50] == 71);
    BOOST_TEST(model.heightmaps()[0].heights[51] == 128);
}

BOOST_AUTO_TEST_CASE(biomes_are_columns_and_then_cubes) {
    open("{Level:{Sections:[],Biomes:" + sparse_array('B', 256, {{50, -127}, {51, -1}}, 1) + "}}");
    BOOST_TEST(biome({2, 0, 3}) == "129");
    BOOST_TEST(biome({2, 255, 3}) == "129");
    BOOST_TEST(biome({3, 0, 3}).empty());

    open("{DataVersion:2586,Level:{Sections:[],Biomes:" + sparse_array('I', 1024, {{89, 7}}) +
         "}}");
    BOOST_TEST(biome({7, 23, 8}) == "7");
    BOOST_TEST(biome({7, 24, 8}) == "0");

    open(
        "{DataVersion:3700,xPos:0,sections:[{Y:-1b,biomes:{palette:['m:a','m:b'],data:[L;33554432L]"
        "}}]}");
    BOOST_TEST(biome({4, -12, 11}) == "m:b");
    BOOST_TEST(biome({4, -13, 11}) == "m:a");
    BOOST_TEST(biome({4, 0, 11}).empty());
    BOOST_TEST((model.biomes()[0].position_of(25) == BlockPosition{4, -12, 8}));
}

BOOST_AUTO_TEST_CASE(heights_count_from_the_bottom_of_the_world_at_every_width) {
    const auto heights = [&](const std::string& entries, std::size_t longs, std::int64_t first) {
        open("{" + entries + ",Heightmaps:{EMPTY:[L;],WORLD_SURFACE:" +
             sparse_array('L', longs, {{0, first}, {1, 1}}) + "}}");
        BOOST_REQUIRE(model.heightmaps().size() == 1U);
        const std::span<const std::int32_t> all = model.heightmaps()[0].heights;
        return std::vector<std::int32_t>{all[1], all[5], all[7], all[255]};
    };
    using Heights = std::vector<std::int32_t>;
    const std::string top = "sections:[{Y:63b,block_states:{palette:['minecraft:air']}}]";
    BOOST_TEST(heights("DataVersion:2230,xPos:0", 36, 70 << 9) == (Heights{70, 0, 2, 0}));
    BOOST_TEST(heights("DataVersion:2586,xPos:0", 37, 70 << 9) == (Heights{70, 0, 1, 0}));
    BOOST_TEST(heights("xPos:0,yPos:-4", 37, 70 << 9) == (Heights{6, -64, -63, -64}));
    BOOST_TEST(heights("xPos:0,Biomes:" + sparse_array('I', 1536), 37, 70 << 9) ==
               (Heights{6, -64, -63, -64}));
    BOOST_TEST(heights("xPos:0,yPos:0," + top, 52, 70 << 11) == (Heights{70, 1, 0, 0}));
    BOOST_TEST(heights("xPos:0,yPos:-64," + top, 52, 70 << 12) ==
               (Heights{-954, -1023, -1024, -1024}));
    BOOST_TEST(contains(failure([&] { return heights("xPos:0", 38, 0); }),
                        "in Heightmaps.WORLD_SURFACE: unknown shape: no version has a heightmap"));
}

BOOST_AUTO_TEST_CASE(a_damaged_part_throws_each_time_and_costs_no_other) {
    open(
        "{DataVersion:3700,xPos:0,sections:[{Y:0b,biomes:{palette:['m:a']},block_states:{palette:['"
        "m:a','m:b'],data:" +
        sparse_array('L', 256, {{255, 5}}) + "}}]}");
    for (int call = 0; call < 2; ++call) {
        BOOST_TEST(contains(failure([&] { return model.blocks(); }),
                            "in sections[0]: index 5 is past a palette of 2"));
    }
    BOOST_TEST(biome({0, 0, 0}) == "m:a");
}

BOOST_AUTO_TEST_CASE(other_documents_have_no_terrain_and_unknown_ones_are_refused) {
    open("{DataVersion:3700,Position:[I;0,0],Entities:[]}", {.chunk = ChunkPosition{}});
    BOOST_TEST(!model.chunk());
    BOOST_TEST(model.blocks().empty());
    BOOST_TEST(model.heightmaps().empty());
    BOOST_TEST(contains(failure([&] { return block({}); }), "no chunk of terrain"));

    open("{palette:[{Name:'m:a'}],blocks:[I;0]}");
    BOOST_TEST(contains(failure([&] { return model.blocks(); }), "schematic"));
    BOOST_TEST(contains(failure([&] { return model.objects(); }), "schematic"));

    const Bytes bedrock = hex("0a 0000 00");
    model.open(bedrock, {.read = {.dialect = Dialect::bedrock_network}, .chunk = ChunkPosition{}});
    BOOST_TEST(contains(failure([&] { return model.blocks(); }), "Bedrock packet"));
}

BOOST_AUTO_TEST_CASE(objects_know_their_place_and_what_holds_them) {
    open(
        "{DataVersion:3900,xPos:0,block_entities:[{Items:[{id:'minecraft:air',count:1},"
        "{components:{'minecraft:container':[{slot:0,item:{id:'minecraft:torch',count:9}}],"
        "'minecraft:custom_name':'\"Kit\"'},id:'minecraft:shulker_box'}],id:'minecraft:chest',"
        "x:1,y:-2,z:3}],entities:[{id:'minecraft:pig',Pos:[0.5d,1d,2d],UUID:[I;0,0,0,1],"
        "Passengers:[{id:'minecraft:zombie'}]}]}");
    const std::span<const ObjectView> objects = model.objects();
    BOOST_REQUIRE(objects.size() == 5U);
    BOOST_TEST((objects[0].kind == ObjectKind::block_entity && objects[0].parent == nullptr));
    BOOST_TEST(objects[1].name == "Kit");
    BOOST_TEST(objects[1].count == 1);
    const ObjectView& torches = objects[2];
    BOOST_TEST((torches.kind == ObjectKind::stack && torches.count == 9));
    BOOST_TEST((torches.parent == &objects[1] && objects[1].parent == objects.data()));
    BOOST_TEST((torches.position == std::array{1.0, -2.0, 3.0}));
    BOOST_TEST(torches.path.starts_with("block_entities[0].Items[1].components."));
    BOOST_TEST(objects[3].uuid == "00000000-0000-0000-0000-000000000001");
    BOOST_TEST((objects[4].kind == ObjectKind::entity && objects[4].parent == &objects[3]));
    BOOST_TEST(!objects[4].position);

    open("{Pos:[1d,2d,3d],Inventory:[{id:264s,Count:3b,Slot:0b}]}");
    BOOST_REQUIRE(model.objects().size() == 2U);
    BOOST_TEST((model.objects()[0].kind == ObjectKind::player));
    BOOST_TEST(model.objects()[1].id == "264");
}

BOOST_AUTO_TEST_CASE(a_stack_that_cannot_be_read_is_thrown_or_reported) {
    const std::string chunk =
        "{xPos:0,block_entities:[{id:'minecraft:chest',Items:[{id:'minecraft:torch',count:'9'}]}]}";
    open(chunk);
    BOOST_TEST(contains(failure([&] { return model.objects(); }), "Items[0].count"));
    std::string path;
    open(chunk, {.on_problem = [&](const Problem& problem) { path = problem.path; }});
    BOOST_TEST(model.objects().size() == 1U);
    BOOST_TEST(path == "block_entities[0].Items[0].count");
}

BOOST_AUTO_TEST_CASE(the_other_editions_bytes_are_not_taken_for_an_empty_document) {
    // {a:[B;0,0,...]}. With its lengths swapped, a long name and an empty array end the root.
    const auto document = [](std::string_view start) {
        Bytes bytes = hex(start);
        bytes.resize(bytes.size() + 512 + 1);
        return bytes;
    };
    const Bytes java = document("0a 0000 07 0001 61 00000200");
    const Bytes bedrock = document("0a 0000 07 0100 61 00020000");
    const GameOptions as_bedrock{.read = {.dialect = Dialect::bedrock}};
    BOOST_TEST(contains(failure([&] { model.open(bedrock); }), "dialect bedrock, not java"));
    BOOST_TEST(contains(failure([&] { model.open(java, as_bedrock); }), "dialect java, not"));
    model.open(bedrock, as_bedrock);
    BOOST_TEST(model.objects().empty());

    open("{" + std::string(256, 'a') + ":1,xPos:3,zPos:4,DataVersion:3700,sections:[]}");
    BOOST_TEST(model.chunk().value_or(ChunkHeader{}).position.x == 3);
}

BOOST_AUTO_TEST_CASE(bytes_that_are_still_compressed_get_a_hint) {
    const Bytes gzip = hex("1f 8b 08 00");
    model.open(gzip);
    BOOST_TEST(contains(failure([&] { return model.chunk(); }), "inflated first"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
