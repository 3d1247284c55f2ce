// Reading with paths: the game's cases, our two additions, and partial matching.
#include "support/cuts.hpp"
#include "support/support.hpp"

#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/query/path_matcher.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(paths)

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

std::string matches_in(Reader& reader, const Path& path) {
    std::string found;
    const Error& error = PathMatcher{{path}}.run(reader, [&](std::size_t, const RawView& match) {
        if (!found.empty()) found += ' ';
        append_snbt(found, match);
        return Flow::proceed;
    });
    return error ? error.message() : found;
}

/// Every dialect must agree, from a span and from a stream that arrives byte by byte.
void check(const char* snbt, Cases cases) {
    for (const Dialect dialect : {Dialect::java, Dialect::bedrock, Dialect::bedrock_network}) {
        const Bytes document =
            parse_text(snbt, {.format = TextFormat::snbt, .dialect = dialect}).bytes;
        for (const auto& [path, expected] : cases) {
            BOOST_TEST_INFO_SCOPE(path << " in " << dialect);
            Reader span{document, {dialect}};
            BOOST_TEST(matches_in(span, Path{path}) == expected);
            StreamReader stream{cut_source(document, {.first = 1, .later = 1}), {dialect}, 1};
            BOOST_TEST(matches_in(stream, Path{path}) == expected);
        }
    }
}

const char* const root =
    R"({a:{b:1,c:"x"},l:[{id:"p",n:1b},{id:"q",n:2b},{id:"p",n:3b}],m:[[1,2],[3]],ia:[I;5,6,7],e:[],k.x:9,"mod:key":8})";

BOOST_AUTO_TEST_CASE(the_games_paths_select_what_they_select_in_the_game) {
    check(root, {{"a", R"({b:1,c:"x"})"},
                 {"a.b", "1"},
                 {R"("a".'b')", "1"},
                 {"a.", R"({b:1,c:"x"})"},
                 {"A", ""},
                 {"a.b.c", ""},
                 {R"("k.x")", "9"},
                 {"k.x", ""},
                 {"mod:key", "8"},
                 {"l[0].id", R"("p")"},
                 {"l[-1].n", "3b"},
                 {"l.[1].n", "2b"},
                 {"l[3]", ""},
                 {"l[-4]", ""},
                 {"l[].n", "1b 2b 3b"},
                 {"l.id", ""},
                 {R"(l[{id:"p"}].n)", "1b 3b"},
                 {"l[{id:p,n:3b}]", R"({id:"p",n:3b})"},
                 {"l[{n:1}]", ""},
                 {"l[{}].id", R"("p" "q" "p")"},
                 {"m[][]", "1 2 3"},
                 {"m[][0]", "1 3"},
                 {"m[0][-1]", "2"},
                 {"ia[1]", "6"},
                 {"ia[]", "5 6 7"},
                 {"ia[{}]", ""},
                 {"e", "[]"},
                 {"e[]", ""},
                 {"a[0]", ""},
                 {"a.c[0]", ""},
                 {"a{b:1}.c", R"("x")"},
                 {"a{b:2}", ""},
                 {"l{}", ""},
                 {"{}", root},
                 {"{a:{b:1}}.a.c", R"("x")"},
                 {"{a:{b:1b}}", ""},
                 {"[0]", ""},
                 {"ia[-1]", "7"},
                 {"l[001].n", "2b"}});
}

BOOST_AUTO_TEST_CASE(a_mistake_gets_a_caret) {
    const std::initializer_list<std::pair<const char*, std::size_t>> mistakes{
        {".a", 0},
        {"l[0]id", 4},
        {R"(l[0]{id:"p"})", 4},
        {"a.{b:1}", 2},
        {"l[ 0]", 2},
        {"l[+1]", 2},
        {"l[0:2]", 3},
        {"l[0", 3},
        {R"("")", 0},
        {R"("a\n")", 2},
        {"", 0},
        {"a b", 1},
        {"a...b", 3},
        {"a..", 3},
        {"\"a", 0},
        {"\"a\\", 2},
        {"l[2147483648]", 2},
        {"a{b:}", 4},
        {"a{b:300b}", 4}};
    for (const auto& mistake : mistakes) {
        BOOST_TEST_INFO_SCOPE(mistake.first);
        const Problem problem = thrown_by([&] { Path{mistake.first}; });
        BOOST_TEST(problem.error.code == Errc::usage);
        BOOST_TEST(problem.excerpt == mistake.first);
        BOOST_TEST(problem.caret == mistake.second);
    }
}

BOOST_AUTO_TEST_CASE(two_dots_match_at_any_depth_and_a_star_every_name) {
    check(root, {{"a..b", "1"},
                 {"..n", "1b 2b 3b"},
                 {"..{id:q}.n", "2b"},
                 {"..a{b:1}.c", R"("x")"},
                 {"a.*", R"(1 "x")"},
                 {"*.b", "1"},
                 {"*[0].n", "1b"},
                 {"*{c:x}.b", "1"},
                 {R"("*")", ""}});
    check(R"({a:{a:{b:1},b:2},"*":3,l:[[{b:4}]]})", {{"..b", "1 2 4"},
                                                     {"..a", "{a:{b:1},b:2} {b:1}"},
                                                     {"..a..b", "1 2"},
                                                     {R"("*")", "3"},
                                                     {"a..*", "{b:1} 1 2"},
                                                     {"a..{}", "{a:{b:1},b:2} {b:1}"}});
}

BOOST_AUTO_TEST_CASE(a_filter_matches_in_part) {
    const std::initializer_list<std::tuple<const char*, const char*, bool>> cases{
        {"{Pos:[3d,2d,1d]}", "{Pos:[1d,2d,3d],Tags:[a,b]}", true},
        {"{Pos:[2d]}", "{Pos:[1d,2d,3d],Tags:[a,b]}", true},
        {"{Tags:[]}", "{Pos:[1d,2d,3d],Tags:[a,b]}", false},
        {"{a:1}", "{a:1d}", false},
        {"{a:1}", "{a:1b}", false},
        {"{a:true}", "{a:1b}", true},
        {"{Item:{id:stone}}", "{Item:{id:'minecraft:stone'}}", false},
        {"{a:{}}", "{a:{b:1}}", true},
        {"{a:{}}", "{}", false},
        {"{l:[{}]}", "{l:[]}", false},
        {"{l:[{a:1}]}", "{l:[{a:2},{a:1,b:2}]}", true},
        {"{l:[1,1]}", "{l:[1,2]}", true},
        {"{l:[1,1]}", "{l:[1]}", false},
        {"{i:[I;1]}", "{i:[I;1,2]}", false},
        {"{i:[I;2,1]}", "{i:[I;1,2]}", false},
        {"{i:[1,2]}", "{i:[I;1,2]}", false},
        {"{i:[I;1,2]}", "{i:[I;1,2]}", true},
        {"{l:[]}", "{l:[]}", true},
        {"{l:[x]}", "{l:[1,x]}", true},
        {"{y:NaNd}", "{y:NaNd}", true}};
    for (const auto& [pattern, value, expected] : cases) {
        const Bytes document = parse_text(value, {.format = TextFormat::snbt}).bytes;
        Reader reader{document};
        BOOST_TEST(matches_in(reader, Path{pattern}).empty() != expected,
                   pattern << " on " << value);
    }
}

BOOST_AUTO_TEST_CASE(paths_see_through_the_wrappers_of_mixed_lists) {
    check(R"({l:[1b,{a:2b},[7,8],{"":5},{"":{a:3b},a:4b}]})", {{"l[0]", "1b"},
                                                               {"l[].a", "2b 4b"},
                                                               {"l[2][-1]", "8"},
                                                               {"l[3].*", "5"},
                                                               {"..a", "2b 3b 4b"},
                                                               {"l[{a:2b}]", "{a:2b}"},
                                                               {"l[0].*", ""},
                                                               {"l[][]", "7 8"}});
}

BOOST_AUTO_TEST_CASE(names_in_any_script_are_found_in_both_encodings) {
    check("{\"\xf0\x9f\x98\x80\":{s:\"\xf0\x9f\x98\x80\\x00\",n:1}}",
          {{"\xf0\x9f\x98\x80.n", "1"}, {"*{s:\"\\U0001F600\\x00\"}.n", "1"}});
}

BOOST_AUTO_TEST_CASE(any_root_can_be_queried) {
    check("[1,2]", {{"[-1]", "2"}, {"{}", "[1,2]"}, {"a", ""}});
}

BOOST_AUTO_TEST_CASE(each_of_two_entries_with_one_name_matches) {
    const Bytes document = hex("0a0000 0100016101 0100016102 00");
    Reader reader{document};
    BOOST_TEST(matches_in(reader, Path{"a"}) == "1b 2b");
}

BOOST_AUTO_TEST_CASE(reading_ends_once_no_path_wants_more) {
    const Bytes document = hex("0a0000 0100016101 0100016202 0100016103 63");
    Reader reader{document};
    std::string found;
    BOOST_TEST(
        !PathMatcher({Path{"b"}, Path{"a"}}).run(reader, [&](std::size_t path, const RawView&) {
            found += std::to_string(path);
            return Flow::skip;
        }));
    BOOST_TEST(found == "10");
    BOOST_TEST(reader.consumed() == 13U);

    Reader whole{document};
    BOOST_TEST(contains(matches_in(whole, Path{"[0]"}), "unknown tag id 99"));
}

BOOST_AUTO_TEST_CASE(depth_costs_no_stack) {
    constexpr std::size_t depth = 200000;
    std::string digits = "0a0000";
    for (std::size_t i = 1; i < depth; ++i) digits += "0a000161";
    const Bytes document = hex(digits + "0100016207" + std::string(2 * depth, '0'));
    Reader reader{document, {.limits = {.max_depth = depth}}};
    BOOST_TEST(matches_in(reader, Path{"..b"}) == "7b");
}

BOOST_AUTO_TEST_SUITE_END()
