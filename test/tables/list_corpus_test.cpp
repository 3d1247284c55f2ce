// The tables against what an independent reader counted in real regions.
#include "game/object_table.hpp"
#include "support/game_support.hpp"

#include <nbtflow/text/parse.hpp>

#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(list_corpus)

using Counts = std::map<std::string, std::int64_t>;

std::vector<std::pair<std::string, RawView>> entries_of(const RawView& compound) {
    std::vector<std::pair<std::string, RawView>> entries;
    Reader reader{compound};
    (void)reader.next();
    for (const Event& event : reader) {
        std::string name = event.name().str();
        if (!event.is_end()) entries.emplace_back(std::move(name), reader.capture());
    }
    return entries;
}

Counts expected_counts(const RawView& file, std::string_view name) {
    Counts counts;
    const RawView listed = detail::entry_named(file, name);
    if (listed.tag == Tag::end) return counts;
    for (const auto& [id, count] : entries_of(listed)) counts[id] = count.first_event().integer();
    return counts;
}

Counts counts_by_id(const char* table, const std::string& file,
                    std::vector<std::string> where = {}) {
    Counts counts;
    Rows{list_table(table), {.where = std::move(where), .by = {"id"}}}.read(
        {file}, {}, [&](const RowBatch& batch) {
            for (std::size_t row = 0; row < batch.size(); ++row) {
                counts[batch[row][0].scalar().string().str()] = batch[row][1].scalar().integer();
            }
            return Flow::proceed;
        });
    return counts;
}

bool can_read(const std::string& file) {
    try {
        (void)Rows{list_table("chunks")}.count({file}, {});
        return true;
    } catch (const Exception& failure) {
        if (failure.error().code != Errc::unsupported) throw;
        return false;
    }
}

BOOST_AUTO_TEST_CASE(every_region_has_the_expected_counts, *needs_corpus() * needs_json()) {
    const ParsedText json =
        parse_text(read_file(corpus("expected.json")), {.format = TextFormat::json});
    Reader reader{json.bytes};
    (void)reader.next();
    std::size_t checked = 0;
    for (const auto& [name, expected] : entries_of(reader.capture())) {
        const std::string file = corpus(name);
        if (!can_read(file)) continue;
        ++checked;
        BOOST_TEST((counts_by_id("blocks", file) == expected_counts(expected, "blocks")), name);
        BOOST_TEST(
            (counts_by_id("block-entities", file) == expected_counts(expected, "block_entities")),
            name);
        BOOST_TEST(
            (counts_by_id("entities", file, {"!vehicle"}) == expected_counts(expected, "entities")),
            name);
        if (contains(name, "/entities/") || contains(name, "/poi/")) continue;

        const auto number = [&, &all = expected](std::string_view key) {
            return std::to_string(detail::entry_named(all, key).first_event().integer());
        };
        BOOST_TEST(rows_as_text(list_table("chunks"), {.sum = "bytes"}, {file}) ==
                   "\n" + number("chunks") + "|" + number("bytes") + "\n");
    }
    BOOST_TEST(checked > 60U);
}

BOOST_AUTO_TEST_CASE(no_table_meets_an_unknown_shape_in_real_worlds,
                     *needs_corpus() * needs_json()) {
    const Inputs inputs{corpus("regions"),    corpus("villages"),     corpus("world-1.15"),
                        corpus("world-1.18"), corpus("world-1.20.5"), corpus("world-26.2")};
    for (const char* table : {"biomes", "items", "text", "players"}) {
        const RowStats stats = Rows{list_table(table)}.count(inputs, {});
        BOOST_TEST(stats.rows > 0U);
        BOOST_TEST(stats.scan.errors == 0U);
    }
}

BOOST_AUTO_TEST_CASE(counting_agrees_with_making_rows, *needs_corpus()) {
    for (const char* name :
         {"villages/1.9.4", "villages/1.13.0", "villages/1.17.1", "villages/1.18-pre1"}) {
        for (const char* table : {"blocks", "biomes"}) {
            const auto grouped = [&](std::vector<std::string> where) {
                return rows_as_text(list_table(table), {.where = std::move(where), .by = {"id,y"}},
                                    {corpus(name)});
            };
            // A condition on x needs a row for each cell.
            BOOST_TEST(grouped({}) == grouped({"x"}));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
