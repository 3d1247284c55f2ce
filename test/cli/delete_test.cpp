// delete, and the edits by path with --if, as a user types and mistypes them.
#include "support/process.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(deleting_by_conditions)

struct Pack {
    Scratch scratch;
    const std::string stored =
        R"({Inventory:[{id:"tnt",Count:70b},{id:"dirt",Count:2b}],Ids:[I;1,9]})";

    Pack() { BOOST_REQUIRE(run("echo '" + stored + "' | nbtflow convert - p.dat").exit_code == 0); }

    RunResult run(const std::string& script) const {
        return run_shell(script, {.folder = scratch.path()});
    }
    std::string value(const std::string& path) const {
        return run("nbtflow get '" + path + "' p.dat").out;
    }
    void expect(const std::string& words, int exit_code, const std::string& message) const {
        const RunResult result = run("nbtflow " + words);
        BOOST_TEST(result.exit_code == exit_code, words << result);
        BOOST_TEST(contains(result.err, message), words << result);
    }
};

BOOST_FIXTURE_TEST_CASE(delete_counts_rows_and_can_be_undone, Pack) {
    expect("delete items p.dat --where 'Count > 64'", 0, "would delete 1 stack in 1 file");
    expect("delete items p.dat --where 'id == drit'", 1, "did you mean dirt?");
    expect("delete items p.dat --in-place", 2, "every item would go");
    expect("delete items p.dat tnt --unchecked --in-place", 2, "--where 'id == tnt'");
    expect("delete items p.dat --where 'not name == tnt' --in-place", 2, "no row has any name");
    expect("delete players p.dat --where name", 2, "block-entities");
    expect("delete items p.dat --where 'count > 64' --in-place --backup old", 0,
           "deleted 1 stack in 1 file");
    BOOST_TEST(value("Inventory") == "[{id:\"dirt\",Count:2b}]\n");
    expect("undo old --in-place", 0, "undid");
    BOOST_TEST(value("{}") == stored + '\n');
}

BOOST_FIXTURE_TEST_CASE(each_edit_takes_only_the_matches_that_pass, Pack) {
    expect("set 'Inventory[].Count' 64 p.dat --if 'value > 64' --in-place", 0, "1 value");
    expect("merge 'Inventory[]' '{Tags:[]}' p.dat --if 'id == dirt' --in-place", 0, "1 value");
    expect("insert ..Tags 0 a p.dat --if '![]' --in-place", 0, "1 value");
    expect("insert ..Tags 0 b p.dat --if '![]' --in-place", 1, "--if holds of none of 1 match");
    expect("remove 'Ids[]' p.dat --if 'value > 5' --in-place", 0, "1 value");
    BOOST_TEST(value("{}") ==
               R"({Inventory:[{id:"tnt",Count:64b},{id:"dirt",Count:2b,Tags:["a"]}],Ids:[I;1]})"
               "\n");
    expect("remove 'Inventory[]' p.dat --if 'id != dirt' --if 'Count > 1' --in-place", 0,
           "1 value");
    BOOST_TEST(value("Inventory[].Count") == "2b\n");
}

BOOST_FIXTURE_TEST_CASE(a_condition_that_is_misplaced_or_mistyped_changes_nothing, Pack) {
    const std::tuple<const char*, int, const char*> cases[] = {
        {"remove 'Inventory[]' --where 'Inventory[].id == tnt'", 2, "--if 'id == tnt'"},
        {"remove 'Inventory[]' --where 'Inventory[{id:tnt}]'", 2, "--if '{id:tnt}'"},
        {"remove 'Inventory[]' --where '..id == tnt'", 2, "--if '..id == tnt'"},
        {"remove 'Inventory[]' --where 'id == tnt'", 1, "--if each match"},
        {"remove 'Inventory[]' --if '!Cuont'", 2, "did you mean Count?"},
        {"remove 'Inventory[]' --if 'Cuont > 1'", 1, "Cuont is no column"},
        {"merge 'Inventory[]' '{Count:1b}' --if '!Cuont'", 2, "did you mean Count?"},
        {"merge 'Inventory[]' '{Count:1b}' --if 'id != drit'", 2, "dirt"},
        {"set 'Inventory[].Count' 1 --if 'not id == tnt'", 2, "starts inside the match"},
        {"set 'Inventory[].Count' 1 --if 'id == tnt'", 1, "starts inside the match"},
        {"set 'Inventory[].Count' 1 --where Idz", 1, "Idz is no column"},
        {"remove 'Inventory[].Cuont'", 1, "did you mean Count?"},
        {"set New 1 --if 'value > 0'", 1, "no match for New"},
        {"set New 1 --if 'value > 0' --create", 2, "exclude each other"},
    };
    for (const auto& [words, exit_code, message] : cases)
        expect(std::string{words} + " p.dat --in-place", exit_code, message);
    BOOST_TEST(value("{}") == stored + '\n');

    expect("set 'Inventory[].Count' 1 p.dat --where 'Inventory[].id == tnt'", 0, "every match");
    const RunResult added = run("nbtflow merge 'Inventory[]' '{Slot:0b}' p.dat --if '!Slot'");
    BOOST_TEST(added.err.starts_with("nbtflow: would change 2 values"), added);
    expect("remove 'Inventory[]' p.dat --where 'Inventory[]'", 0, "2 values");
    expect("remove 'Inventory[]' p.dat --where 'Inventory[].id == tnt' --unchecked", 0, "2 values");
}

BOOST_FIXTURE_TEST_CASE(create_is_suggested_with_its_reach, Pack) {
    BOOST_REQUIRE(run("mkdir all && cp p.dat all/a.dat && cp p.dat all/b.dat").exit_code == 0);
    expect("set New 1 all", 1, "--create would add it to up to 2 documents");
    BOOST_TEST(!contains(run("nbtflow set New 1 all --where Absent").err, "--create"));
    BOOST_TEST(!contains(run("nbtflow set 'New[0]' 1 all").err, "--create"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
