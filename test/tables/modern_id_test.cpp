// The column `modern_id`, and conditions on `id` that match either spelling.
#include "support/game_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(modern_id)

std::string rows(const char* table, const std::string& chunk, const RowQuery& query) {
    return chunk_rows(list_table(table), chunk, query);
}

/// Diamond ore, white wool, red wool, and the blocks 165 and 253.
std::string old_chunk() {
    return "{Level:{Sections:[{Y:0b,Blocks:" +
           sparse_array('B', 4096, {{0, 56}, {1, 35}, {2, 35}, {3, -91}, {4, -3}}) +
           ",Data:" + sparse_array('B', 2048, {{1, 14}}) +
           "}],Biomes:" + sparse_array('B', 256, {{0, 3}, {1, 44}}, -1) +
           ",TileEntities:[{id:Chest,x:1,y:2,z:3,Items:[{id:264s,Count:2b},{id:351s,Damage:4s,"
           "Count:3b},{id:5000s,Count:4b}]},{id:Trap},{id:TileAltar}]}}";
}

constexpr const char* unnamed = "names are not known";

BOOST_AUTO_TEST_CASE(the_number_and_the_variant_of_a_block_give_its_name) {
    BOOST_TEST(rows("blocks", old_chunk(), {.select = {"name=modern_id"}}) == R"(
0|0|0|56|{data:0}|minecraft:diamond_ore
1|0|0|35|{data:0}|minecraft:white_wool
2|0|0|35|{data:14}|minecraft:red_wool
3|0|0|165|{data:0}|minecraft:slime_block
4|0|0|253|{data:0}|-
)");
    BOOST_TEST(rows("blocks", old_chunk(), {.where = {"id == 35"}, .by = {"modern_id"}}) ==
               "\nminecraft:red_wool|1\nminecraft:white_wool|1\n");
    BOOST_TEST(rows("blocks", old_chunk(), {.where = {"!modern_id"}, .by = {"id"}}) == "\n253|1\n");
    BOOST_TEST(rows("blocks", old_chunk(),
                    {.select = {"m=modern_id", "data"}, .where = {"m == red_wool"}, .by = {"m,x"}})
                   .starts_with("\nminecraft:red_wool|2|1\n"));
}

BOOST_AUTO_TEST_CASE(a_condition_on_id_matches_either_spelling) {
    const std::pair<const char*, const char*> cases[] = {
        {"id == diamond_ore", "56|1\n"},
        {"id == minecraft:diamond_ore", "56|1\n"},
        {"id == 56", "56|1\n"},
        {"id == red_wool", "35|1\n"},
        {"id ~ wool", "35|2\n"},
        {"id == blue_wool", ""},
        {"modern_id == red_wool", "35|1\n"},
        {"id != red_wool", "165|1\n253|1\n35|1\n56|1\n"},
        {"id != 35", "165|1\n253|1\n56|1\n"}};
    for (const auto& [where, expected] : cases) {
        const std::string found = rows("blocks", old_chunk(), {.where = {where}, .by = {"id"}});
        BOOST_TEST(found.substr(1, found.find("warning") - 1) == expected, where << found);
    }
    BOOST_TEST(rows("block-entities", old_chunk(), {.where = {"id == chest"}}) ==
               "\n1|2|3|Chest\n");
    BOOST_TEST(
        rows("block-entities", old_chunk(), {.where = {"id != chest"}, .by = {"modern_id"}}) ==
        "\nTileAltar|1\nminecraft:dispenser|1\n");
    BOOST_TEST(rows("items", old_chunk(), {.where = {"id == lapis_lazuli"}, .by = {"id,count"}})
                   .starts_with("\n351|3|1\nwarning"));
    BOOST_TEST(rows("biomes", old_chunk(), {.where = {"id == windswept_hills"}})
                   .starts_with("\n0|-|0|3\nwarning"));
}

BOOST_AUTO_TEST_CASE(only_a_number_without_a_name_gets_a_note) {
    BOOST_TEST(contains(rows("blocks", old_chunk(), {.where = {"id == stone"}}), "such as 253"));
    BOOST_TEST(contains(rows("items", old_chunk(), {.where = {"id ~ stone"}}), "such as 5000"));
    // The game's own biome 44 came with 1.13.
    BOOST_TEST(contains(rows("biomes", old_chunk(), {.where = {"id == ocean"}}), "such as 44"));
    BOOST_TEST(!contains(rows("blocks", old_chunk(), {.where = {"id == 1"}}), unnamed));
}

BOOST_AUTO_TEST_CASE(an_item_is_named_by_its_own_era) {
    const auto name = [](const std::string& stack, const std::string& version) {
        return rows(
            "items",
            "{Level:{TileEntities:[{id:Chest,Items:[{Count:1b," + stack + "}]}]}" + version + "}",
            {.by = {"modern_id"}});
    };
    const std::array<const char*, 3> cases[] = {
        {"id:'minecraft:melon',Damage:0s", "", "melon_slice"},
        {"id:'minecraft:melon'", ",DataVersion:1343", "melon_slice"},
        {"id:'minecraft:melon'", ",DataVersion:1631", "melon"},
        {"id:'minecraft:melon'", "", "melon"},
        {"id:'minecraft:grass'", ",DataVersion:1343", "grass_block"},
        {"id:'minecraft:grass'", ",DataVersion:2586", "short_grass"},
        {"id:'minecraft:stone_slab'", ",DataVersion:1631", "smooth_stone_slab"},
        {"id:'minecraft:stone_slab'", ",DataVersion:2586", "stone_slab"},
        {"id:276s,Damage:700s", "", "diamond_sword"},
        {"id:373s,Damage:16385s", "", "splash_potion"},
        {"id:383s,Damage:96s", "", "mooshroom_spawn_egg"},
        {"id:383s,tag:{EntityTag:{id:Ozelot}}", "", "ocelot_spawn_egg"}};
    for (const auto& [stack, version, expected] : cases) {
        BOOST_TEST(name(stack, version) == "\nminecraft:" + std::string{expected} + "|1\n");
    }
}

BOOST_AUTO_TEST_CASE(a_key_tells_apart_the_entities_that_shared_an_id) {
    const std::pair<std::string, std::string> cases[] = {
        {"id:Skeleton", "skeleton"},
        {"id:Skeleton,SkeletonType:1b", "wither_skeleton"},
        {"id:Zombie,ZombieType:6", "husk"},
        {"id:Zombie,IsVillager:1b", "zombie_villager"},
        {"id:EntityHorse,Type:2", "mule"},
        {"id:Guardian,Elder:1b", "elder_guardian"},
        {"id:Minecart,Type:1", "chest_minecart"},
        {"id:'minecraft:boat',Type:bamboo", "bamboo_raft"}};
    for (const auto& [entity, expected] : cases) {
        BOOST_TEST(rows("entities", "{Level:{Entities:[{" + entity + "}]}}",
                        {.where = {"id == " + expected}, .by = {"modern_id"}}) ==
                   "\nminecraft:" + expected + "|1\n");
    }
}

BOOST_AUTO_TEST_CASE(each_world_has_the_numbers_that_forge_gave_it) {
    const SnbtWorld worlds;
    worlds.file("a/level.dat",
                R"({Data:{},FML:{BlockedItemIds:[I;165],ItemData:[{K:"\x01a:ore",V:253},)"
                R"({K:"\x02a:gem",V:5000},{K:"\x01minecraft:wool",V:35}]}})");
    worlds.file(
        "b/level.dat",
        "{Data:{},FML:{Registries:{'minecraft:blocks':{ids:[{K:'b:ore',V:165},{K:'b:log',V:253}]},"
        "'minecraft:items':{ids:[{K:'b:gem',V:5000}]},'minecraft:biomes':{ids:[{K:'b:bog',V:44}]}}}"
        "}");
    for (const char* file : {"a/region/r.0.0.mca", "b/region/r.0.0.mca"})
        worlds.region(file, {old_chunk()});
    const auto names = [&](const char* table, const char* where) {
        return rows_as_text(list_table(table), {.where = {where}, .by = {"id,modern_id"}},
                            {worlds.path()});
    };
    BOOST_TEST(names("blocks", "id > 100") == "\n165|-|1\n165|b:ore|1\n253|a:ore|1\n253|b:log|1\n");
    BOOST_TEST(names("blocks", "modern_id == red_wool") == "\n35|minecraft:red_wool|2\n");
    BOOST_TEST(names("items", "id ~ gem") == "\n5000|a:gem|1\n5000|b:gem|1\n");
    BOOST_TEST(names("biomes", "id == b:bog").starts_with("\n44|b:bog|1\nwarning"));
}

BOOST_AUTO_TEST_CASE(forge_also_numbers_names_in_the_games_own_namespace) {
    const SnbtWorld world;
    world.file("level.dat", R"({Data:{},FML:{ItemData:[{K:"\x01minecraft:tile.ore",V:165},)"
                            R"({K:"\x02minecraft:cooked_fished",V:5000}]}})");
    world.region("region/r.0.0.mca", {old_chunk()});
    const auto name = [&](const char* table, const char* where) {
        return rows_as_text(list_table(table), {.where = {where}, .by = {"modern_id"}},
                            {world.path()});
    };
    BOOST_TEST(name("blocks", "id == 165") == "\nminecraft:tile.ore|1\n");
    BOOST_TEST(name("items", "id == 5000") == "\nminecraft:cooked_cod|1\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
