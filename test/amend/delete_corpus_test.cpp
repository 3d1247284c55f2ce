// On real worlds of every era, seeded conditions delete exactly the rows that `list` gives.
#include "support/game_support.hpp"

#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/delete_rows.hpp>
#include <nbtflow/world/visit.hpp>

#include <algorithm>
#include <map>
#include <random>
#include <set>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(deleting_in_the_corpus)

const InputOptions quietly{.on_problem = [](const Problem& /*problem*/) {}};

/// The sum of a hash of each number, string and array with its name, wherever it stands. Entries
/// of the names in `passed` are left out.
std::uint64_t sum_of_values(Reader& reader, const std::set<std::string_view>& passed) {
    std::uint64_t sum = 0;
    for (const Event& event : reader) {
        if (event.is_end()) continue;
        const std::string_view name = event.name().bytes();
        if (passed.contains(name)) {
            reader.skip();
        } else if (event.tag() != Tag::compound && event.tag() != Tag::list) {
            const std::hash<std::string_view> hash;
            sum += (hash(name) | 1U) * hash(to_chars(reader.capture().bytes));
        }
    }
    return sum;
}

struct Row {
    /// The file and the chunk.
    std::string document;
    std::string id;
    /// All that must be the same after the deletion.
    std::string identity;
    /// Of a stack.
    std::string path;
    bool is_dropped = false;
    std::uint64_t values = 0;
};

std::string spelled(const CellView& cell) {
    if (cell.tag() == Tag::string) return cell.scalar().string().str();
    return is_number(cell.tag()) ? std::to_string(cell.scalar().number()) : "-";
}

std::vector<Row> rows_of(const std::string& table, const std::string& world,
                         std::vector<std::string> where = {}) {
    std::string columns = "file,chunk_x,chunk_z,self,id,x,y,z";
    if (table == "items") columns += ",holder,inside,count,name,path";
    if (table == "entities") columns += ",uuid,name";
    std::vector<Row> rows;
    Rows{list_table(table),
         {.select = {"self={}"}, .where = std::move(where), .columns = {columns}}}
        .read({world}, quietly, [&](const RowBatch& batch) {
            for (std::size_t i = 0; i < batch.size(); ++i) {
                std::span<const CellView> cells = batch[i];
                Row& row = rows.emplace_back();
                for (const CellView& cell : cells.first(3))
                    row.document.append(spelled(cell)) += '|';
                row.document.erase(0, world.size());
                row.id = spelled(cells[4]);
                if (table == "items") {
                    row.path = spelled(cells.back());
                    row.is_dropped = cells[9].is_null() && (spelled(cells[8]) == "minecraft:item" ||
                                                            spelled(cells[8]) == "Item");
                    cells = cells.first(cells.size() - 1);
                }
                row.identity = row.document;
                for (const CellView& cell : cells.subspan(4))
                    row.identity.append(spelled(cell)) += '|';
                if (cells[3].tag() != Tag::compound) continue;
                Reader reader{cells[3].nested()};
                row.values = table == "entities"
                                 ? sum_of_values(reader, {"slot", "Passengers", "Riding"})
                                 : sum_of_values(reader, {"slot"});
            }
            return Flow::proceed;
        });
    return rows;
}

/// `slot` is all that a stack's wrapper has of its own. A player's copy is no row of `list`.
std::uint64_t values_of_world(const std::string& world) {
    std::uint64_t sum = 0;
    for_each_document({world}, quietly, [&](const Document& document) {
        sum += sum_of_values(document.reader(), {"slot", "Player"});
        return Flow::proceed;
    });
    return sum;
}

std::multiset<std::string> identities(const std::vector<Row>& rows) {
    std::multiset<std::string> all;
    for (const Row& row : rows) all.insert(row.identity);
    return all;
}

/// A copy with only the chunks that have the most rows, so that many rounds are quick.
std::string busiest_part(const std::string& source, const Scratch& scratch) {
    std::set<std::pair<std::int64_t, std::int64_t>> kept;
    for (const char* const table : {"items", "entities"}) {
        Rows{list_table(table), {.by = {"chunk_x,chunk_z"}, .top = 4}}.read(
            {source}, quietly, [&](const RowBatch& batch) {
                for (std::size_t i = 0; i < batch.size(); ++i) {
                    if (!batch[i][0].is_null())
                        kept.emplace(batch[i][0].scalar().integer(),
                                     batch[i][1].scalar().integer());
                }
                return Flow::proceed;
            });
    }
    std::string part = scratch.path("part");
    rewrite({source}, quietly, {WriteMode::copy, part}, [&] {
        return [&](const Document& document) {
            const bool stays =
                !document.chunk || kept.contains({document.chunk->x, document.chunk->z});
            return Verdict{stays ? ChangeKind::none : ChangeKind::remove};
        };
    });
    return part;
}

std::string random_condition(const std::string& table, const std::vector<Row>& rows,
                             std::mt19937& random) {
    const auto id = [&] { return '"' + rows[random() % rows.size()].id + '"'; };
    const std::string height = std::to_string(40 + random() % 40);
    const std::string first = id();
    const std::string second = id();
    const std::vector<std::string> conditions{
        "id == " + first, "id != " + first, "id in (" + first + ", " + second + ')',
        "y < " + height + " or id == " + first,
        table == "items" ? "inside or count > 1" : "y >= " + height};
    return conditions[random() % conditions.size()];
}

/// Returns how many rows were deleted.
std::size_t check_deletion(const std::string& table, const std::string& world,
                           const std::vector<Row>& before, const std::string& condition) {
    const Scratch scratch;
    const std::string result = scratch.path("result");
    const std::vector<Row> chosen = rows_of(table, world, {condition});
    const RewriteStats stats =
        delete_rows(table, {condition}, {world}, quietly,
                    {.mode = WriteMode::copy, .path = result, .unchecked = true});
    BOOST_TEST(stats.values == chosen.size());

    std::set<std::string> chosen_paths;
    for (const Row& row : chosen) chosen_paths.insert(row.document + row.path);
    const auto is_contained = [&](const Row& row) {
        for (std::size_t dot = 0; (dot = row.path.find('.', dot + 1)) != std::string::npos;) {
            if (chosen_paths.contains(row.document + row.path.substr(0, dot))) return true;
        }
        return false;
    };
    std::multiset<std::string> expected = identities(before);
    for (const Row& row : before) {
        if (is_contained(row)) expected.erase(expected.find(row.identity));
    }
    std::uint64_t lost_values = 0;
    std::size_t dropped = 0;
    for (const Row& row : chosen) {
        if (is_contained(row)) continue;
        expected.erase(expected.find(row.identity));
        // A dropped stack's values are counted with its entity.
        if (!row.is_dropped) lost_values += row.values;
        if (row.is_dropped) ++dropped;
    }
    BOOST_TEST((identities(rows_of(table, result)) == expected));

    if (table == "items") {
        const std::multiset<std::string> left = identities(rows_of("entities", result));
        const std::vector<Row> entities = rows_of("entities", world);
        BOOST_TEST(entities.size() - left.size() == dropped);
        for (const Row& entity : entities) {
            if (!left.contains(entity.identity)) lost_values += entity.values;
        }
    }
    BOOST_TEST(values_of_world(result) == values_of_world(world) - lost_values);
    // One of the worlds has a warning from the start.
    const std::string findings = rows_as_text(check_table(), {}, {result});
    BOOST_TEST(findings == rows_as_text(check_table(), {}, {world}));
    BOOST_TEST(!contains(findings, "error"), findings);
    return chosen.size();
}

BOOST_AUTO_TEST_CASE(list_afterwards_is_list_before_less_the_chosen_rows, *needs_corpus()) {
    std::mt19937 random{20};
    std::map<std::string, std::size_t> deleted;
    for (const char* const name :
         {"regions/beta", "regions/1.8.9", "villages/1.9.4", "regions/1.12.2", "villages/1.13.0",
          "world-1.15", "villages/1.17.1", "villages/1.18-pre1", "villages/1.20.4", "world-1.20.5",
          "regions/1.21.1", "world-26.2"}) {
        const Scratch scratch;
        const std::string world = busiest_part(corpus(name), scratch);
        for (const std::string table : {"items", "entities", "block-entities"}) {
            const std::vector<Row> before = rows_of(table, world);
            for (int round = 0; round < 3 && !before.empty(); ++round) {
                const std::string condition = random_condition(table, before, random);
                BOOST_TEST_CONTEXT(name << ": delete " << table << " --where " << condition) {
                    deleted[table] += check_deletion(table, world, before, condition);
                }
            }
        }
    }
    for (const auto& [table, rows] : deleted) BOOST_TEST(rows > 100U, table << ": " << rows);
    BOOST_TEST(deleted.size() == 3U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
