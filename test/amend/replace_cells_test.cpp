// Replacing blocks and biomes: each form of a chunk, what goes with a block, and what is refused.
#include "amend/cells/cell_name.hpp"
#include "game/cell_encoder.hpp"
#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/jobs/replace_cells.hpp>
#include <nbtflow/region/region_reader.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/tree/tree_builder.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(replace_cells)

Value value_of(const std::string& snbt) { return read_tree(parse_text(snbt).bytes); }

/// A world whose first chunks are given, in which replacements are made in place.
struct CellWorld : SnbtWorld {
    explicit CellWorld(const std::vector<std::string>& chunks) {
        region("region/r.0.0.mca", chunks);
        options.on_problem = [this](const Problem& problem) { told += problem.describe() + '\n'; };
    }

    CellReplacementStats blocks(const CellReplacement& replacement, const std::string& input = {}) {
        return replace_blocks(replacement, {path(input)}, options, destination);
    }
    CellReplacementStats biomes(const CellReplacement& replacement) {
        return replace_biomes(replacement, {path()}, options, destination);
    }

    /// What is thrown, provided that nothing was written.
    std::string refusal(const CellReplacement& replacement) {
        const Snapshot before = snapshot(path());
        const Problem problem = thrown_by([&] { blocks(replacement); });
        BOOST_TEST(differences(before, snapshot(path())) == "");
        return problem.describe();
    }

    /// What is reported, provided that it is an error and nothing was written.
    std::string obstacle(const CellReplacement& replacement) {
        told.clear();
        const RewriteStats written = blocks(replacement).written;
        BOOST_TEST(written.files == 0U);
        BOOST_TEST(written.scan.errors == 1U);
        return told;
    }

    [[nodiscard]] Value chunk(const std::string& part = "region") const {
        const RegionReader region{path(part + "/r.0.0.mca")};
        return read_tree(region.read(*region.find({0, 0})));
    }

    [[nodiscard]] std::string rows(const char* table, const RowQuery& query) const {
        return rows_as_text(list_table(table), query, {path()}, 0);
    }
    [[nodiscard]] std::string counts(const char* table = "blocks") const {
        return rows(table, {.by = {"id"}, .sort = {"id"}});
    }

    InputOptions options;
    Destination destination{.mode = WriteMode::in_place};
    std::string told;
};

/// Section 0 has the palette's entries 1, 2 and so on at x = 0, 1, and entry 0 everywhere else.
std::string modern_chunk(const std::string& palette, int others, const std::string& more = {},
                         int version = 3955) {
    std::int64_t first = 0;
    for (int i = 0; i < others; ++i) first |= std::int64_t{i + 1} << (4 * i);
    return "{DataVersion:" + std::to_string(version) +
           ",xPos:0,zPos:0,yPos:0,Status:full,sections:[{Y:0b,biomes:{palette:[plains]},"
           "block_states:{palette:[" +
           palette + "],data:" + sparse_array('L', 256, {{0, first}}) + "}}]," + more + '}';
}

std::string stone_chunk(int version = 3955) {
    return modern_chunk(R"({Name:"minecraft:stone"},{Name:"mod:tin_ore"})", 1, "", version);
}

/// Stone with the block 35:14 at x = 1.
std::string numbered_chunk(const std::string& in_section = {}, const std::string& more = {}) {
    return "{Level:{xPos:0,zPos:0,TerrainPopulated:1b,LightPopulated:1b," + more +
           "Sections:[{Y:0b," + in_section + "Blocks:" + sparse_array('B', 4096, {{1, 35}}, 1) +
           ",Data:" + sparse_array('B', 2048, {{0, -32}}) + "}]}}";
}

BOOST_AUTO_TEST_CASE(indexes_are_packed_as_the_format_says) {
    std::vector<std::uint16_t> indexes(4096);
    indexes[0] = 1;
    indexes[1] = 2;
    indexes[12] = 17;
    const auto spanning = detail::pack_indexes(indexes, 5, detail::Packing::spanning);
    BOOST_TEST(spanning.size() == 320U);
    BOOST_TEST(spanning[0] == 0x1000000000000041);
    BOOST_TEST(spanning[1] == 1);
    const auto padded = detail::pack_indexes(indexes, 5, detail::Packing::padded);
    BOOST_TEST(padded.size() == 342U);
    BOOST_TEST(padded[0] == 0x41);
    BOOST_TEST(padded[1] == 17);
}

BOOST_AUTO_TEST_CASE(a_star_stands_for_anything) {
    for (const char* pattern : {"*", "a*", "*c", "a*b*c", "a**c", "*b*", "abbc*", "ab*bc"})
        BOOST_TEST(detail::matches_stars(pattern, "abbc"), pattern);
    for (const char* pattern : {"ab", "b*", "*b", "abb*bc", "a*b*b*b*c", "*c*a*"})
        BOOST_TEST(!detail::matches_stars(pattern, "abbc"), pattern);
}

BOOST_AUTO_TEST_CASE(a_palette_keeps_neither_duplicates_nor_unused_entries) {
    CellWorld world{{modern_chunk(
        R"({Name:"minecraft:stone"},{Name:"mod:a"},{Name:"mod:b"},{Name:"minecraft:dirt"},{Name:"mod:unused"})",
        3)}};
    BOOST_TEST(world.blocks({"mod:*", "dirt"}).written.values == 2U);
    BOOST_TEST((world.chunk()["sections"][0]["block_states"] ==
                value_of(R"({palette:[{Name:"minecraft:stone"},{Name:"minecraft:dirt"}],data:)" +
                         sparse_array('L', 256, {{0, 0x111}}) + '}')));
    world.blocks({"dirt", "stone"});
    BOOST_TEST((world.chunk()["sections"][0]["block_states"] ==
                value_of(R"({palette:[{Name:"minecraft:stone"}]})")));

    const CellReplacementStats again = world.blocks({"sto*", "stone"});
    BOOST_TEST(again.matched == 4096U);
    BOOST_TEST(again.written.files == 0U);
}

BOOST_AUTO_TEST_CASE(properties_are_matched_kept_or_replaced) {
    CellWorld world{{modern_chunk(R"({Name:"minecraft:air"},
        {Name:"mod:elm_stairs",Properties:{facing:east,half:top}},
        {Name:"mod:elm_stairs",Properties:{facing:west,half:top}},
        {Name:"mod:elm_stairs",Properties:{facing:south,half:top}})",
                                  3)}};
    world.blocks({"*_stairs[facing=east]", "oak_stairs[half=bottom]", {}, true});
    world.blocks({"mod:*", "oak_stairs", {"properties.facing == west"}});
    BOOST_TEST(contains(world.told, "--keep-properties"));
    world.blocks({"mod:elm_stairs", "mod:elm_stairs[half=bottom]"});
    BOOST_TEST(world.rows("blocks", {.columns = {"x,id,properties"}}) == R"(
0|minecraft:oak_stairs|{facing:"east",half:"bottom"}
1|minecraft:oak_stairs|-
2|mod:elm_stairs|{facing:"south",half:"bottom"}
)");
}

BOOST_AUTO_TEST_CASE(entries_take_the_short_form_of_26_3) {
    CellWorld world{{modern_chunk(
        R"("minecraft:stone",{id:"minecraft:oak_log",properties:{axis:x}})", 1, "", 5023)}};
    const auto palette = [&] {
        return Value{world.chunk()["sections"][0]["block_states"]["palette"]};
    };
    world.blocks({"oak_log", "dirt"});
    BOOST_TEST((palette() == Value::list({"minecraft:stone", "minecraft:dirt"})));
    world.blocks({"dirt", "birch_log[axis=z]"});
    BOOST_TEST((palette() == value_of(R"({a:["minecraft:stone",
        {id:"minecraft:birch_log",properties:{axis:z}}]})")["a"]));
}

BOOST_AUTO_TEST_CASE(what_belongs_to_a_block_goes_with_it) {
    const auto at = [](int x, const std::string& more) {
        return "{x:" + std::to_string(x) + ",y:0,z:0," + more + '}';
    };
    const std::string ticks = '[' + at(0, "i:a") + ',' + at(1, "i:b") + ',' + at(16, "i:c") + ']';
    const std::string box = at(1, R"(id:"minecraft:shulker_box",Items:[{id:egg}])");
    CellWorld world{{modern_chunk(
        R"({Name:"minecraft:stone"},{Name:"minecraft:barrel"},{Name:"minecraft:red_shulker_box"})",
        2,
        "block_entities:[" + at(0, R"(id:"minecraft:barrel")") + ',' + box +
            "],block_ticks:" + ticks + ",fluid_ticks:" + ticks +
            ",isLightOn:1b,starlight.light_version:9,Heightmaps:{WORLD_SURFACE:[L;]}")}};
    const std::string other = R"({pos:[I;5,0,0],type:home})";
    world.region("poi/r.0.0.mca", {R"({Sections:{"0":{Valid:1b,Records:[{pos:[I;0,0,0]},)" + other +
                                   R"(]},"1":{Valid:1b,Records:[]}}})"});

    const CellReplacementStats stats = world.blocks({"barrel", "chest"}, "region/r.0.0.mca");
    BOOST_TEST(stats.block_entities == 1U);
    BOOST_TEST(stats.points_of_interest == 1U);
    const std::string left = '[' + at(1, "i:b") + ',' + at(16, "i:c") + ']';
    Value chunk = world.chunk();
    chunk.erase("sections");
    BOOST_TEST((chunk ==
                value_of("{DataVersion:3955,xPos:0,zPos:0,yPos:0,Status:full,block_ticks:" + left +
                         ",fluid_ticks:" + left + ",block_entities:[" + box + ',' +
                         at(0, R"(id:"minecraft:chest",keepPacked:0b)") + "]}")));
    BOOST_TEST((world.chunk("poi") == value_of(R"({Sections:{"0":{Valid:0b,Records:[)" + other +
                                               R"(]},"1":{Valid:1b,Records:[]}}})")));

    BOOST_TEST(world.blocks({"*shulker_box", "blue_shulker_box"}).block_entities == 0U);
    BOOST_TEST((world.chunk()["block_entities"] == chunk["block_entities"]));
}

BOOST_AUTO_TEST_CASE(the_game_is_asked_to_find_only_a_possible_point_of_interest) {
    CellWorld world{{stone_chunk()}};
    world.region("poi/r.0.0.mca", {R"({Sections:{"0":{Valid:1b,Records:[]}}})"});
    BOOST_TEST(world.blocks({"mod:*", "dirt"}).written.files == 1U);
    BOOST_TEST(world.blocks({"dirt", "composter"}).written.files == 2U);
    BOOST_TEST(!world.chunk("poi")["Sections"]["0"]["Valid"].as<bool>());
}

BOOST_AUTO_TEST_CASE(air_fills_absent_sections_and_packed_ticks_go) {
    const std::string light = sparse_array('B', 2048);
    // The ticks are at 1,2,3 and at 2,1,3.
    const std::string level =
        "Level:{xPos:0,zPos:0,Status:full,ToBeTicked:[[],[801s,786s]],"
        "Sections:[{Y:-1b,SkyLight:" +
        light + "},{Y:2b}]}}";
    for (const int version : {1631, 2586}) {
        CellWorld world{{"{DataVersion:" + std::to_string(version) + ',' + level}};
        BOOST_TEST(world.blocks({"*", "stone", {"y >= 0"}}).matched == 0U);
        world.options.box = BlockBox{1, 3, 1, 3};
        world.blocks({"air", "stone", {"y >= 18"}});
        BOOST_TEST(world.rows("blocks", {.by = {"x,z,id"}}) == "\n1|3|minecraft:stone|238\n");
        Value chunk = world.chunk()["Level"];
        BOOST_TEST((chunk["ToBeTicked"][1] == Value::list({std::int16_t{786}})));
        BOOST_TEST_REQUIRE(chunk["Sections"].size() == 16U);
        for (const Value& section : chunk["Sections"].elements())
            BOOST_TEST((section.find("SkyLight") != nullptr) == (version == 1631));
    }
}

BOOST_AUTO_TEST_CASE(air_is_not_filled_where_no_terrain_has_been_generated) {
    CellWorld world{
        {"{DataVersion:3955,xPos:0,zPos:0,yPos:0,Status:structure_starts,sections:[{Y:0b,"
         "block_states:{palette:[{Name:air}]}}]}"}};
    BOOST_TEST(world.blocks({"air", "stone"}).written.files == 0U);
}

BOOST_AUTO_TEST_CASE(numbered_blocks_take_names_and_numbers) {
    CellWorld world{{numbered_chunk({}, "TileEntities:[{x:1,y:0,z:0}],")}};
    const auto second = [&] {
        return world.rows("blocks", {.where = {"id != 1"}, .columns = {"x,id,properties"}});
    };
    BOOST_TEST(world.blocks({"red_wool", "lime_wool"}).block_entities == 0U);
    BOOST_TEST(second() == "\n1|35|{data:5}\n");
    BOOST_TEST(world.blocks({"35:5", "water"}).block_entities == 1U);
    BOOST_TEST(second() == "\n1|9|{data:0}\n");
    world.blocks({"9", "oak_stairs[data=3]"});
    world.blocks({"*_stairs", "brick_stairs", {}, true});
    BOOST_TEST(second() == "\n1|108|{data:3}\n");
    world.blocks({"108", "oak_slab"});
    BOOST_TEST(second() == "\n1|126|{data:0}\n");
    // With a 0 here, a later game would generate the chunk anew.
    BOOST_TEST(world.chunk()["Level"]["LightPopulated"].as<bool>());
    BOOST_TEST(contains(world.told, "light and heights stay"));

    BOOST_TEST(contains(world.obstacle({"stone", "deepslate"}), "before 1.13"));
    BOOST_TEST(contains(world.obstacle({"stone", "cobbelstone"}), "mean minecraft:cobblestone?"));
    BOOST_TEST(contains(world.obstacle({"stone", "red_concrete"}), "before 1.9"));
    BOOST_TEST(contains(world.obstacle({"stone", "oak_log[axis=x]"}), "17:0"));
    BOOST_TEST(contains(world.refusal({"stone", "700"}), "no name is known"));
    world.destination.unchecked = true;
    BOOST_TEST(contains(world.obstacle({"stone", "5000"}), "no room"));
}

BOOST_AUTO_TEST_CASE(the_numbers_of_mods_go_into_their_arrays) {
    std::vector<std::pair<std::size_t, std::int64_t>> stones;
    for (std::size_t i = 0; i < 4096; ++i) stones.emplace_back(2 * i + 1, i == 1 ? 35 : 1);
    const std::pair<std::string, int> forms[] = {
        {"", 700},
        {"Add2:" + sparse_array('B', 2048) + ',', 40000},
        {"Blocks16:" + sparse_array('B', 8192, stones) + ',', 20000},
        // Its indexes are the plain chunk's states: 16 and 574.
        {"Palette:" + sparse_array('I', 575, {{574, 574}}, 16) + ',', 50000}};
    for (const auto& [arrays, number] : forms) {
        CellWorld world{{numbered_chunk(arrays)}};
        const std::string digits = std::to_string(number);
        world.file("level.dat",
                   R"({Data:{},FML:{Registries:{"minecraft:blocks":{ids:[{K:"mod:Ore",V:)" +
                       digits + "}]}}}}");
        world.blocks({"red_wool", "mod:Ore[data=9]"});
        world.blocks({"air", "mod:Ore", {"y == 40", "x == 2", "z == 0"}});
        std::string expected = "\n1|0|";
        expected.append(digits).append("|{data:9}\n2|40|").append(digits).append("|{data:0}\n");
        BOOST_TEST(world.rows("blocks", {.where = {"id != 1"}, .columns = {"x,y,id,properties"}}) ==
                   expected);
        world.blocks({"mod:*", "stone"});
        BOOST_TEST(world.counts() == "\n1|4097\n");
    }
}

BOOST_AUTO_TEST_CASE(biomes_are_replaced_in_every_layout) {
    const auto old_chunk = [](int version, const std::string& biomes) {
        return "{DataVersion:" + std::to_string(version) + ",Level:{xPos:0,zPos:0,Sections:[]," +
               biomes + "}}";
    };
    const std::pair<std::string, const char*> layouts[] = {
        {old_chunk(1343, "Biomes:" + sparse_array('B', 256, {}, 1)), "\n1|216\n2|40\n"},
        {old_chunk(1343, "Biomes16v2:" + sparse_array('B', 512)), "\n0|216\n2|40\n"},
        {old_chunk(1343, "Biomes16:" + sparse_array('B', 512)), "\n0|216\n2|40\n"},
        {old_chunk(1631, "Biomes:" + sparse_array('I', 256, {}, 1)), "\n1|216\n2|40\n"},
        {old_chunk(2586, "Biomes:" + sparse_array('I', 1024, {}, 1)), "\n1|768\n2|256\n"},
        {old_chunk(2730, "Biomes:" + sparse_array('I', 1536, {}, 1)), "\n1|1152\n2|384\n"},
        {stone_chunk(), "\nminecraft:desert|16\nminecraft:plains|48\n"}};
    for (const auto& [chunk, expected] : layouts) {
        CellWorld world{{chunk}};
        world.options.box = BlockBox{4, 7, -5, 0};
        world.biomes({"*", "desert"});
        BOOST_TEST(world.counts("biomes") == expected);
        BOOST_TEST(world.told == "");
    }

    CellWorld world{{layouts[5].first}};
    world.biomes({"plains", "desert_hills", {"y == -60"}});
    BOOST_TEST(world.rows("biomes", {.where = {"id == 17"}, .by = {"y"}}) == "\n-60|16\n");
}

BOOST_AUTO_TEST_CASE(a_new_id_that_looks_misspelled_is_doubted) {
    CellWorld world{{stone_chunk()}};
    BOOST_TEST(contains(world.refusal({"stone", "cobbelstone"}), "mean minecraft:cobblestone"));
    BOOST_TEST(contains(world.refusal({"stone", "mod:tin_oer"}), "mean mod:tin_ore"));
    BOOST_TEST(contains(world.refusal({"stone", "minecarft:dirt"}), "mean minecraft:dirt"));
    BOOST_TEST(contains(world.refusal({"stone", "grass"}), "minecraft:short_grass"));
    BOOST_TEST(contains(world.refusal({"stone", "oak_log[axsi=x]"}), "mean axis"));
    BOOST_TEST(contains(world.refusal({"stone", "oak_log[axis=w]"}), "x, y, z"));
    BOOST_TEST(contains(world.refusal({"*", "air", {"id != stoen"}}), "minecraft:stone"));
    BOOST_TEST(contains(thrown_by([&] {
                            world.biomes({"*", "dessert"});
                        }).hint,
                        "minecraft:desert"));
    for (const char* const to :
         {"", "Stone", "a*", "stone[", "stone[lit]", "chest{Items:[]}", "#logs"})
        BOOST_TEST(contains(world.refusal({"stone", to}), std::string{"in '"} + to));

    // What level.dat names as something else vouches for nothing.
    world.file("level.dat",
               R"({Data:{Player:{Inventory:[{id:"minecraft:stick"},{id:"mod:tin_ores"}]},
        biome:"minecraft:plains",block:"minecraft:dirt"},
        fml:{Registries:{"minecraft:block":{ids:[{K:"other:tin_ores"}]}}}})");
    BOOST_TEST(contains(world.refusal({"stone", "stick"}), "there is no block"));
    BOOST_TEST(contains(world.refusal({"stone", "mod:tin_ores"}), "looks misspelled"));
    BOOST_TEST(contains(world.refusal({"stone", "plains"}), "that is a biome"));
    BOOST_TEST(contains(thrown_by([&] { world.biomes({"*", "dirt"}); }).hint, "that is a block"));

    // Each of these is real, or may well be.
    for (const char* const to : {"mod:tin_ore", "sculk", "other:tin_ores"})
        BOOST_TEST(world.blocks({"*", to, {"x == 5"}}).written.scan.warnings == 0U);
    BOOST_TEST(world.blocks({"stone", "mod:brass"}).written.scan.warnings == 1U);
    world.destination.unchecked = true;
    BOOST_TEST(world.blocks({"mod:brass", "cobbelstone"}).written.files == 1U);
}

BOOST_AUTO_TEST_CASE(a_request_that_takes_more_than_was_meant_is_refused) {
    CellWorld world{{stone_chunk()}};
    for (const char* const from : {"*", "minecraft:*", "*:*"})
        BOOST_TEST(contains(world.refusal({from, "air"}), "every block"));
    // As in `replace blocks stone granite dirt world`, where two ids were meant to become dirt.
    const Problem problem = thrown_by([&] {
        replace_blocks({"stone", "granite"}, {world.path("dirt"), world.path()}, world.options,
                       world.destination);
    });
    BOOST_TEST(contains(problem.message, "there is no input"));
    BOOST_TEST(world.counts() == "\nminecraft:stone|4095\nmod:tin_ore|1\n");
    world.destination.unchecked = true;
    BOOST_TEST(world.blocks({"*", "dirt"}).matched == 4096U);
}

BOOST_AUTO_TEST_CASE(the_version_of_the_game_decides_what_can_be_stored) {
    CellWorld world{{stone_chunk(2975)}};
    BOOST_TEST(contains(world.obstacle({"stone", "cherry_log"}), "does not have"));
    BOOST_TEST(contains(world.obstacle({"stone", "35:14"}), "stored by name"));
    world.file("level.dat", "{Data:{DataVersion:3955}}");
    world.blocks({"stone", "cherry_log"});
    world.blocks({"mod:*", "short_grass"});
    BOOST_TEST(world.counts() == "\nminecraft:cherry_log|4095\nminecraft:grass|1\n");

    BOOST_TEST(contains(CellWorld{{stone_chunk(9000)}}.obstacle({"stone", "dirt"}), "newer than"));
}

BOOST_AUTO_TEST_CASE(an_id_that_matches_nothing_is_told_apart_from_a_condition_that_fails) {
    CellWorld world{{stone_chunk()}};
    BOOST_TEST(world.blocks({"stoen", "dirt"}).matched == 0U);
    BOOST_TEST(contains(world.told, "did you mean minecraft:stone?"));
    world.blocks({"mdo:*", "dirt"});
    BOOST_TEST(contains(world.told, "did you mean 'mod:*'?"));
    world.blocks({"stone", "dirt", {"y > 99"}});
    BOOST_TEST(contains(world.told, "none of it satisfies the conditions"));
    world.blocks({"plains", "dirt"});
    BOOST_TEST(contains(world.told, "`replace biomes`"));
    BOOST_TEST(world.blocks({"*", "dirt", {"id in (stone, mod:tin_oer)"}}).matched == 4095U);
    BOOST_TEST(contains(world.told, "did you mean mod:tin_ore?"));

    CellWorld old{{modern_chunk(R"({Name:"minecraft:grass"})", 0, "", 2975)}};
    BOOST_TEST(old.blocks({"*", "dirt", {"id == short_grass"}}).matched == 4096U);
    BOOST_TEST(old.told == "");
}

BOOST_AUTO_TEST_CASE(a_damaged_chunk_is_carried_over_with_its_points_of_interest) {
    // The second entry has an index and no place in the palette.
    const std::string damaged =
        modern_chunk(R"({Name:"minecraft:stone"},{Name:"minecraft:bell"})", 2);
    const std::string poi = R"({Sections:{"0":{Valid:1b,Records:[{pos:[I;0,0,0]}]}}})";
    CellWorld world{{damaged, stone_chunk()}};
    world.region("poi/r.0.0.mca", {poi});
    const RewriteStats written = world.blocks({"*", "dirt", {"y >= 0"}}).written;
    BOOST_TEST(written.chunks == 1U);
    BOOST_TEST(written.scan.errors == 1U);
    BOOST_TEST((world.chunk() == value_of(damaged)));
    BOOST_TEST((world.chunk("poi") == value_of(poi)));
}

BOOST_AUTO_TEST_CASE(bedrock_is_refused_by_name, *needs_corpus()) {
    const Problem problem = thrown_by([] {
        replace_blocks({"stone", "dirt"}, {corpus("bedrock-worlds/1.12.mcworld")}, {}, {});
    });
    BOOST_TEST(contains(problem.message, "Bedrock Edition"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
