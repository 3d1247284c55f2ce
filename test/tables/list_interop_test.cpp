// The positions of blocks and biomes, against prismarine-chunk.
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <algorithm>
#include <set>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(list_interop)

std::int64_t number_in(const CellView& cell) {
    return cell.is_null() ? 0 : cell.scalar().integer();
}

/// " axis=x lit=true"
std::string spell_properties(const CellView& cell) {
    if (cell.is_null()) return {};
    std::set<std::string> sorted;
    Reader reader{cell.nested()};
    for (const Event& event : reader) {
        if (event.kind() != EventKind::value) continue;
        sorted.insert(
            ' ' + event.name().str() + '=' +
            (event.tag() == Tag::string ? event.string().str() : std::to_string(event.integer())));
    }
    std::string text;
    for (const std::string& property : sorted) text += property;
    return text;
}

/// The cells that sample_chunk.mjs prints, in its words.
void add_sample(std::vector<std::string>& lines, const std::string& table, const std::string& file,
                ChunkPosition chunk) {
    Rows{list_table(table)}.read({file}, {.chunk = chunk}, [&](const RowBatch& batch) {
        for (std::size_t i = 0; i < batch.size(); ++i) {
            const std::span<const CellView> row = batch[i].subspan(4);
            const std::int64_t x = number_in(row[0]);
            const std::int64_t y = number_in(row[1]);
            const std::int64_t z = number_in(row[2]);
            if (table == "blocks" && (x + 3 * y + 7 * z) % 11 != 0) continue;
            lines.push_back(std::to_string(x) + ' ' + std::to_string(y) + ' ' + std::to_string(z) +
                            ' ' + row[3].scalar().string().str() +
                            (table == "blocks" ? spell_properties(row[4]) : ""));
        }
        return Flow::proceed;
    });
}

/// Every 37th of the finished chunks.
std::vector<ChunkPosition> some_chunks(const std::string& file) {
    std::vector<ChunkPosition> chunks;
    std::size_t seen = 0;
    Rows{list_table("chunks"), {.where = {"status == full"}, .limit = 100}}.read(
        {file}, {}, [&](const RowBatch& batch) {
            for (std::size_t i = 0; i < batch.size(); ++i) {
                if (seen++ % 37 != 0) continue;
                chunks.push_back({static_cast<std::int32_t>(number_in(batch[i][2])),
                                  static_cast<std::int32_t>(number_in(batch[i][3]))});
            }
            return Flow::proceed;
        });
    return chunks;
}

BOOST_AUTO_TEST_CASE(sampled_cells_agree_with_prismarine_chunk, *needs_corpus() * needs_node()) {
    const std::pair<std::string, std::string> regions[] = {
        {"1.12.2", "r.0.-1.mca"}, {"1.13.2", "r.-1.-1.mca"}, {"1.16", "r.0.-1.mca"},
        {"1.18.2", "r.0.0.mca"},  {"1.19.4", "r.0.0.mca"},   {"1.21.1", "r.0.0.mca"}};
    for (const auto& [version, name] : regions) {
        // The other library opens regions for writing.
        const Scratch scratch;
        const std::string file =
            scratch.write(name, read_file(corpus("regions/" + version + '/' + name)));
        for (const std::string table : {"blocks", "biomes"}) {
            std::vector<std::string> arguments{table, file, version};
            std::vector<std::string> ours;
            for (const ChunkPosition chunk : some_chunks(file)) {
                arguments.push_back(std::to_string(chunk.x) + ',' + std::to_string(chunk.z));
                add_sample(ours, table, file, chunk);
            }
            const RunResult result = run_node("sample_chunk.mjs", arguments);
            BOOST_TEST_REQUIRE(result.exit_code == 0, result.err);
            std::vector<std::string> theirs = result.lines();
            std::sort(ours.begin(), ours.end());
            std::sort(theirs.begin(), theirs.end());
            const auto [our, their] =
                std::mismatch(ours.begin(), ours.end(), theirs.begin(), theirs.end());
            BOOST_TEST(ours.size() >= 256U);
            BOOST_TEST((ours == theirs),
                       table << " of " << version << ": " << (our != ours.end() ? *our : "nothing")
                             << " against " << (their != theirs.end() ? *their : "nothing"));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
