// The rows of `diff --table`: what is matched with what, and what counts as a change.
#include "support/game_support.hpp"

#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(table_changes)

struct TwoWorlds {
    SnbtWorld before;
    SnbtWorld after;

    [[nodiscard]] std::string rows(std::string_view table, const RowQuery& query = {},
                                   const InputOptions& options = {}) const {
        return rows_as_text(diff_table(table), query, {before.path(), after.path()},
                            query.columns.empty() ? 4 : 0, options);
    }

    void chunks(const std::vector<std::string>& older, const std::vector<std::string>& newer,
                const std::string& folder = "region") const {
        before.region(folder + "/r.0.0.mca", older);
        after.region(folder + "/r.0.0.mca", newer);
    }
};

/// One section at y 16 to 31. Sixteen indexes of four bits share a long.
std::string paletted(const std::string& palette,
                     const std::vector<std::pair<std::size_t, std::int64_t>>& longs,
                     const std::string& biomes = "palette:[plains]") {
    return "{DataVersion:3465,Status:full,sections:[{Y:1b,biomes:{" + biomes +
           "},block_states:{palette:[" + palette + "],data:" + sparse_array('L', 256, longs) +
           "}}]}";
}

std::string chest(const std::string& items, int x = 1) {
    return "{id:chest,x:" + std::to_string(x) + ",y:2,z:3,Items:[" + items + "]}";
}

std::string holding(const std::string& block_entities) {
    return "{DataVersion:3953,Status:full,block_entities:[" + block_entities + "]}";
}

std::string mob(int number, const std::string& rest) {
    return "{id:pig,UUID:[I;0,0,0," + std::to_string(number) + "]," + rest + "}";
}

std::string herd(const std::string& mobs) {
    return "{DataVersion:3953,Position:[I;0,0],Entities:[" + mobs + "]}";
}

BOOST_FIXTURE_TEST_CASE(blocks_are_compared_by_position_whatever_the_palettes, TwoWorlds) {
    chunks({paletted("{Name:air},{Name:stone},{Name:oak_log,Properties:{axis:x,a:b}}",
                     {{0, 0x22111}})},
           {paletted("{Name:'minecraft:air'},{Name:oak_log,Properties:{a:b,axis:x}},{Name:dirt},"
                     "{Name:'minecraft:stone'},{Name:oak_log,Properties:{a:b,axis:y}},{Name:tnt}",
                     {{0, 0x41023}, {17, 0x20}})});
    BOOST_TEST(rows("blocks") == R"(
changed|1|16|0|minecraft:dirt|-|minecraft:stone|-
removed|2|16|0|minecraft:stone|-|minecraft:stone|-
changed|4|16|0|minecraft:oak_log|{a:"b",axis:"y"}|minecraft:oak_log|{axis:"x",a:"b"}
added|1|17|1|minecraft:dirt|-|-|-
)");
    BOOST_TEST(rows("blocks", {.where = {"old_id == stone"}, .by = {"change"}}) ==
               "\nchanged|1\nremoved|1\n");
    BOOST_TEST(rows("blocks", {.where = {"old_properties.axis == x"}, .by = {"properties.axis"}}) ==
               "\ny|1\n");
}

BOOST_FIXTURE_TEST_CASE(a_region_is_followed_into_another_layout, TwoWorlds) {
    const std::string two = paletted("{Name:air},{Name:stone}", {{0, 0x11}});
    const std::string one = paletted("{Name:air},{Name:stone}", {{0, 0x01}});
    before.region("region/r.0.0.mca", {two});
    before.region("DIM1/region/r.0.0.mca", {two});
    after.region("dimensions/minecraft/overworld/region/r.0.0.mca", {one});
    after.region("dimensions/minecraft/the_nether/region/r.0.0.mca", {two});
    BOOST_TEST(rows("blocks", {.by = {"dimension,file,change"}, .sort = {"dimension"}}) == R"(
minecraft:overworld|dimensions/minecraft/overworld/region/r.0.0.mca|removed|1
minecraft:the_end|DIM1/region/r.0.0.mca|removed|2
minecraft:the_nether|dimensions/minecraft/the_nether/region/r.0.0.mca|added|2
)");
}

BOOST_FIXTURE_TEST_CASE(a_chunk_or_a_section_that_one_side_lacks_is_air, TwoWorlds) {
    const std::string two = paletted("{Name:air},{Name:stone}", {{0, 0x11}});
    chunks({two}, {"{DataVersion:3465,Status:full,sections:[]}", two});
    after.region("DIM-1/region/r.1.0.mca", {two});
    BOOST_TEST(rows("blocks", {.by = {"file,dimension,chunk_x,change"}, .sort = {"chunk_x"}}) == R"(
region/r.0.0.mca|minecraft:overworld|0|removed|2
region/r.0.0.mca|minecraft:overworld|1|added|2
DIM-1/region/r.1.0.mca|minecraft:the_nether|32|added|2
)");
    BOOST_TEST(rows("blocks", {.columns = {"x"}}, {.box = BlockBox{16, 0, 31, 0}}) == "\n16\n17\n");
    BOOST_TEST(rows("chunks", {.columns = {"chunk_x,change,keys"}}, {.dimension = "overworld"}) ==
               "\n0|changed|sections\n1|added|-\n");
}

BOOST_FIXTURE_TEST_CASE(an_upgrade_changes_no_block, TwoWorlds) {
    const std::string old_chunk =
        "{Level:{TerrainPopulated:1b,Sections:[{Y:1b,Data:" + sparse_array('B', 2048) +
        ",Blocks:" + sparse_array('B', 4096, {{0, 1}, {1, 56}}) + "}]}}";
    chunks({old_chunk}, {paletted("{Name:air},{Name:stone,Properties:{a:b}}", {{0, 0x1}})});
    BOOST_TEST(rows("blocks", {.where = {"old_id == diamond_ore"}, .columns = {"change,x,id"}}) ==
               "\nremoved|1|56\n");
    BOOST_TEST(rows("blocks", {.by = {"change"}}) == "\nremoved|1\n");
}

BOOST_FIXTURE_TEST_CASE(biomes_are_compared_by_cell, TwoWorlds) {
    chunks({paletted("{Name:air},{Name:stone}", {})},
           {paletted("{Name:air},{Name:stone}", {}, "palette:[desert,plains],data:[L;-3L]")});
    BOOST_TEST(rows("biomes") == "\nchanged|4|16|0|minecraft:desert|minecraft:plains\n");
}

BOOST_FIXTURE_TEST_CASE(random_changes_of_blocks_are_found_exactly, TwoWorlds) {
    std::mt19937 random{20};
    std::vector<std::pair<std::size_t, std::int64_t>> older;
    std::vector<std::pair<std::size_t, std::int64_t>> newer;
    std::string expected = "\n";
    for (std::size_t row = 0; row < 256; ++row) {
        older.emplace_back(row, 0);
        newer.emplace_back(row, 0);
        for (unsigned x = 0; x < 16; ++x) {
            const auto was = static_cast<std::int64_t>(random() % 3);
            const std::int64_t is = random() % 50 == 0 ? (was + 1) % 3 : was;
            older.back().second |= was << (4 * x);
            newer.back().second |= (2 - is) << (4 * x);  // The newer palette is reversed.
            if (was == is) continue;
            (expected += std::to_string(x)) += '|';
            (expected += std::to_string(16 + row / 16)) += '|';
            (expected += std::to_string(row % 16)) += '\n';
        }
    }
    chunks({paletted("{Name:air},{Name:a},{Name:b}", older)},
           {paletted("{Name:b},{Name:a},{Name:air}", newer)});
    BOOST_TEST(rows("blocks", {.columns = {"x,y,z"}}) == expected);
}

BOOST_FIXTURE_TEST_CASE(items_go_by_holder_slot_and_id, TwoWorlds) {
    chunks({holding(chest("{Slot:0b,id:diamond,count:9},{Slot:1b,id:egg},{Slot:2b,id:bow},"
                          "{Slot:3b,id:elytra}") +
                    ',' + chest("{Slot:0b,id:dirt}", 5))},
           {holding(chest("{id:dirt,Slot:0b}", 5) + ',' +
                    chest("{Slot:3b,id:stick},{Slot:2b,id:bow,components:{d:1}},{Slot:1b,id:egg},"
                          "{Slot:0b,id:diamond,count:2}"))});
    BOOST_TEST(rows("items", {.columns = {"change,x,id,count,old_count,count_change,keys"}}) == R"(
removed|1|elytra|1|1|-1|-
added|1|stick|1|-|1|-
changed|1|bow|1|1|0|components
changed|1|diamond|2|9|-7|count
)");
    BOOST_TEST(rows("block-entities") == "\nchanged|1|2|3|chest|Items\n");
}

BOOST_FIXTURE_TEST_CASE(stacks_in_stacks_keep_their_slots_when_a_list_closes_up, TwoWorlds) {
    const auto nested = [](const std::string& slots, const std::string& bundled) {
        return holding(chest("{Slot:0b,id:box,components:{'minecraft:container':[" + slots +
                             "]}},{Slot:1b,id:bundle,components:{'minecraft:bundle_contents':[" +
                             bundled + "]}}"));
    };
    chunks({nested("{slot:0,item:{id:egg,count:1}},{item:{id:egg,count:2},slot:4}",
                   "{id:bow,a:1},{id:bow,a:2},{id:egg}")},
           {nested("{slot:4,item:{id:egg,count:3}}", "{id:bow,a:2},{id:egg}")});
    BOOST_TEST(
        rows("items",
             {.select = {"a"}, .where = {"inside"}, .columns = {"change,id,count_change,a"}}) ==
        "\nremoved|egg|-1|-\nremoved|bow|-1|1\nchanged|egg|1|-\n");
}

BOOST_FIXTURE_TEST_CASE(an_entity_is_followed_into_another_chunk, TwoWorlds) {
    const std::string gear = "HandItems:[{id:bow,count:1},{}],CustomName:'\"Babe\"',";
    const std::string resting = mob(4, "Pos:[1d,1d,1d],Tags:[a,b]");
    chunks({herd(mob(1, gear + "Pos:[1d,2d,3d]") + ',' + mob(2, "Pos:[5d,5d,5d]") + ',' + resting),
            herd("")},
           {herd(mob(4, "Tags:[b,a],Pos:[1d,1d,1d]")),
            herd(mob(3, "Pos:[20d,0d,0d]") + ',' + mob(1, gear + "Pos:[17d,2d,3d]"))},
           "entities");
    for (const unsigned threads : {1U, 3U}) {
        BOOST_TEST(
            rows("entities", {.columns = {"change,chunk_x,x,old_x,keys"}}, {.threads = threads}) ==
            "\nremoved|0|5|5|-\nadded|1|20|-|-\nchanged|1|17|1|Pos\n");
    }
    BOOST_TEST(rows("entities", {.where = {"Pos[0] > 18"}, .by = {"change"}}) == "\nadded|1\n");
    BOOST_TEST(rows("items") == "\n");
    BOOST_TEST(rows("text") == "\n");
}

BOOST_FIXTURE_TEST_CASE(text_changes_with_its_words_and_not_its_style, TwoWorlds) {
    const auto sign = [](const std::string& front, const std::string& back) {
        return holding("{id:sign,x:1,y:2,z:3,back_text:{messages:['" + back +
                       "']},front_text:{messages:['" + front + "']}}");
    };
    chunks({sign(R"("Shop")", R"("Open")")}, {sign(R"({"text":"Shop","bold":true})", R"("Shut")")});
    BOOST_TEST(rows("text") == "\nchanged|1|2|3|sign|Shut|block_entities[0].back_text|Open\n");
}

BOOST_FIXTURE_TEST_CASE(a_player_is_the_same_in_level_dat_and_in_a_file, TwoWorlds) {
    const std::string player = "UUID:[I;0,0,0,1],Inventory:[{Slot:0b,id:egg}],Pos:[1d,2d,";
    before.file("level.dat", "{Data:{Player:{" + player + "3d]}}}");
    after.file("level.dat", "{Data:{Player:{" + player + "3d]}}}");
    after.file("playerdata/00000000-0000-0000-0000-000000000001.dat", "{" + player + "9d]}");
    after.file("playerdata/00000000-0000-0000-0000-000000000002.dat", "{Pos:[0d,0d,0d]}");
    BOOST_TEST(rows("players", {.columns = {"change,z,old_z,keys"}}) ==
               "\nchanged|9|3|Pos\nadded|0|-|-\n");
    BOOST_TEST(rows("items") == "\n");
}

BOOST_FIXTURE_TEST_CASE(what_cannot_be_read_is_an_error_and_never_removed, TwoWorlds) {
    const std::string whole = paletted("{Name:air},{Name:stone}", {{0, 1}});
    chunks({whole, holding(chest("{Slot:0b,id:egg}"))},
           {paletted("{Name:air},{Name:stone}", {{0, 7}}), holding(chest("{Slot:0b,a:b}"))});
    const InputOptions first{.box = BlockBox{}};
    BOOST_TEST(rows("blocks", {}, first).starts_with("\nerror: r.0.0.mca: chunk (0, 0): "));
    BOOST_TEST(rows("items").starts_with("\nerror: r.0.0.mca: chunk (1, 0): "));

    std::string stored = read_file(before.path("region/r.0.0.mca"));
    stored[8192 + 20] ^= 0x55;
    after.scratch.write("world/region/r.0.0.mca", stored);
    BOOST_TEST(rows("blocks").starts_with("\nerror: r.0.0.mca: chunk (0, 0): "));
}

BOOST_FIXTURE_TEST_CASE(chunks_that_are_stored_alike_are_not_inflated, TwoWorlds) {
    const std::string same = paletted("{Name:air},{Name:stone}", {{0, 1}});
    chunks({same, same, same}, {same, paletted("{Name:air},{Name:dirt}", {{0, 1}}), same});
    const RowStats stats = Rows{diff_table("blocks"), {}}.count({before.path(), after.path()}, {});
    BOOST_TEST(stats.rows == 1U);
    BOOST_TEST(stats.scan.chunks == 1U);
}

BOOST_AUTO_TEST_CASE(it_takes_two_inputs) {
    const Problem problem = thrown_by([] { (void)Rows{diff_table("items"), {}}.count({"a"}, {}); });
    BOOST_TEST(problem.error.code == Errc::usage);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
