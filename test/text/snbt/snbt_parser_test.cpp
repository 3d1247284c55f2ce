// The three SNBT syntaxes, the choice between them, and their messages.
#include "support/process.hpp"
#include "text/snbt/snbt_prefix.hpp"
#include "text/text_support.hpp"

#include <sstream>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(snbt_parser)

ParseOptions in(SnbtSyntax syntax) { return {.format = TextFormat::snbt, .snbt = syntax}; }

std::string as_the_game(const std::string& text, SnbtSyntax syntax) {
    try {
        return as_snbt(parse_text(text, in(syntax)), {.sort_keys = true});
    } catch (const Exception& exception) {
        BOOST_TEST(exception.problem().line == 1U);
        return "error";
    }
}

BOOST_AUTO_TEST_CASE(every_case_of_both_grammars_has_its_value) {
    std::istringstream table{read_file(source_path("test/text/snbt/snbt_cases.tsv"))};
    std::string input;
    std::string modern;
    std::string legacy;
    std::getline(table, input);
    int count = 0;
    while (std::getline(table, input, '\t') && std::getline(table, modern, '\t') &&
           std::getline(table, legacy)) {
        ++count;
        if (!has_unicode_names && contains(input, "\\N{")) continue;
        for (const auto& [syntax, value] :
             {std::pair{SnbtSyntax::modern, modern}, {SnbtSyntax::legacy, legacy}}) {
            BOOST_TEST_CONTEXT(to_string(syntax) << ' ' << input) {
                BOOST_TEST(as_the_game(input, syntax) == value);
                // A comma behind it and room to look ahead take the fast path.
                const std::string listed = value == "error" ? value : '[' + value + ']';
                BOOST_TEST(as_the_game('[' + input + ",]" + std::string(40, ' '), syntax) ==
                           listed);
            }
        }
    }
    BOOST_TEST(count == 196);
}

BOOST_AUTO_TEST_CASE(by_default_nothing_is_lost_that_the_game_loses) {
    for (const char* text :
         {R"({"":1})", "-0.0d", "[NaNf,Infinityf,-Infinityf]", "[NaNd,-Infinityd]", "{a:1,a:2b}"}) {
        BOOST_TEST(reread(text) == text);
    }
    BOOST_TEST(to_hex(parse_text("{y:NaNd}").bytes) ==
               to_hex(hex("0a0000 06 000179 7ff8000000000000 00")));
    BOOST_TEST(reread("NaN") == "\"NaN\"");
}

BOOST_AUTO_TEST_CASE(the_games_parsers_warn_when_nan_becomes_a_string) {
    for (const SnbtSyntax syntax : {SnbtSyntax::modern, SnbtSyntax::legacy}) {
        Heard heard;
        BOOST_TEST(reread("{y:NaNd}", {.snbt = syntax, .on_problem = heard.handler()}) ==
                   R"({y:"NaNd"})");
        BOOST_TEST(heard.problems.size() == 1U);
    }
}

BOOST_AUTO_TEST_CASE(the_games_parsers_keep_the_last_duplicate_at_any_depth) {
    BOOST_TEST(reread("{a:{x:[I;1],x:2},b:[{c:1,c:2}],a:{y:1,y:[3]}}", in(SnbtSyntax::modern)) ==
               "{b:[{c:2}],a:{y:[3]}}");
}

BOOST_AUTO_TEST_CASE(floats_have_their_exact_bits) {
    const auto parsed = parse_text(
        "{p:[0.5d,72.0d],f:3.4028235E38f,g:0.1f,h:0.30000000000000004d,i:1e+100d,j:4.9E-324d,z:-0."
        "0d}");
    BOOST_TEST(to_hex(parsed.bytes) ==
               to_hex(hex("0a0000 09 000170 06 00000002 3fe0000000000000 4052000000000000"
                          "05 000166 7f7fffff  05 000167 3dcccccd  06 000168 3fd3333333333334"
                          "06 000169 54b249ad2594c37d  06 00016a 0000000000000001"
                          "06 00017a 8000000000000000 00")));
    // Through a double, this would round twice and give 1.0.
    BOOST_TEST(reread("1.00000005960464477539062500000001f") == "1.0000001f");
    BOOST_TEST(reread("[0.1e-99999999999999999999,1000e-9999]") == "[0.0d,0.0d]");
    BOOST_TEST(reread("0.001e9999", in(SnbtSyntax::modern)) == "error");
}

BOOST_AUTO_TEST_CASE(mixed_lists_are_wrapped) {
    BOOST_TEST(to_hex(parse_text("{l:[1b,{a:2b}]}").bytes) ==
               to_hex(hex("0a0000 09 00016c 0a 00000002 01 0000 01 00 01 000161 02 00 00")));
    BOOST_TEST(to_hex(parse_text(R"([{"":1b}])", in(SnbtSyntax::automatic)).bytes) ==
               to_hex(hex("090000 0a 00000001 0a 0000 01 0000 01 00 00")));
    for (const char* text :
         {R"([1,[2,"x",[I;3],[{"":{"":4}},5]],{}])", R"([{"":1,a:2},{"":[{"":1,"":2}]}])"}) {
        BOOST_TEST(reread(text) == text);
    }
}

BOOST_AUTO_TEST_CASE(strings_take_the_encoding_of_the_dialect) {
    const std::string text = R"("\x00😀\ud83d\ude00\ud83d")";
    BOOST_TEST(to_hex(parse_text(text).bytes) ==
               to_hex(hex("080000 0011 c080 eda0bdedb880 eda0bdedb880 eda0bd")));
    BOOST_TEST(to_hex(parse_text(text, {.dialect = Dialect::bedrock}).bytes) ==
               to_hex(hex("080000 0c00 00 f09f9880 f09f9880 eda0bd")));
    BOOST_TEST(
        to_hex(parse_text("{i:-1,a:[I;-1,300]}", {.dialect = Dialect::bedrock_network}).bytes) ==
        to_hex(hex("0a00 03 0169 01 0b 0161 04 01 d804 00")));
    BOOST_TEST(to_hex(parse_text("{a:1b}", {.dialect = Dialect::java_network}).bytes) ==
               "0a010001610100");
}

BOOST_AUTO_TEST_CASE(character_names_come_from_unicode) {
    const std::string text =
        R"("\N{ latin small letter e with acute }\N{HANGUL SYLLABLE GA}\N{ESCAPE}")";
    if (has_unicode_names) {
        BOOST_TEST(reread(text) == R"("é가\x1B")");
    } else {
        BOOST_TEST(parse_fault(text).error.code == Errc::unsupported);
    }
}

BOOST_AUTO_TEST_CASE(a_fallback_that_makes_a_string_warns_with_the_line) {
    Heard heard;
    const ParseOptions options{.file = "old.snbt", .on_problem = heard.handler()};
    BOOST_TEST(reread("{a:12bananas,b:[I;4,5,],c:'x\"y',d:{},\n e: 300b,}", options) ==
               R"({a:"12bananas",b:[I;4,5],c:'x"y',d:{},e:"300b"})");
    BOOST_TEST_REQUIRE(heard.problems.size() == 2U);
    BOOST_TEST((heard.problems[1].severity == Severity::warning));
    BOOST_TEST(heard.problems[1].describe().starts_with(
        "old.snbt: line 2, column 5: 300b is read as a string"));
    BOOST_TEST(contains(heard.problems[1].hint, "out of range for a byte"));
}

BOOST_AUTO_TEST_CASE(lists_may_have_indexes_as_before_1_12) {
    BOOST_TEST(reread(R"({ench:[0:{lvl:5s,id:16s}],Lore:[0:"a",1:"b"]})") ==
               R"({ench:[{lvl:5s,id:16s}],Lore:["a","b"]})");
    BOOST_TEST(reread("{Colors:[1,-2,],Pos:[0:1.5d,1:-2.0d],a:[0:[0:7,1:8],1:[]],b:[]}") ==
               "{Colors:[I;1,-2],Pos:[1.5d,-2.0d],a:[[7,8],[]],b:[]}");
    BOOST_TEST(reread("[12:30]") == "error");
    BOOST_TEST(reread("[0:1,2]") == "error");
    BOOST_TEST(parse_fault("[0:a,2:b]").message.starts_with("expected the index '1:'"));
}

BOOST_AUTO_TEST_CASE(a_flood_of_warnings_is_cut_short) {
    std::string text = "[";
    for (int i = 0; i < 500; ++i) text += "1a,";
    Heard heard;
    static_cast<void>(parse_text(text + ']', {.on_problem = heard.handler()}));
    BOOST_TEST_REQUIRE(heard.problems.size() == 11U);
    BOOST_TEST(contains(heard.problems.back().message, "490 more"));
}

BOOST_AUTO_TEST_CASE(ftb_files_are_read_without_a_warning) {
    Heard heard;
    BOOST_TEST(
        reread("# comment\n{\n\ttitle: \"Start\"\n\tx = -1.5d\n\ttags: [\"a\" \"b\"]\n"
               "\t// more\n\tids: [I;\n\t\t1\n\t\t2\n\t]\n\tempty: [ ]\n\tn: 1\n\tb: 007\n"
               "\tstraße: -∞f\n\tok: true\n}\n",
               {.on_problem = heard.handler()}) ==
        R"({title:"Start",x:-1.5d,tags:["a","b"],ids:[I;1,2],empty:[],n:1,b:7,"straße":-Infinityf,ok:1b})");
    BOOST_TEST(heard.problems.empty());
}

BOOST_AUTO_TEST_CASE(ftb_values_never_run_together) {
    BOOST_TEST(reread("{a: [B;\n0b\n1b\n]}") == "{a:[B;0B,1B]}");
    BOOST_TEST(reread("{a: [0b 1b]}") == "{a:[0b,1b]}");
    BOOST_TEST(reread("{a: [0b 1b]}", in(SnbtSyntax::modern)) == "{a:[1b]}");
}

BOOST_AUTO_TEST_CASE(the_ftb_syntax_has_its_own_rules) {
    const ParseOptions ftb = in(SnbtSyntax::ftb);
    BOOST_TEST(reread(R"({a:2e3,,b:3000000000,c:TRUE,d:[b ; 300 1.5],e:"x\qy",f:NaN})", ftb) ==
               R"({a:2000.0d,b:3.0E9d,c:"TRUE",d:[B;44B,1B],e:"xy",f:NaNd})");
    for (const char* text :
         {"{a:300b}", "{a:\"x\ny\"}", "{a:[1 \"x\"]}", "[1]", "{a:null}", "{a:1 # no\n}"}) {
        BOOST_TEST(reread(text, ftb) == "error", text);
    }
}

BOOST_AUTO_TEST_CASE(a_slip_is_not_quietly_taken_for_the_ftb_style) {
    Heard heard;
    BOOST_TEST(reread("{a:1 c:2}", {.on_problem = heard.handler()}) == "{a:1,c:2}");
    BOOST_TEST(heard.problems.size() == 1U);
    for (const char* text : {"{a:1}x", R"({a:"\q"})", "{a:[B;300]}", "{a:[I;1.5]}"}) {
        BOOST_TEST(reread(text) == "error", text);
    }
}

BOOST_AUTO_TEST_CASE(an_error_shows_its_place_cause_and_remedy) {
    BOOST_TEST(parse_fault("{\r\n\tnamé: 1,\r\n}", {.snbt = SnbtSyntax::modern}).line == 2U);
    BOOST_TEST(
        parse_fault("{\n  \"é\": 300b\n}", {.snbt = SnbtSyntax::modern, .file = "house.snbt"})
            .describe() ==
        "house.snbt: line 2, column 8: 300b is out of range for a byte (-128 to 127)\n"
        "    \"é\": 300b\n"
        "         ^\n"
        "  hint: write 300s for a short");
    const std::vector<std::pair<std::string, std::string>> causes{
        {"{a:\"x}", "column 4: this string has no closing quote"},
        {"{a:[1,2}", "column 8: expected ',' or ']', found '}'"},
        {"{a:1\n\n", "line 1, column 5: expected ',' or '}', found the end of the text"},
        {"{a:“x”}", "typographic quote"},
        {"{id:minecraft:stone}", "colon needs quotes"},
        {"{a:1}{a:2}", "--multi"},
        {" \n", "the text is empty"},
        {"{a:\"caf\xe9\"}", "column 8: the text is not UTF-8"}};
    for (const auto& [text, cause] : causes) {
        const std::string message = parse_fault(text).describe();
        BOOST_TEST(contains(message, cause), message);
    }
    BOOST_TEST(parse_fault("{a:\"" + std::string(9000, 'x') + "\",?}").excerpt.size() < 200U);
}

BOOST_AUTO_TEST_CASE(limits_apply_as_for_binary_input) {
    const auto nested = [](std::size_t depth) {
        return std::string(depth, '[') + std::string(depth, ']');
    };
    BOOST_TEST(reread(nested(512)) == nested(512));
    BOOST_TEST(parse_fault(nested(513)).error.code == Errc::too_deep);
    BOOST_TEST(parse_fault(nested(513)).column == 513U);
    const Limits deep{.max_depth = 200'000};
    const ParsedText parsed = parse_text(nested(200'000), {.limits = deep});
    BOOST_TEST((as_snbt(parsed, {.sort_keys = true, .limits = deep}) == nested(200'000)));
    BOOST_TEST(parse_fault("[1,[]]", {.format = TextFormat::snbt, .limits = {.max_depth = 2}})
                   .error.code == Errc::too_deep);
    BOOST_TEST(parse_fault("{a:1L}", {.limits = {.max_document_bytes = 15}}).error.code ==
               Errc::too_large);
    BOOST_TEST(reread("{a:1L}", {.limits = {.max_document_bytes = 16}}) == "{a:1L}");
    BOOST_TEST(parse_fault("{a:1L}", {.limits = {.max_inflated_bytes = 15}}).error.code ==
               Errc::too_inflated);
    std::string calls;
    for (int i = 0; i < 100'000; ++i) calls += "bool(";
    BOOST_TEST(reread(calls + '7' + std::string(100'000, ')')) == "1b");
}

BOOST_AUTO_TEST_CASE(a_string_may_take_65535_stored_bytes) {
    BOOST_TEST(parse_text('\'' + std::string(65'535, 'x') + '\'').bytes.size() == 65'540U);
    std::string emoji = "'";
    for (int i = 0; i < 10'923; ++i) emoji += "😀";
    BOOST_TEST(parse_fault(emoji + '\'').error.code == Errc::string_too_long);
    BOOST_TEST(parse_text(emoji + '\'', {.dialect = Dialect::bedrock}).bytes.size() == 43'697U);
}

BOOST_AUTO_TEST_CASE(each_of_several_documents_gets_its_own_syntax) {
    BOOST_TEST(reread("{a:1a}\n{a:0x10}\n0b\n1b\n", {.multi = true}) ==
               "{a:\"1a\"}\n{a:16}\n0b\n1b");
}

BOOST_AUTO_TEST_CASE(a_handler_steers_and_sees_nothing_of_a_bad_text) {
    Trace seen;
    auto steer = [&](const Event& event) {
        seen(event);
        if (event.name() == "stop") return Flow::stop;
        return event.name() == "skip"    ? Flow::skip
               : event.name() == "leave" ? Flow::leave
                                         : Flow::proceed;
    };
    parse_text("{skip:{x:1},c:{leave:1,y:2},stop:3,z:4}{z:5}", steer, {.multi = true});
    BOOST_TEST(!contains(seen.text, "x="));
    BOOST_TEST(!contains(seen.text, "y="));
    BOOST_TEST(!contains(seen.text, "z="));
    BOOST_TEST(contains(seen.text, "stop=3"));
    seen.text.clear();
    BOOST_CHECK_THROW(parse_text("{a:1,b:}", steer), Exception);
    BOOST_TEST(seen.text.empty());
}

BOOST_AUTO_TEST_CASE(a_prefix_ends_with_its_value) {
    auto ignore = [](const Event&) {};
    BOOST_TEST(detail::parse_snbt_prefix(" {id:\"}\"}].x", ignore) == 9U);
    BOOST_TEST(detail::parse_snbt_prefix("word  more", ignore) == 4U);
    BOOST_TEST(detail::parse_snbt_prefix("[I;1] ", ignore) == 5U);
    Heard heard;
    const ParseOptions listening{.on_problem = heard.handler()};
    BOOST_TEST(thrown_by([&] {
                   detail::parse_snbt_prefix("300b", ignore, listening);
               }).error.code == Errc::out_of_range);
    BOOST_TEST(thrown_by([&] { detail::parse_snbt_prefix("{a:300b}", ignore); }).error.offset ==
               3U);
    BOOST_TEST(detail::parse_snbt_prefix("{a:300b}", ignore, listening) == 8U);
    BOOST_TEST(heard.problems.size() == 1U);
}

std::string widened(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
        bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
    }
    return bytes;
}

BOOST_AUTO_TEST_CASE(a_file_as_people_save_it_gives_the_clean_result) {
    const std::vector<std::string> files{"{a:\"é😀\nx\"}\n",
                                         "\xef\xbb\xbf{a:\"é😀\nx\"}",
                                         "\r\n{\r\n\ta:\t\"é😀\r\nx\"\r\n}\r\n\r\n",
                                         "{\r\na:\"é😀\r\nx\"}",
                                         widened(u"\ufeff{a:\"é😀\nx\"}", false),
                                         widened(u"\ufeff{a:\"é😀\nx\"}", true),
                                         widened(u"\n{a:\"é😀\nx\"}", false),
                                         widened(u"{a:\"é😀\nx\"}", true)};
    for (const std::string& file : files)
        BOOST_TEST(reread(file, {.file = "A.SNBT"}) == "{a:\"é😀\\nx\"}");
    BOOST_TEST(reread("{a:\"x\r\ny\"}") == R"({a:"x\r\ny"})");
    BOOST_TEST(contains(parse_fault(widened(u"\ufeff{a:1}", false) + 'x').message, "UTF-16"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
