// The tables, `check` and maps over a Bedrock world's database, made by hand and real.

#include "support/bedrock_values.hpp"
#include "support/game_support.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/jobs/world_chunks.hpp>
#include <nbtflow/world.hpp>

namespace nbtflow::test {

struct BedrockTablesWorld {
    BedrockTablesWorld() {
        const std::string home = chunk_place(1, -2);
        const std::string nether = chunk_place(0, 0, 1);
        const std::string biomes = std::string(512, '\0') + '\1' + little(8, 4) + '\xff';
        made.add_table(
            1, {chunk_key(home, 43, biomes),
                chunk_key(home, 44, "("),
                subchunk_key(home, -4, subchunk_of_one_block(-4, "minecraft:stone")),
                chunk_key(chunk_place(3, -2), 44, "("),
                chunk_key(nether, 43, biomes),
                chunk_key(nether, 44, "("),
                subchunk_key(nether, 0, subchunk_of_one_block(0, "minecraft:lava")),
                {"digp" + chunk_place(7, 7), little(1, 8)},
                actor_record(1, "{identifier:'minecraft:pig'}"),
                {"AutonomousEntities",
                 bedrock_nbt("{AutonomousEntityList:[{identifier:'minecraft:ender_dragon'}]}")},
                {"structuretemplate_a:b", bedrock_nbt("{a:[{Count:1b,Name:'m:template'}]}")},
                {"player_a", bedrock_nbt("{ServerId:b}")},
                {"player_server_" + uuid,
                 bedrock_nbt("{DimensionId:2,Inventory:[{Count:1b,Name:'m:a'}],Pos:[1f,2f,3f]}")},
                {"~local_player",
                 bedrock_nbt("{DimensionId:0,Armor:[{Count:1b,Name:'m:b'}],Pos:[4f,5f,6f]}")}});
    }

    std::string world() {
        DatabaseFiles finished = made;
        for (const auto& [name, content] : finished.finish())
            scratch.write("w/db/" + name, content);
        return scratch.path("w");
    }

    std::string rows(std::string_view table, const RowQuery& query) {
        return rows_as_text(list_table(table), query, {world()}, 0);
    }

    const std::string uuid = "6ad56ff3-ce91-49f7-af1d-bcd6bfd76264";
    Scratch scratch;
    DatabaseFiles made;
};

BOOST_FIXTURE_TEST_SUITE(bedrock_tables, BedrockTablesWorld)

BOOST_AUTO_TEST_CASE(each_table_finds_its_records) {
    BOOST_TEST(rows("chunks", {.by = {"dimension"}}) ==
               "\nminecraft:overworld|2\nminecraft:the_nether|1\n");
    BOOST_TEST(rows("biomes", {.by = {"dimension"}, .min = "y", .max = "y"}) ==
               "\nminecraft:the_nether|8192|0|31\nminecraft:overworld|8192|-64|-33\n");
    BOOST_TEST(rows("blocks", {.where = {"id == stone"}, .limit = 1, .columns = {"x,y,z"}}) ==
               "\n16|-64|-32\n");
    BOOST_TEST(rows("entities", {.columns = {"id,chunk_x"}}) ==
               "\nminecraft:pig|7\nminecraft:ender_dragon|-\n");
    BOOST_TEST(rows("players", {.columns = {"dimension,uuid,name,y"}}) ==
               "\nminecraft:the_end|" + uuid + "|-|2\nminecraft:overworld|-|~local_player|5\n");
    BOOST_TEST(rows("items", {.columns = {"id,holder"}}) ==
               "\nm:a|" + uuid + "\nm:b|~local_player\n");
}

BOOST_AUTO_TEST_CASE(a_condition_on_what_bedrock_lacks_gets_a_note) {
    for (const auto& [table, column] : {std::pair{"chunks", "inhabited_time"},
                                        {"chunks", "saved_at"},
                                        {"chunks", "stored_bytes"},
                                        {"blocks", "data_version"},
                                        {"entities", "uuid"},
                                        {"entities", "vehicle"},
                                        {"items", "max_stack"}}) {
        BOOST_TEST(rows(table, {.where = {column}}) ==
                   std::string{"\nwarning: Bedrock Edition stores no "}.append(column).append(
                       ", so the condition on it sees null there\n"));
        BOOST_TEST(!contains(rows(table, {.by = {column}}), "warning"));
    }
    BOOST_TEST(contains(rows("items", {.where = {"count > max_stack"}}), "no max_stack"));
    BOOST_TEST(contains(rows("players", {.where = {"name == Steve"}}), "no name"));
    BOOST_TEST(rows("players", {.where = {"uuid"}, .columns = {"y"}}) == "\n2\n");
    BOOST_TEST(chunk_rows(list_table("chunks"), "{Status:full}", {.where = {"inhabited_time"}}) ==
               "\n");
}

BOOST_AUTO_TEST_CASE(the_layer_that_is_left_out_gets_a_note_if_layers_are_shown) {
    BOOST_TEST(rows("blocks", {.by = {"layer"}}) ==
               "\n0|8192\nwarning: only layer 0 is listed, as no condition names layer\n");
    BOOST_TEST(rows("blocks", {.where = {"layer >= 0"}, .by = {"layer"}}) == "\n0|8192\n");
}

BOOST_AUTO_TEST_CASE(a_saved_structure_has_rows_only_if_it_is_asked_for) {
    made.add_log({{{"structuretemplate_a:hut",
                    bedrock_nbt("{size:[1,1,1],structure:{block_indices:[[0],[-1]],"
                                "entities:[{identifier:'m:cat'}],"
                                "palette:{default:{block_palette:[{name:'m:wall'}]}}}}")}}});
    const std::string key = world() + "/db/structuretemplate_a:hut";
    BOOST_TEST(rows_as_text(list_table("blocks"), {.by = {"id"}}, {key}) == "\nm:wall|1\n");
    BOOST_TEST(rows_as_text(list_table("entities"), {.by = {"id"}}, {key}) == "\nm:cat|1\n");
    BOOST_TEST(rows_as_text(list_table("blocks"), {.by = {"id"}}, {world()}, 0,
                            {.parts = {WorldPart::data}}) == "\nm:wall|1\n");
    BOOST_TEST(rows("blocks", {.where = {"id ~ m:wall"}}) == "\n");
    BOOST_TEST(rows("entities", {.where = {"id ~ m:cat"}}) == "\n");
}

BOOST_AUTO_TEST_CASE(its_level_dat_is_not_searched_for_the_names_of_forge) {
    const std::string level = bedrock_nbt("{LevelName:Home}");
    scratch.write("w/level.dat", little(10, 4) + little(level.size(), 4) + level);
    BOOST_TEST(rows("biomes", {.by = {"modern_id"}}) == "\nminecraft:hell|16384\n");
}

BOOST_AUTO_TEST_CASE(check_finds_what_list_cannot_decode) {
    const auto findings = [&] {
        return rows_as_text(check_table(), {.columns = {"chunk_x,problem"}}, {world()}, 0);
    };
    BOOST_TEST(findings() == "\n");

    // The last index is 1, in a palette of one.
    const std::string indexes = std::string(511, '\0') + '\x80' + little(1, 4);
    const std::string block = bedrock_nbt("{name:'m:a'}");
    const std::string first_layer = '\0' + block;
    made.add_log(
        {{subchunk_key(chunk_place(1, -2), 0,
                       ("\x08\2" + first_layer).append("\2").append(indexes).append(block)),
          chunk_key(chunk_place(3, -2), 43,
                    (std::string(512, '\0') + '\3').append(indexes).append(little(8, 4))),
          chunk_key(chunk_place(0, 0, 1), 49, bedrock_nbt("{x:1}"))}});
    BOOST_TEST(findings() == "\n0|unknown_shape\n1|bad_blocks\n3|bad_biomes\n");
    BOOST_TEST(contains(rows("blocks", {.where = {"layer == 1"}}),
                        "SubChunks[0].Layers[1]: index 1 is past a palette of 1"));
}

BOOST_AUTO_TEST_CASE(a_chunk_is_found_by_its_coordinates) {
    const WorldChunks chunks{world()};
    BOOST_TEST(chunks.dialect() == Dialect::bedrock);
    BOOST_TEST((chunks.dimensions() ==
                std::vector<std::string>{"minecraft:overworld", "minecraft:the_nether"}));
    BOOST_TEST(chunks.region_of({{0, 0}, "the_nether"}).ends_with("w/db/chunks/the_nether"));
    BOOST_TEST(!chunks.read({{0, 0}}));
    BOOST_TEST(!chunks.read({{7, 7}}));
    BOOST_TEST(chunks.read({{7, 7}, "overworld", WorldPart::entities}).has_value());

    const Bytes chunk = chunks.read({{0, 0}, "the_nether"}).value_or(Bytes{});
    GameModel model;
    model.open(chunk, {.read = {.dialect = chunks.dialect()}});
    BOOST_TEST(model.block_at({3, 4, 5}).id.str() == "minecraft:lava");
    BOOST_TEST(contains(thrown_by([&] {
                            (void)chunks.read({{0, 0}, "the_end"});
                        }).message,
                        "there is no dimension"));
    BOOST_TEST(contains(thrown_by([&] {
                            chunks.put(chunk, {{0, 0}}, {}, {.mode = WriteMode::in_place});
                        }).message,
                        "Bedrock"));
}

BOOST_AUTO_TEST_CASE(a_map_is_of_one_dimension) {
    const HeatMapQuery lava{.table = list_table("blocks"), .where = {"id == lava"}};
    BOOST_TEST(HeatMap(lava, world(), {}).stats().rows == 0U);
    BOOST_TEST(HeatMap(lava, world(), {.dimension = "the_nether"}).stats().rows == 1U);
    BOOST_TEST(HeatMap(lava, world() + "/db/chunks/the_nether", {}).stats().rows == 1U);
    BOOST_TEST(HeatMap({.value = {"Version"}}, world(), {}).stats().rows == 2U);
    BOOST_TEST(
        contains(thrown_by([&] { HeatMap(lava, world(), {.dimension = "the_end"}); }).message,
                 "no chunk to map"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
