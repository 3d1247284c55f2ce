// The scan that rejects a document before it is tokenized.
#include "game/needle.hpp"
#include "support/support.hpp"

#include <algorithm>
#include <random>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(needles)

using detail::BytePattern;
using detail::Needle;

bool may_hold(const Needle& needle, std::string_view bytes) {
    return std::any_of(needle.patterns().begin(), needle.patterns().end(),
                       [&](const BytePattern& pattern) {
                           return pattern.find(bytes, 0) != std::string_view::npos;
                       });
}

BOOST_AUTO_TEST_CASE(the_vector_scan_agrees_with_a_plain_search) {
    std::mt19937 random{3};
    const auto letters = [&](std::size_t size) {
        std::string text(size, 'a');
        for (char& c : text) c = "ab\xe9"[random() % 3];
        return text;
    };
    for (int round = 0; round < 3000; ++round) {
        const std::string bytes = letters(random() % 200);
        const std::string part = letters(1 + random() % 7);
        const std::size_t from = random() % (bytes.size() + 2);
        const BytePattern pattern{part, std::string(part.size(), '\xff')};
        BOOST_TEST_REQUIRE(pattern.find(bytes, from) == bytes.find(part, from));
    }
}

BOOST_AUTO_TEST_CASE(no_spelling_of_the_needle_is_rejected) {
    // The Kelvin sign and the long s fold to ASCII letters; the Deseret letters need surrogates.
    const std::pair<std::string, std::string> cases[] = {
        {"elytra", "An ELYTRA"},
        {"sk", "\u017f\u212a"},
        {"kiss", "\u212aISS"},
        {"Привет", "пРИВЕТ"},
        {"οδός", "ΟΔΌΣ"},
        {"\U00010428", "\U00010400"},
        {"a😀", "A😀"},
        {"long😀tail", "LONG😀TAIL"},
        {std::string{"a\0", 2}, std::string{"A\0", 2}},
    };
    std::string scratch;
    for (const auto& [text, other_case] : cases) {
        const Needle exact{text, Needle::Case::exact};
        const Needle folded{text, Needle::Case::ignored};
        for (const TextEncoding encoding : {TextEncoding::utf8, TextEncoding::modified_utf8}) {
            BOOST_TEST_CONTEXT(text) {
                const std::string same = TextView{text}.str(encoding);
                const std::string other = TextView{other_case}.str(encoding);
                BOOST_TEST((may_hold(exact, same) && exact.is_in({same, encoding}, scratch)));
                BOOST_TEST((may_hold(folded, other) && folded.is_in({other, encoding}, scratch)));
                BOOST_TEST(!exact.is_in({other, encoding}, scratch));
                BOOST_TEST(!may_hold(folded, "minecraft:stone"));
            }
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
