// Selections in MCA Selector's format, and what a scan reads with one.
#include "support/small_world.hpp"

#include <nbtflow/world.hpp>

#include <random>

using namespace nbtflow;
using namespace nbtflow::test;
using namespace std::string_literals;

BOOST_AUTO_TEST_SUITE(chunk_selections)

const std::string plain = "-1;0;-1;5\n0;0;3;4\n2;-3\n";

BOOST_AUTO_TEST_CASE(lines_name_chunks_and_whole_regions) {
    for (const bool is_inverted : {false, true}) {
        const std::string text = (is_inverted ? "inverted\n" : "") + plain;
        const ChunkSelection chunks = ChunkSelection::parse(text);
        for (const ChunkPosition in : {ChunkPosition{-1, 5}, {3, 4}, {64, -96}, {95, -65}})
            BOOST_TEST(chunks.contains(in) != is_inverted);
        for (const ChunkPosition out : {ChunkPosition{31, 5}, {4, 3}, {63, -96}, {95, -64}})
            BOOST_TEST(chunks.contains(out) == is_inverted);
        BOOST_TEST(chunks.touches({0, 0}));
        BOOST_TEST(chunks.touches({2, -3}) != is_inverted);
        BOOST_TEST(chunks.touches({9, 9}) == is_inverted);
        BOOST_TEST(chunks.text() == text);
    }
}

BOOST_AUTO_TEST_CASE(it_is_read_as_editors_and_spreadsheets_save_it) {
    std::string wide = "\xff\xfe";
    for (const char c : plain) wide += {c, '\0'};
    for (const std::string& text : {
             wide,
             "\xef\xbb\xbf-1;0;-1;5\r\n0;0;3;4\r\n2;-3\r\n"s,
             "-1;0;-1;5\r0;0;3;4\r2;-3"s,
             "\n\n 2 ; -3 \n\n0;0;3;4\n\xef\xbb\xbf-1;0;-1;5\n0;0;3;4\n2;-3;64;-96\n  \n"s,
             "-1,0,-1,5\n0,0,3,4\n2,-3,,\n,,,\n"s,
             "-1\t0\t-1\t5\n0\t0\t3\t4\n2\t-3\t\t\n"s,
             "\"-1\",\"0\",\"-1\",\"5\"\n\"0\";\"0\";\"3\";\"4\"\n\"2\",\"-3\",\"\",\"\"\n"s,
             "\"-1;0;-1;5\",\n\"0;0;3;4\",\n\"2;-3\",\n"s,
             "sep=;\nRegion X;Region Z;Chunk X;Chunk Z\n-1;0;-1.0;5.0\n0;0;3.0;4.0\n2;-3;;\n"s,
         }) {
        BOOST_TEST(ChunkSelection::parse(text).text() == plain, text);
    }
    BOOST_TEST(ChunkSelection::parse("\xef\xbb\xbf\"Inverted\",,,\r\n0,0,,\r\n").text() ==
               "inverted\n0;0\n");
}

BOOST_AUTO_TEST_CASE(a_line_that_is_not_understood_is_named) {
    for (const auto& [text, message] : std::map<std::string, std::string>{
             {"0;0\r\n\r\n0;0;1\r\n", "line 3: expected 2 or 4 numbers, found 3"},
             {"0;0;1;1;1", "line 1: expected 2 or 4 numbers, found 5"},
             {"0;0;;1", "line 1: a number is missing"},
             {";;0;1", "line 1: a number is missing"},
             {"chunk_x,chunk_z\n1,2", "line 1: expected a whole number, found 'chunk_x'"},
             {"32;0;1,024", "line 1: expected a whole number, found '1,024'"},
             {"0;0;1.5;2", "line 1: expected a whole number, found '1.5'"},
             {"0;99999999999", "line 1: the number 99999999999 is too large"},
             {"0;67108864", "line 1: the region lies outside of any world"},
             {"-1;0;31;0", "line 1: chunk (31, 0) lies in region (0, 0), not in (-1, 0)"},
             {"0;0\ninverted", "line 2: 'inverted' can only be the first line"},
             {"inverted\ninverted", "line 2: 'inverted' can only be the first line"},
             {"not inverted", "line 1: expected a whole number, found 'not inverted'"}}) {
        const Problem problem =
            thrown_by([&, &text = text] { (void)ChunkSelection::parse(text, "a.csv"); });
        BOOST_TEST(problem.message == message);
        BOOST_TEST(problem.file == "a.csv");
    }
}

BOOST_AUTO_TEST_CASE(a_box_adds_the_chunks_that_it_touches) {
    std::mt19937 random{3};
    const auto block = [&] { return static_cast<std::int32_t>(random() % 2000) - 1000; };
    for (int round = 0; round < 10; ++round) {
        const BlockBox box{block(), block(), block(), block()};
        ChunkSelection chunks;
        chunks.add(box);
        int wrong = 0;
        for (std::int32_t x = -70; x < 70; ++x) {
            for (std::int32_t z = -70; z < 70; ++z) {
                const bool touches =
                    x * 16 <= std::max(box.x1, box.x2) && x * 16 + 15 >= std::min(box.x1, box.x2) &&
                    z * 16 <= std::max(box.z1, box.z2) && z * 16 + 15 >= std::min(box.z1, box.z2);
                wrong += chunks.contains({x, z}) != touches ? 1 : 0;
            }
        }
        BOOST_TEST(wrong == 0);
    }
    ChunkSelection chunks;
    chunks.add(BlockBox{-512, 0, -1, 511});
    BOOST_TEST(chunks.text() == "-1;0\n");
    chunks.invert();
    chunks.add(BlockBox{-512, 0, -1, 511});
    BOOST_TEST(chunks.text() == "inverted\n");
    BOOST_TEST(thrown_by([&] {
                   chunks.add(BlockBox{INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX});
               }).error.code == Errc::too_large);
}

BOOST_AUTO_TEST_CASE(a_scan_reads_its_chunks_of_one_dimension_and_opens_no_other_region) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{3, 4}}, {{4, 4}}, {{-1, 5}}});
    write_regions(scratch, "world/DIM-1/region", {{{3, 4}}});
    scratch.write("world/region/r.7.7.mca", "no region");
    const auto read = [&](const std::string& text, const std::string& dimension = {}) {
        std::string found;
        for_each_document(
            {world},
            {.parts = {WorldPart::region, WorldPart::data},
             .dimension = dimension,
             .selection = std::make_shared<ChunkSelection>(ChunkSelection::parse(text))},
            [&](const Document& document) {
                found.append(document.dimension.substr(10)).append(" ");
                found.append(std::to_string(document.chunk.value_or(ChunkPosition{}).x))
                    .append(";");
            });
        return found;
    };
    BOOST_TEST(read(plain) == "overworld -1;overworld 3;");
    BOOST_TEST(read(plain, "the_nether") == "the_nether 3;");
    BOOST_TEST(read("inverted\n7;7\n" + plain) == "overworld 4;");
    BOOST_TEST(read("") == "");
    BOOST_TEST(read("\r\n;;;\r\n") == "");
}

BOOST_AUTO_TEST_SUITE_END()
