// Any text is a condition or a mistake with a place. Of a condition, `not` is the exact opposite,
// and a cell that is turned down early belongs to no row that passes.
#include "fuzzer.hpp"
#include "rows/row_filter.hpp"

#include <nbtflow/text/parse.hpp>

#include <algorithm>

namespace nbtflow::fuzz {
namespace {

using detail::RowFilter;
using detail::RowPlan;

enum Cell : std::uint8_t { id, modern_id, count, inhabited_time, saved_at, properties, cell_count };

std::optional<RowPlan> plan_of(const std::string& condition) {
    const detail::TableShape table{.columns = {{"id", ColumnType::text},
                                               {"modern_id", ColumnType::text},
                                               {"count", ColumnType::integer},
                                               {"inhabited_time", ColumnType::integer},
                                               {"saved_at", ColumnType::integer},
                                               {"properties"}},
                                   .has_subject = true};
    try {
        return RowPlan{table, {.select = {"m=n"}, .where = {condition}}};
    } catch (const Exception& mistake) {
        const Problem& problem = mistake.problem();
        if (problem.error.code == Errc::unsupported) return std::nullopt;
        require(problem.error.code == Errc::usage, "a mistake is a usage error");
        require(problem.excerpt == condition && problem.caret <= condition.size(),
                "a mistake has a place in the condition");
        return std::nullopt;
    }
}

/// Whether each of a full row and a row of nulls passes.
std::vector<bool> verdicts_of(const RowPlan& plan) {
    static const Bytes document =
        parse_text("{n:5,s:'a b',l:[1,2],c:{id:'minecraft:egg'},OwnerMost:0L,OwnerLeast:1L}",
                   {.format = TextFormat::snbt})
            .bytes;
    const RawView subject = Reader{document}.capture();
    const std::vector<CellView> full{TextView{"56"}, TextView{"minecraft:diamond_ore"}, 3, 6000, 0,
                                     subject};
    std::vector<bool> verdicts;
    RowFilter filter{plan};
    filter.set_origin({.file = "f", .chunk = ChunkPosition{1, 2}});
    for (const std::vector<CellView>& cells : {full, std::vector<CellView>(cell_count)}) {
        verdicts.push_back(filter.passes(cells, subject));
        if (!verdicts.back()) continue;
        require(std::ranges::count(filter.reasons(), true) > 0, "a row passes by way of a term");
        require(filter.accepts_id(cells[id], cells[modern_id]), "its id is accepted");
        for (std::size_t cell = 0; cell < cell_count; ++cell)
            require(filter.accepts(RowPlan::origin_slots + cell, cells[cell]), "so is each cell");
    }
    return verdicts;
}

}  // namespace

void check(BytesView input) {
    const std::string text{to_chars(input)};
    if (const std::optional<RowPlan> alone = plan_of(text)) (void)verdicts_of(*alone);

    // Within parentheses it is never read as a lone comparison, unless it closes them itself.
    const std::optional<RowPlan> plain = plan_of("(file and ( " + text + " ))");
    const std::optional<RowPlan> opposite = plan_of("not (file and ( " + text + " ))");
    if (!plain || !opposite || !plan_of("file and " + text)) return;
    std::vector<bool> expected = verdicts_of(*plain);
    expected.flip();
    require(verdicts_of(*opposite) == expected, "`not` is the opposite");
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (const std::string_view seed :
         {"id in (diamond_ore, 'a b') and not (count > 2 or !l[])", "id !~ ore or s ~ \"A\"",
          "modern_id =~ '^minecraft:\\w+$' OR n =~ (5|6)", "count not in (1, 2b, 3.0)",
          "inhabited_time >= 1h30min or saved_at < 7days", "saved_at > 2026-05-17T20:30:15+02:00",
          "count <= chunk_x or id != column modern_id and m > count", "!(properties.n == 5)",
          "c{id:'minecraft:egg'} and ..id == egg and l == [1,2]", "(old) == a)",
          "Owner == uuid('0-0-0-0-1') or properties == column properties"}) {
        all.emplace_back(to_bytes(seed).begin(), to_bytes(seed).end());
    }
    return all;
}

}  // namespace nbtflow::fuzz
