// The quick way to a line of JSON, at the edges where it hands over to the plain one.
#include "rows/line_format.hpp"

#include "support/support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(line_format)

BOOST_AUTO_TEST_CASE(integers_of_every_length_are_spelled_exactly) {
    detail::LineFormat format{{{"n"}}, {}};
    std::vector<std::int64_t> numbers{INT64_MAX, INT64_MIN};
    for (std::int64_t power = 1; power <= 1'000'000'000; power *= 10)
        numbers.insert(numbers.end(), {power - 1, power, -power, 1 - power});
    // Each half of eight digits takes every value.
    for (std::int64_t half = 0; half < 10'000; ++half) numbers.push_back(half * 10'001);
    std::string lines;
    std::string expected;
    for (const std::int64_t number : numbers) {
        format.append(lines, 0, std::array{CellView{number}});
        ((expected += "{\"n\":") += std::to_string(number)) += "}\n";
    }
    BOOST_TEST((lines == expected));
}

BOOST_AUTO_TEST_CASE(long_names_long_text_and_changing_compounds_are_whole) {
    const std::string name(20, 'n');
    detail::LineFormat format{{{"a"}, {name}, {"c"}}, {}};
    for (std::size_t size = 0; size < 1100; size += 7) {
        const std::string text(size, 't');
        const Bytes compound = hex(size % 3 == 0 ? "01 0001 6b 01 00" : "01 0001 6b 02 00");
        std::string line;
        format.append(line, 0,
                      std::array{CellView{}, CellView{TextView{text}},
                                 CellView{RawView{.tag = Tag::compound, .bytes = compound}}});
        std::string expected = R"({"a":null,")";
        ((expected += name) += R"(":")") += text;
        expected += size % 3 == 0 ? R"(","c":{"k":1}})" : R"(","c":{"k":2}})";
        BOOST_TEST(line == expected + '\n');
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
