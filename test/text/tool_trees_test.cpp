// What is particular to nbt2yaml, nbt2json and prismarine-nbt.
#include "text_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(tool_trees, *needs_json() * needs_yaml())

using Pairs = std::vector<std::pair<std::string, std::string>>;

std::string in_nbt2yaml(const std::string& value) { return "r:\n- v: " + value + '\n'; }

std::string in_nbt2json(int tag, const std::string& value) {
    return R"({"nbt":[{"tagType":10,"name":"","value":[)"
           "\n"
           R"({"name":"v","tagType":)" +
           std::to_string(tag) + R"(,"value":)" + value + "}]}]}";
}

std::string in_prismarine(const std::string& type, const std::string& value) {
    return R"({"type":"compound","value":{)"
           "\n"
           R"("v":{"type":")" +
           type + R"(","value":)" + value + "}}}";
}

void check_values(TextFormat format, const Pairs& cases) {
    for (const auto& [text, snbt] : cases)
        BOOST_TEST(reread(text, {.format = format}) == "{v:" + snbt + '}', text);
}

/// Each fault is on the second line.
void check_faults(TextFormat format, const Pairs& cases) {
    for (const auto& [text, cause] : cases) {
        const Problem fault = parse_fault(text, {.format = format});
        BOOST_TEST((fault.line == 2 && contains(fault.message, cause)), fault.describe());
    }
}

BOOST_AUTO_TEST_CASE(nbt2yaml_follows_yaml_1_1) {
    Pairs cases{{"0.5", "0.5f"},
                {"1.5e+30", "1.5E30f"},
                {"1_0.2_5", "10.25f"},
                {".5", "0.5f"},
                {"-0.0", "-0.0f"},
                {"-.inf", "-Infinityf"},
                {".nan", "NaNf"},
                {"0.10000000149011612", "0.1f"},
                {"1e3", R"("1e3")"},
                {"1.0e3", R"("1.0e3")"},
                {"-.5", R"("-.5")"},
                {"0o17", R"("0o17")"},
                {"089", R"("089")"},
                {"0x", R"("0x")"},
                {"1.20.4", R"("1.20.4")"},
                {"12:60", R"("12:60")"},
                {"nan", R"("nan")"},
                {"y", R"("y")"},
                {"017", "15"},
                {"-0x1F", "-31"},
                {"0b101", "5"},
                {"1_000", "1000"},
                {"0", "0"},
                {"yes", "1b"},
                {"Off", "0b"},
                {"'007'", R"("007")"},
                {R"("\xE9")", R"("é")"},
                {R"(!!python/str "\xE9")", R"("é")"},
                {R"(!short "010")", "10s"},
                {R"(!long "5L")", "5L"},
                {R"(!double "1e+22")", "1.0E22d"},
                {R"(!double "-inf")", "-Infinityd"},
                {"!byte_array \"00 7f\\\n    \\ FF\"", "[B;0B,127B,-1B]"},
                {R"(!byte_array "")", "[B;]"},
                {"!long_array [4294967296]", "[L;4294967296L]"},
                {"[]", "{}"},
                {"!list_compound [[{a: 1}], []]", "[{a:1},{}]"},
                {"!list_list [!list_short [1], !list_end []]", "[[1s],[]]"}};
    for (auto& each : cases) each.first = in_nbt2yaml(each.first);
    check_values(TextFormat::nbt2yaml, cases);
}

BOOST_AUTO_TEST_CASE(nbt2yaml_names_each_fault) {
    Pairs cases{{"2147483648", "out of range for an int"},
                {"1.0e+39", "out of range for a float"},
                {R"(!byte "128")", "out of range for a byte"},
                {"12:30", "base 60"},
                {"~", "null"},
                {"[1, 2]", "one name and its value"},
                {"[{a: 1, b: 2}]", "one name and its value"},
                {"{a: 1}", "expected a sequence"},
                {"!float 1.0", "unknown tag !float"},
                {"!list_bool []", "unknown tag !list_bool"},
                {"!list_end [1]", "the tag end"},
                {R"(!list_int [!byte "1"])", "expected an int"},
                {"!list_list [[]]", "expected a list"},
                {"!int_array [0.5]", "expected an int"},
                {R"(!byte_array "0001")", "hex digits"},
                {R"(!byte_array "0g")", "hex digits"}};
    for (auto& each : cases) each.first = in_nbt2yaml(each.first);
    check_faults(TextFormat::nbt2yaml, cases);
}

BOOST_AUTO_TEST_CASE(nbt2json_reads_what_each_version_wrote) {
    check_values(
        TextFormat::nbt2json,
        {{in_nbt2json(4, R"("-2")"), "-2L"},
         {in_nbt2json(4, "9007199254740993"), "9007199254740993L"},
         {in_nbt2json(4, R"({"valueMost":1,"valueLeast":2})"), "4294967298L"},
         {in_nbt2json(5, "1"), "1.0f"},
         {in_nbt2json(9, R"({"tagListType":2.0,"list":[1.0]})"), "[1s]"},
         {in_nbt2json(6, "-0"), "-0.0d"},
         {in_nbt2json(6, R"("NaN")"), "NaNd"},
         {in_nbt2json(7, "null"), "[B;]"},
         {in_nbt2json(12, R"(["1",{"valueLeast":2,"valueMost":0}])"), "[L;1L,2L]"},
         {in_nbt2json(10, "null"), "{}"},
         {in_nbt2json(10, R"([{"tagType":0,"name":""}])"), "{}"},
         {in_nbt2json(9, R"({"list":[null,[1]],"tagListType":11})"), "[[I;],[I;1]]"},
         {"nbt: [{name: r, tagType: 10, value: [{name: v, tagType: 6, value: NaN}]}]", "NaNd"}});
    check_faults(TextFormat::nbt2json,
                 {{in_nbt2json(13, "1"), "from 0 to 12"},
                  {"\n// mine\n{}", "invalid JSON"},
                  {in_nbt2json(1, "200"), "out of range for a byte"},
                  {in_nbt2json(5, R"("fast")"), "expected a float"},
                  {in_nbt2json(8, "5"), "expected a string"},
                  {in_nbt2json(4, R"({"valueLeast":1})"), "\"valueMost\" is missing"},
                  {in_nbt2json(4, R"({"valueLeast":4294967296,"valueMost":0})"), "half of a long"},
                  {in_nbt2json(9, R"({"tagListType":1,"lsit":[1]})"), "unknown key \"lsit\""},
                  {"\n{\"a\":1}", "the array \"nbt\""},
                  {"\n{\"nbt\":[]}", "no root"}});
}

BOOST_AUTO_TEST_CASE(nbt2json_does_not_pass_over_entries_without_end) {
    const auto with_aliases = [](int count) {
        std::string entries;
        std::string compounds;
        for (int i = 0; i < count; ++i) {
            entries += "*e, ";
            compounds += "*c, ";
        }
        return "e: &e {tagType: 0}\nc: &c [" + entries +
               "]\nnbt: [{tagType: 9, name: a, value: {tagListType: 10, list: [" + compounds +
               "]}}]";
    };
    const ParseOptions options{.format = TextFormat::nbt2json};
    BOOST_TEST(reread(with_aliases(2), options) == "[{},{}]");
    BOOST_TEST(contains(parse_fault(with_aliases(100), options).message, "too often"));
}

BOOST_AUTO_TEST_CASE(nbt2json_is_not_assumed_to_be_java) {
    const auto dialect_of = [](const std::string& key, std::optional<Dialect> given = {}) {
        Heard heard;
        const ParsedText parsed = parse_text(
            R"({"nbt":[{"tagType":10,"name":"","value":[{"tagType":3,"value":1,"name":")" + key +
                "\"}]}]}",
            {.format = TextFormat::nbt2json, .dialect = given, .on_problem = heard.handler()});
        BOOST_TEST(heard.problems.size() == (given ? 0U : 1U));
        return to_string(parsed.layout.dialect);
    };
    BOOST_TEST(dialect_of("StorageVersion") == "bedrock");
    BOOST_TEST(dialect_of("DataVersion") == "java");
    BOOST_TEST(dialect_of("a", Dialect::java) == "java");
}

BOOST_AUTO_TEST_CASE(prismarine_reads_trees_as_people_build_and_save_them) {
    check_values(TextFormat::prismarine,
                 {{in_prismarine("long", "[1,-1]"), "8589934591L"},
                  {in_prismarine("long", "9007199254740993"), "9007199254740993L"},
                  {in_prismarine("longArray", R"(["-2",[0,1]])"), "[L;-2L,1L]"},
                  {in_prismarine("bool", "true"), "1b"},
                  {in_prismarine("float", "0.10000000149011612"), "0.1f"},
                  {in_prismarine("compound", R"({},"name":"")"), "{}"}});
    check_faults(TextFormat::prismarine,
                 {{in_prismarine("shortArray", "[]"), "unknown type \"shortArray\""},
                  {in_prismarine("long", "[1]"), "[high, low]"},
                  {in_prismarine("long", "[1,2,3]"), "[high, low]"},
                  {in_prismarine("int", "null"), "expected an int"},
                  {in_prismarine("list", "[1]"), "expected an object"},
                  {in_prismarine("compound", "[]"), "expected an object"},
                  {in_prismarine("end", "null"), "only a root"}});

    Heard heard;
    BOOST_TEST(reread(in_prismarine("double", "null"),
                      {.format = TextFormat::prismarine, .on_problem = heard.handler()}) ==
               "{v:NaNd}");
    BOOST_TEST_REQUIRE(heard.problems.size() == 1U);
    BOOST_TEST((heard.problems[0].severity == Severity::warning && heard.problems[0].line == 2));

    const ParsedText whole = parse_text(R"({"parsed":)" + in_prismarine("int", "1") +
                                            R"(,"type":"littleVarint","metadata":{"size":7}})",
                                        {.format = TextFormat::prismarine});
    BOOST_TEST(to_hex(whole.bytes) == to_hex(hex("0a00 030176 02 00")));
}

BOOST_AUTO_TEST_CASE(a_file_that_reads_as_plain_text_still_does_with_a_note) {
    const std::vector<std::array<std::string, 4>> cases{
        {"a.yaml", "r:\n- v: 0.5\n", "{r:[{v:0.5d}]}", "nbt2yaml"},
        {"a.yaml", "? ''\n: []\n", R"({"":[]})", "nbt2yaml"},
        {"", "nbt:\n- tagType: 1\n  name: a\n", R"({nbt:[{tagType:1,name:"a"}]})", "nbt2json"},
        {"a.json", R"({"nbt":[{"tagType":1}]})", "{nbt:[{tagType:1b}]}", "nbt2json"},
        {"", R"({"type":"compound","value":{}})", R"({type:"compound",value:{}})", "prismarine"},
        {"a.yaml", "r:\n- v: 1\n- v: 2\n", "{r:[{v:1},{v:2}]}", ""},
        {"a.yaml", "r:\n- v: [1]\n", "{r:[{v:[1]}]}", ""},
        {"a.json", R"({"r":[{"v":1}]})", "{r:[{v:1b}]}", ""},
        {"a.json", R"({"type":"compound","value":{},"n":1})", R"({type:"compound",value:{},n:1b})",
         ""}};
    for (const auto& [file, text, plain, format] : cases) {
        BOOST_TEST_INFO_SCOPE(text);
        Heard heard;
        BOOST_TEST(reread(text, {.file = file, .on_problem = heard.handler()}) == plain);
        BOOST_TEST_REQUIRE(heard.problems.size() == (format.empty() ? 0U : 1U));
        if (format.empty()) continue;
        BOOST_TEST((heard.problems[0].severity == Severity::note));
        BOOST_TEST(contains(heard.problems[0].hint, "--input-format " + format));
    }
}

BOOST_AUTO_TEST_CASE(a_file_without_a_plain_meaning_is_recognised) {
    BOOST_TEST(reread(in_nbt2yaml("!list_float [0.5]"), {.file = "a.yml"}) == "{v:[0.5f]}");
    BOOST_TEST(reread("? ''\n: - v: 0.5\n", {}) == "{v:0.5f}");
    BOOST_TEST(reread(in_nbt2json(11, "null"), {.file = "a.json"}) == "{v:[I;]}");
    BOOST_TEST(reread(in_prismarine("float", "null"), {}) == "{v:NaNf}");
    BOOST_TEST(reread(in_nbt2json(11, "null"), {.format = TextFormat::json}) == "error");
}

BOOST_AUTO_TEST_CASE(a_mistyped_tag_does_not_make_a_key_the_name_of_the_root) {
    for (const char* text : {"a: !list_int [1, 2]\n", "a:\n  b: !list_int [1, 2]\n"}) {
        const Problem fault = parse_fault(text, {.file = "a.yaml"});
        BOOST_TEST(contains(fault.message, "unknown tag !list_int"), fault.describe());
    }
    BOOST_TEST(reread("a: !list_int [1, 2]\n", {.format = TextFormat::nbt2yaml}) == "[1,2]");
    BOOST_TEST(reread("? ''\n: !list_int [1, 2]\n", {.file = "a.yaml"}) == "[1,2]");
}

BOOST_AUTO_TEST_CASE(what_the_tools_would_damage_is_named) {
    const auto told = [](TextFormat format, std::string_view snbt) {
        std::string all;
        printed(parse_text(snbt).bytes, {.format = format, .on_problem = [&](const Problem& loss) {
                                             all += loss.message;
                                         }});
        return all;
    };
    BOOST_TEST(contains(told(TextFormat::nbt2yaml, "{a:[L;]}"), "long arrays"));
    BOOST_TEST(contains(told(TextFormat::nbt2json, "{a:[L;]}"), "long arrays"));
    BOOST_TEST(contains(told(TextFormat::nbt2json, "{a:Infinityd}"), "makes NaN"));
    BOOST_TEST(contains(told(TextFormat::nbt2json, "{}"), "--big-endian"));
    BOOST_TEST(told(TextFormat::prismarine, "{a:[L;],b:Infinityd}").empty());
    for (const TextFormat format : {TextFormat::nbt2yaml, TextFormat::nbt2json}) {
        const Problem refusal = thrown_by([&] { printed(hex("00"), {.format = format}); });
        BOOST_TEST(contains(refusal.message, "absent root"));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
