// Plain JSON, and the two stored formats: typed JSON and YAML.
#include "support/process.hpp"
#include "support/random_document.hpp"
#include "text_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(json_and_yaml)

using Pairs = std::vector<std::pair<std::string, std::string>>;

void check_causes(const Pairs& causes, const ParseOptions& options) {
    for (const auto& [text, cause] : causes) {
        const std::string message = parse_fault(text, options).describe();
        BOOST_TEST(contains(message, cause), message);
    }
}

std::string typed(const std::string& root) {
    return R"({"nbtflow_typed_json":1,"roots":[)" + root + "]}";
}

BOOST_AUTO_TEST_CASE(plain_json_converts_as_in_the_game, *needs_json()) {
    struct Case {
        const char* json;
        const char* modern;
        const char* legacy = modern;
    };
    const std::vector<Case> cases{{"1", "1b"},
                                  {"1.0", "1b"},
                                  {"1e0", "1b"},
                                  {"128", "128s"},
                                  {"32768", "32768"},
                                  {"2147483648", "2147483648L"},
                                  {"9223372036854775808", "9.223372E18f"},
                                  {"0.5", "0.5f"},
                                  {"0.1", "0.1d"},
                                  {"[]", "[]"},
                                  {"[1,2]", "[1b,2b]", "[B;1B,2B]"},
                                  {"[true,2]", "[1b,2b]", "[B;1B,2B]"},
                                  {"[200,300]", "[200s,300s]"},
                                  {"[70000]", "[70000]", "[I;70000]"},
                                  {"[1,300]", "[1b,300s]"},
                                  {"[3000000000]", "[3000000000L]", "[L;3000000000L]"},
                                  {"false", "0b"},
                                  {"null", "error"},
                                  {"900719925474099.3e1", "9007199254740993L"},
                                  {"-9223372036854775808", "-9223372036854775808L"},
                                  {"1e300", "1.0E300d"},
                                  {"1e999", "error"},
                                  {"1e-99999999999", "0.0f"},
                                  {R"({"":"\/\ud83d\ude00\u0000"})", R"({"":"/😀\x00"})"}};
    for (const Case& each : cases) {
        BOOST_TEST(reread(each.json, {.format = TextFormat::json}) == each.modern);
        BOOST_TEST(reread(each.json, {.format = TextFormat::json, .snbt = SnbtSyntax::legacy}) ==
                   each.legacy);
    }
    BOOST_TEST(to_hex(parse_text("[1,300]", {.format = TextFormat::json}).bytes) ==
               to_hex(hex("090000 0a 00000002 01 0000 01 00 02 0000 012c 00")));
    BOOST_TEST(reread("{\"a\":1}\n{\"a\":2}\n", {.multi = true}) == "{a:1b}\n{a:2b}");
}

BOOST_AUTO_TEST_CASE(an_integer_too_large_for_a_long_gets_a_warning, *needs_json()) {
    const auto warnings = [](const std::string& number) {
        Heard heard;
        (void)parse_text("[" + number + ",\"mixed\"]",
                         {.format = TextFormat::json, .on_problem = heard.handler()});
        return heard.problems.size();
    };
    for (const char* large :
         {"9223372036854775808", "-9223372036854775809", "123456789012345678901234"})
        BOOST_TEST(warnings(large) == 1U, large);
    for (const char* fine : {"9223372036854775807", "-9223372036854775808", "1e19", "0.5", "true"})
        BOOST_TEST(warnings(fine) == 0U, fine);
}

BOOST_AUTO_TEST_CASE(bad_json_names_its_place_and_cause, *needs_json()) {
    check_causes({{"{\n \"é\": [1, null]}", "line 2, column 11: NBT cannot store null"},
                  {"{\"a\":1,}", "no comma after the last"},
                  {"{\"a\":1 // note\n}", "no comments"},
                  {"[-Infinity]", "no NaN or Infinity"},
                  {"```json\n{}\n```", "Markdown fence"},
                  {"{a:1}", "--input-format snbt"},
                  {"{\"a\":[1", "ends early"},
                  {"{} {}", "column 4: a second value"},
                  {std::string(513, '[') + std::string(513, ']'), "column 513: nesting is deeper"},
                  {std::string(1'000'000, '['), "nesting is deeper"}},
                 {.file = "a.JSON"});
}

BOOST_AUTO_TEST_CASE(the_format_comes_from_marker_name_or_content, *needs_json() * needs_yaml()) {
    BOOST_TEST(reread(R"({"a":1})", {}) == "{a:1b}");
    BOOST_TEST(reread(R"({"a":1})", {.file = "x.snbt"}) == "{a:1}");
    BOOST_TEST(reread(R"({"a b":1})", {}) == R"({"a b":1})");
    BOOST_TEST(reread(R"({"a b":1})", {.file = "x.json"}) == R"({"a b":1b})");
    BOOST_TEST(reread("[3000000000]", {}) == "[3000000000L]");
    BOOST_TEST(reread("# mine\na: 1\n", {}) == "{a:1}");
    BOOST_TEST(reread("{a: 1.5}", {.file = "x.YML"}) == "{a:1.5d}");
    BOOST_TEST(reread(R"({a:'"nbtflow_typed_json":'})", {}) == R"({a:'"nbtflow_typed_json":'})");
    BOOST_TEST(reread("nbtflow_yaml: 1\nroot: \"nbtflow_typed_json\"", {}) ==
               R"("nbtflow_typed_json")");
    for (const char* name : {"-", "x.json", "x.snbt", "x.dat"}) {
        BOOST_TEST(reread(typed(R"({"tag":"short","value":1})"), {.file = name}) == "1s");
        BOOST_TEST(reread("nbtflow_yaml: 1\nroot: !short 1", {.file = name}) == "1s");
    }
}

BOOST_AUTO_TEST_CASE(a_missing_library_is_named) {
    const auto is_refused = [](TextFormat format) {
        return parse_fault("[", {.format = format}).error.code == Errc::unsupported;
    };
    BOOST_TEST(is_refused(TextFormat::json) == !has_json);
    BOOST_TEST(is_refused(TextFormat::yaml) == !has_yaml);
}

// These files stand for those that users keep. Never change them; add new ones for new versions.

const BinaryLayout fixture_layout{Dialect::bedrock, true, 9};

std::string fixture_bytes(const std::string& floats, const std::string& mixed,
                          const std::string& arrays) {
    return to_hex(hex(
        "0a 010072  01 010062 ff  02 010073 0001  03 010069 e8030000"
        "04 01006c 0100000000002000  04 01006c 0100000000002000  05 010066" +
        floats +
        "09 010064 06 04000000 000000000000e03f 0000000000000080 000000000000f87f 000000000000f0ff"
        "08 0100ff 0400 a700feff  08 010074 0500 00f09f9880  09 010065 0a 00000000"
        "09 01006d 09 01000000 00 00000000  09 010077 0a" +
        mixed + "07 010042 02000000 01fe  0b 010049 01000000 03000000" + arrays +
        "00  08 0000 0200 6869  00"));
}

BOOST_AUTO_TEST_CASE(typed_json_of_version_1_reads, *needs_json()) {
    const ParsedText parsed =
        parse_text(read_file(source_path("test/text/fixtures/version-1.typed.json")));
    BOOST_TEST(to_hex(parsed.bytes) == fixture_bytes("0100c07f", "01000000 01 0000 01 00",
                                                     "0c 01004c 01000000 fcffffffffffffff"));
    BOOST_TEST((parsed.layout == fixture_layout));
    const ParsedText again = parse_text(
        printed(parsed.bytes, {.format = TextFormat::typed_json, .layout = parsed.layout}));
    BOOST_TEST((again.bytes == parsed.bytes && again.layout == fixture_layout));
}

BOOST_AUTO_TEST_CASE(yaml_of_version_1_reads, *needs_yaml()) {
    const ParsedText parsed =
        parse_text(read_file(source_path("test/text/fixtures/version-1.yaml")));
    BOOST_TEST(to_hex(parsed.bytes) ==
               fixture_bytes("0000003f", "02000000 01 0000 01 00 00",
                             "0b 01004a 01000000 03000000  0c 01004c 01000000 fcffffffffffffff"
                             "09 01006e 02 01000000 0100  08 010071 0100 35"));
    BOOST_TEST((parsed.layout == fixture_layout));
    const ParsedText again =
        parse_text(printed(parsed.bytes, {.format = TextFormat::yaml, .layout = parsed.layout}));
    BOOST_TEST((again.bytes == parsed.bytes && again.layout == fixture_layout));
}

BOOST_AUTO_TEST_CASE(a_newer_version_is_refused_before_its_content_is_judged,
                     *needs_json() * needs_yaml()) {
    for (const char* text :
         {R"({"nbtflow_typed_json":2,"novel":[]})", "novel: 1\nnbtflow_yaml: 2\n"}) {
        const Problem problem = parse_fault(text);
        BOOST_TEST(problem.error.code == Errc::unsupported);
        BOOST_TEST(contains(problem.message, "version 2, and this nbtflow reads up to version 1"));
    }
}

BOOST_AUTO_TEST_CASE(typed_json_keeps_every_byte_of_odd_strings, *needs_json()) {
    for (const char* stored :
         {"0004 61c08062", "0003 610062", "0004 f09f9880", "0003 eda0bd", "0002 c181", "0001 ff"}) {
        const Bytes document = hex(std::string{"08"} + stored + stored);
        BOOST_TEST(
            to_hex(parse_text(printed(document, {.format = TextFormat::typed_json})).bytes) ==
            to_hex(document));
    }
}

BOOST_AUTO_TEST_CASE(bad_typed_json_names_its_cause, *needs_json()) {
    check_causes(
        {{typed(R"({"tag":"byte","value":128})"), "column 56: 128 is out of range for a byte"},
         {typed(R"({"tag":"int","value":1.5})"), "expected an int, found 1.5"},
         {typed(R"({"tag":"float","value":1e39})"), "out of range for a float"},
         {typed(R"({"tag":"float","value":{"bits":"00"}})"), "8 hex digits"},
         {typed(R"({"tag":"string","value":5})"), "expected a string"},
         {typed(R"({"tag":"int","valeu":1})"), "unknown key \"valeu\""},
         {typed(R"({"tag":"int","value":1,"value":2})"), "given twice"},
         {typed(R"({"tag":"integer","value":1})"), "unknown tag"},
         {typed(R"({"tag":"list","value":[]})"), "\"element\" is missing"},
         {typed(R"({"tag":"list","element":"end","value":[null]})"), "only a root"},
         {typed(""), "there is one root"}},
        {});
}

BOOST_AUTO_TEST_CASE(bad_yaml_names_its_place_and_cause, *needs_yaml()) {
    check_causes({{"éé😀: x\nb: !byte 300\n", "line 2, column 4: 300 is out of range for a byte"},
                  {"a:\n\tb: 1\n", "spaces, not tabs"},
                  {"a:\n", "cannot store null"},
                  {"a: !bite 1", "unknown tag !bite"},
                  {"a: !int_array [1, x]", "expected an int, found x"},
                  {"a: 99999999999999999999", "out of range for a long"},
                  {"a: &a [*a]", "anchor &a"},
                  {"a: &a {x: 1}\nb: {<<: *a}", "merge keys"},
                  {"[1]: 2", "expected a string"},
                  {"a: 1\n---\nb: 2\n", "--multi"},
                  {"nbtflow_yaml: 1\nroots: {}", "unknown key \"roots\""},
                  {std::string(100'000, '['), "nesting is deeper"}},
                 {.file = "a.yaml"});
    Heard heard;
    BOOST_TEST(reread("a: 5b", {.on_problem = heard.handler()}) == R"({a:"5b"})");
    BOOST_TEST(heard.problems.size() == 1U);
}

BOOST_AUTO_TEST_CASE(aliases_cannot_pass_the_size_limit, *needs_yaml()) {
    std::string text = "k0: &k0 [1, 1]\n";
    for (int i = 1; i < 60; ++i) {
        const std::string name = 'k' + std::to_string(i);
        const std::string last = "*k" + std::to_string(i - 1);
        text.append(name).append(": &").append(name).append(" [").append(last).append(", ").append(
            last) += "]\n";
    }
    BOOST_TEST(parse_fault(text, {.limits = {.max_inflated_bytes = 100'000}}).error.code ==
               Errc::too_inflated);
}

BOOST_AUTO_TEST_CASE(strings_that_look_like_other_things_stay_strings, *needs_yaml()) {
    const std::string snbt =
        R"({a:"7",b:"-2",c:"1.21.4",d:"5b",e:"true",f:"",g:" x ",h:"0x1F",i:".5","":1,"k:v":2,null:"~",)"
        R"("<<":"\x85)"
        "\xe2\x80\xa8\xef\xbb\xbf\"," +
        std::string(2000, 'k') + ":[[[1],[]],[{a:{}}]]}";
    BOOST_TEST(reread(snbt) == snbt);
    BOOST_TEST(reread(printed(parse_text(snbt).bytes, {.format = TextFormat::yaml}), {}) == snbt);
}

BOOST_AUTO_TEST_CASE(random_documents_survive_each_format, *needs_json() * needs_yaml()) {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        const BinaryLayout layout{static_cast<Dialect>(seed % 4)};
        const Bytes document = random_document(seed, layout.dialect);
        const auto through = [&](TextFormat format) {
            const std::string text =
                printed(document, {.format = format, .compact = seed % 3 == 0, .layout = layout});
            return parse_text(text, {.format = format, .dialect = layout.dialect});
        };
        BOOST_TEST_CONTEXT("seed " << seed) {
            const std::string value = as_snbt({document, layout});
            BOOST_TEST(to_hex(through(TextFormat::typed_json).bytes) == to_hex(document));
            BOOST_TEST(as_snbt(through(TextFormat::yaml)) == value);
            BOOST_TEST(as_snbt(through(TextFormat::snbt)) == value);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
