// The tables `chunks`, `blocks` and `biomes`, in the shapes of every era.
#include "support/game_support.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(list_terrain)

std::string blocks(const std::string& chunk, const RowQuery& query = {}) {
    return chunk_rows(list_table("blocks"), chunk, query);
}

std::string biomes(const std::string& chunk, const RowQuery& query = {}) {
    return chunk_rows(list_table("biomes"), chunk, query);
}

std::string modern(const std::string& sections, int version = 3465) {
    return "{Status:'minecraft:full',sections:[" + sections +
           "],DataVersion:" + std::to_string(version) + "}";
}

std::string in_level(const std::string& entries, int version) {
    return "{Level:{Status:full," + entries + "},DataVersion:" + std::to_string(version) + "}";
}

/// Air, and then b1, b2 and so on.
std::string palette_of(int entries) {
    std::string palette = "[{Name:'minecraft:air'}";
    for (int i = 1; i < entries; ++i) palette += ",{Name:'m:b" + std::to_string(i) + "'}";
    return palette + "]";
}

std::string mcregion_chunk() {
    // x 2, z 3, y 101 is an odd index, so its variant is the high half of its byte.
    constexpr std::size_t at = 2048 * 2 + 128 * 3 + 101;
    return "{Level:{TerrainPopulated:1b,Blocks:" + sparse_array('B', 32768, {{at, 35}}) +
           ",Data:" + sparse_array('B', 16384, {{at / 2, 0x51}}) + "}}";
}

std::string numbered_chunk() {
    return "{Level:{TerrainPopulated:0b,InhabitedTime:7L,Sections:[{Blocks:" +
           sparse_array('B', 4096, {{0, 1}, {256 * 2 + 16 * 3 + 5, -56}}) +
           ",Y:4b,Data:" + sparse_array('B', 2048, {{0, 3}, {282, -16}}) +
           ",Add:" + sparse_array('B', 2048, {{1, 1}, {282, 0x20}}) + "}]},DataVersion:1343}";
}

std::string five_bit_chunk(int version, std::size_t longs) {
    return in_level("Sections:[{Y:-1b,SkyLight:[B;]},{BlockStates:" +
                        sparse_array('L', longs, {{0, 0x1000000000000041}, {1, 3}}) +
                        ",Palette:" + palette_of(18) + ",Y:1b}]",
                    version);
}

BOOST_AUTO_TEST_CASE(mcregion_is_stored_by_column) {
    BOOST_TEST(blocks(mcregion_chunk()) == "\n2|101|3|35|{data:5}\n");
    BOOST_TEST(biomes(mcregion_chunk()) == "\n");
}

BOOST_AUTO_TEST_CASE(numeric_ids_are_unsigned_and_take_add_and_data) {
    BOOST_TEST(blocks(numbered_chunk()) == R"(
0|64|0|1|{data:3}
2|64|0|256|{data:0}
5|66|3|712|{data:15}
)");
    BOOST_TEST(blocks(numbered_chunk(), {.where = {"id == 712", "properties.data == 15"},
                                         .by = {"y"}}) == "\n66|1\n");
}

BOOST_AUTO_TEST_CASE(indexes_span_longs_until_1_16) {
    BOOST_TEST(blocks(five_bit_chunk(2230, 320)) == R"(
0|16|0|m:b1|-
1|16|0|m:b2|-
12|16|0|m:b17|-
13|16|0|m:b1|-
)");
    BOOST_TEST(blocks(five_bit_chunk(2566, 342)) == R"(
0|16|0|m:b1|-
1|16|0|m:b2|-
12|16|0|m:b3|-
)");
}

BOOST_AUTO_TEST_CASE(old_palettes_may_have_unused_entries_and_wider_indexes) {
    const auto with = [](const std::string& longs, int entries) {
        return in_level(
            "Sections:[{Y:0b,Palette:" + palette_of(entries) + ",BlockStates:" + longs + "}]",
            1631);
    };
    BOOST_TEST(blocks(with(sparse_array('L', 256, {{0, 2}}), 5), {.by = {"id"}}) == "\nm:b2|1\n");
    BOOST_TEST(blocks(with(sparse_array('L', 320, {{0, 1 << 5}}), 2)) == "\n1|0|0|m:b1|-\n");
    BOOST_TEST(blocks(with(sparse_array('L', 256), 1)) == "\n");
}

BOOST_AUTO_TEST_CASE(one_palette_entry_fills_a_section_in_any_key_order) {
    for (
        const char* chunk : {
            R"({DataVersion:3465,xPos:0,zPos:0,sections:[{Y:0b,block_states:{palette:[{Name:"minecraft:stone"}]}}]})",
            R"({sections:[{block_states:{palette:[{Name:"minecraft:stone"}]},Y:0b}],zPos:0,xPos:0,DataVersion:3465})",
            R"({DataVersion:2834,Level:{Sections:[{Y:0b,block_states:{palette:[{Name:"minecraft:stone"}]}}]}})",
            R"({DataVersion:5023,xPos:0,sections:[{Y:0b,block_states:{palette:["minecraft:stone"]}}]})",
            R"({DataVersion:5023,xPos:0,sections:[{Y:0,block_states:{palette:[{id:"stone"}]}}]})",
        }) {
        BOOST_TEST(blocks(chunk, {.by = {"id"}}) == "\nminecraft:stone|4096\n");
        BOOST_TEST(blocks(chunk, {.where = {"x == 15", "y == 15", "z == 15"}}) ==
                   "\n15|15|15|minecraft:stone|-\n");
    }
}

BOOST_AUTO_TEST_CASE(the_palettes_of_26_3_mix_strings_and_compounds) {
    const std::string chunk = modern(
        "{Y:-4b,block_states:{data:" + sparse_array('L', 256, {{0, 0x321}}) +
            R"(,palette:["minecraft:air","minecraft:stone",{id:"minecraft:oak_log",properties:{axis:"x"}},)"
            R"({Properties:{axis:"z"},Name:"minecraft:oak_log"}]}})",
        5023);
    BOOST_TEST(blocks(chunk) == R"(
0|-64|0|minecraft:stone|-
1|-64|0|minecraft:oak_log|{axis:"x"}
2|-64|0|minecraft:oak_log|{axis:"z"}
)");
    BOOST_TEST(blocks(chunk, {.where = {"id == oak_log"}, .by = {"properties.axis"}}) ==
               "\nx|1\nz|1\n");
    BOOST_TEST(blocks(chunk, {.by = {"id"}}) == "\nminecraft:oak_log|2\nminecraft:stone|1\n");
}

BOOST_AUTO_TEST_CASE(heights_come_from_y_and_positions_from_the_slot) {
    const std::string last = ",block_states:{palette:" + palette_of(300) +
                             ",data:" + sparse_array('L', 586, {{585, 299}}) + "}}";
    const std::string chunk =
        "{xPos:-32,zPos:64,sections:[{Y:126b" + last + ",{Y:-127b" + last + "]}";
    const SnbtWorld world;
    world.region("region/r.-1.2.mca", {chunk, chunk});
    BOOST_TEST(rows_as_text(list_table("blocks"), {}, {world.path()}, 2) == R"(
-32|64|-497|2031|1039|m:b299|-
-32|64|-497|-2017|1039|m:b299|-
-31|64|-481|2031|1039|m:b299|-
-31|64|-481|-2017|1039|m:b299|-
)");
    BOOST_TEST(rows_as_text(list_table("blocks"), {.limit = 1},
                            {world.scratch.write("chunk.snbt", chunk)}) ==
               "\n-497|2031|1039|m:b299|-\n");
}

BOOST_AUTO_TEST_CASE(an_unknown_shape_is_an_error_and_never_air) {
    const auto states = [](const std::string& inside) {
        return modern("{Y:0b,block_states:{" + inside + "}}");
    };
    const auto section = [](const std::string& inside) {
        return in_level("Sections:[{" + inside + "}]", 1343);
    };
    const std::string two = "palette:" + palette_of(2);
    const std::string ids = "Y:0b,Blocks:" + sparse_array('B', 4096);
    const std::pair<std::string, std::string> cases[] = {
        {states("palette:[1,2]"),
         "in sections[0].block_states.palette[0]: unknown shape: found int, expected string or "
         "compound"},
        {states("palette:[{block:'m:a'}]"), "palette entry 0 has no Name or id"},
        {states("palette:[{Name:5}]"), "found int, expected string"},
        {states("palette:[{Name:a,Properties:[]}]"), "expected compound"},
        {states("palette:[]"), "palette is missing or empty"},
        {states(""), "palette is missing or empty"},
        {states(two), "a palette of 2 needs 256 longs of indexes, found 0"},
        {states(two + ",data:" + sparse_array('L', 342)), "needs 256 longs of indexes, found 342"},
        {states(two + ",data:" + sparse_array('I', 512)), "found int_array, expected long_array"},
        {states(two + ",data:" + sparse_array('L', 256, {{255, 2}})),
         "in sections[0]: index 2 is past a palette of 2"},
        {five_bit_chunk(2566, 320), "in Level.Sections[1]: a palette of 18 needs 342 longs"},
        {section("Y:0b,Palette:" + palette_of(1) +
                 ",BlockStates:" + sparse_array('L', 256, {{0, 1}})),
         "index 1 is past"},
        {section("Y:0b,BlockStates:[L;]"), "palette is missing"},
        {modern("{Y:0b,voxels:{}}"), "a section has 'voxels' and no known blocks"},
        {modern("{block_states:{palette:[a]}}"), "a section has no Y"},
        {modern("{Y:200,block_states:{palette:[a]}}"), "Y is 200"},
        {modern("{Y:1b,block_states:{palette:[a]}},{Y:1b,block_states:{palette:[a]}}"),
         "two sections have the Y 1"},
        {modern("1,2"), "found list of int"},
        {section("Y:0b,Blocks:[B;1b]"), "Blocks needs 4096 bytes, found 1"},
        {section(ids), "Data needs 2048 bytes, found none"},
        {section(ids + ",Blocks16:[B;]"), "Blocks16 needs 8192 bytes, found 0"},
        {section(ids + ",Palette:[I;1],Data:" + sparse_array('B', 2048, {{0, 1}})),
         "index 1 is past a palette of 1"},
        {section(ids + ",Palette:[L;1L]"), "found long_array, expected list"},
        {"{Level:{Blocks:[B;1b]}}", "Blocks needs 32768 bytes, found 1"},
        {"{Status:full,layers:[]}", "a chunk has no list of sections"},
        {"{a:1b}", "this is no terrain chunk"},
    };
    for (const auto& [chunk, cause] : cases) {
        for (const RowQuery& query : {RowQuery{}, RowQuery{.by = {"id"}}, RowQuery{.by = {"y"}}}) {
            const std::string result = blocks(chunk, query);
            BOOST_TEST((result.starts_with("\nerror: r.0.0.mca: chunk (0, 0): ") &&
                        contains(result, cause)),
                       cause << result);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_chunk_that_fails_leaves_no_counts_behind) {
    const std::string stone = "{Y:0b,block_states:{palette:[stone]}}";
    const SnbtWorld world;
    world.region(
        "region/r.0.0.mca",
        {modern(stone), modern(stone + ",{Y:1b,block_states:{palette:[a,b]}}"), modern(stone)});
    BOOST_TEST(rows_as_text(list_table("blocks"), {.by = {"id"}}, {world.path()}) == R"(
minecraft:stone|8192
error: r.0.0.mca: chunk (1, 0): in sections[1]: a palette of 2 needs 256 longs of indexes, found 0
)");
}

BOOST_AUTO_TEST_CASE(biomes_are_columns_before_1_15) {
    BOOST_TEST(biomes(in_level(
                   "Biomes:" + sparse_array('B', 256, {{16 * 2 + 1, -127}, {255, 4}}, -1), 1343)) ==
               "\n1|-|2|129\n15|-|15|4\n");
    BOOST_TEST(biomes(in_level("Biomes:" + sparse_array('I', 256, {{3, 300}}, -1), 1631)) ==
               "\n3|-|0|300\n");
    BOOST_TEST(biomes(in_level("Biomes:[I;]", 1631)) == "\n");
    BOOST_TEST(
        contains(biomes(in_level("Biomes:[I;1,2]", 1631)), "in Level.Biomes: unknown shape"));
}

BOOST_AUTO_TEST_CASE(biomes_are_cubes_from_1_15_and_start_at_the_bottom_of_the_world) {
    const auto seventh = [](std::size_t cells, const std::string& sections) {
        return biomes(in_level("Biomes:" + sparse_array('I', cells, {{16 * 5 + 4 * 2 + 3, 7}}, 1) +
                                   ",Sections:[" + sections + "]",
                               2730),
                      {.where = {"id == 7"}});
    };
    BOOST_TEST(seventh(1024, "{Y:-1b}") == "\n12|20|8|7\n");
    BOOST_TEST(seventh(1536, "") == "\n12|-44|8|7\n");
    BOOST_TEST(seventh(256, "{Y:-3b},{Y:-2b,Palette:[{Name:a}]}") == "\n12|-12|8|7\n");
}

BOOST_AUTO_TEST_CASE(biomes_have_palettes_from_1_18) {
    // Five entries take three bits, so the second long starts with cell 21.
    const std::string chunk = modern(
        "{Y:-4b,biomes:{palette:['minecraft:plains']}},{Y:2b,biomes:{data:[L;0L,4L,0L,1L],"
        "palette:['minecraft:plains','m:b','m:c','m:d','m:e']}}");
    BOOST_TEST(biomes(chunk, {.where = {"id != plains"}}) == "\n4|36|4|m:e\n12|44|12|m:b\n");
    BOOST_TEST(biomes(chunk, {.by = {"id"}, .top = 1}) == "\nminecraft:plains|126\n");
    BOOST_TEST(biomes(chunk, {.where = {"y == -60"}, .by = {"id", "y"}}) ==
               "\nminecraft:plains|-60|16\n");
    BOOST_TEST(contains(biomes(modern("{Y:0b,biomes:{palette:[a,b,c],data:[L;3L,0L]}}")),
                        "index 3 is past a palette of 3"));
    BOOST_TEST(contains(biomes(modern("{Y:0b,climate:{}}")), "a finished chunk has no biomes"));
}

BOOST_AUTO_TEST_CASE(each_chunk_of_a_mixed_world_is_read_by_its_own_era) {
    const SnbtWorld world;
    world.region(
        "region/r.0.0.mca",
        {mcregion_chunk(), numbered_chunk(), five_bit_chunk(2230, 320), five_bit_chunk(2566, 342),
         "{DataVersion:1631,Level:{Status:postprocessed,Sections:[]}}",
         ("{Status:'minecraft:carvers',InhabitedTime:9007199254740993L,DataVersion:5023,"
          "sections:[{Y:0b,block_states:{palette:[stone]}}]}")});
    world.region("entities/r.0.0.mca", {"{Position:[I;0,0],Entities:[]}"});
    world.region("poi/r.0.0.mca", {"{Sections:{}}"});
    const auto rows = [&](const char* table, const RowQuery& query) {
        return rows_as_text(list_table(table), query, {world.path()});
    };
    BOOST_TEST(rows("chunks", {.by = {"chunk_x,data_version,status,inhabited_time,saved_at"}}) ==
               R"(
0|-|full|-|1000|1
1|1343|unpopulated|7|1000|1
2|2230|full|-|1000|1
3|2566|full|-|1000|1
4|1631|full|-|1000|1
5|5023|carvers|9007199254740993|1000|1
)");
    BOOST_TEST(rows("blocks", {.by = {"chunk_x"}}) == "\n5|4096\n2|4\n1|3\n3|3\n0|1\n");
    BOOST_TEST(rows("blocks", {.where = {"status == full"}, .by = {"id"}, .top = 2}) ==
               "\nm:b1|3\nm:b2|2\n");
    BOOST_TEST(rows("blocks", {.where = {"status != full"}, .by = {"data_version"}}) ==
               "\n5023|4096\n1343|3\n");
}

BOOST_AUTO_TEST_CASE(mods_widen_ids_and_variants) {
    const auto second = [](const std::string& arrays) {
        return blocks(in_level("Sections:[{Y:0b," + arrays + "}]", 1343));
    };
    const auto bytes = [](const char* name, int value) {
        return name + (':' + sparse_array('B', 4096, {{1, value}})) + ',';
    };
    const auto nibbles = [](const char* name, int value) {
        return name + (':' + sparse_array('B', 2048, {{0, static_cast<std::int8_t>(value * 16)}})) +
               ',';
    };
    const auto shorts = [](const char* name, int high, int low) {
        return name + (':' + sparse_array('B', 8192, {{2, high}, {3, low}})) + ',';
    };
    const std::string plain = bytes("Blocks", 1) + nibbles("Data", 2);
    // NotEnoughIDs.
    BOOST_TEST(second(shorts("Blocks16", 19, -120) + nibbles("Data", 2)) ==
               "\n1|0|0|5000|{data:2}\n");
    BOOST_TEST(second(plain + shorts("Blocks16", -128, 0) + shorts("Data16", -1, -2)) ==
               "\n1|0|0|32768|{data:65534}\n");
    BOOST_TEST(second(plain + nibbles("Add2", 3)) == "\n1|0|0|12289|{data:2}\n");
    // EndlessIDs: the id 0x854301 and the variant 0x762.
    BOOST_TEST(second(plain + nibbles("Add", 3) + nibbles("BlocksB2Hi", 4) +
                      bytes("BlocksB3", -123) + nibbles("Data1High", 6) + bytes("Data2", 7)) ==
               "\n1|0|0|8733441|{data:1890}\n");
    // JustEnoughIDs: the entry 0x12.
    BOOST_TEST(second(plain + "Palette:" + sparse_array('I', 19, {{18, 70000 * 16 + 9}})) ==
               "\n1|0|0|70000|{data:9}\n");
}

BOOST_AUTO_TEST_CASE(mods_widen_biomes) {
    BOOST_TEST(biomes(in_level("Biomes16v2:" + sparse_array('B', 512, {{2, 44}, {3, 1}}, -1),
                               1343)) == "\n1|-|0|300\n");
    BOOST_TEST(biomes(in_level("Biomes16:" + sparse_array('B', 512, {{1, 44}, {257, 1}}, -1),
                               1343)) == "\n1|-|0|300\n");
    BOOST_TEST(contains(biomes(in_level("Biomes16v2:[B;1b]", 1343)), "needs 512 bytes, found 1"));
}

BOOST_AUTO_TEST_CASE(from_26_4_each_block_has_a_biome) {
    const auto rivers = [](const std::string& section, int version = 5131) {
        const std::string rows =
            biomes(modern("{Y:1b," + section + "}", version), {.where = {"id == river"}});
        return rows.substr(0, rows.find("warning"));
    };
    const std::string each =
        "biomes:{palette:[plains,river],data:" + sparse_array('L', 64, {{4, 2}}) + "}";
    const std::string cubes = "biomes:{palette:[plains,river],data:[L;2L]}";
    for (const std::string& section :
         {each, each + ",noise_" + cubes, "noise_" + cubes + ',' + each}) {
        BOOST_TEST(rivers(section) == "\n1|17|0|minecraft:river\n");
    }
    BOOST_TEST(rivers("noise_" + cubes) == "\n4|16|0|minecraft:river\n");
    BOOST_TEST(rivers(cubes, 5100) == "\n4|16|0|minecraft:river\n");
    BOOST_TEST(contains(rivers(each, 5023), "needs 1 longs of indexes, found 64"));
    BOOST_TEST(biomes(modern("{Y:0b,biomes:{palette:[river]}}", 5131), {.by = {"id"}})
                   .starts_with("\nminecraft:river|4096\n"));
}

BOOST_AUTO_TEST_CASE(a_newer_version_gets_one_note) {
    const std::string stone = "{Y:0b,block_states:{palette:[stone]},biomes:{palette:[river]}}";
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {modern(stone, 5023), modern(stone, 9000)});
    world.region("region/r.1.0.mca", {modern(stone, 9001)});
    for (const char* table :
         {"chunks", "blocks", "biomes", "block-entities", "entities", "items", "text"}) {
        const std::string rows =
            rows_as_text(list_table(table), {.by = {"dimension"}}, {world.path()});
        BOOST_TEST(contains(rows, "DataVersion 9001 is newer"), table << rows);
        BOOST_TEST(rows.find("warning") == rows.rfind("warning"));
    }
    BOOST_TEST(blocks(modern(stone, 5023), {.by = {"id"}}) == "\nminecraft:stone|4096\n");
}

BOOST_AUTO_TEST_CASE(a_chunk_that_is_cut_after_its_facts_is_damage) {
    Bytes chunk =
        parse_text("{Status:full,DataVersion:3465,InhabitedTime:0L,rest:'more text'}").bytes;
    chunk.resize(chunk.size() - 4);
    const Scratch scratch;
    const std::string file = scratch.write("r.0.0.mca", "");
    RegionWriter writer{file};
    writer.put_compressed({0, 0}, compress(chunk, Compression::zlib), Compression::zlib, 1000);
    chunk.back() = std::byte{0};
    writer.put_compressed({1, 0}, compress(chunk, Compression::zlib), Compression::zlib, 1000);
    writer.commit();
    const auto rows = [&](const RowQuery& query, const InputOptions& options) {
        return rows_as_text(list_table("chunks"), query, {file}, 4, options);
    };
    const std::string all = rows({}, {});
    BOOST_TEST((all.starts_with("\nerror: r.0.0.mca: chunk (0, 0)") &&
                contains(all, "chunk (1, 0)") && contains(all, "truncated")),
               all);
    BOOST_TEST(contains(rows({.by = {"status"}}, {}), "error: r.0.0.mca: chunk (0, 0)"));
    BOOST_TEST(rows({.by = {"status"}}, {.quick = true}) == "\nfull|2\n");
}

BOOST_AUTO_TEST_CASE(what_is_no_terrain_says_so) {
    const Scratch scratch;
    const std::string structure = scratch.write("house.snbt", "{palette:[{Name:a}],blocks:[I;0]}");
    for (const char* table : {"blocks", "biomes", "entities", "block-entities"}) {
        BOOST_TEST(contains(rows_as_text(list_table(table), {}, {structure}),
                            "a structure or a schematic"));
    }
    BOOST_TEST(
        contains(thrown_by([] { (void)list_table("mobs"); }).hint, "block-entities, entities"));
}

BOOST_AUTO_TEST_CASE(a_schematic_in_a_worlds_data_has_rows_only_if_it_is_asked_for) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {"{Status:full,sections:[]}"});
    world.file("data/mod/regions.dat", "{Regions:[]}");
    world.file("data/mod/hut.nbt",
               "{size:[1,1,1],palette:[{Name:'m:a'}],blocks:[{pos:[0,0,0],state:0,nbt:{id:'m:a'}}],"
               "entities:[{pos:[0.5,0.0,0.5],nbt:{id:'m:a'}}]}");
    for (const char* name : {"blocks", "block-entities", "entities"}) {
        const Table table = list_table(name);
        for (const char* input : {"data/mod/hut.nbt", "data/mod", "data/"})
            BOOST_TEST(rows_as_text(table, {.by = {"id"}}, {world.path(input)}) == "\nm:a|1\n");
        BOOST_TEST(rows_as_text(table, {}, {world.path()}) == "\n");
    }
    BOOST_TEST(rows_as_text(list_table("blocks"), {.by = {"id"}}, {world.path()}, 0,
                            {.parts = {WorldPart::data}}) == "\nm:a|1\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
