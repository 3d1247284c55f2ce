// What a build without its optional libraries says when it needs one.
#include "support/support.hpp"

#include <nbtflow/world/visit.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_CASE(an_lz4_chunk_names_the_missing_feature_and_costs_that_chunk_only) {
    // Two chunks of {a:1b}: an LZ4 block stream in sector 2, and zlib in sector 3.
    Bytes region = hex("00000201 00000301");
    const auto put_at_sector = [&](std::size_t sector, const Bytes& chunk) {
        region.resize(sector * 4096);
        region.insert(region.end(), chunk.begin(), chunk.end());
    };
    put_at_sector(2,
                  hex("00000035 04  4c5a34426c6f636b 26 0a000000 09000000 8dfcd105"
                      "90 0a0000 01 000161 01 00  4c5a34426c6f636b 16 00000000 00000000 00000000"));
    put_at_sector(3, hex("00000012 02  789c e362606064604c646400 00 0192006f"));
    put_at_sector(4, {});
    const Scratch scratch;

    std::vector<Problem> problems;
    std::string read;
    for_each_document({scratch.write("r.0.0.mca", region)},
                      {.on_problem = [&](const Problem& problem) { problems.push_back(problem); }},
                      [&](const Document& document) { read += trace(document.bytes); });

    BOOST_TEST(read == "{ a=1b }");
    BOOST_TEST_REQUIRE(problems.size() == 1U);
    BOOST_TEST(problems[0].error.code == Errc::unsupported);
    const std::string words = problems[0].describe();
    BOOST_TEST((contains(words, "lz4") && contains(words, "chunk (0, 0)")), words);
}

}  // namespace nbtflow::test
