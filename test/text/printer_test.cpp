// What each format prints, and what it says it loses.
#include "text/digits.hpp"
#include "text/spelling.hpp"
#include "text_support.hpp"

#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/core/writer.hpp>

#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(printer)

/// `r: {a:1b, p:[0.5d], l:[{s:"x"}], e:[], i:[I;1,2], c:{}}`
Bytes sample() {
    return hex(
        "0a 000172  01 000161 01  09 000170 06 00000001 3fe0000000000000"
        "09 00016c 0a 00000001 08 000173 000178 00  09 000165 00 00000000"
        "0b 000169 00000002 00000001 00000002  0a 000163 00  00");
}

std::string shown(std::string_view snbt, PrintOptions options) {
    return as_snbt(parse_text(snbt, {.format = TextFormat::snbt}), std::move(options));
}

BOOST_AUTO_TEST_CASE(each_format_has_its_layout) {
    BOOST_TEST(printed(sample()) == "{a:1b,p:[0.5d],l:[{s:\"x\"}],e:[],i:[I;1,2],c:{}}\n");
    BOOST_TEST(printed(sample(), {}) == R"({
    a: 1b,
    p: [0.5d],
    l: [
        {
            s: "x"
        }
    ],
    e: [],
    i: [I; 1, 2],
    c: {}
}
)");
    BOOST_TEST(printed(sample(), {.format = TextFormat::json}) == R"({
  "a": 1,
  "p": [0.5],
  "l": [
    {
      "s": "x"
    }
  ],
  "e": [],
  "i": [1, 2],
  "c": {}
}
)");
    BOOST_TEST(printed(sample(), {.format = TextFormat::yaml}) == R"(nbtflow_yaml: 1
dialect: java
name: "r"
root:
  a: !byte 1
  p: [0.5]
  l:
    - s: "x"
  e: []
  i: !int_array [1, 2]
  c: {}
)");
    BOOST_TEST(printed(sample(), {.format = TextFormat::tree}) == R"(TAG_Compound('r'): 6 entries
{
  TAG_Byte('a'): 1
  TAG_List('p'): 1 entry
  {
    TAG_Double(None): 0.5
  }
  TAG_List('l'): 1 entry
  {
    TAG_Compound(None): 1 entry
    {
      TAG_String('s'): 'x'
    }
  }
  TAG_List('e'): 0 entries
  {
  }
  TAG_Int_Array('i'): [2 ints]
  TAG_Compound('c'): 0 entries
  {
  }
}
)");
    BOOST_TEST(printed(sample(), {.format = TextFormat::events}) == R"(begin_compound "r"
  byte "a" 1
  begin_list "p" double 1
    double 0.5
  end_list
  begin_list "l" compound 1
    begin_compound
      string "s" "x"
    end_compound
  end_list
  begin_list "e" end 0
  end_list
  begin_int_array "i" 2
    elements 1 2
  end_int_array
  begin_compound "c"
  end_compound
end_compound
)");
}

BOOST_AUTO_TEST_CASE(floats_are_spelled_as_java_spells_them) {
    const std::vector<std::pair<double, std::string>> doubles{{100, "100.0"},
                                                              {9999999, "9999999.0"},
                                                              {1e7, "1.0E7"},
                                                              {0.001, "0.001"},
                                                              {0.0001, "1.0E-4"},
                                                              {double{0.1F}, "0.10000000149011612"},
                                                              {5e-324, "4.9E-324"},
                                                              {2e23, "2.0E23"},
                                                              {-0.0, "-0.0"},
                                                              {-1234.5, "-1234.5"},
                                                              {12345678.9, "1.23456789E7"},
                                                              {0.00123, "0.00123"}};
    for (const auto& [value, text] : doubles) {
        std::string out;
        detail::append_float(out, value);
        BOOST_TEST(out == text);
    }
    for (const char* text : {"0.1f", "3.4028235E38f", "1.4E-45f"}) BOOST_TEST(reread(text) == text);
}

BOOST_AUTO_TEST_CASE(the_fast_digits_agree_with_the_standard_library) {
    std::vector<std::int64_t> values{INT64_MIN, INT64_MAX};
    for (std::int64_t power = 1; power < INT64_MAX / 10;) {
        values.insert(values.end(), {power - 1, power, -power, power * 10});
        power *= 10;
    }
    std::mt19937_64 random{4};
    for (unsigned i = 0; i < 20'000; ++i)
        values.push_back(static_cast<std::int64_t>(random()) >> (i % 64));
    for (const std::int64_t value : values) {
        std::string text(detail::number_room, 'L');
        text.erase(detail::write_integer(text.data(), value) - text.data());
        BOOST_REQUIRE_EQUAL(text, std::to_string(value));
        if (value < 0) continue;
        std::uint64_t read = 0;
        BOOST_REQUIRE_EQUAL(
            detail::read_digits((text + "é:/" + std::string(24, '7')).c_str(), read), text.size());
        BOOST_REQUIRE_EQUAL(read, static_cast<std::uint64_t>(value));
    }
}

BOOST_AUTO_TEST_CASE(a_special_character_is_found_at_any_place_in_a_string) {
    const std::vector<std::pair<std::string, std::string>> escapes{
        {"\"", "\\\""},      {"\\", "\\\\"},          {"\x1f", "\\u001f"},
        {"\x7f", "\\u007f"}, {"\xc2\x9b", "\\u009b"}, {"\xff", "\xef\xbf\xbd"}};
    for (const auto& [raw, escaped] : escapes) {
        for (std::size_t before = 0; before < 18; ++before) {
            for (std::size_t after = 0; after < 10; ++after) {
                std::string out;
                detail::append_json_string(out,
                                           std::string(before, 'a').append(raw).append(after, '~'));
                BOOST_REQUIRE_EQUAL(
                    out, '"' + std::string(before, 'a').append(escaped).append(after, '~') + '"');
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(odd_strings_are_printed_as_each_format_can) {
    struct Case {
        const char* stored;
        const char* snbt;
        const char* json;
    };
    for (const Case& each :
         {Case{"0004 61c08062", R"("a\x00b")", R"("a\u0000b")"},
          Case{"0003 610062", R"("a\x00b")", R"("a\u0000b")"},
          Case{"0006 eda0bdedb880", "\"😀\"", "\"😀\""}, Case{"0004 f09f9880", "\"😀\"", "\"😀\""},
          Case{"0003 eda0bd", R"("\ud83d")", "\"\xef\xbf\xbd\""}}) {
        const Bytes document = hex(std::string{"080000"} + each.stored);
        BOOST_TEST(printed(document) == std::string{each.snbt} + '\n');
        BOOST_TEST(printed(document, {.format = TextFormat::json}) ==
                   std::string{each.json} + '\n');
    }
}

BOOST_AUTO_TEST_CASE(older_games_get_their_own_spelling) {
    const PrintOptions legacy{.snbt = SnbtSyntax::legacy};
    BOOST_TEST(shown(R"({1:"a\nb",true:Infinityf})", legacy) == "{1:\"a\nb\",true:1.0E39f}");
    BOOST_TEST(reread("[-1.0E309d]", {.snbt = SnbtSyntax::legacy}) == "[-Infinityd]");
    BOOST_TEST(shown(R"("\x1b")", {.terminal = true, .snbt = SnbtSyntax::legacy}) == R"("\x1B")");
}

BOOST_AUTO_TEST_CASE(plain_json_follows_the_game) {
    const char* const snbt = R"({b:1b,l:9007199254740993L,f:1.0E7f,a:[L;1L,2L],n:NaNd,m:[1,"x"]})";
    BOOST_TEST(shown(snbt, {.format = TextFormat::json}) ==
               R"({"b":1,"l":9007199254740993,"f":1.0E7,"a":[1,2],"n":"NaN","m":[1,"x"]})");
    BOOST_TEST(shown(snbt, {.format = TextFormat::json, .longs_as_strings = true}) ==
               R"({"b":1,"l":"9007199254740993","f":1.0E7,"a":["1","2"],"n":"NaN","m":[1,"x"]})");
    BOOST_TEST(printed(hex("00"), {.format = TextFormat::json}) == "null\n");
    BOOST_TEST(printed(hex("00")) == "END\n");
}

BOOST_AUTO_TEST_CASE(keys_sort_by_utf16_unit_and_duplicates_keep_their_order) {
    BOOST_TEST(shown(R"({"\uff21":1,"😀":2,b:[{z:1,a:2},3],B:4,a:5,a:6})", {.sort_keys = true}) ==
               R"({B:4,a:5,a:6,b:[{a:2,z:1},3],"😀":2,"Ａ":1})");
}

BOOST_AUTO_TEST_CASE(each_loss_is_told_once) {
    struct Case {
        const char* stored;
        PrintOptions options;
        Severity severity;
        const char* words;
    };
    const char* const two_nans = "090000 05 00000002 7fc00000 7fc00000";
    for (Case each :
         {Case{"0a 000172 00", {}, Severity::note, "root's name"},
          Case{"090000 0a 00000000", {}, Severity::note, "empty lists"},
          Case{two_nans, {}, Severity::note, "the game does not"},
          Case{two_nans, {.snbt = SnbtSyntax::modern}, Severity::warning, "will not read NaN"},
          Case{two_nans, {.format = TextFormat::json}, Severity::warning, "as strings"},
          Case{"050000 7fc00001", {.format = TextFormat::yaml}, Severity::warning, "unusual bits"},
          Case{"080000 0002 feff", {}, Severity::warning, "not text"},
          Case{"080000 0003 eda0bd", {.format = TextFormat::json}, Severity::warning, "surrogate"},
          Case{
              "0a0000 01 0000 01 00", {.snbt = SnbtSyntax::modern}, Severity::warning, "empty key"},
          Case{"090000 0a 00000002 01 0000 01 00 00",
               {.snbt = SnbtSyntax::legacy},
               Severity::warning,
               "mixed"}}) {
        int told = 0;
        each.options.on_problem = [&](const Problem& loss) {
            told += loss.severity == each.severity && contains(loss.message, each.words) ? 1 : 0;
        };
        printed(hex(each.stored), each.options);
        BOOST_TEST(told == 1, each.words);
    }
    Heard heard;
    printed(sample(), {.format = TextFormat::typed_json, .on_problem = heard.handler()});
    BOOST_TEST(heard.problems.empty());
}

BOOST_AUTO_TEST_CASE(colour_adds_only_its_codes) {
    for (const auto format : {TextFormat::snbt, TextFormat::json, TextFormat::typed_json,
                              TextFormat::yaml, TextFormat::tree, TextFormat::events}) {
        std::string text = printed(sample(), {.format = format, .color = true});
        BOOST_TEST(contains(text, "\x1b[32m"));
        for (std::size_t at = 0; (at = text.find('\x1b')) != std::string::npos;) {
            text.erase(at, text.find('m', at) + 1 - at);
        }
        BOOST_TEST(text == printed(sample(), {.format = format}));
    }
}

BOOST_AUTO_TEST_CASE(a_stream_is_printed_in_pieces_with_the_same_text) {
    Writer writer;
    writer.begin_compound()
        .write("a", std::vector<std::int64_t>(30'000, -1234567890123))
        .end_compound();
    for (const auto format : {TextFormat::snbt, TextFormat::json, TextFormat::typed_json,
                              TextFormat::yaml, TextFormat::tree, TextFormat::events}) {
        BytesView rest = writer.bytes();
        const auto source = [&](std::span<std::byte> buffer) {
            const std::size_t size = std::min({buffer.size(), rest.size(), std::size_t{999}});
            std::copy_n(rest.begin(), size, buffer.begin());
            rest = rest.subspan(size);
            return static_cast<std::ptrdiff_t>(size);
        };
        std::string text;
        const auto sink = [&](BytesView piece) {
            text += to_chars(piece);
            return piece.size() <= 65'536;
        };
        Printer printer{sink, {.format = format}};
        StreamReader{source}.read(HandlerView{printer}).throw_if_set();
        printer.finish();
        BOOST_TEST((text == printed(writer.bytes(), {.format = format})));
    }
}

BOOST_AUTO_TEST_CASE(faults_are_thrown) {
    const auto code = [](const std::function<void(Printer&)>& use, bool sink_works = true) {
        Printer printer{[=](BytesView) { return sink_works; }};
        return thrown_by([&] { use(printer), printer.finish(); }).error.code;
    };
    BOOST_TEST(code([](Printer& printer) { printer(Event::end(Tag::list)); }) == Errc::bad_nesting);
    BOOST_TEST(code([](Printer& printer) { printer(Event::begin_compound()); }) ==
               Errc::bad_nesting);
    BOOST_TEST(code([](Printer& printer) { printer(Event::value({}, 1)); }, false) == Errc::io);
    const PrintOptions tight{.sort_keys = true, .limits = {.max_held_bytes = 100}};
    BOOST_TEST(thrown_by([&] { printed(sample(), tight); }).error.code == Errc::too_much_held);
}

BOOST_AUTO_TEST_CASE(single_values_are_appended) {
    const Bytes document = sample();
    Reader reader{document};
    static_cast<void>(reader.next());
    std::string snbt;
    std::string json;
    for (const Event* event = reader.next(); !event->is_end(); event = reader.next()) {
        const RawView value = reader.capture();
        append_snbt(snbt += ' ', value);
        append_json(json += ' ', value);
    }
    BOOST_TEST(snbt == R"( 1b [0.5d] [{s:"x"}] [] [I;1,2] {})");
    BOOST_TEST(json == R"( 1 [0.5] [{"s":"x"}] [] [1,2] {})");
    std::string out = "=";
    BOOST_TEST(thrown_by([&] { append_snbt(out, Event::begin_compound()); }).error.code ==
               Errc::usage);
    append_snbt(out, Event::value({}, std::string(300, '"')));
    BOOST_TEST(out == "='" + std::string(300, '"') + '\'');
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
