// Finds the columns that place a row, and accounts for rows that a selection cannot hold.
#include "tables/selected_chunks.hpp"

#include <algorithm>

namespace nbtflow::detail {

SelectedChunks::SelectedChunks(RowPlan plan, const InputOptions& options)
    : plan_(std::move(plan)), options_(options) {
    const auto column_of = [](const std::vector<Column>& columns, std::string_view name) {
        const auto at = std::ranges::find(columns, name, &Column::name);
        return at == columns.end() ? std::nullopt
                                   : std::optional{static_cast<std::size_t>(at - columns.begin())};
    };
    if (!plan_.groups() && !plan_.slots[RowPlan::chunk_x_slot].hidden) {
        plan_.shown = {RowPlan::dimension_slot, RowPlan::chunk_x_slot, RowPlan::chunk_z_slot};
        for (const std::size_t slot : plan_.shown) plan_.slots[slot].needed = true;
    }
    const std::vector<Column> columns = plan_.columns();
    const std::optional<std::size_t> x = column_of(columns, "chunk_x");
    const std::optional<std::size_t> z = column_of(columns, "chunk_z");
    if (!x || !z) {
        throw Exception{Errc::usage, "a selection needs the columns chunk_x and chunk_z",
                        plan_.groups() ? "group with --by dimension,chunk_x,chunk_z" : ""};
    }
    x_ = *x;
    z_ = *z;
    if (!options.dimension.empty() || options.selection) return;
    dimension_ = column_of(columns, "dimension");
    if (dimension_) return;
    throw Exception{Errc::usage, "a selection is of one dimension, and these groups mix them",
                    "add --dimension overworld, or another"};
}

void SelectedChunks::add(const RowBatch& batch) {
    for (std::size_t index = 0; index < batch.size(); ++index) {
        const auto row = batch[index];
        if (!is_integer(row[x_].tag()) || !is_integer(row[z_].tag())) {
            ++rows_without_chunk_;
        } else if (dimension_ && row[*dimension_].tag() == Tag::string &&
                   row[*dimension_].scalar().string().bytes() != "minecraft:overworld") {
            ++rows_elsewhere_;
        } else {
            chunks_.add(ChunkPosition{static_cast<std::int32_t>(row[x_].scalar().integer()),
                                      static_cast<std::int32_t>(row[z_].scalar().integer())});
        }
    }
}

std::uint64_t SelectedChunks::warn() const {
    std::uint64_t warnings = 0;
    const auto warn_of = [&](std::uint64_t rows, const char* which, const char* hint) {
        if (rows == 0) return;
        ++warnings;
        if (!options_.on_problem) return;
        options_.on_problem({.severity = Severity::warning,
                             .message = "the selection leaves out " + std::to_string(rows) +
                                        (rows == 1 ? " row " : " rows ") + which,
                             .hint = hint});
    };
    warn_of(rows_elsewhere_, "outside the overworld",
            "a selection is of one dimension; choose it with --dimension");
    warn_of(rows_without_chunk_, "without a chunk, as those of players are", "");
    return warnings;
}

}  // namespace nbtflow::detail
