// Groups that are finished as a scan passes them, optional columns, and the note on all().
#include "support/game_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(table_results)

/// Chunk `n` has each of the numbers from 0 to 49 once, and `n` further zeros.
std::vector<std::string> numbered_chunks(int count) {
    std::vector<std::string> chunks;
    for (int chunk = 0; chunk < count; ++chunk) {
        std::string snbt = "{l:[";
        for (int i = 0; i < 50 + chunk; ++i)
            snbt.append("{n:").append(std::to_string(i < 50 ? i : 0)).append("},");
        chunks.push_back(snbt + "]}");
    }
    return chunks;
}

BOOST_AUTO_TEST_CASE(groups_by_file_or_chunk_are_not_held) {
    const SnbtWorld world;
    for (int x = 0; x < 6; ++x)
        world.region("region/r." + std::to_string(x) + ".0.mca", numbered_chunks(2 + x));
    for (const unsigned threads : {1U, 3U}) {
        const auto top = [&](const std::string& by) {
            return rows_as_text(scan_table(Path{"l[]"}),
                                {.by = {by}, .top = 1, .columns = {"n,rows"}, .max_groups = 12'000},
                                {world.path()}, 0, {.threads = threads});
        };
        BOOST_TEST(top("file,chunk_x,chunk_z,n") == "\n0|7\n");
        BOOST_TEST(top("chunk_x,chunk_z,n") == "\n0|7\n");
        BOOST_TEST(top("file,n") == "\n0|28\n");
        BOOST_TEST(thrown_by([&] { top("chunk_x,n"); }).error.code == Errc::too_large);
    }
    const Rows groups{scan_table(Path{"l[]"}), {.by = {"file,chunk_x,chunk_z,n"}, .max_groups = 1}};
    BOOST_TEST(groups.count({world.path()}, {}).rows == 27U * 50);
}

BOOST_AUTO_TEST_CASE(a_chunk_or_file_that_comes_again_joins_its_group) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {"{n:1}"});
    world.region("region/r.1.0.mca", {"{n:2}"});
    world.region("DIM1/region/r.0.0.mca", {"{n:4}"});
    const auto sums = [](const std::string& by, const Inputs& inputs) {
        return rows_as_text(
            scan_table(), {.where = {"n"}, .by = {by}, .sum = "n", .columns = {"sum"}}, inputs, 0);
    };
    BOOST_TEST(sums("chunk_x,chunk_z", {world.path()}) == "\n5\n2\n");
    BOOST_TEST(sums("dimension,chunk_x,chunk_z", {world.path()}) == "\n4\n2\n1\n");
    std::vector<InputFile> twice = list_inputs({world.path("region")}, {});
    twice.push_back(twice.front());
    BOOST_TEST(sums("file", twice) == "\n2\n2\n");
    BOOST_TEST(sums("file,chunk_x,chunk_z", twice) == "\n2\n2\n");
}

BOOST_AUTO_TEST_CASE(optional_columns_work_everywhere_and_show_only_when_asked) {
    const std::string chunk = R"({DataVersion:3955,Status:"minecraft:full",block_entities:[
        {id:"minecraft:chest",x:1,y:2,z:3,Items:[{id:"minecraft:stone",count:5,Slot:0b}]}]})";
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {chunk});
    const auto rows = [&](const char* table, const RowQuery& query) {
        return rows_as_text(list_table(table), query, {world.path()}, 0);
    };
    BOOST_TEST(rows("items", {.select = {"data_version", "s=status"}}).ends_with("|3955|full\n"));
    BOOST_TEST(rows("items", {.columns = {"status,count"}, .sort = {"data_version"}}) ==
               "\nfull|5\n");
    BOOST_TEST(rows("items", {.sort = {"data_version"}}) == rows("items", {}));
    BOOST_TEST(rows("items", {.select = {"s=status"},
                              .where = {"s == minecraft:full"},
                              .max = "data_version"}) == "\n1|3955\n");
    BOOST_TEST(rows("chunks", {.select = {"status", "v=data_version"}, .columns = {"v"}}) ==
               "\n3955\n");
}

BOOST_AUTO_TEST_CASE(a_fallback_takes_status_and_data_version_for_keys) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {"{DataVersion:3955,Status:'minecraft:full'}",
                                      "{DataVersion:5023,status:'minecraft:noise'}"});
    const auto values = [&](const std::vector<std::string>& select) {
        return rows_as_text(list_table("chunks"), {.select = select, .columns = {"v"}},
                            {world.path()}, 0);
    };
    BOOST_TEST(values({"v=Status", "v=status"}) == "\nminecraft:full\nminecraft:noise\n");
    BOOST_TEST(values({"v=status", "v=Status"}) == "\nminecraft:full\nminecraft:noise\n");
    BOOST_TEST(values({"v=data_version", "v=DataVersion"}) == "\n3955\n5023\n");
}

struct EnchantedWorld : SnbtWorld {
    EnchantedWorld() {
        region("region/r.0.0.mca", {R"({DataVersion:3955,block_entities:[{id:chest,Items:[
            {id:stone,count:5},
            {id:bow,count:1,components:{"minecraft:enchantments":{"minecraft:power":4}}}]}]})"});
    }

    [[nodiscard]] std::string notes(const RowQuery& query) const {
        std::string text;
        Rows{list_table("items"), query}.read(
            {path()}, {.on_problem = [&](const Problem& note) { text += note.describe(); }},
            [](const RowBatch& /*batch*/) { return Flow::proceed; });
        return text;
    }
};

BOOST_AUTO_TEST_CASE(a_name_that_no_cell_of_a_column_has_gets_a_note) {
    const EnchantedWorld world;
    for (const RowQuery& query : {RowQuery{.where = {"enchantments.powr > 1"}},
                                  {.by = {"enchantments.powr"}},
                                  {.sort = {"-enchantments.powr"}}})
        BOOST_TEST(contains(world.notes(query), "enchantments has no powr"));
    BOOST_TEST(
        contains(world.notes({.where = {"enchantments.minecraft:power"}}), "leave out minecraft:"));
    BOOST_TEST(world.notes({.where = {"enchantments.power > 9"}}).empty());
    BOOST_TEST(world.notes({.where = {"enchantments{power:9}"}}).empty());
    BOOST_TEST(world.notes({.by = {"enchantments.power"}}).empty());
}

BOOST_AUTO_TEST_CASE(a_misplaced_column_or_all_gets_a_note) {
    const EnchantedWorld world;
    BOOST_TEST(contains(world.notes({.select = {"h=holder"}}), "takes holder for a key"));
    BOOST_TEST(world.notes({.select = {"n=count", "c=absent"}}).empty());
    BOOST_TEST(contains(world.notes({.where = {"all(count) > 1"}}), "leave out all()"));
}

BOOST_AUTO_TEST_CASE(a_filter_looks_into_a_column) {
    const EnchantedWorld world;
    const auto ids = [&](const std::string& where) {
        return rows_as_text(list_table("items"), {.where = {where}, .columns = {"id"}},
                            {world.path()}, 0);
    };
    BOOST_TEST(ids("enchantments{power:4}") == "\nbow\n");
    BOOST_TEST(ids("enchantments{power:4}.power > 3") == "\nbow\n");
    BOOST_TEST(ids("!enchantments{power:5}") == "\nstone\nbow\n");
}

BOOST_AUTO_TEST_CASE(a_match_knows_its_key_and_its_path) {
    const auto places = [](const char* each) {
        const SnbtWorld world;
        world.file("a.nbt", R"({"a b":{id:1},l:[5,{id:2},[{x:1},{id:3}]],i:[I;7,8]})");
        return rows_as_text(scan_table(Path{each}), {.columns = {"match_key,match_path"}},
                            {world.path("a.nbt")}, 0);
    };
    BOOST_TEST(places("..id") == "\nid|\"a b\".id\nid|l[1].id\nid|l[2][1].id\n");
    BOOST_TEST(places("..{id:3}") == "\n1|l[2][1]\n");
    BOOST_TEST(places("*") == "\na b|\"a b\"\nl|l\ni|i\n");
    BOOST_TEST(places("l[]") == "\n0|l[0]\n1|l[1]\n2|l[2]\n");
    BOOST_TEST(places("i[-1]") == "\n1|i[1]\n");
    BOOST_TEST(places("{}") == "\n-|{}\n");
    BOOST_TEST(chunk_rows(scan_table(Path{"c.*"}), "{c:{a:1,b:2}}") == "\n1\n2\n");
    BOOST_TEST(chunk_rows(scan_table(Path{"*"}), "{a:{n:1},b:{n:2}}",
                          {.select = {"k=match_key", "n"}, .where = {"match_path == b"}}) ==
               "\nb|2\n");
}

BOOST_AUTO_TEST_CASE(a_first_match_that_stands_for_several_gets_a_note) {
    const auto offers_all = [](const RowQuery& query) {
        return contains(chunk_rows(scan_table(), "{one:[1],two:[1,2],k:1}", query),
                        "has several matches");
    };
    BOOST_TEST(offers_all({.sum = "two[]"}));
    BOOST_TEST(offers_all({.by = {"two[]"}}));
    BOOST_TEST(offers_all({.select = {"two[]"}}));
    BOOST_TEST(!offers_all({.sum = "one[]"}));
    BOOST_TEST(!offers_all({.sum = "two[0]"}));
    BOOST_TEST(!offers_all({.sum = "all(two[])"}));
    BOOST_TEST(!offers_all({.select = {"v=k", "v=two[]"}}));
    BOOST_TEST(!offers_all({.where = {"k == 2"}, .sum = "two[]"}));
}

BOOST_AUTO_TEST_CASE(all_makes_a_list_in_every_dialect) {
    const Scratch scratch;
    // {a:1b,b:"x"}
    for (const auto& [dialect, bytes] :
         {std::pair{Dialect::java, "0a0000 01 000161 01 08 000162 000178 00"},
          std::pair{Dialect::bedrock, "0a0000 01 010061 01 08 010062 010078 00"},
          std::pair{Dialect::bedrock_network, "0a00 01 0161 01 08 0162 0178 00"}}) {
        InputOptions options;
        options.dialect = dialect;
        BOOST_TEST(rows_as_text(scan_table(), {.by = {"all(*)"}},
                                {scratch.write("a.nbt", hex(bytes))}, 0,
                                options) == "\n1|1\nx|1\n");
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
