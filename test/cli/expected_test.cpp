// The command against the figures that an independent reader found in real regions.
#include "support/process.hpp"

#include "support/json_document.hpp"

#include <set>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(expected_figures, *needs_corpus())

/// The rows of a scan as CSV, without the header.
std::set<std::string> scanned(const std::string& file, std::vector<std::string> words) {
    words.insert(words.begin(), {"scan", file, "--format", "csv"});
    const RunResult result = run_command(words);
    BOOST_TEST(result.exit_code != 2, result);
    const std::vector<std::string> lines = result.lines();
    return {lines.begin() + (lines.empty() ? 0 : 1), lines.end()};
}

void check_figures(const std::string& file, const rapidjson::Value& expected) {
    const auto figure = [&](const char* name) { return std::to_string(expected[name].GetInt64()); };
    const RunResult count = run_command({"scan", file, "--count", "--stats"});
    BOOST_TEST(count.out == figure("chunks") + "\n");
    BOOST_TEST(contains(count.err, " " + figure("bytes") + " bytes"), count);

    std::int64_t ticks = 0;
    for (const std::string& row :
         scanned(file, {"--select", "t=InhabitedTime", "--select", "t=Level.InhabitedTime"})) {
        ticks += std::stoll(row.substr(row.rfind(',') + 1));
    }
    BOOST_TEST(ticks == expected["inhabited_time_sum"].GetInt64());

    std::set<std::string> groups = scanned(file, {"--each", "block_entities[]", "--by", "id"});
    groups.merge(scanned(file, {"--each", "Level.TileEntities[]", "--by", "id"}));
    std::set<std::string> expected_groups;
    for (const auto& member : expected["block_entities"].GetObject()) {
        expected_groups.insert(member.name.GetString() +
                               ("," + std::to_string(member.value.GetInt64())));
    }
    BOOST_TEST(groups == expected_groups, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(chunks_bytes_inhabited_time_and_block_entities_agree) {
    rapidjson::Document expected;
    expected.Parse(read_file(corpus("expected.json")).c_str());
    BOOST_REQUIRE(expected.IsObject() && expected.MemberCount() > 50);
    for (const auto& member : expected.GetObject()) {
        const std::string name = member.name.GetString();
        BOOST_TEST_CONTEXT(name) { check_figures(corpus(name), member.value); }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
