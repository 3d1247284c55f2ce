// Modified UTF-8 and escaping.
#include "support/support.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <map>
#include <sstream>
#include <unordered_set>

using namespace nbtflow;
using namespace nbtflow::test;
using namespace std::string_view_literals;

BOOST_AUTO_TEST_SUITE(text_view)

TextView java(std::string_view bytes) { return {bytes, TextEncoding::modified_utf8}; }

BOOST_AUTO_TEST_CASE(text_is_a_key_and_prints_in_either_encoding) {
    const TextView smile = java("\xed\xa0\xbd\xed\xb8\x80");
    // By their stored bytes, U+0000 would follow "a", and U+1F600 would precede U+FFFD.
    const std::map<TextView, int> ordered{
        {smile, 5}, {java("\xef\xbf\xbd"), 4}, {"ab", 3}, {java("a"), 2}, {java("\xc0\x80"), 1}};
    std::ostringstream out;
    for (const auto& [text, rank] : ordered) out << text << rank;
    BOOST_TEST(out.str() ==
               "\0001a2ab3\xef\xbf\xbd"
               "4\xf0\x9f\x98\x80"
               "5"sv);
    BOOST_TEST(ordered.at("\xf0\x9f\x98\x80") == 5);
    const std::unordered_set<TextView> hashed{smile, "\xf0\x9f\x98\x80", "a", java("a"), "b"};
    BOOST_TEST(hashed.size() == 3U);
}

BOOST_AUTO_TEST_CASE(modified_utf8_becomes_utf8) {
    BOOST_TEST(java("a\xc0\x80z").str() == "a\0z"sv);
    BOOST_TEST(java("a\0z"sv).str() == "a\0z"sv);
    BOOST_TEST(java("\xc1\x81").str() == "A");
    BOOST_TEST(java("\xed\xa0\xbd\xed\xb8\x80").str() == "\xf0\x9f\x98\x80");
    BOOST_TEST(java("\xf0\x9f\x98\x80").str() == "\xf0\x9f\x98\x80");
    BOOST_TEST(java("\xed\xa0\xbd").str() == "\xed\xa0\xbd");
}

BOOST_AUTO_TEST_CASE(bytes_that_are_not_text_are_kept) {
    const TextView binary{"\xa7\x00\xfe\xff"sv};
    BOOST_TEST(!binary.is_text());
    BOOST_TEST(binary.str(TextEncoding::modified_utf8) == binary.bytes());
    BOOST_TEST(!TextView{"\xc0\x80"}.is_text());
    BOOST_TEST(java("\xed\xa0\xbd").is_text());
}

BOOST_AUTO_TEST_CASE(text_is_compared_across_encodings) {
    BOOST_TEST((java("\xed\xa0\xbd\xed\xb8\x80") == "\xf0\x9f\x98\x80"));
    BOOST_TEST((java("a\xc0\x80") == "a\0"sv));
    BOOST_TEST((java("\xc3\xa9") != "\xc3\xa8"));
    BOOST_TEST((java("ab") != "a"));
}

BOOST_AUTO_TEST_CASE(java_refuses_four_byte_forms_and_broken_sequences) {
    BOOST_TEST(detail::java_refuses("\xf0\x9f\x98\x80"));
    BOOST_TEST(detail::java_refuses("\x80"));
    BOOST_TEST(detail::java_refuses("\xe2\x98"));
    BOOST_TEST(!detail::java_refuses("\xed\xa0\xbd\xe0\x80\x80\0"sv));
}

BOOST_AUTO_TEST_CASE(the_ascii_check_sees_every_position) {
    for (std::size_t size = 1; size < 40; ++size) {
        BOOST_TEST(detail::is_plain_ascii(std::string(size, '\x01')));
        for (std::size_t at = 0; at < 2 * size; ++at) {
            std::string text(size, '\x7f');
            text[at / 2] = at % 2 == 0 ? '\0' : '\x80';
            BOOST_REQUIRE(!detail::is_plain_ascii(text));
        }
    }
}

BOOST_AUTO_TEST_CASE(printable_text_cannot_steer_a_terminal) {
    BOOST_TEST(printable("a\x1b[0m\n\x7f\xc2\x9b\xff\xed\xa0\xbd\xc3\xa9") ==
               "a\\x1b[0m\\n\\x7f\\u009b\\xff\\ud83d\xc3\xa9");
}

BOOST_AUTO_TEST_CASE(a_caret_stands_under_its_character) {
    const Problem problem{.message = "bad",
                          .hint = "mend it",
                          .file = "f\x1b",
                          .chunk = {{3, -17}},
                          .line = 2,
                          .column = 3,
                          .excerpt = "\xc3\xa9\tx",
                          .caret = 3};
    BOOST_TEST(
        problem.describe() ==
        "f\\x1b: chunk (3, -17): line 2, column 3: bad\n  \xc3\xa9 x\n    ^\n  hint: mend it");
}

BOOST_AUTO_TEST_SUITE_END()
