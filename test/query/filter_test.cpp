// Filters between sources and sinks.
#include "documents.hpp"

#include <nbtflow/core/push_parser.hpp>
#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/core/writer.hpp>
#include <nbtflow/query/edit.hpp>
#include <nbtflow/query/filter.hpp>

#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(path_filter)

constexpr auto keep = &Filter::keep<const HandlerView>;
constexpr auto drop = &Filter::drop<const HandlerView>;
using Make = decltype(keep);

enum class Source { span, dribble, uncounted };

struct Filtered {
    std::string snbt;
    bool sizes_exact = true;
};

Filtered filtered(Make make, const std::vector<Path>& paths, const Bytes& document, Source source,
                  const Limits& limits = {}) {
    Filtered result;
    Writer writer;
    const auto sink = [&](const Event& event) {
        const bool has_size = event.is_begin() && event.tag() != Tag::compound;
        if (has_size && event.size() == Event::unknown_size) result.sizes_exact = false;
        return writer(event);
    };
    const HandlerView next{sink};
    Filter filter = make(paths, next, limits);
    const auto without_sizes = [&](const Event& event) {
        if (!event.is_begin() || event.tag() == Tag::compound) return filter(event);
        return filter(event.tag() == Tag::list ? Event::begin_list(event.name(), Tag::end)
                                               : Event::begin_array(event.name(), event.tag()));
    };
    if (source == Source::dribble) {
        PushParser parser;
        for (const std::byte& byte : document) parser.feed({&byte, 1}, HandlerView{filter});
    } else {
        Reader reader{document};
        reader.read(source == Source::span ? HandlerView{filter} : HandlerView{without_sizes});
    }
    BOOST_REQUIRE_EQUAL(writer.finish(), Error{});
    result.snbt = to_snbt(root_value({writer.bytes().begin(), writer.bytes().end()}));
    return result;
}

BOOST_AUTO_TEST_CASE(every_source_gives_the_same_result) {
    struct Row {
        Make make;
        std::vector<std::string> paths;
        const char* before;
        const char* after;
        bool sizes_exact = true;
    };
    const Row rows[] = {
        {drop, {"a.b", "c"}, "{a:{b:[1],x:2},c:{d:1},e:3}", "{a:{x:2},e:3}"},
        {drop, {"l[].b"}, "{l:[{a:1,b:2},{},{b:{}}]}", "{l:[{a:1},{},{}]}"},
        {drop, {"..b"}, "{b:1,l:[[{b:2,c:3}]]}", "{l:[[{c:3}]]}"},
        {drop, {"l[0]", "l[-3]", "l[-1]", "l[7]"}, "{l:[{a:1},{a:2},{}]}", "{l:[{a:2}]}"},
        {drop, {"l[]", "i[-2]"}, "{l:[1,2],i:[I;1,2,3]}", "{l:[],i:[I;1,3]}"},
        {drop, {"l[{k:1}]"}, "{l:[{v:1,k:1},{k:2}]}", "{l:[{k:2}]}", false},
        {drop, {"l[{k:1}].v"}, "{l:[{v:1,k:1},{v:2}]}", "{l:[{k:1},{v:2}]}"},
        {drop, {"..{k:1}"}, "{k:1,a:{k:1},l:[{k:1},1]}", "{k:1,l:[1]}", false},
        {drop, {"l[1][0]", "l[0]"}, "{l:[1,[2,3],{a:4}]}", "{l:[[3],{a:4}]}"},
        {drop, {"{}"}, "{a:1}", "{a:1}"},
        {drop, {"{k:1}..{x:1}"}, "{k:1,a:{x:1},b:{}}", "{k:1,b:{}}"},
        {drop, {"{k:2}..{x:1}"}, "{k:1,a:{x:1}}", "{k:1,a:{x:1}}"},
        {drop, {"..{k:1}..{x:1}"}, "{k:1,a:{x:1}}", "{k:1}"},
        // An element that is left with only a nameless entry must not turn into that entry.
        {drop, {"l[].a"}, R"({l:[{a:1,"":2},{"":3,a:4}]})", R"({l:[{"":2},{"":3}]})"},
        {drop, {"l[].a"}, R"({l:[{a:1,"":2,b:3},4,{"":5}]})", R"({l:[{"":2,b:3},4,{"":5}]})"},
        {drop,
         {"..a"},
         R"([{a:1,"":[{a:2,"":3},{a:4,"":5,b:6}]}])",
         R"([{"":[{"":3},{"":5,b:6}]}])"},
        {keep, {"..id"}, R"([{a:1,"":{id:2}}])", R"([{"":{id:2}}])", false},
        {keep, {"{}"}, "[1,2]", "[1,2]"},
        {keep, {"{}[0]"}, "[I;1,2]", "[I;1]"},
        {keep, {"a.b", "c"}, "{a:{b:[1],x:2},c:{d:1},e:3}", "{a:{b:[1]},c:{d:1}}"},
        {keep, {"a.b", "e.f"}, "{a:{x:2},e:3}", "{a:{}}"},
        {keep, {"l[].a"}, "{l:[{a:1,b:2},{b:3},4]}", "{l:[{a:1},{},{}]}"},
        {keep, {"l[].a"}, "{l:[1,2]}", "{l:[]}"},
        {keep, {"l[-1]", "i[0]"}, "{l:[a,b],i:[L;1L,2L]}", R"({l:["b"],i:[L;1L]})"},
        {keep, {"..id"}, "{a:{x:1},l:[{x:2},{e:{id:3}}]}", "{l:[{e:{id:3}}]}", false},
        {keep, {"l[{k:1}].v"}, "{l:[{v:1,k:1},{v:2}]}", "{l:[{v:1}]}", false},
        {keep, {"{k:1}.*"}, "{a:1,k:1}", "{a:1,k:1}"},
        {keep, {"{k:2}.*"}, "{a:1,k:1}", "{}"},
        {keep, {}, "1", "1"},
    };
    for (const Row& row : rows) {
        const std::vector<Path> paths(row.paths.begin(), row.paths.end());
        for (const Source source : {Source::span, Source::dribble, Source::uncounted}) {
            BOOST_TEST_INFO_SCOPE(row.before << " from source " << static_cast<int>(source));
            const Filtered result = filtered(row.make, paths, from_snbt(row.before), source);
            BOOST_TEST(result.snbt == row.after);
            if (source != Source::uncounted) BOOST_TEST(result.sizes_exact == row.sizes_exact);
        }
    }
}

std::string random_value(std::mt19937& random, int depth) {
    const auto kind = random() % (depth == 0 ? 3 : 8);
    if (kind < 3) return std::array{"1", "2", "[I;1,2]"}[kind];
    std::string text;
    for (const char* name : {"a:", "b:", "c:"}) {
        if (random() % 4 != 0)
            text += (kind < 5 ? "" : name) + random_value(random, depth - 1) + ",";
    }
    return kind < 5 ? "[" + text + "]" : "{" + text + "}";
}

BOOST_AUTO_TEST_CASE(dropping_agrees_with_remove_and_keeping_writes_a_valid_document) {
    const std::array nodes{".a", ".b", ".*", "[]", "[0]", "[-1]", "[{a:1}]", "..a", "..{b:2}"};
    std::mt19937 random{7};
    std::size_t changed = 0;
    for (int round = 0; round < 1500; ++round) {
        const std::string snbt = "{a:" + random_value(random, 4) + "}";
        std::string text = "a";
        for (auto left = 1 + random() % 3; left > 0; --left) text += nodes[random() % nodes.size()];
        BOOST_TEST_INFO_SCOPE(text << " in " << snbt);
        const Path path{text};
        const Bytes document = from_snbt(snbt);
        Bytes removed;
        changed += Edit::remove(path).apply(document, removed).changed;
        BOOST_TEST(filtered(drop, {path}, document, Source::span).snbt ==
                   to_snbt(root_value(removed.empty() ? document : removed)));
        BOOST_TEST(filtered(keep, {path}, document, Source::span).snbt ==
                   filtered(keep, {path}, document, Source::uncounted).snbt);
    }
    BOOST_TEST(changed > 300U);
}

BOOST_AUTO_TEST_CASE(only_a_filtered_compound_counts_as_held) {
    const Bytes document = from_snbt("{l:[{k:1,s:\"" + std::string(200, 'x') + "\"}]}");
    const Limits tight{.max_held_bytes = 100};
    BOOST_TEST(filtered(drop, {Path{"l[-1].s"}}, document, Source::span, tight).snbt ==
               "{l:[{k:1}]}");
    const Problem problem =
        thrown_by([&] { filtered(drop, {Path{"l[{k:1}].s"}}, document, Source::span, tight); });
    BOOST_TEST(problem.error.code == Errc::too_much_held);
}

BOOST_AUTO_TEST_CASE(the_sink_may_skip_leave_and_stop) {
    Trace seen;
    const auto sink = [&](const Event& event) {
        seen(event);
        if (event.name() == "skip") return Flow::skip;
        if (event.name() == "leave") return Flow::leave;
        return event.name() == "stop" ? Flow::stop : Flow::proceed;
    };
    Filter filter = Filter::drop({Path{"..x"}}, sink);
    const Bytes document = from_snbt("{skip:{a:1b},c:{x:1b,leave:1b,d:{}},stop:1b,e:1b}");
    Reader{document}.read(HandlerView{filter});
    BOOST_TEST(contains(seen.text, "{ skip={ c={ leave=1b } stop=1b"));
    BOOST_TEST(!contains(seen.text, " e="));
}

BOOST_AUTO_TEST_CASE(a_stream_is_rewritten_without_holding_it) {
    constexpr std::size_t elements = 100'000;  // 0x186a0
    const Bytes start = hex("0a0000 09 00016c 0a 000186a0");
    const Bytes element = hex("01 000161 01  01 000162 02 00");
    const Bytes end = hex("00");
    std::size_t given = 0;
    StreamReader reader{[&](std::span<std::byte> buffer) -> std::ptrdiff_t {
        if (given > elements + 1) return 0;
        const Bytes& piece = given == 0 ? start : given <= elements ? element : end;
        ++given;
        return std::copy(piece.begin(), piece.end(), buffer.begin()) - buffer.begin();
    }};
    const Limits nothing_held{.max_held_bytes = 0};
    std::size_t written = 0;
    Writer writer{[&](BytesView bytes) { return (written += bytes.size()) > 0; },
                  {.limits = nothing_held}};
    Filter filter = Filter::drop({Path{"..a"}, Path{"l[-1]"}}, writer, nothing_held);
    BOOST_TEST(reader.read(HandlerView{filter}) == Error{});
    BOOST_TEST(writer.finish() == Error{});
    BOOST_TEST(written == start.size() + 6 * (elements - 1) + 1);
}

BOOST_AUTO_TEST_SUITE_END()
