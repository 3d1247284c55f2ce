// The commands list, grep and du, on the sample world.
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(list_grep_du)

struct InSampleWorld {
    InSampleWorld() { make_sample_world(scratch); }

    [[nodiscard]] RunResult run(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }

    Scratch scratch;
};

BOOST_FIXTURE_TEST_CASE(each_table_has_its_columns, InSampleWorld) {
    const std::pair<std::string, std::string> tables[] = {
        {"list chunks", "data_version,status,inhabited_time,saved_at,stored_bytes,bytes"},
        {"list blocks", "x,y,z,id,properties"},
        {"list biomes", "x,y,z,id"},
        {"list block-entities", "x,y,z,id"},
        {"list entities", "x,y,z,id,uuid,name,vehicle"},
        {"list items", "x,y,z,id,count,name,holder,inside,path"},
        {"list text", "x,y,z,kind,text,path"},
        {"list players", "uuid,name,x,y,z"},
        {"grep elytra", "path,value"},
        {"du", "path,tag,bytes,game_bytes,stored_bytes"},
    };
    for (const auto& [command, columns] : tables) {
        const RunResult result = run("nbtflow " + command + " world --limit 1 --format csv");
        BOOST_TEST_REQUIRE(result.exit_code == 0, result);
        BOOST_TEST(result.out.starts_with("file,dimension,chunk_x,chunk_z," + columns), result);
    }
    BOOST_TEST(run("nbtflow du world --by path --top 1 --format csv")
                   .out.starts_with("path,tag,count,bytes,game_bytes"));
}

BOOST_FIXTURE_TEST_CASE(exit_codes_tell_nothing_found_from_nothing_read, InSampleWorld) {
    BOOST_TEST(run("nbtflow list items world --where 'id == no_such_item'").exit_code == 1);
    BOOST_TEST(run("nbtflow grep ELYTRA world").exit_code == 1);
    BOOST_TEST(run("nbtflow grep -i ELYTRA world").exit_code == 0);
    BOOST_TEST(run("nbtflow grep '' world").exit_code == 2);
    BOOST_TEST(run("nbtflow list mobs world").exit_code == 2);
    BOOST_TEST(run("nbtflow du world --by path --sum bytes").exit_code == 2);

    const std::string chunks = run("nbtflow list chunks world --count").out;
    scratch.write("world/region/r.9.9.mca", "not a region");
    const RunResult result = run("nbtflow list chunks world --count");
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(result.out == chunks);
    BOOST_TEST(contains(result.err, "r.9.9.mca"));
}

BOOST_FIXTURE_TEST_CASE(du_prints_twenty_rows_unless_told_otherwise, InSampleWorld) {
    BOOST_TEST(run("nbtflow du world").lines().size() == 20U);
    BOOST_TEST(run("nbtflow du world --top 33").lines().size() == 33U);
    BOOST_TEST(run("nbtflow du world --top 33 --limit 2").lines().size() == 2U);
}

BOOST_FIXTURE_TEST_CASE(threads_and_quick_change_no_result, InSampleWorld) {
    for (const std::string command :
         {"list blocks --by id,y", "list items", "list block-entities", "grep -i chest",
          "list chunks --by status --sum inhabited_time", "du --top 300", "du --by path"}) {
        const RunResult one = run("nbtflow " + command + " world -j 1");
        BOOST_TEST(one.exit_code == 0, command << one.err);
        BOOST_TEST((run("nbtflow " + command + " world -j 3 --quick").out == one.out), command);
    }
}

BOOST_AUTO_TEST_CASE(sections_that_repeat_keep_their_own_height_and_palette) {
    const auto section = [](const std::string& y, const std::string& id) {
        return "{biomes:{palette:[plains]},Y:" + y + ",block_states:{palette:[" + id + "]}},";
    };
    const std::string chunk = "{Level:{Sections:[" + section("-1b", "a") + section("3b", "a") +
                              section("4b", "b") + section("5", "b") + section("6", "b") +
                              "],Status:full},DataVersion:2834}";
    const RunResult result = run_shell(
        "nbtflow list blocks - --where 'x == 0' --where 'z == 0' --where 'data_version == 2834' "
        "--format csv |"
        "cut -d, -f6,8 | sed -n '2~16p' | tr -d '\\r' | xargs",
        {.input = chunk});
    BOOST_TEST(result.out ==
                   "-16,minecraft:a 48,minecraft:a 64,minecraft:b 80,minecraft:b 96,minecraft:b\n",
               result);
}

BOOST_AUTO_TEST_CASE(a_file_may_be_one_entity_or_block_entity) {
    const std::string mule = "{id:mule,Pos:[0d,0d,0d],Items:[{id:egg}],Passengers:[{id:pig}]}";
    BOOST_TEST(run_command({"list", "entities", "-", "--count"}, {.input = mule}).out == "2\n");
    BOOST_TEST(run_command({"list", "items", "-", "--by", "holder"}, {.input = mule}).out ==
               "{\"holder\":\"mule\",\"rows\":1}\n");
    const std::string chest = "{id:chest,x:1,y:2,z:3}";
    BOOST_TEST(run_command({"list", "block-entities", "-", "--count"}, {.input = chest}).out ==
               "1\n");
}

BOOST_FIXTURE_TEST_CASE(a_mistyped_column_gets_a_note, InSampleWorld) {
    for (const std::string query : {"--where 'cuont > 1'", "--by cuont", "--sum cuont"}) {
        BOOST_TEST(contains(run("nbtflow list items world " + query).err, "cuont is no column"),
                   query);
    }
    BOOST_TEST(run("nbtflow list items world --where 'Slot > 100' --select nothing").err == "");
}

BOOST_FIXTURE_TEST_CASE(the_sum_of_no_rows_is_no_match, InSampleWorld) {
    const RunResult result = run("nbtflow list items world --where 'id == none' --sum count");
    BOOST_TEST(result.out == "{\"rows\":0,\"sum\":null}\n");
    BOOST_TEST(result.exit_code == 1);
    BOOST_TEST(run("nbtflow list items world --sum count").exit_code == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
