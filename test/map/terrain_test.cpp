// What is seen from above in each era and edition, through the tiles of a map.
#include "drawn_worlds.hpp"
#include "support/bedrock_values.hpp"

#include <nbtflow/jobs/terrain_map.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

BOOST_FIXTURE_TEST_SUITE(terrain, SnbtWorld)

BOOST_AUTO_TEST_CASE(the_highest_block_that_hides_what_is_below_gives_the_colour) {
    const Stack ground{"sand", -64, -60};
    region("region/r.0.0.mca",
           {chunk_of({ground}), chunk_of({ground, {"snow", 319, 319}}),
            chunk_of({ground, {"torch", -59, -59}, {"barrier", 100, 100}}),
            chunk_of({ground, {"glass", 0, 0}}),
            chunk_of({ground, {"blue_wool", 70, 70}}, "plains",
                     "Status:full,Heightmaps:{WORLD_SURFACE:" + sparse_array('L', 37) + '}'),
            chunk_of({{"stone", 0, 60}}, "plains", "Status:'minecraft:noise'"),
            chunk_of({{"stone", 0, 60}}, "plains", "Status:'minecraft:features'"), chunk_of({})});
    const DrawnTile drawn{path()};
    BOOST_TEST(drawn.hues(9) == "yellow white yellow green blue none grey none none");
    BOOST_TEST(drawn.at(40).packed() == drawn.at(8).packed());
    BOOST_TEST(drawn.at(56).lightness() > drawn.at(8).lightness());
    BOOST_TEST(!drawn.is_drawn(8, 16));
    BOOST_TEST(drawn.tile.damage.empty());
}

BOOST_AUTO_TEST_CASE(a_palette_may_have_more_entries_than_a_byte_counts) {
    std::string palette;
    for (int i = 0; i < 298; ++i) palette += "air,";
    // A long holds 7 indexes of 9 bits.
    region("region/r.0.0.mca",
           {"{DataVersion:3955,Status:full,sections:[{Y:0b,block_states:{palette:[" + palette +
            "sand,water],data:" + sparse_array('L', 586, {{0, 298 + (299 << 9)}}) + "}}]}"});
    const DrawnTile drawn{path()};
    BOOST_TEST(drawn.hue(0, 0) + drawn.hue(1, 0) + drawn.hue(2, 0) == "yellowbluenone");
}

BOOST_AUTO_TEST_CASE(the_light_comes_from_the_north_west) {
    region("region/r.0.0.mca",
           {chunk_of({{"stone", 0, 5}, {"stone", 6, 6, 8}}), chunk_of({{"stone", 0, 5}})});
    const DrawnTile drawn{path()};
    BOOST_TEST(drawn.at(7).packed() == drawn.at(9).packed());
    BOOST_TEST(drawn.at(8).lightness() > drawn.at(7).lightness());
    BOOST_TEST(drawn.at(16).lightness() < drawn.at(17).lightness());
    // A tile's edge is lit by the chunk beside it.
    BOOST_TEST(DrawnTile(path(), {.x = 16}).at(0).packed() == drawn.at(16).packed());
}

BOOST_AUTO_TEST_CASE(deeper_water_is_darker) {
    const auto sea = [](int floor) {
        return chunk_of({{"sand", floor, floor}, {"water", floor + 1, 62}});
    };
    region("region/r.0.0.mca", {sea(60), sea(50), sea(35), sea(20), sea(-60),
                                chunk_of({{"sand", 50, 50}, {"water", 51, 62}, {"kelp", 51, 62}})});
    const DrawnTile drawn{path()};
    BOOST_TEST(drawn.hues(6) == "blue blue blue blue blue blue");
    for (const std::size_t x : {8U, 24U, 40U})
        BOOST_TEST(drawn.at(x).lightness() > drawn.at(x + 16).lightness());
    BOOST_TEST(drawn.at(56).packed() == drawn.at(72).packed());
    BOOST_TEST(drawn.at(88).packed() == drawn.at(24).packed());
}

BOOST_AUTO_TEST_CASE(grass_has_the_colour_of_its_biome) {
    const std::vector<Stack> grass{{"grass_block", 64, 64}};
    region("region/r.0.0.mca",
           {chunk_of(grass, "jungle"), chunk_of(grass, "savanna"), chunk_of(grass, "unheard_of"),
            chunk_of(grass), chunk_of(grass, "jungle"), chunk_of(grass, "jungle")});
    const DrawnTile drawn{path()};
    BOOST_TEST((drawn.hue(8) == "green" && drawn.at(8).red < drawn.at(56).red));
    BOOST_TEST(drawn.at(88).packed() == drawn.at(8).packed());
    BOOST_TEST(drawn.at(24).red > drawn.at(56).red);
    BOOST_TEST(drawn.at(40).packed() == drawn.at(56).packed());
}

BOOST_AUTO_TEST_CASE(below_a_roof_the_floor_is_drawn) {
    const Stack rock{"netherrack", 0, 126};
    const Stack roof{"bedrock", 125, 127};
    region("DIM-1/region/r.0.0.mca",
           {chunk_of({rock, roof, {"air", 32, 100}, {"sand", 31, 31}}),
            chunk_of({rock, roof, {"cave_air", 110, 112}, {"air", 32, 79}, {"snow_block", 31, 31}}),
            chunk_of({rock, roof, {"air", 60, 62}, {"blue_wool", 59, 59}, {"air", 20, 20}}),
            chunk_of({rock, roof}), chunk_of({rock, roof, {"green_wool", 128, 128}}),
            chunk_of({{"netherrack", 120, 127}, {"sand", 31, 31}})});
    BOOST_TEST(DrawnTile(path()).hues(6) == "yellow white blue red green yellow");
    region("DIM1/region/r.0.0.mca", {chunk_of({{"end_stone", 0, 60}, {"bedrock", 103, 103}})});
    BOOST_TEST(DrawnTile(path(), {.dimension = "minecraft:the_end"}).hue(8) == "grey");
}

BOOST_AUTO_TEST_CASE(numbered_blocks_are_named_by_the_game_and_by_forge) {
    const auto anvil = [](int id, int variants) {
        return "{Level:{xPos:0,zPos:0,Sections:[{Y:4b,Blocks:" + sparse_array('B', 4096, {}, id) +
               ",Data:" + sparse_array('B', 2048, {}, variants) +
               "},{Y:0b,Blocks:" + sparse_array('B', 4096, {}, 1) +
               ",Data:" + sparse_array('B', 2048) + "}]}}";
    };
    // McRegion stores by x, z and y: sand at 8, 100, 5 and stone below it.
    const std::size_t column = std::size_t{8 * 16 + 5} * 128;
    const std::string beta = "{Level:{xPos:3,zPos:0,Blocks:" +
                             sparse_array('B', 32768, {{column + 100, 12}, {column + 3, 1}}) +
                             ",Data:" + sparse_array('B', 16384) + "}}";
    region("region/r.0.0.mca", {anvil(35, 0), anvil(35, 0xbb - 256), anvil(250 - 256, 0), beta});
    file("level.dat", "{Data:{},FML:{ItemData:[{K:'\x01mod:leaves',V:250}]}}");
    const DrawnTile drawn{path()};
    BOOST_TEST(drawn.hues(4) == "white blue green yellow");
    BOOST_TEST(!drawn.is_drawn(57));
}

BOOST_AUTO_TEST_CASE(a_bedrock_world_has_its_dimensions_and_its_own_names) {
    const auto one_block = [](const std::string& state) {
        return std::string{"\x08\1\0", 3} + bedrock_nbt(state);
    };
    const std::string west = chunk_place(0, 0);
    const std::string east = chunk_place(1, 0);
    const std::string nether = chunk_place(-40, 0, 1);
    DatabaseFiles made;
    made.add_log({{chunk_key(west, 44, "("),
                   subchunk_key(west, 4, subchunk_of_one_block(4, "minecraft:grass")),
                   subchunk_key(west, -4, subchunk_of_one_block(-4, "minecraft:stone")),
                   chunk_key(east, 44, "("),
                   subchunk_key(east, 4, one_block("{name:'minecraft:wool',states:{color:blue}}")),
                   chunk_key(nether, 44, "("),
                   subchunk_key(nether, 0, subchunk_of_one_block(0, "minecraft:lava"))}});
    for (const auto& [name, content] : made.finish()) scratch.write("world/db/" + name, content);

    const detail::MapTiles tiles{path(), {}};
    BOOST_TEST_REQUIRE(tiles.dimensions().size() == 2U);
    BOOST_TEST(tiles.dimensions()[1].extent.x1 == -1024);
    BOOST_TEST(DrawnTile(path()).hues(3) == "green blue none");
    BOOST_TEST(DrawnTile(path(), {.dimension = "minecraft:the_nether", .x = -640}).hues(2) ==
               "red none");
    BOOST_TEST(TerrainMap({}, path(), {.dimension = "the_nether"}).area().x1 == -640);
}

BOOST_AUTO_TEST_CASE(a_schematic_is_drawn_where_it_has_blocks) {
    file("s.nbt",
         "{size:[3,3,2],palette:[{Name:sand},{Name:blue_wool},{Name:air}],blocks:["
         "{pos:[0,2,0],state:1},{pos:[0,0,0],state:0},{pos:[2,0,1],state:0},"
         "{pos:[2,1,1],state:2},{pos:[-20,0,1],state:1}]}");
    const DrawnTile drawn{path("s.nbt"), {.x = -20}};
    BOOST_TEST(drawn.hue(20, 0) + drawn.hue(21, 0) + drawn.hue(22, 1) + drawn.hue(0, 1) ==
               "bluenoneyellowblue");
    const TerrainMap::Area area = TerrainMap{{}, path("s.nbt"), {}}.area();
    BOOST_TEST((area.x1 == -20 && area.x2 == 2 && area.z1 == 0 && area.z2 == 1));
}

BOOST_AUTO_TEST_CASE(a_damaged_chunk_is_marked_and_named_in_its_own_tile) {
    const std::string sound = chunk_of({{"stone", 0, 0}});
    region("region/r.0.0.mca",
           {sound,
            "{DataVersion:3955,Status:full,sections:[{Y:0b,block_states:{palette:[a,b],data:" +
                sparse_array('L', 256, {{0, 7}}) + "}}]}",
            sound});
    scratch.write("world/region/r.0.1.mca", "not a region");
    const DrawnTile drawn{path()};
    BOOST_TEST(drawn.hues(3) == "grey red grey");
    BOOST_TEST_REQUIRE(drawn.tile.damage.size() == 1U);
    BOOST_TEST((drawn.tile.damage[0].chunk == ChunkPosition{1, 0}));
    BOOST_TEST(contains(drawn.tile.damage[0].message, "index 7 is past a palette of 2"));
    BOOST_TEST(DrawnTile(path(), {.x = 32}).tile.damage.empty());
    BOOST_TEST(DrawnTile(path(), {.z = 512}).hues(2) == "red red");
}

BOOST_AUTO_TEST_CASE(a_wide_pixel_is_the_mean_of_its_columns) {
    region("region/r.0.0.mca", {chunk_of({{"white_wool", 0, 0}, {"black_wool", 0, 0, 8}})});
    const DrawnTile near{path()};
    const int mean = (near.at(0).red + near.at(15).red + 1) / 2;
    for (const std::uint32_t side : {16U, 512U}) {
        const DrawnTile far{path(), {.blocks_per_pixel = side}};
        BOOST_TEST(far.at(0, 0).red == mean);
        BOOST_TEST(!far.is_drawn(1, 0));
    }
    BOOST_TEST(thrown_by([&] { DrawnTile(path(), {.blocks_per_pixel = 3}); }).error.code ==
               Errc::usage);
}

BOOST_AUTO_TEST_CASE(a_large_world_scales_down_and_a_sparse_one_has_gaps) {
    const std::string chunk = chunk_of({{"stone", 0, 0}});
    region("region/r.0.0.mca", std::vector(20, chunk));
    const auto area = [&](std::uint64_t side) {
        return TerrainMap{{.max_side = side}, path(), {}}.area();
    };
    BOOST_TEST(area(320).blocks_per_pixel == 1);
    BOOST_TEST(area(319).blocks_per_pixel == 2);
    BOOST_TEST(area(20).blocks_per_pixel == 16);
    BOOST_TEST((area(20).x2 == 319 && !area(20).has_gaps));

    RegionWriter far{scratch.write("world/region/r.-50000.0.mca", "")};
    far.put({-1600000, 0}, parse_text(chunk).bytes, Compression::zlib, 1);
    far.commit();
    BOOST_TEST(
        (area(400).blocks_per_pixel == 1 && area(400).has_gaps && area(400).x1 == -25600000));
}

BOOST_AUTO_TEST_CASE(unknown_blocks_are_grey_and_counted_where_they_are_seen) {
    region("region/r.0.0.mca",
           {chunk_of({{"mod:hidden", 0, 0}, {"mod:flux", 1, 1}, {"mod:widget", 2, 2, 15}})});
    BOOST_TEST(DrawnTile(path()).hue(8) == "grey");
    std::string notes;
    const TerrainMap map{
        {}, path(), {.on_problem = [&](const Problem& note) { notes += note.message; }}};
    BOOST_TEST(notes ==
               "2 unknown blocks drawn in grey, in 256 columns: mod:flux (240), mod:widget (16)");
}

BOOST_AUTO_TEST_CASE(the_game_has_no_unknown_block, *needs_corpus()) {
    const auto draw = [](const char* input, std::optional<BlockBox> box = {}) {
        std::string notes;
        const auto note = [&](const Problem& problem) { notes += problem.message; };
        const TerrainMap map{{}, corpus(input), {.box = box, .on_problem = note}};
        BOOST_TEST(!contains(notes, "unknown block"), input << ": " << notes);
        BOOST_TEST(map.stats().scan.errors == 0U);
    };
    // This part of that world shows every block of its version.
    draw("world-1.20.5", BlockBox{-128, -32, 63, 223});
    for (const char* input : {"regions/beta", "schematics/alpha", "schematics/hell.mclevel"})
        draw(input);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
