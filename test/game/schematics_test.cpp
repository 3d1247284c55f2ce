// Each format of schematic, written out by hand, through the tables and the model.
#include "support/game_support.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/text/parse.hpp>

#include <algorithm>
#include <random>
#include <utility>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(schematics)

struct SchematicFile {
    /// The name never tells the format.
    void write(const std::string& snbt, Dialect dialect = Dialect::java) {
        bytes = parse_text(snbt, {.dialect = dialect}).bytes;
        path = scratch.write("a.nbt", bytes);
        model.open(bytes, {.read = {.dialect = dialect}});
    }

    [[nodiscard]] std::string rows(const char* table, const RowQuery& query = {}) const {
        return rows_as_text(list_table(table), query, {path});
    }

    [[nodiscard]] std::string block(const BlockPosition& position) {
        return model.block_at(position).id.str();
    }

    /// `list` and the model refuse it alike, and `check` finds it.
    void expect_refusal(std::string_view message, const char* table = "blocks") {
        const std::string listed = rows(table);
        BOOST_TEST((listed.starts_with("\nerror: ") && contains(listed, message)), listed);
        const Problem thrown = thrown_by(
            [&] { (void)(table == std::string_view{"blocks"} ? model.blocks() : model.biomes()); });
        BOOST_TEST(contains(thrown.describe(), message), thrown.describe());
        const std::string found = rows_as_text(check_table(), {}, {path});
        BOOST_TEST(contains(found, thrown.message), found);
    }

    Scratch scratch;
    Bytes bytes;
    std::string path;
    GameModel model;
};

BOOST_FIXTURE_TEST_CASE(a_structure_has_void_where_it_lists_nothing, SchematicFile) {
    write(
        "{blocks:[{pos:[1,0,2],state:1},{pos:[0,1,0],state:0},{pos:[1,1,1],state:1},"
        "{pos:[1,1,1],state:2,nbt:{id:'m:chest',x:90,y:9,z:9,Items:[{id:'m:gem',count:3}]}}],"
        "entities:[{pos:[0.5,1.0,2.5],blockPos:[0,1,2],nbt:{id:'m:boat',Pos:[90.5,9.0,9.5],"
        "Passengers:[{id:'m:pig',Pos:[90.5,9.4,9.5],CustomName:'\"Ham\"'}]}}],size:[2,2,3],"
        "palette:[{Name:'minecraft:air'},{Name:'m:log',Properties:{axis:y}},{Name:'m:chest'}],"
        "DataVersion:3900}");
    BOOST_TEST(rows("blocks") == "\n1|0|2|m:log|{axis:\"y\"}\n1|1|1|m:chest|-\n");
    BOOST_TEST(rows("blocks", {.where = {"properties.axis == y"}, .by = {"y,data_version"}}) ==
               "\n0|3900|1\n");
    BOOST_TEST(rows("block-entities") == "\n1|1|1|m:chest\n");
    BOOST_TEST(rows("entities") == "\n0.5|1|2.5|m:boat|-|-|-\n0.5|1|2.5|m:pig|-|Ham|m:boat\n");
    BOOST_TEST(rows("items") == "\n1|1|1|m:gem|3|-|m:chest|-|blocks[3].nbt.Items[0]\n");
    BOOST_TEST(rows("text") == "\n0.5|1|2.5|name|Ham|entities[0].nbt.Passengers[0].CustomName\n");
    for (const char* table : {"biomes", "chunks", "players"}) BOOST_TEST(rows(table) == "\n");

    BOOST_TEST(!model.chunk());
    BOOST_TEST(model.schematic().value_or(SchematicHeader{}).format == "structure");
    BOOST_TEST(model.blocks().size() == 1U);
    BOOST_TEST(block({0, 1, 0}) == "minecraft:air");
    BOOST_TEST(block({0, 0, 0}) == "");
    BOOST_TEST(block({-40, 0, 0}) == "");
    BOOST_TEST(model.objects().size() == 4U);
}

BOOST_FIXTURE_TEST_CASE(a_huge_structure_costs_only_its_blocks, SchematicFile) {
    write(
        "{size:[2147483647,2147483647,2147483647],palette:[{Name:'m:a'},{Name:'m:b'}],blocks:["
        "{pos:[2147483646,7,2000000000],state:0},{pos:[4,0,0],state:0},{pos:[3,0,0],state:0},"
        "{pos:[4,0,0],state:1},{pos:[-1,0,0],state:1}]}");
    BOOST_TEST(rows("blocks") ==
               "\n-1|0|0|m:b|-\n3|0|0|m:a|-\n4|0|0|m:b|-\n2147483646|7|2000000000|m:a|-\n");
    std::size_t cells = 0;
    for (const Section& section : model.blocks()) cells += section.indexes.size();
    BOOST_TEST(cells == 4U);
    BOOST_TEST(block({4, 0, 0}) == "m:b");
    BOOST_TEST(thrown_by([&] {
                   (void)JoinedSections{model.blocks(), {}};
               }).error.code == Errc::out_of_range);
}

BOOST_FIXTURE_TEST_CASE(of_several_palettes_the_first_is_read_with_a_note, SchematicFile) {
    write("{size:[1,1,1],palettes:[[{id:'m:a'}],[{id:'m:b'}]],blocks:[{pos:[0,0,0],state:0}]}");
    const std::string listed = rows("blocks");
    BOOST_TEST((listed.starts_with("\n0|0|0|m:a|-\n") && contains(listed, "2 palettes")), listed);
}

BOOST_FIXTURE_TEST_CASE(sponge_1_and_2_have_varints_and_texts, SchematicFile) {
    write(
        "{BlockData:[B;5b,-84b,2b,0b,5b],Width:2s,Height:1s,Length:2s,Version:1,"
        "Palette:{'log[axis=y,wet=true]':300,air:0,'m:a[]':5},"
        "TileEntities:[{Id:'m:box',Pos:[I;1,0,1],Items:[{id:'m:gem',Count:2b}]}]}");
    BOOST_TEST(rows("blocks") ==
               "\n0|0|0|m:a|-\n1|0|0|minecraft:log|{axis:\"y\",wet:\"true\"}\n1|0|1|m:a|-\n");
    BOOST_TEST(model.block_at({1, 0, 0}).property("wet") == "true");
    BOOST_TEST(rows("items") == "\n1|0|1|m:gem|2|-|m:box|-|TileEntities[0].Items[0]\n");

    const std::string second =
        "{Version:2,Width:1s,Height:2s,Length:2s,Palette:{air:0},BlockData:[B;0b,0b,0b,0b],"
        "BiomePalette:{'m:dry':0,'m:wet':1},BiomeData:[B;1b,0b],Offset:[I;100,60,-20],"
        "Entities:[{Id:'m:pig',Pos:[100.5,61.0,-18.5]}]";
    write(second + "}");
    BOOST_TEST(rows("biomes") == "\n0|-|0|m:wet\n0|-|1|m:dry\n");
    BOOST_TEST(model.biome_at({0, 1, 1}).id == "m:dry");
    BOOST_TEST(rows("entities") == "\n100.5|61|-18.5|m:pig|-|-|-\n");
    write(second + ",Metadata:{WEOffsetX:0}}");
    BOOST_TEST(rows("entities") == "\n0.5|1|1.5|m:pig|-|-|-\n");
}

BOOST_FIXTURE_TEST_CASE(sponge_3_may_lack_its_wrapper_and_its_blocks, SchematicFile) {
    const std::string fields =
        "{Version:3,Width:1s,Height:2s,Length:1s,Offset:[I;5,5,5],Metadata:{WEOffsetX:1},"
        "Blocks:{Palette:{'m:a':0,'m:b':1},Data:[B;1b,0b],BlockEntities:[{Id:'m:bare',"
        "Pos:[I;0,0,0]},{Id:'m:box',Pos:[I;0,1,0],Data:{id:'m:old',x:9,y:9,z:9,Lock:key}}]},"
        "Biomes:{Palette:{'m:dry':0,'m:wet':1},Data:[B;0b,1b]},"
        "Entities:[{Id:'m:pig',Pos:[0.5,1.0,0.5],Data:{Pos:[9.0,9.0,9.0]}}]}";
    for (const std::string& snbt : {fields, "{Schematic:" + fields + "}"}) {
        write(snbt);
        BOOST_TEST(rows("blocks") == "\n0|0|0|m:b|-\n0|1|0|m:a|-\n");
        BOOST_TEST(rows("biomes") == "\n0|0|0|m:dry\n0|1|0|m:wet\n");
        BOOST_TEST(rows("block-entities") == "\n0|0|0|m:bare\n0|1|0|m:box\n");
        BOOST_TEST(rows("block-entities", {.where = {"Lock == key"}}) == "\n0|1|0|m:box\n");
        BOOST_TEST(rows("entities") == "\n0.5|1|0.5|m:pig|-|-|-\n");
    }
    write("{Schematic:{Version:3,Width:-1s,Height:-1s,Length:-1s}}");
    BOOST_TEST(rows("blocks") == "\n");
}

BOOST_FIXTURE_TEST_CASE(a_short_size_has_no_sign, SchematicFile) {
    write("{Version:2,Width:1s,Height:-32768s,Length:1s,Palette:{air:0,'m:a':1},BlockData:" +
          sparse_array('B', 32768, {{32767, 1}}) + "}");
    BOOST_TEST(rows("blocks") == "\n0|32767|0|m:a|-\n");
}

BOOST_FIXTURE_TEST_CASE(mcedit_has_its_high_bits_in_either_half, SchematicFile) {
    const auto ids = [&](const std::string& blocks, const std::string& more) {
        write("{Width:4s,Height:1s,Length:1s,Data:[B;0b,0b,0b,0b],Blocks:[B;" + blocks + "]," +
              more + "}");
        return rows_as_text(list_table("blocks"), {.columns = {"id"}}, {path}, 0);
    };
    BOOST_TEST(ids("1b,2b,3b,-1b", "AddBlocks:[B;7b],WEOriginX:0") == "\n1793\n2\n3\n255\n");
    BOOST_TEST(ids("1b,2b,3b,4b", "AddBlocks:[B;7b],SchematicaMapping:{}") == "\n1\n1794\n3\n4\n");
    BOOST_TEST(ids("1b,2b,3b,4b", "AddBlocks:[B;7b]") == "\n1\n1794\n3\n4\n");
    BOOST_TEST(ids("9b,1b,1b,1b", "AddBlocks:[B;7b]") == "\n1801\n1\n1\n1\n");
    BOOST_TEST(ids("1b,2b,3b,4b", "Add:[B;0b,0b,1b,0b]") == "\n1\n2\n259\n4\n");
}

BOOST_FIXTURE_TEST_CASE(mcedit_places_biomes_and_objects, SchematicFile) {
    write(
        "{Width:2s,Height:1s,Length:1s,Materials:Alpha,Blocks:[B;0b,35b],Data:[B;0b,30b],"
        "Biomes:[B;-127b,-1b],WEOriginX:10,WEOriginY:20,WEOriginZ:30,Icon:{id:'m:gem',Count:1b},"
        "TileEntities:[{id:Sign,x:1,y:0,z:0,Text1:hi}],Entities:[{id:Pig,Pos:[11.5,20.0,30.5]}]}");
    BOOST_TEST(rows("blocks") == "\n1|0|0|35|{data:14}\n");
    BOOST_TEST(rows("biomes") == "\n0|-|0|129\n");
    BOOST_TEST(rows("text") == "\n1|0|0|sign|hi|TileEntities[0]\n");
    BOOST_TEST(rows("entities") == "\n1.5|0|0.5|Pig|-|-|-\n");
    BOOST_TEST(rows("items") == "\n");
}

BOOST_FIXTURE_TEST_CASE(each_file_of_a_folder_names_its_own_numbers, SchematicFile) {
    const std::string block = "Width:1s,Height:1s,Length:1s,Blocks:[B;35b],Data:[B;14b]";
    const auto add = [&](const char* name, const std::string& snbt) {
        scratch.write(name, parse_text(snbt).bytes);
    };
    add("a.schematic", "{" + block + ",SchematicaMapping:{'m:a':35s}}");
    add("b.schematic", "{" + block + ",SchematicaMapping:{'m:b':35s}}");
    add("c.schematic", "{" + block + "}");
    add("d.schematic", "{" + block + ",Materials:Classic}");
    add("e.mclevel", "{Map:{" + block + "}}");
    add("f.schem", "{" + block + "}");
    BOOST_TEST(rows_as_text(list_table("blocks"), {.by = {"modern_id"}, .sort = {"modern_id"}},
                            {scratch.path()}) == "\nm:a|1\nm:b|1\nminecraft:red_wool|2\n-|2\n");
}

BOOST_FIXTURE_TEST_CASE(a_litematic_has_regions_with_signed_sizes, SchematicFile) {
    const std::string palette =
        "BlockStatePalette:[{Name:'minecraft:air'},{Name:'m:a'},{Name:'m:b'}]";
    write("{Metadata:{},Regions:{'':{Position:{x:3,y:0,z:0},Size:{x:-5,y:1,z:1}," + palette +
          ",BlockStates:[L;513L],TileEntities:[{x:4,y:0,z:0}],"
          "Entities:[{id:'m:bat',Pos:[-0.5,0.0,0.5]}]},"
          "up:{Position:{x:0,y:2,z:1},Size:{x:1,y:1,z:1}," +
          palette + ",BlockStates:[L;2L],TileEntities:[{x:0,y:0,z:0,TileNBT:{id:Chest}}]}}}");
    BOOST_TEST(rows("blocks") == "\n-1|0|0|m:a|-\n3|0|0|m:b|-\n0|2|1|m:b|-\n");
    BOOST_TEST(rows("block-entities") == "\n3|0|0|-\n0|2|1|Chest\n");
    BOOST_TEST(rows("entities") == "\n2.5|0|0.5|m:bat|-|-|-\n");

    const JoinedSections joined{model.blocks(), {}};
    const Section all = joined.section();
    BOOST_TEST((all.corner == BlockPosition{-1, 0, 0}));
    BOOST_REQUIRE(all.indexes.size() == 5U * 3 * 2);
    for (std::size_t cell = 0; cell < all.indexes.size(); ++cell)
        BOOST_TEST(all.palette[all.indexes[cell]].id == block(all.position_of(cell)));
}

BOOST_FIXTURE_TEST_CASE(indexes_of_every_width_span_longs, SchematicFile) {
    std::mt19937 random{19};
    constexpr std::size_t cells = 17 * 15 * 17;
    for (const auto& [entries, bits] : std::vector<std::pair<unsigned, unsigned>>{
             {1, 2}, {4, 2}, {5, 3}, {32, 5}, {65, 7}, {257, 9}, {4097, 13}}) {
        std::vector<std::uint16_t> expected(cells);
        std::vector<std::uint64_t> longs((cells * bits + 63) / 64);
        for (std::size_t bit = 0; bit < cells * bits; ++bit) {
            if (bit % bits == 0)
                expected[bit / bits] = static_cast<std::uint16_t>(random() % entries);
            longs[bit / 64] |= (std::uint64_t{expected[bit / bits]} >> bit % bits & 1U) << bit % 64;
        }
        std::string snbt =
            "{Metadata:{},Regions:{a:{Position:{x:0,y:0,z:0},"
            "Size:{x:17,y:15,z:17},BlockStatePalette:[";
        for (unsigned entry = 0; entry < entries; ++entry)
            snbt += entry == 0 ? "{Name:'m:first'}," : "{Name:'m:other'},";
        snbt += "],BlockStates:[L;";
        for (const std::uint64_t word : longs)
            (snbt += std::to_string(static_cast<std::int64_t>(word))) += "L,";
        write(snbt + "]}}}");
        BOOST_REQUIRE(model.blocks().size() == 1U);
        BOOST_TEST(std::ranges::equal(model.blocks()[0].indexes, expected), bits << " bits");
        const Rows firsts{list_table("blocks"), {.where = {"id == m:first", "y >= 14"}}};
        BOOST_TEST(std::cmp_equal(firsts.count({path}, {}).rows,
                                  std::count(expected.end() - 17 * 17, expected.end(), 0)));
    }
}

BOOST_FIXTURE_TEST_CASE(an_mcstructure_runs_along_z_and_has_two_layers, SchematicFile) {
    write(
        "{format_version:1,size:[2,2,3],structure_world_origin:[10,20,30],structure:{"
        "block_indices:[[-1,0,-1,-1,-1,-1,-1,-1,-1,1,-1,-1],[-1,1,-1,-1,-1,-1,-1,-1,-1,-1,-1,-1]],"
        "entities:[{identifier:'m:pig',Pos:[10.5f,21.0f,32.5f]}],palette:{default:{block_palette:["
        "{name:'m:a',states:{wet:1b}},{name:'m:b',val:3s}],block_position_data:{"
        "'1':{tick_queue_data:[]},'9':{block_entity_data:{id:Chest,x:11,y:21,z:30,"
        "Items:[{Name:'m:gem',Count:2b}]}}}}}}}",
        Dialect::bedrock);
    BOOST_TEST(rows("blocks") == "\n0|0|1|m:a|{wet:1b}\n1|1|0|m:b|{val:3s}\n");
    BOOST_TEST(rows("blocks", {.where = {"layer == 1"}}) == "\n0|0|1|m:b|{val:3s}\n");
    BOOST_TEST(rows("block-entities") == "\n1|1|0|Chest\n");
    BOOST_TEST(rows("entities") == "\n0.5|1|2.5|m:pig|-|-|-\n");
    BOOST_TEST(rows("items").starts_with("\n1|1|0|m:gem|2|-|Chest|"));
    BOOST_TEST(model.block_at({0, 0, 1}, 1).property("val") == "3");
    BOOST_TEST(block({0, 0, 0}) == "");
}

BOOST_FIXTURE_TEST_CASE(indev_packs_positions_and_keeps_data_in_the_high_half, SchematicFile) {
    write(
        "{Map:{Width:1s,Height:2s,Length:2s,Blocks:[B;0b,0b,50b,0b],Data:[B;15b,15b,93b,15b]},"
        "TileEntities:[{id:Chest,Pos:3147777,Items:[{id:264s,Count:5b}]}],"
        "Entities:[{id:LocalPlayer,Pos:[0.5f,2.0f,1.5f]}]}");
    BOOST_TEST(rows("blocks") == "\n0|1|0|50|{data:5}\n");
    BOOST_TEST(rows("items") == "\n1|2|3|264|5|-|Chest|-|TileEntities[0].Items[0]\n");
    BOOST_TEST(rows("entities") == "\n0.5|2|1.5|LocalPlayer|-|-|-\n");
}

BOOST_FIXTURE_TEST_CASE(a_size_that_the_data_cannot_fill_is_refused, SchematicFile) {
    const std::string size = "Width:-1s,Height:-1s,Length:-1s";
    for (const std::string& snbt :
         {"{" + size + ",Blocks:[B;1b],Data:[B;0b]}", "{Map:{" + size + ",Blocks:[B;1b]}}",
          "{" + size + ",Version:2,Palette:{a:0},BlockData:[B;0b]}"}) {
        write(snbt);
        expect_refusal("a size of 65535 x 65535 x 65535 needs a value for each cell, found 1");
        BOOST_TEST(rows_as_text(check_table(), {}, {path}).starts_with("\nerror|bad_blocks|"));
    }
    // This volume is 2 to the 64th, which must not pass for none.
    write(
        "{Metadata:{},Regions:{a:{Position:{x:0,y:0,z:0},Size:{x:-2147483648,y:-2147483648,z:4},"
        "BlockStatePalette:[{Name:a}],BlockStates:[L;]}}}");
    expect_refusal("Regions.a.BlockStates: a size of 2147483648 x 2147483648 x 4 needs 2 bits");
    write("{size:[2000000000,9,9],structure:{block_indices:[[-1],[-1]]}}", Dialect::bedrock);
    expect_refusal("structure.block_indices[0]: a size of 2000000000 x 9 x 9");
    write("{Width:2s,Height:1s,Length:1s,Blocks:[B;0b,0b],Data:[B;0b,0b],Biomes:[B;1b]}");
    expect_refusal("Biomes: a size of 2 x 1 x 1", "biomes");
}

BOOST_FIXTURE_TEST_CASE(damage_is_named_with_its_path, SchematicFile) {
    const std::string sponge = "{Width:1s,Height:1s,Length:1s,";
    const std::string structure = "{size:[1,1,1],palette:[{Name:a}],blocks:[";
    const std::pair<std::string, const char*> cases[] = {
        {sponge + "Palette:{a:0,b:2},BlockData:[B;1b]}", "BlockData: index 1 is not in a palette"},
        {sponge + "Palette:{a:0},BlockData:[B;0b,-1b]}", "cut short"},
        {sponge + "Palette:{a:0},BlockData:[B;-128b,-128b,-128b,-128b,-128b,0b]}", "5 bytes"},
        {sponge + "Palette:{a:0,b:0},BlockData:[B;0b]}", "two entries have the number 0"},
        {sponge + "Palette:{'a[b':0},BlockData:[B;0b]}", "expected a name such as"},
        {sponge + "Palette:{'a[b]':0},BlockData:[B;0b]}", "expected a name such as"},
        {sponge + "BlockData:[B;0b]}", "Palette is missing"},
        {sponge + "Version:4}", "and this is 4"},
        {sponge + "Blocks:[B;1b]}", "Data is missing"},
        {structure + "{pos:[0,0,0],state:1}]}", "blocks[0].state: index 1 is not"},
        {structure + "{pos:[0,0,0],state:0},{state:0}]}", "blocks[1]: unknown shape: pos is"},
        {structure + "{pos:[0,0],state:0}]}", "expected three ints"},
        {"{size:[1,-1,1],palette:[],blocks:[]}", "negative"},
        {"{Metadata:{},Regions:{a:{Position:{x:0,y:0,z:0},Size:{x:1,y:1,z:1},"
         "BlockStatePalette:[{Name:a}],BlockStates:[L;3L]}}}",
         "index 3 is not in a palette of 1"},
    };
    for (const auto& [snbt, message] : cases) {
        BOOST_TEST_CONTEXT(snbt) {
            write(snbt);
            expect_refusal(message);
        }
    }
    write("{size:[1,1,1],structure:{block_indices:[[0],[-1]],palette:{}}}", Dialect::bedrock);
    expect_refusal("index 0 is not in a palette of 0");
}

BOOST_FIXTURE_TEST_CASE(what_only_resembles_one_is_refused_but_for_its_stacks, SchematicFile) {
    write("{palette:[{Name:a}],tiles:[{Items:[{id:'m:gem',Count:1b}]}]}");
    for (const char* table : {"blocks", "biomes", "entities", "block-entities"})
        BOOST_TEST(contains(rows(table), "of no known format"));
    BOOST_TEST(rows("items") == "\n-|-|-|m:gem|1|-|-|-|tiles[0].Items[0]\n");
    BOOST_TEST(!model.schematic());
    BOOST_TEST(rows_as_text(check_table(), {}, {path}) == "\n");
}

BOOST_FIXTURE_TEST_CASE(one_in_the_other_editions_dialect_does_not_pass_for_empty, SchematicFile) {
    write("{size:[1,1,1],structure_world_origin:[0,0,0],structure:{block_indices:[[-1],[-1]]}}");
    BOOST_TEST(contains(thrown_by([&] { (void)model.blocks(); }).hint, "--dialect bedrock"));
    write("{size:[1,1,1],palette:[{Name:a}],blocks:[{pos:[0,0,0],state:0}]}", Dialect::bedrock);
    BOOST_TEST(contains(rows("blocks"), "of no known format"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
