// The optional columns of the items table: `enchantments` and `max_stack`.
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <sstream>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(item_columns)

std::string chest_of(const std::string& stacks, int version = 3955) {
    return "{DataVersion:" + std::to_string(version) + ",block_entities:[{id:chest,Items:[" +
           stacks + "]}]}";
}

/// The column's cell for each distinct stack, with the number of rows.
std::string column_of(const std::string& column, const std::string& stacks, int version = 3955) {
    return chunk_rows(list_table("items"), chest_of(stacks, version), {.by = {column}});
}

/// The numbers and names that item_facts.mjs prints.
std::vector<std::pair<int, std::string>> item_facts(const std::string& subject) {
    const RunResult result = run_node("item_facts.mjs", {subject});
    BOOST_TEST_REQUIRE(result.exit_code == 0, result.err);
    std::vector<std::pair<int, std::string>> facts;
    std::istringstream lines{result.out};
    for (std::pair<int, std::string> fact; lines >> fact.first >> fact.second;)
        facts.push_back(fact);
    BOOST_TEST_REQUIRE(facts.size() >= 30U);
    return facts;
}

BOOST_AUTO_TEST_CASE(enchantments_look_the_same_in_every_era) {
    for (const std::string data : {
             "tag:{ench:[{id:22s,lvl:3s},{lvl:5s,id:16s}]}",
             "tag:{StoredEnchantments:[{id:16s,lvl:5s},{id:22s,lvl:3s}]}",
             "tag:{Enchantments:[{id:'minecraft:sharpness',lvl:5s},{id:sweeping,lvl:3}]}",
             "tag:{StoredEnchantments:[{id:sharpness,lvl:5s}],Enchantments:[{id:sweeping,lvl:3b}]}",
             "components:{'minecraft:enchantments':{show_in_tooltip:0b,"
             "levels:{'minecraft:sweeping_edge':3,'minecraft:sharpness':5}}}",
             "components:{'minecraft:stored_enchantments':{'minecraft:sharpness':5,sweeping_edge:3}"
             "}",
         }) {
        BOOST_TEST(column_of("enchantments", "{id:book,count:1," + data + "}") ==
                       "\n{sharpness:5,sweeping_edge:3}|1\n",
                   data);
    }
}

BOOST_AUTO_TEST_CASE(odd_enchantments) {
    const auto of = [](const std::string& list) {
        return column_of("enchantments", "{id:stick,Count:1b,tag:{Enchantments:" + list + "}}");
    };
    BOOST_TEST(of("[]") == "\n-|1\n");
    BOOST_TEST(of("[{}]") == "\n-|1\n");
    BOOST_TEST(of("7") == "\n-|1\n");
    BOOST_TEST(of("[{id:smite,lvl:2s},{id:smite,lvl:9s},{id:smite,lvl:1s}]") == "\n{smite:9}|1\n");
    BOOST_TEST(of("[{id:smite,lvl:9000000000L},{id:lure},{id:punch,lvl:2.5f}]") ==
               "\n{lure:0,punch:2,smite:2147483647}|1\n");
    BOOST_TEST(of("[{id:'a:zap',lvl:1s}]") == "\n{\"a:zap\":1}|1\n");
}

BOOST_AUTO_TEST_CASE(a_condition_reaches_into_the_enchantments_of_the_stack_itself) {
    const std::string chunk = chest_of(
        "{id:stone_sword,count:1,components:{'minecraft:enchantments':{'minecraft:sharpness':5}}},"
        "{id:stick,count:1,components:{'minecraft:enchantments':{'minecraft:sharpness':255}}},"
        "{id:bundle,count:1,components:{'minecraft:bundle_contents':["
        "{id:bone,count:1,components:{'minecraft:enchantments':{'minecraft:sharpness':6}}}]}}");
    const auto ids = [&](const char* where) {
        return chunk_rows(list_table("items"), chunk, {.where = {where}, .by = {"id"}});
    };
    BOOST_TEST(ids("enchantments.sharpness > 5") == "\nbone|1\nstick|1\n");
    BOOST_TEST(ids("!enchantments") == "\nbundle|1\n");
}

BOOST_AUTO_TEST_CASE(forge_names_the_numbers_of_mods) {
    const SnbtWorld world;
    world.file("level.dat",
               "{Data:{},FML:{Registries:{'minecraft:items':{ids:[{K:'a:gem',V:264}]},"
               "'minecraft:enchantments':{ids:[{K:'a:zap',V:11},{K:'minecraft:smite',V:17}]}}}}");
    world.region("region/r.0.0.mca",
                 {chest_of("{id:264s,Count:1b,tag:{ench:[{id:11s,lvl:1s},{id:17s,lvl:2s},"
                           "{id:99s,lvl:3s}]}}",
                           1343)});
    const auto by = [&](const char* column) {
        return rows_as_text(list_table("items"), {.by = {column}}, {world.path()});
    };
    BOOST_TEST(by("enchantments") == "\n{\"99\":3,\"a:zap\":1,smite:2}|1\n");
    BOOST_TEST(by("max_stack") == "\n-|1\n");
}

BOOST_AUTO_TEST_CASE(a_stack_may_set_its_own_size) {
    const auto of = [](const std::string& id, const std::string& components, int version = 3955) {
        return column_of("max_stack", "{count:1,id:'" + id + "',components:" + components + "}",
                         version);
    };
    BOOST_TEST(of("minecraft:saddle", "{'minecraft:max_stack_size':99}") == "\n99|1\n");
    BOOST_TEST(of("minecraft:dirt", "{'!minecraft:max_stack_size':{}}") == "\n1|1\n");
    BOOST_TEST(of("a:gem", "{max_stack_size:8}") == "\n8|1\n");
    BOOST_TEST(of("a:gem_sword", "{}") == "\n-|1\n");
    BOOST_TEST(of("minecraft:new_thing", "{}", 9000).starts_with("\n-|1\n"));
    BOOST_TEST(column_of("max_stack", "{id:368s,Count:1b}", 100) == "\n16|1\n");  // A pearl.
    BOOST_TEST(column_of("max_stack", "{id:5000s,Count:1b}", 100) == "\n-|1\n");
}

BOOST_AUTO_TEST_CASE(numbered_enchantments_agree_with_minecraft_data, *needs_node()) {
    for (const auto& [number, name] : item_facts("enchantments")) {
        std::ostringstream stack;
        stack << "{id:280s,Count:1b,tag:{ench:[{lvl:1s,id:" << number << "s}]}}";
        std::ostringstream expected;
        expected << "\n{" << (name == "sweeping" ? "sweeping_edge" : name) << ":1}|1\n";
        BOOST_TEST(column_of("enchantments", stack.str(), 1343) == expected.str());
    }
}

BOOST_AUTO_TEST_CASE(stack_sizes_agree_with_minecraft_data, *needs_node()) {
    const std::pair<const char*, int> releases[] = {
        {"1.12", 1139}, {"1.13.2", 1631}, {"1.20.2", 3578}, {"1.20.3", 3698}, {"1.21.9", 4554}};
    for (const auto& [release, version] : releases) {
        std::ostringstream stacks;
        for (const auto& [size, name] : item_facts(release)) {
            // minecraft-data lets these two stack in 1.12, and in no later version.
            const int theirs =
                version == 1139 && (name == "record_13" || name == "knowledge_book") ? 1 : size;
            stacks << "{Count:1b,id:'minecraft:" << name << "',theirs:" << theirs << "},";
        }
        std::istringstream rows{chunk_rows(list_table("items"), chest_of(stacks.str(), version),
                                           {.by = {"max_stack,theirs,id"}})};
        std::size_t agreed = 0;
        for (std::string row; rows >> row; ++agreed) {
            const std::string ours = row.substr(0, row.find('|') + 1);
            BOOST_TEST(row.substr(ours.size()).starts_with(ours), release << ": " << row);
        }
        BOOST_TEST(agreed > 400U);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
