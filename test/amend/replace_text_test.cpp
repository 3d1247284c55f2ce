// `replace text` changes the visible words in every era's form, and nothing around them.
#include "support/game_support.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/jobs/replace_names.hpp>
#include <nbtflow/text/parse.hpp>

#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(replacing_text)

struct Texts {
    SnbtWorld world;
    std::string said;
    std::string changes;

    RewriteStats run(const TextReplacement& replacement, const std::string& input,
                     WriteMode mode = WriteMode::in_place) {
        const auto hear = [&](const Problem& problem) {
            said.append(problem.message).append("; ").append(problem.hint) += '\n';
        };
        const auto see = [&](const Change& change) { changes += change.description; };
        return replace_text(replacement, {input}, {.on_problem = hear},
                            {.mode = mode, .on_change = see});
    }

    /// Of a block entity in a chunk of that DataVersion, or of one from before 1.9 with 0.
    void check(int version, const std::string& before, const TextReplacement& replacement,
               const std::string& after, Dialect dialect = Dialect::java) {
        const auto document = [&](const std::string& entries) {
            const std::string sign = "{id:'minecraft:sign',x:1,y:2,z:3," + entries + '}';
            const std::string chunk = "{DataVersion:" + std::to_string(version) +
                                      ",xPos:0,sections:[],block_entities:[" + sign + "]}";
            return parse_text(version != 0 ? chunk : sign, {.dialect = dialect}).bytes;
        };
        const std::string file = world.scratch.write("one.nbt", document(before));
        (void)run(replacement, file);
        BOOST_TEST(trace(load_file(file).bytes, {.dialect = dialect}) ==
                   trace(document(after), {.dialect = dialect}));
    }
};

constexpr int json_era = 3465;
constexpr int nbt_era = 4325;

BOOST_FIXTURE_TEST_CASE(json_keeps_its_styles_events_and_spelling, Texts) {
    check(json_era,
          R"(CustomName:'{"color":"red", "text":"red barn","clickEvent":{"value":"red"}}')",
          {"red", "old"},
          R"(CustomName:'{"color":"red", "text":"old barn","clickEvent":{"value":"red"}}')");
    check(json_era, R"(CustomName:'{"text":"Bob\\u0027s"}')", {"Bob's", "Al"},
          R"(CustomName:'{"text":"Al"}')");
    check(json_era, R"(CustomName:"{text:'Bob',bold:true}")", {"Bob", "Al"},
          R"(CustomName:'{text:"Al",bold:true}')");
    check(json_era, R"(CustomName:'{"text":"a"}')", {"text", "b"}, R"(CustomName:'{"text":"a"}')");
}

BOOST_FIXTURE_TEST_CASE(words_may_span_parts_and_take_the_first_style, Texts) {
    check(json_era, R"(CustomName:'{"extra":[{"text":"ev","bold":true},"e!"],"text":"Hi St"}')",
          {"Steve", "Alex"},
          R"(CustomName:'{"extra":[{"text":"","bold":true},"!"],"text":"Hi Alex"}')");
    check(nbt_era, R"(CustomName:{text:"St",color:red,extra:["e",{text:"ve Steve",bold:1b}]})",
          {"Steve", "Alex"},
          R"(CustomName:{text:"Alex",color:red,extra:["",{text:" Alex",bold:1b}]})");
    check(0, R"(Text1:"§aSt§leve§r ab",Text2:"§cab")", {"Steve a", "é😀"},
          R"(Text1:"§aé😀§l§rb",Text2:"§cab")");
    check(0, R"(Text1:"§ab")", {"ab", "x"}, R"(Text1:"§ab")");
}

BOOST_FIXTURE_TEST_CASE(new_text_stays_text, Texts) {
    check(json_era, R"(CustomName:'"a"')", {"a", R"(","x":"\)"},
          R"(CustomName:'"\\",\\"x\\":\\"\\\\"')");
    check(json_era, "CustomName:a", {"a", R"({"text":"b"})"},
          R"(CustomName:'"{\\"text\\":\\"b\\"}"')");
    check(nbt_era, "CustomName:a", {"a", R"({"text":"b"})"}, R"(CustomName:'{"text":"b"}')");
    BOOST_TEST(said == "");
    check(0, "Text1:a", {"a", R"("b")"}, "Text1:a");
    BOOST_TEST(contains(said, "the game would take the new text for JSON"));
}

BOOST_FIXTURE_TEST_CASE(signs_of_each_era, Texts) {
    check(1343, R"(Text1:'{"text":"a"}',Text2:'"ba"',Text3:'null',FilteredText1:'"a#"')",
          {"a", "cc"}, R"(Text1:'{"text":"cc"}',Text2:'"bcc"',Text3:'null',FilteredText1:'"cc#"')");
    check(
        json_era,
        R"(front_text:{messages:['"a"','""'],filtered_messages:['"a"']},back_text:{messages:['"a"']})",
        {"a", "b"},
        R"(front_text:{messages:['"b"','""'],filtered_messages:['"b"']},back_text:{messages:['"b"']})");
    check(nbt_era, R"(front_text:{messages:["a",{text:"a",bold:1b}]})", {"a", "b"},
          R"(front_text:{messages:["b",{text:"b",bold:1b}]})");
    check(0, R"(FrontText:{Text:"§ea\nb"})", {"a\nb", "c\n\nd"}, R"(FrontText:{Text:"§ec\n\nd"})",
          Dialect::bedrock);
}

BOOST_FIXTURE_TEST_CASE(a_sign_keeps_its_lines, Texts) {
    const std::string sign = R"(front_text:{messages:["x one","two y","",""]})";
    check(nbt_era, sign, {"one\ntwo", "1\n2"}, R"(front_text:{messages:["x 1","2 y","",""]})");
    check(nbt_era, sign, {"one\ntwo", "12"}, R"(front_text:{messages:["x 12"," y","",""]})");
    check(nbt_era, sign, {"one", "1\n2"}, sign);
    BOOST_TEST(contains(said, "do not fit"));
}

BOOST_FIXTURE_TEST_CASE(books_and_commands, Texts) {
    const auto books = [](const std::string& word) {
        return R"(Items:[{id:written_book,Count:1b,tag:{author:a,pages:['{"text":")" + word +
               R"("}']}},{id:'minecraft:writable_book',Count:1b,tag:{pages:['{"text":")" + word +
               R"("}']}},{id:written_book,components:{'minecraft:written_book_content':{pages:[{raw:'")" +
               word + R"("',filtered:'")" + word + R"("'}]}}}],Command:'say §)" + word + '\'';
    };
    check(json_era, books("a"), {"a", "b"}, books("b").replace(books("b").find("say"), 3, "sby"));
}

BOOST_FIXTURE_TEST_CASE(what_the_game_looks_up_or_would_refuse_is_left_alone, Texts) {
    const std::string translated = R"(CustomName:'{"translate":"block.minecraft.banner"}')";
    check(json_era, translated, {"banner", "flag"}, translated);
    BOOST_TEST(contains(said, "from a translation"));
    const std::string draft = "Book:{id:'minecraft:writable_book',tag:{pages:[ab]}}";
    check(json_era, draft, {"a", std::string(1024, 'x')}, draft);
    BOOST_TEST(contains(said, "so long a text"));
    check(nbt_era, "CustomName:aa", {"a", std::string(40000, 'x')}, "CustomName:aa");
}

BOOST_FIXTURE_TEST_CASE(case_counts_unless_it_is_ignored, Texts) {
    check(nbt_era, "CustomName:'ДОБРО!'", {"добро", "x"}, "CustomName:'ДОБРО!'");
    BOOST_TEST(contains(said, "no text holds добро; some do in another case"));
    check(nbt_era, "CustomName:'ДОБРО!'", {.from = "добро", .to = "x", .ignore_case = true},
          "CustomName:'x!'");
}

BOOST_FIXTURE_TEST_CASE(conditions_choose_rows_and_a_mistyped_one_is_doubted, Texts) {
    world.region("region/r.0.0.mca", {"{DataVersion:4325,block_entities:[{id:a,x:1,y:2,z:3,"
                                      "CustomName:'Bob',Command:'tp Bob'}]}"});
    const TextReplacement names{"Bob", "Al", {"kind != command"}};
    BOOST_TEST(run(names, world.path(), WriteMode::dry_run).values == 1U);
    BOOST_TEST(changes == "block_entities[0].CustomName: \"Bob\" -> \"Al\"\n");
    const Problem doubt = thrown_by([&] {
        run({"Bob", "Al", {"not knd == command"}}, world.path());
    });
    BOOST_TEST(contains(doubt.hint, "--unchecked"));
    (void)run(names, world.path());
    BOOST_TEST(rows_as_text(list_table("text"), {.columns = {"text"}}, {world.path()}, 0) ==
               "\nAl\ntp Bob\n");
    BOOST_TEST(thrown_by([&] { run({"", "a"}, world.path()); }).error.code == Errc::usage);
    BOOST_TEST(thrown_by([&] { run({"a", "\xff"}, world.path()); }).error.code == Errc::usage);
}

BOOST_FIXTURE_TEST_CASE(both_copies_of_a_single_player_change, Texts) {
    const std::string player =
        "{UUID:[I;0,0,0,1],Inventory:[{id:a,Count:1b,tag:{display:{Name:Bob}}}]}";
    world.file("level.dat", "{Data:{Player:" + player + "}}");
    world.file("playerdata/00000000-0000-0000-0000-000000000001.dat", player);
    BOOST_TEST(run({"Bob", "Al"}, world.path()).files == 2U);
}

BOOST_FIXTURE_TEST_CASE(any_cut_into_parts_gives_the_plain_replacement, Texts) {
    std::mt19937 random{3};
    std::string signs;
    std::string expected = "\n";
    for (int sign = 0; sign < 200; ++sign) {
        std::string plain = ".";
        std::string json = R"([".)";
        for (int letter = 0; letter < 12; ++letter) {
            if (random() % 3 == 0) json += random() % 2 == 0 ? R"(",")" : "§a";
            const char* const next = random() % 2 == 0 ? "a" : "ö";
            json += next;
            plain += next;
        }
        signs.append("{id:a,CustomName:'").append(json) += R"("]'},)";
        for (std::size_t at = 0; (at = plain.find("aöa", at)) != std::string::npos; at += 2)
            plain.replace(at, std::string_view{"aöa"}.size(), "Za");
        (expected += plain) += '\n';
    }
    world.region("region/r.0.0.mca", {"{DataVersion:3465,block_entities:[" + signs + "]}"});
    (void)run({"aöa", "Za"}, world.path());
    BOOST_TEST(rows_as_text(list_table("text"), {.columns = {"text"}}, {world.path()}, 0) ==
               expected);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
