// The shortcuts of `..` give what taking every step at every value gives.
#include "documents.hpp"
#include "query/automaton.hpp"
#include "support/cuts.hpp"

#include <nbtflow/core/stream_reader.hpp>

#include <algorithm>
#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(descents)

using detail::Automaton;

/// So few names and strings that paths often match, and often just miss.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : random_(seed) {}

    std::size_t below(std::size_t count) { return random_() % count; }
    std::string name() { return one_of({"id", "id", "di", "Name", "'😀'", "'é'"}); }
    std::string word() { return below(7) == 0 ? "''" : name(); }

    std::string value(int depth) {
        const std::size_t kind = depth == 0 ? 0 : below(4);
        if (kind == 0) return below(2) == 0 ? word() : one_of({"1", "[I;1,2]", "[B;105b,100b]"});
        std::string text;
        for (std::size_t children = below(5); children > 0; --children) {
            if (kind > 1) (text += word()) += ':';
            (text += value(depth - 1)) += children > 1 ? "," : "";
        }
        return kind > 1 ? '{' + text + '}' : '[' + text + ']';
    }

    std::string path() {
        std::string text;
        for (std::size_t nodes = 1 + below(3); nodes > 0; --nodes) {
            const bool descends = below(3) > 0;
            text += descends ? ".." : text.empty() ? "" : ".";
            const std::size_t kind = below(6);
            if (kind > 0 || !descends) text += kind == 1 ? "*" : name();
            if (kind == 0 || kind == 2) text += filter();
            if (below(6) == 0) text += one_of({"[]", "[0]"});
        }
        return text;
    }

private:
    std::string one_of(std::initializer_list<const char*> texts) {
        return texts.begin()[below(texts.size())];
    }

    std::string filter() {
        const std::string key = name();
        return '{' + key + ':' + (below(4) == 0 ? '[' + word() + ']' : word()) + '}';
    }

    std::mt19937 random_;
};

/// The path and offset of each match, and then the error. `answer` may retire the first path.
std::string run_of(Automaton& automaton, Reader& reader, Flow answer) {
    std::string found;
    const Error& error = automaton.run(reader, [&](std::size_t path, const RawView& match) {
        found += std::to_string(path) + '@' + std::to_string(match.offset) + ' ';
        return path == 0 ? answer : Flow::proceed;
    });
    return error ? error.message() + " at " + std::to_string(error.offset) : found;
}

BOOST_AUTO_TEST_CASE(shortcuts_change_no_match_and_no_error) {
    std::size_t with_matches = 0;
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        Dice dice{seed};
        std::vector<Path> paths;
        for (std::size_t count = 1 + dice.below(3); count > 0; --count)
            paths.emplace_back(dice.path());
        Automaton fast{paths};
        Automaton plain{paths, Automaton::Names::may_repeat, Automaton::Descents::plain};
        for (const Dialect dialect : every_dialect) {
            const std::string snbt = "{id:" + dice.value(4) + '}';
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", " << paths[0].text() << " in " << snbt);
            Bytes document = from_snbt(snbt, dialect);
            const bool is_cut = dice.below(5) == 0;
            if (is_cut) document.resize(dice.below(document.size()));
            const Flow answer = !is_cut && dice.below(4) == 0 ? Flow::skip : Flow::proceed;

            Reader reference{document, {dialect}};
            const std::string expected = run_of(plain, reference, answer);
            with_matches += contains(expected, "@") ? 1 : 0;
            Reader span{document, {dialect}};
            BOOST_TEST(run_of(fast, span, answer) == expected);
            if (is_cut) continue;
            StreamReader stream{cut_source(document, {.first = 1, .later = 1}), {dialect}, 1};
            BOOST_TEST(run_of(fast, stream, answer) == expected);
        }
    }
    BOOST_TEST(with_matches > 200U);
}

BOOST_AUTO_TEST_CASE(a_match_at_any_depth_knows_its_place) {
    const Bytes document = from_snbt("{id:1,l:[2,{id:3},[{id:4}]]}");
    Automaton automaton{{Path{"..id"}}};
    automaton.track_places();
    std::string found;
    Reader reader{document};
    automaton.run(reader, [&](std::size_t /*path*/, const RawView& /*match*/) {
        for (const Automaton::Place& place : automaton.places())
            (found += '/') += place.name.value_or(std::to_string(place.index));
        found += ' ';
    });
    BOOST_TEST(found == "/id /l/1/id /l/2/0/id ");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
