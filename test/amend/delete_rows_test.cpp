// What `delete` takes and leaves, shape by shape.
#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/jobs/delete_rows.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>
#include <nbtflow/world/visit.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(deleting_rows)

std::string printed(BytesView document) {
    Reader reader{document};
    (void)reader.next();
    std::string text;
    append_snbt(text, reader.capture());
    return text;
}

/// `@` is the stack that the tests delete, and `#` one that they keep.
std::string with_stacks(std::string_view snbt) {
    std::string text;
    for (const char letter : snbt) {
        text += letter == '@'   ? R"(id:"minecraft:tnt",Count:1b)"
                : letter == '#' ? R"(id:"minecraft:dirt",Count:1b)"
                                : std::string{letter};
    }
    return text;
}

std::string plain(std::string_view snbt) { return printed(parse_text(with_stacks(snbt)).bytes); }

struct Deletion {
    SnbtWorld world;
    std::string problems;
    Destination destination{.mode = WriteMode::in_place};
    InputOptions options{
        .on_problem = [this](const Problem& problem) { problems += problem.describe() + '\n'; }};

    RewriteStats run(std::string_view table, const std::string& condition) {
        return delete_rows(table, {condition}, {world.path()}, options, destination);
    }

    std::string content(const std::string& name) const {
        std::string text;
        for_each_document({world.path(name)}, {}, [&](const Document& document) {
            text += printed(document.bytes);
            return Flow::proceed;
        });
        return text;
    }

    void put_chunk(const std::string& chunk) const {
        world.region("region/r.0.0.mca", {with_stacks(chunk)});
    }

    std::string chunk_after(const std::string& chunk, std::string_view table,
                            const std::string& condition) {
        put_chunk(chunk);
        run(table, condition);
        return content("region/r.0.0.mca");
    }

    const std::string player_file = "playerdata/00000001-0000-0002-0000-000300000004.dat";

    std::string player_after(const std::string& keys, const std::string& condition) {
        world.file(player_file, "{Inventory:[]," + keys + '}');
        run("entities", condition);
        return content(player_file);
    }
};

using Change = std::pair<std::string, std::string>;

BOOST_FIXTURE_TEST_CASE(a_stack_goes_with_its_slot, Deletion) {
    const Change changes[] = {
        {"Items:[{Slot:0b,@},{Slot:1b,#},{Slot:2b,@}]", "Items:[{Slot:1b,#}]"},
        {"Items:[{#,tag:{BlockEntityTag:{Items:[{Slot:0b,@}]}}}]",
         "Items:[{#,tag:{BlockEntityTag:{Items:[]}}}]"},
        {"Items:[{@,tag:{Items:[{#},{@}]}}]", "Items:[]"},
        {R"(Items:[{#,components:{"minecraft:container":[{slot:0,item:{@}},{slot:4,item:{#}}]}}])",
         R"(Items:[{#,components:{"minecraft:container":[{slot:4,item:{#}}]}}])"},
        {R"(Items:[{#,components:{"minecraft:bundle_contents":[{@},{#}]}}])",
         R"(Items:[{#,components:{"minecraft:bundle_contents":[{#}]}}])"},
        {R"(Items:[{#,components:{"minecraft:bundle_contents":["minecraft:tnt",{#}]}}])",
         R"(Items:[{#,components:{"minecraft:bundle_contents":[{#}]}}])"},
        {"RecordItem:{@},Record:2256", ""},
        // The shapes of mods.
        {"Items:[{Slot:0b,Item:{@},SizeOverride:900},{Slot:1b,Item:{#}}]",
         "Items:[{Slot:1b,Item:{#}}]"},
        {"slots:[{slot:0,stack:{@},amount:9,filter:{#}}]", "slots:[{slot:0,filter:{#}}]"},
        {"Drawers:[{Item:{@},Count:900},{Item:{#},Count:5}]", "Drawers:[{},{Item:{#},Count:5}]"},
        {"Drawers:{Count:810,Items:[{Slot:0b,Conv:9,Item:{#}},{Slot:1b,Conv:1,Item:{@}}]}",
         "Drawers:{Items:[]}"},
        {"Big:{a:{Stack:{@},Amount:70},b:{Stack:{#},Amount:1}}", "Big:{b:{Stack:{#},Amount:1}}"},
        {"grid:[{@},{},{#}]", "grid:[{},{},{#}]"},
        {"queue:[{@},{#}]", "queue:[{#}]"},
        {"Item:{@},realCount:500,Count:3", "Count:3"},
    };
    const auto chunk = [](const std::string& keys) {
        return R"({block_entities:[{id:"mod:box",x:1,y:2,z:3,)" + keys + "}]}";
    };
    for (const auto& [before, after] : changes)
        BOOST_TEST(chunk_after(chunk(before), "items", "id == tnt") == plain(chunk(after)));
    BOOST_TEST(problems == "");
}

BOOST_FIXTURE_TEST_CASE(a_mob_keeps_its_other_equipment_in_place, Deletion) {
    const Change changes[] = {
        {"HandItems:[{@},{#}],ArmorItems:[{#},{@},{#},{@}]",
         "HandItems:[{},{#}],ArmorItems:[{#},{},{#},{}]"},
        {"Equipment:[{@},{#},{#},{#},{#}]", "Equipment:[{},{#},{#},{#},{#}]"},
        {"equipment:{head:{@},feet:{#}}", "equipment:{feet:{#}}"},
        {"equipment:{head:{@}}", "equipment:{}"},
        {"Item:{@},ItemRotation:2b", "ItemRotation:2b"},
        {"Inventory:[{@},{#}],Offers:{Recipes:[{buy:{@},sell:{@}}]}",
         "Inventory:[{#}],Offers:{Recipes:[{buy:{@},sell:{@}}]}"},
    };
    const auto chunk = [](const std::string& keys) {
        return R"({Entities:[{id:"minecraft:villager",)" + keys + "}]}";
    };
    for (const auto& [before, after] : changes)
        BOOST_TEST(chunk_after(chunk(before), "items", "id == tnt") == plain(chunk(after)));
}

BOOST_FIXTURE_TEST_CASE(a_dropped_stack_goes_with_its_entity, Deletion) {
    BOOST_TEST(chunk_after(R"({Entities:[{id:"minecraft:item",Item:{@},Passengers:[{id:Bat}]},
                                         {id:"minecraft:item",Item:{#,tag:{Items:[{@}]}}},
                                         {id:"mod:drop",Pos:[0d,0d,0d],PickupDelay:0s,Item:{@}}]})",
                           "items", "id == tnt") ==
               plain(R"({Entities:[{id:Bat},{id:"minecraft:item",Item:{#,tag:{Items:[]}}}]})"));
    BOOST_TEST(chunk_after("{Level:{Entities:[{id:Item,Item:{id:46s,Count:1b}}]}}", "items",
                           "id == tnt") == plain("{Level:{Entities:[]}}"));
}

BOOST_FIXTURE_TEST_CASE(riders_and_mounts_stay, Deletion) {
    const Change changes[] = {
        {"{id:a},{id:X,Passengers:[{id:b,Passengers:[{id:c}]},{id:d}]},{id:e}",
         "{id:a},{id:b,Passengers:[{id:c}]},{id:d},{id:e}"},
        {"{id:a,Passengers:[{id:X,Passengers:[{id:X,Passengers:[{id:b}]}]},{id:c}]}",
         "{id:a,Passengers:[{id:c}]},{id:b}"},
        {"{id:X,Riding:{id:a,Riding:{id:b}}}", "{id:a,Riding:{id:b}}"},
        {"{id:a,Riding:{id:X,Riding:{id:b}}}", "{id:a},{id:b}"},
        {"{id:X,Riding:{id:X}}", ""},
    };
    const auto chunk = [](const std::string& all) { return "{Level:{Entities:[" + all + "]}}"; };
    for (const auto& [before, after] : changes)
        BOOST_TEST(chunk_after(chunk(before), "entities", "id == X") == plain(chunk(after)));
    BOOST_TEST(problems == "");
}

BOOST_FIXTURE_TEST_CASE(a_player_loses_only_what_it_rides_or_carries, Deletion) {
    const std::string seat = "RootVehicle:{Attach:[I;1,1,1,1],Entity:";
    const Change changes[] = {
        {seat + "{id:X,UUID:[I;1,1,1,1]}}", ""},
        {seat + "{id:X,Passengers:[{id:a,UUID:[I;1,1,1,1]}]}}", seat + "{id:a,UUID:[I;1,1,1,1]}}"},
        {seat + "{id:a,Passengers:[{id:X}]}}", seat + "{id:a,Passengers:[]}}"},
        {"id:X,Riding:{id:X}", "id:X"},
        {"ShoulderEntityLeft:{id:X},ender_pearls:[{id:X}]", "ender_pearls:[]"},
    };
    for (const auto& [before, after] : changes)
        BOOST_TEST(player_after(before, "id == X") == plain("{Inventory:[]," + after + '}'));
    BOOST_TEST(problems == "");
}

BOOST_FIXTURE_TEST_CASE(a_row_that_would_take_others_along_is_named_and_stays, Deletion) {
    const Change cases[] = {
        {"RootVehicle:{Attach:[I;1,1,1,1],Entity:{id:X,UUID:[I;1,1,1,1],Passengers:[{id:a}]}}",
         "in RootVehicle.Entity: not deleted"},
        {"RootVehicle:{AttachMost:1L,AttachLeast:2L,"
         "Entity:{id:a,Passengers:[{id:X,UUIDMost:1L,UUIDLeast:2L}]}}",
         "in RootVehicle.Entity.Passengers[0]: not deleted"},
        {"Riding:{id:X,Riding:{id:a}}", "in Riding: not deleted"},
    };
    for (const auto& [keys, message] : cases) {
        problems.clear();
        BOOST_TEST(player_after(keys + ",ShoulderEntityLeft:{id:X}", "id == X") ==
                   plain("{Inventory:[]," + keys + '}'));
        BOOST_TEST(contains(problems, message), problems);
    }
    const std::string file = world.scratch.write("pig.snbt", "{id:X,Pos:[0d,0d,0d]}");
    const RewriteStats stats = delete_rows("entities", {"id == X"}, {file}, options, destination);
    BOOST_TEST(stats.scan.errors == 1U);
    BOOST_TEST(stats.files == 0U);
    BOOST_TEST(contains(problems, "the whole document"), problems);
}

BOOST_FIXTURE_TEST_CASE(single_players_copy_loses_what_the_players_file_loses, Deletion) {
    const auto player = [](const std::string& stacks) {
        return "{UUID:[I;1,2,3,4],Inventory:[" + stacks + "]}";
    };
    world.file(player_file, with_stacks(player("{@},{#}")));
    world.file("level.dat", with_stacks("{Data:{Player:" + player("{@},{#}") + "}}"));
    const RewriteStats stats = run("items", "path == 'Inventory[0]' and file ~ playerdata/");
    BOOST_TEST(stats.values == 1U);
    BOOST_TEST(content(player_file) == plain(player("{#}")));
    BOOST_TEST(content("level.dat") == plain("{Data:{Player:" + player("{#}") + "}}"));
}

BOOST_FIXTURE_TEST_CASE(single_players_copy_is_changed_or_named, Deletion) {
    const std::string player = "{UUID:[I;1,2,3,4],Inventory:[{@},{#}]}";
    world.file(player_file, with_stacks(player));
    world.file("level.dat", with_stacks("{Data:{Player:" + player + "}}"));
    delete_rows("items", {"id == tnt"}, {world.path("playerdata")}, options, {});
    BOOST_TEST(contains(problems, "the game loads the copy of the player"), problems);

    problems.clear();
    options.player = "00000001-0000-0002-0000-000300000004";
    BOOST_TEST(run("items", "id == tnt").values == 1U);
    const std::string left = "{UUID:[I;1,2,3,4],Inventory:[{#}]}";
    BOOST_TEST(content(player_file) == plain(left));
    BOOST_TEST(content("level.dat") == plain("{Data:{Player:" + left + "}}"));
    BOOST_TEST(problems == "");
}

BOOST_FIXTURE_TEST_CASE(a_dry_run_says_what_is_at_stake, Deletion) {
    put_chunk(R"({block_entities:[{id:"minecraft:chest",x:9,y:2,z:3,Items:[{@},{#}]}]})");
    const Snapshot before = snapshot(world.path());
    std::string lines;
    destination = {.on_change = [&](const nbtflow::Change& change) {
        lines.append(change.description) += '\n';
    }};
    run("items", "id == tnt");
    options.box = BlockBox{0, 0, 5, 5};
    run("block-entities", "id == chest");
    BOOST_TEST(lines ==
               "block_entities[0].Items[0]: deleted 1 minecraft:tnt from minecraft:chest at 9, 2, "
               "3\ndeleted minecraft:chest at 9, 2, 3, with 2 stacks\n");
    BOOST_TEST(contains(problems, "1 of the rows lies outside the box"), problems);
    BOOST_TEST(contains(problems, "the blocks stay"), problems);
    BOOST_TEST(differences(before, snapshot(world.path())) == "");
}

BOOST_FIXTURE_TEST_CASE(an_id_that_matches_nothing_gets_the_near_ones, Deletion) {
    put_chunk("{Level:{TileEntities:[{id:Chest,Items:[{id:264s,Count:1b},{id:46s,Count:1b}]}]}}");
    BOOST_TEST(run("items", "id in (diamnod, tnt)").values == 1U);
    BOOST_TEST(problems == "no item has the id diamnod\n  hint: did you mean minecraft:diamond?\n");
}

BOOST_FIXTURE_TEST_CASE(a_misunderstood_condition_deletes_nothing, Deletion) {
    world.region(
        "region/r.0.0.mca",
        {with_stacks("{DataVersion:3465,block_entities:[{id:chest,Items:[{@,tag:{a:1}},{#}]}]}"),
         R"({DataVersion:3955,block_entities:[{id:chest,Items:[
                         {id:"minecraft:diamond",count:1,components:{a:1}}]}]})"});
    const Snapshot before = snapshot(world.path());
    const Change cases[] = {
        {"id != diamnod", "minecraft:diamond"},
        {"!compnents", "components"},
        {"!tag", "data_version < 3819"},
        {"id != tnt or id != dirt", "and"},
    };
    for (const Change& each : cases) {
        const Problem doubt = thrown_by([&] { run("items", each.first); });
        BOOST_TEST(doubt.error.code == Errc::usage);
        BOOST_TEST(contains(doubt.hint, each.second), doubt.describe() << doubt.hint);
    }
    const Problem doubt =
        thrown_by([&] { delete_rows("items", {}, {world.path()}, options, destination); });
    BOOST_TEST(contains(doubt.message, "every item would go"));
    BOOST_TEST(differences(before, snapshot(world.path())) == "");

    BOOST_TEST(run("items", "!tag and data_version < 3819").values == 1U);
    destination.unchecked = true;
    BOOST_TEST(run("items", "id != diamnod").values == 2U);
}

BOOST_FIXTURE_TEST_CASE(todays_name_of_an_old_id_is_not_doubted, Deletion) {
    BOOST_TEST(chunk_after("{Level:{TileEntities:[{id:Chest},{id:Sign}]}}", "block-entities",
                           "id != chest") == plain("{Level:{TileEntities:[{id:Chest}]}}"));
}

BOOST_FIXTURE_TEST_CASE(a_chunk_that_cannot_be_read_is_carried_over, Deletion) {
    const Bytes whole = parse_text("{block_entities:[{id:X}],later:[I;1,2,3]}").bytes;
    const std::string file = world.scratch.write("world/region/r.0.0.mca", "");
    RegionWriter writer{file};
    writer.put({0, 0}, whole, Compression::none, 1000);
    writer.put({1, 0}, parse_text("{block_entities:[{id:X}]}").bytes, Compression::zlib, 1000);
    writer.commit();
    std::string region = read_file(file);
    region[region.find("later") + 8] = 9;  // The array's size.
    world.scratch.write("world/region/r.0.0.mca", region);
    const std::string damaged =
        region.substr(region.find(to_chars(whole).substr(0, 20)), whole.size());
    const RewriteStats stats = run("block-entities", "id == X");
    BOOST_TEST(stats.values == 1U);
    BOOST_TEST(stats.scan.errors == 1U);
    BOOST_TEST(contains(read_file(file), damaged));
}

BOOST_FIXTURE_TEST_CASE(a_structure_is_refused_by_name, Deletion) {
    const std::string snbt = with_stacks(
        R"({size:[1,1,1],palette:[{Name:"minecraft:chest"}],entities:[],
            blocks:[{pos:[0,0,0],state:0,nbt:{id:"minecraft:chest",Items:[{@}]}}]})");
    const std::string file = world.scratch.write("house.snbt", snbt);
    BOOST_TEST(delete_rows("items", {"id == tnt"}, {file}, options, destination).scan.errors == 1U);
    BOOST_TEST(contains(problems, "structures and schematics"), problems);
    BOOST_TEST(read_file(file) == snbt);
}

BOOST_FIXTURE_TEST_CASE(a_bedrock_world_is_refused_by_name, Deletion, *needs_corpus()) {
    const Problem refusal = thrown_by([&] {
        delete_rows("items", {"count > 0"}, {corpus("bedrock-worlds/1.20.81.mcworld")}, options,
                    {});
    });
    // A build without archives cannot open it at all.
    BOOST_TEST(
        (contains(refusal.message, "Bedrock Edition") || contains(refusal.message, "libarchive")),
        refusal.message);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
