// The tables `items`, `entities`, `block-entities` and `players`, in the shapes of every era.
#include "support/game_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(list_items)

const std::string alex = "00000001-0000-0002-ffff-ffff00000004";

std::string items(const std::string& chunk, const RowQuery& query = {}) {
    return chunk_rows(list_table("items"), chunk, query);
}

std::string entities(const std::string& chunk, const RowQuery& query = {}) {
    return chunk_rows(list_table("entities"), chunk, query);
}

BOOST_AUTO_TEST_CASE(stacks_of_every_format) {
    BOOST_TEST(items(R"({Level:{TileEntities:[{Items:[{Slot:0b,id:264s,Count:3b,Damage:0s},
        {id:"minecraft:bow",Count:1b,Damage:2s,tag:{ench:[{id:48s,lvl:1s}],display:{Name:"§aTwang"}}},
        {id:0s,Count:1b}],id:Chest,x:1,y:2,z:3}]}})") == R"(
1|2|3|264|3|-|Chest|-|Level.TileEntities[0].Items[0]
1|2|3|minecraft:bow|1|Twang|Chest|-|Level.TileEntities[0].Items[1]
)");
    BOOST_TEST(items(R"({DataVersion:3837,block_entities:[{id:"minecraft:chest",x:1,y:-2,z:3,Items:[
        {count:64,id:"minecraft:dirt"},{id:"minecraft:egg",components:{"!minecraft:food":{},
        "minecraft:custom_name":'"Last"',"minecraft:suspicious_stew_effects":[{id:"m:speed"}]}},
        {id:"minecraft:air",count:1},{id:"minecraft:dirt",count:0},{}]}]})") == R"(
1|-2|3|minecraft:dirt|64|-|minecraft:chest|-|block_entities[0].Items[0]
1|-2|3|minecraft:egg|1|Last|minecraft:chest|-|block_entities[0].Items[1]
)");
}

BOOST_AUTO_TEST_CASE(holders_of_one_stack) {
    BOOST_TEST(items(R"({block_entities:[{id:jukebox,RecordItem:{id:a}},{id:lectern,Book:{id:b}},
        {id:pot,item:{id:c}},{id:chest,LootTable:"m:x"},{id:flower_pot,Item:"minecraft:poppy",Data:0}],
        entities:[{id:frame,Pos:[0.5d,1d,-2.25d],Item:{id:d}},{id:arrow,item:{id:e},weapon:{id:bow,count:1}},
        {id:trident,Trident:{id:f,Count:1b}}]})") == R"(
-|-|-|a|1|-|jukebox|-|block_entities[0].RecordItem
-|-|-|b|1|-|lectern|-|block_entities[1].Book
-|-|-|c|1|-|pot|-|block_entities[2].item
0.5|1|-2.25|d|1|-|frame|-|entities[0].Item
-|-|-|e|1|-|arrow|-|entities[1].item
-|-|-|f|1|-|trident|-|entities[2].Trident
)");
}

BOOST_AUTO_TEST_CASE(what_mobs_wear_and_carry_but_not_what_they_offer) {
    BOOST_TEST(items(R"({Entities:[{id:old,Equipment:[{},{id:a,Count:1b}]},
        {id:mid,HandItems:[{id:b},{}],ArmorItems:[{},{},{id:c},{}],SaddleItem:{id:d},ArmorItem:{id:e},
         DecorItem:{id:f},body_armor_item:{id:g}},
        {equipment:{mainhand:{id:h},saddle:{id:i}},Passengers:[{Items:[{id:j}],id:rider}],id:new},
        {id:villager,Inventory:[{id:k,count:9}],Offers:{Recipes:[{buy:{id:no,count:1},sell:{id:no,Count:1b}}]}}],
        block_entities:[{id:spawner,SpawnData:{entity:{HandItems:[{id:no,count:1}]}}},
        {id:vault,config:{key_item:{id:no,count:1}},shared_data:{display_item:{id:no,count:1}}}]})",
                     {.by = {"id,holder,path"}}) == R"(
a|old|Entities[0].Equipment[1]|1
b|mid|Entities[1].HandItems[0]|1
c|mid|Entities[1].ArmorItems[2]|1
d|mid|Entities[1].SaddleItem|1
e|mid|Entities[1].ArmorItem|1
f|mid|Entities[1].DecorItem|1
g|mid|Entities[1].body_armor_item|1
h|new|Entities[2].equipment.mainhand|1
i|new|Entities[2].equipment.saddle|1
j|rider|Entities[2].Passengers[0].Items[0]|1
k|villager|Entities[3].Inventory[0]|1
)");
}

BOOST_AUTO_TEST_CASE(stacks_inside_stacks_before_1_20_5) {
    BOOST_TEST(
        items(
            R"({DataVersion:3700,block_entities:[{Items:[{tag:{BlockEntityTag:{id:be,CustomName:'"no"',Items:[
        {id:bundle,Count:1b,tag:{Items:[{id:gem,Count:5b}]}}]}},Count:1b,id:box},
        {id:bow,Count:1b,tag:{ChargedProjectiles:[{id:arrow,Count:1b}]}},
        {id:stand,Count:1b,tag:{EntityTag:{ArmorItems:[{id:boots,Count:1b}]}}}],id:chest,x:0,y:0,z:0}]})") ==
        R"(
0|0|0|box|1|-|chest|-|block_entities[0].Items[0]
0|0|0|bundle|1|-|chest|box|block_entities[0].Items[0].tag.BlockEntityTag.Items[0]
0|0|0|gem|5|-|chest|box > bundle|block_entities[0].Items[0].tag.BlockEntityTag.Items[0].tag.Items[0]
0|0|0|bow|1|-|chest|-|block_entities[0].Items[1]
0|0|0|arrow|1|-|chest|bow|block_entities[0].Items[1].tag.ChargedProjectiles[0]
0|0|0|stand|1|-|chest|-|block_entities[0].Items[2]
0|0|0|boots|1|-|chest|stand|block_entities[0].Items[2].tag.EntityTag.ArmorItems[0]
)");
}

BOOST_AUTO_TEST_CASE(stacks_inside_components) {
    BOOST_TEST(items(R"({DataVersion:4903,Entities:[{id:drop,Item:{id:a,components:{
        "minecraft:container":[{slot:0,item:{id:b,components:{"minecraft:bundle_contents":[c,{id:d,count:2}]}}},{item:e,slot:1}],
        "minecraft:charged_projectiles":[f],"minecraft:use_remainder":{id:g},"minecraft:sulfur_cube_content":h,
        "minecraft:block_entity_data":{id:lectern,Book:{id:i}},"minecraft:entity_data":{id:frame,Item:{id:j}},
        "minecraft:custom_data":{pocket:{id:k,count:3},owner:{id:no}},
        "minecraft:lore":[{text:x,hover_event:{id:no,count:1}}]}}}]})",
                     {.where = {"inside"}, .by = {"id,count,inside,path"}}) == R"(
b|1|a|Entities[0].Item.components.minecraft:container[0].item|1
c|1|a > b|Entities[0].Item.components.minecraft:container[0].item.components.minecraft:bundle_contents[0]|1
d|2|a > b|Entities[0].Item.components.minecraft:container[0].item.components.minecraft:bundle_contents[1]|1
e|1|a|Entities[0].Item.components.minecraft:container[1].item|1
f|1|a|Entities[0].Item.components.minecraft:charged_projectiles[0]|1
g|1|a|Entities[0].Item.components.minecraft:use_remainder|1
h|1|a|Entities[0].Item.components.minecraft:sulfur_cube_content|1
i|1|a|Entities[0].Item.components.minecraft:block_entity_data.Book|1
j|1|a|Entities[0].Item.components.minecraft:entity_data.Item|1
k|3|a|Entities[0].Item.components.minecraft:custom_data.pocket|1
)");
}

BOOST_AUTO_TEST_CASE(modded_containers_that_hold_ordinary_stacks) {
    BOOST_TEST(
        items(
            R"({block_entities:[{id:"mod:crate",Inventory:{Size:9,Items:[{Slot:1,id:a,Count:2b}]},Book:3},
        {id:"mod:drawer",Drawers:[{"the stack":{id:b,count:4096}}],tank:{id:water,amount:1000},Items:[{Slot:0,Stack:{id:c,Count:1b}}]},
        {id:"mod:empty",Inventory:{Size:9,Items:[]},Items:[{Slot:0,Stack:{}}]}]})") == R"(
-|-|-|a|2|-|mod:crate|-|block_entities[0].Inventory.Items[0]
-|-|-|b|4096|-|mod:drawer|-|block_entities[1].Drawers[0]."the stack"
-|-|-|c|1|-|mod:drawer|-|block_entities[1].Items[0].Stack
)");
}

BOOST_AUTO_TEST_CASE(a_stack_of_unknown_shape_is_reported_beside_the_others) {
    const auto with = [](const std::string& entry) {
        return items("{block_entities:[{id:'minecraft:chest'," + entry + ",Book:{id:kept}}]}",
                     {.by = {"id"}});
    };
    const std::string start =
        "\nkept|1\nerror: r.0.0.mca: chunk (0, 0): in block_entities[0].Items";
    BOOST_TEST(with("Items:[{what:dirt,amount:3}]") ==
               start + "[0]: unknown shape: it has no id\n");
    BOOST_TEST(with("Items:[dirt]") ==
               start + "[0]: unknown shape: found string, expected compound\n");
    BOOST_TEST(with("Items:[B;1b]") ==
               start + ": unknown shape: found byte_array, expected compound\n");
    BOOST_TEST(with("Items:[{id:dirt,count:many}]") ==
               start + "[0].count: unknown shape: found string, expected a whole number\n");
    BOOST_TEST(
        contains(items("{block_entities:[{id:'mod:bin',Items:[{what:dirt}]}]}"), "it has no id"));
    BOOST_TEST(contains(entities("{Entities:[{Pos:[0d,0d,0d]}]}"),
                        "in Entities[0]: unknown shape: it has no id"));
    BOOST_TEST(
        contains(entities("{Entities:[1,2]}"), "in Entities: unknown shape: found list of int"));
}

/// `id|count|rows` of the stacks in a mod's block entity.
std::string mod_counts(const std::string& entries) {
    return items("{block_entities:[{id:'mod:store'," + entries + "}]}", {.by = {"id,count"}});
}

BOOST_AUTO_TEST_CASE(mods_keep_the_true_count_under_a_key_of_their_own) {
    for (const std::string key : {"realCount", "RealCount", "ExtendedCount", "Cnt", "IntCount",
                                  "intCount", "BigCount", "countInteger"}) {
        BOOST_TEST(mod_counts("Items:[{id:a,Count:-24b," + key + ":1000}]") == "\na|1000|1\n");
        BOOST_TEST(mod_counts("inv:[{" + key + ":512s,id:a,Count:0b}]") == "\na|512|1\n");
        BOOST_TEST(mod_counts("cell:{id:a,count:1," + key + ":5000000000L}") ==
                   "\na|5000000000|1\n");
        BOOST_TEST(mod_counts("cell:{id:a,Count:1b," + key + ":0}") == "\n");
    }
    // 1,563 is 6 * 256 + 27.
    BOOST_TEST(mod_counts("Items:[{id:a,Count:27b,myStackSize:1563}]") == "\na|1563|1\n");
    BOOST_TEST(mod_counts("Items:[{id:a,Count:27b,Damage:1563s,maxSize:1000}]") == "\na|27|1\n");
}

BOOST_AUTO_TEST_CASE(a_count_may_stand_beside_its_stack) {
    BOOST_TEST(mod_counts("Drawers:[{Item:{id:a,Count:1b},Count:1486}]") == "\na|1486|1\n");
    BOOST_TEST(mod_counts("Items:[{SizeOverride:4096,Item:{id:a,Count:0b},Slot:0b}]") ==
               "\na|4096|1\n");
    BOOST_TEST(mod_counts("Big:{'0':{Amount:49152,Stack:{id:a,Count:50b}}}") == "\na|49152|1\n");
    BOOST_TEST(mod_counts("RealCount:300,Stack:{id:a,Count:44b}") == "\na|300|1\n");
    BOOST_TEST(mod_counts("disk:[{Quantity:11,Id:a},{Id:b,Slot:1b}]") == "\na|11|1\n");
    BOOST_TEST(mod_counts("Drawers:{Items:[{Conv:9,Item:{id:block,Count:1b}},"
                          "{Conv:1,Item:{id:ingot,Count:1b}}],Count:100}") == "\ningot|100|1\n");
    BOOST_TEST(mod_counts("ItemStorageTracker:[{Stack:{Quantity:11,Id:a}}]") == "\n");
    // These count something else: a tank's fluid, and a stack that holds another.
    BOOST_TEST(mod_counts("Amount:8000,Item:{id:a,Count:2b}") == "\na|2|1\n");
    BOOST_TEST(mod_counts("Items:[{id:a,Count:5b,item:{id:b,Count:2b}}]") == "\na|5|1\nb|2|1\n");
}

BOOST_AUTO_TEST_CASE(a_count_that_cannot_be_right_gets_a_warning) {
    const std::string rows = mod_counts("Items:[{id:a,Count:-24b,n:1000},{id:a,Count:-24b}]");
    BOOST_TEST(rows.starts_with("\na|-24|2\nwarning: "), rows);
    BOOST_TEST(contains(rows, "Items[0]: a count of -24 cannot be right"), rows);
}

BOOST_AUTO_TEST_CASE(a_mod_may_mean_something_else_by_the_games_keys) {
    for (const std::string id : {"'mod:door'", "'minecraft:moddoor'", "doorTileEntity"}) {
        const std::string start = "{Level:{TileEntities:[{id:" + id;
        BOOST_TEST(items(start + ",item:324}]}}") == "\n");
        BOOST_TEST(items(start + ",Items:{Size:1,Items:[]}}]}}") == "\n");
        BOOST_TEST(items(start + ",Items:[{what:dirt}]}]}}").starts_with("\nwarning: "));
        BOOST_TEST(items(start + ",Items:[{what:dirt}]},{id:Chest,Items:[1]}]}}")
                       .starts_with("\nerror: "));
    }
    BOOST_TEST(items("{Entities:[{id:'Mod.golem',Inventory:3}]}") == "\n");
    BOOST_TEST(items("{Entities:[{id:'Mod.cart',Passengers:[{id:Villager,Inventory:3}]}]}")
                   .starts_with("\nerror: "));
}

BOOST_AUTO_TEST_CASE(a_quest_is_no_stack) {
    for (const std::string id : {"00000000000000C3", "1234567890123456", "Daily reward", "",
                                 "00000001-0000-0002-ffff-ffff00000004"}) {
        const std::string start = "rewards:[{count:8,id:'" + id + "',item:";
        BOOST_TEST(mod_counts(start + "'minecraft:torch'}]") == "\n");
        BOOST_TEST(mod_counts(start + "{id:torch,Count:1b}}]") == "\ntorch|8|1\n");
    }
}

BOOST_AUTO_TEST_CASE(select_and_where_start_at_the_stack) {
    BOOST_TEST(items("{Status:carvers,block_entities:[{id:c,Items:[{id:a,Slot:4b},{id:'minecraft:b'"
                     ",Slot:5b}]}]}",
                     {.select = {"Slot"}, .where = {"id == b", "Slot > 4", "status == carvers"}}) ==
               "\n-|-|-|minecraft:b|1|-|c|-|block_entities[0].Items[1]|5\n");
}

BOOST_AUTO_TEST_CASE(deep_nesting_needs_no_stack) {
    constexpr std::size_t depth = 30000;
    Bytes bundle;
    const auto repeat = [&](const Bytes& part, std::size_t times) {
        for (; times > 0; --times) bundle.insert(bundle.end(), part.begin(), part.end());
    };
    repeat(hex("0a0000"), 1);
    repeat(hex("08 0002 6964 0001 61  01 0005 436f756e74 01  0a 0001 78"),
           depth);  // id:"a",Count:1b,x:{
    repeat(hex("00"), depth + 1);
    const Scratch scratch;
    const Inputs inputs{scratch.write("deep.nbt", bundle)};
    const InputOptions options{.limits = {.max_depth = depth + 1}};
    BOOST_TEST(rows_as_text(list_table("items"), {.by = {"id"}}, inputs, 0, options) ==
               "\na|30000\n");
    BOOST_TEST(Rows{grep_table("Count")}.count(inputs, options).rows == depth);
    BOOST_TEST(Rows(du_table(), {.where = {"bytes > 660000"}}).count(inputs, options).rows == 1U);
}

BOOST_AUTO_TEST_CASE(entities_name_what_they_ride) {
    const SnbtWorld world;
    world.region("entities/r.0.0.mca",
                 {R"({Entities:[{Passengers:[{Passengers:[{id:bat}],id:pig,CustomName:"[Bob]",
        UUID:[I;1,2,-1,4]}],id:boat,Pos:[1.5d,NaNd,3d]}],Position:[I;0,0],DataVersion:4325})"});
    world.region("region/r.0.0.mca",
                 {R"({Level:{TerrainPopulated:0b,Entities:[{id:Skeleton,CustomName:Jo,
        UUIDMost:4294967298L,UUIDLeast:-1L,Riding:{id:Spider}}]}})"});
    BOOST_TEST(rows_as_text(list_table("entities"), {}, {world.path()}) == R"(
1.5|"NaN"|3|boat|-|-|-
-|-|-|pig|00000001-0000-0002-ffff-ffff00000004|[Bob]|boat
-|-|-|bat|-|-|pig
-|-|-|Skeleton|00000001-0000-0002-ffff-ffffffffffff|Jo|Spider
-|-|-|Spider|-|-|-
)");
    BOOST_TEST(rows_as_text(list_table("entities"), {.by = {"status"}}, {world.path()}) ==
               "\nfull|3\nunpopulated|2\n");
}

BOOST_AUTO_TEST_CASE(block_entities_of_both_spellings) {
    const Table table = list_table("block-entities");
    BOOST_TEST(
        chunk_rows(table, "{Level:{TileEntities:[{z:3,id:Chest,y:2,x:-1}],Entities:[{id:Pig}]}}") ==
        "\n-1|2|3|Chest\n");
    BOOST_TEST(chunk_rows(table, "{block_entities:[{id:'minecraft:bed',x:1,y:2,z:3}],Status:full}",
                          {.where = {"status == full", "id == bed"}}) == "\n1|2|3|minecraft:bed\n");
}

const std::string player =
    R"({UUID:[I;1,2,-1,4],Pos:[1d,2d,3d],Dimension:-1,SelectedItem:{id:a,Count:1b},
    Inventory:[{id:a,Slot:0b},{id:b,Slot:-106b}],EnderItems:[{id:c}],equipment:{chest:{id:d}},
    RootVehicle:{Entity:{id:mule,Items:[{id:e}]}},ShoulderEntityLeft:{id:parrot},ShoulderEntityRight:{}})";

BOOST_AUTO_TEST_CASE(players_hold_stacks_and_ride_entities, *needs_json()) {
    const SnbtWorld world;
    world.file("players/data/" + alex + ".dat", player);
    world.scratch.write("usercache.json",
                        R"([{"name":"Alex","uuid":")" + alex + R"(","expiresOn":"x"}])");
    BOOST_TEST(rows_as_text(list_table("items"), {}, {world.path()}) == R"(
1|2|3|a|1|-|Alex|-|Inventory[0]
1|2|3|b|1|-|Alex|-|Inventory[1]
1|2|3|c|1|-|Alex|-|EnderItems[0]
1|2|3|d|1|-|Alex|-|equipment.chest
-|-|-|e|1|-|mule|-|RootVehicle.Entity.Items[0]
)");
    BOOST_TEST(rows_as_text(list_table("entities"), {.by = {"id,vehicle"}}, {world.path()}) ==
               "\nmule|-|1\nparrot|minecraft:player|1\n");
    BOOST_TEST(rows_as_text(list_table("players"), {}, {world.path()}, 1) ==
               "\nminecraft:the_nether|-|-|" + alex + "|Alex|1|2|3\n");

    world.scratch.write("usercache.json", "[{");
    BOOST_TEST(rows_as_text(list_table("players"), {}, {world.path()})
                   .starts_with("\n" + alex + "|-|1|2|3\nwarning: usercache.json: "));
}

BOOST_AUTO_TEST_CASE(a_single_player_counts_once) {
    const SnbtWorld world;
    const auto holders = [](const Inputs& inputs, const InputOptions& options = {}) {
        return rows_as_text(list_table("items"), {.where = {"id == c"}, .by = {"holder,path"}},
                            inputs, 0, options);
    };
    const std::string in_level = "\n" + alex + "|Data.Player.EnderItems[0]|1\n";
    const std::string in_file = "\n" + alex + "|EnderItems[0]|1\n";
    world.file("level.dat", "{Data:{Player:" + player + "}}");
    world.file("data/command_storage_x.dat", "{data:{contents:{kit:{id:c,count:1}}}}");
    world.region("region/r.0.0.mca", {});
    BOOST_TEST(holders({world.path()}) == in_level);

    world.file("playerdata/" + alex + ".dat", player);
    BOOST_TEST(holders({world.path()}) == in_file);
    BOOST_TEST(holders({world.path("region/..")}) == in_file);
    BOOST_TEST(holders({world.path("level.dat"), world.path("playerdata/")}) == in_file);
    BOOST_TEST(holders(list_inputs({world.path()})) == in_file);
    BOOST_TEST(holders({world.path("level.dat")}) == in_level);
    BOOST_TEST(holders({world.path()}, {.parts = {WorldPart::data}}) == in_level);

    const SnbtWorld old;
    old.file("level.dat", "{Data:{Player:" + player + "}}");
    old.file("players/Notch.dat", player);
    BOOST_TEST(holders({old.path()}) == "\nNotch|EnderItems[0]|1\n");
}

BOOST_AUTO_TEST_CASE(a_server_may_record_a_name_in_the_player_file) {
    const SnbtWorld world;
    world.file("playerdata/" + alex + ".dat", "{bukkit:{lastKnownName:Sam},UUID:[I;0,0,0,0]}");
    BOOST_TEST(rows_as_text(list_table("players"), {}, {world.path()}) ==
               "\n" + alex + "|Sam|-|-|-\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
