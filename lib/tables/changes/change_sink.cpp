// Lays out the columns of `diff --table`, and fills them.
#include "tables/changes/change_sink.hpp"

#include "rows/row_plan.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// The columns that may differ in a changed row. Their old values are printed unasked.
bool shows_old_value(std::string_view table, std::string_view column) {
    if (table == "blocks" || table == "biomes") return column == "id" || column == "properties";
    if (table == "entities" || table == "players")
        return column == "x" || column == "y" || column == "z";
    return column == "count" || column == "text" || column == "inhabited_time";
}

bool compares_tags(const GameTable& table) {
    return table.name != "blocks" && table.name != "biomes" && table.name != "text";
}

std::int64_t count_in(const RowVersion* row, std::size_t column) {
    return row != nullptr ? row->cells[column].scalar().integer() : 0;
}

}  // namespace

std::optional<std::size_t> column_named(const GameTable& table, std::string_view name) {
    const std::vector<TableColumn>& columns = table.shape.columns;
    const auto found = std::ranges::find(columns, name, &TableColumn::name);
    if (found == columns.end()) return std::nullopt;
    return static_cast<std::size_t>(found - columns.begin());
}

TableShape shape_of_changes(const GameTable& table) {
    TableShape shape = table.shape;
    shape.columns.insert(shape.columns.begin(), {"change", ColumnType::text});
    for (TableColumn column : table.shape.columns) {
        column.hidden = column.hidden || !shows_old_value(table.name, column.name);
        column.name.insert(0, old_column_prefix);
        shape.columns.push_back(std::move(column));
    }
    if (column_named(table, "count"))
        shape.columns.push_back({"count_change", ColumnType::integer});
    if (compares_tags(table)) shape.columns.push_back({"keys", ColumnType::text});
    return shape;
}

ChangeSink::ChangeSink(const GameTable& table, RowSink& sink)
    : sink_(sink),
      columns_(table.shape.columns.size()),
      count_column_(column_named(table, "count")),
      has_keys_(compares_tags(table)),
      cells_(shape_of_changes(table).columns.size()) {}

bool ChangeSink::needs(std::size_t column) const noexcept {
    const std::size_t count_change = 1 + 2 * columns_;
    return sink_.needs(1 + column) || sink_.needs(1 + columns_ + column) ||
           (column == count_column_ && sink_.needs(count_change));
}

void ChangeSink::add(const RowVersion* before, const RowVersion* after, std::string_view keys,
                     std::uint64_t weight) {
    const RowVersion* const shown = after != nullptr ? after : before;
    if (shown == nullptr) return;
    cells_[0] = TextView{before == nullptr ? "added" : after == nullptr ? "removed" : "changed"};
    for (std::size_t column = 0; column < columns_; ++column) {
        cells_[1 + column] = shown->cells[column];
        cells_[1 + columns_ + column] = before != nullptr ? before->cells[column] : CellView{};
    }
    if (count_column_) {
        // Unsigned, since a mod's count may be any long.
        cells_[1 + 2 * columns_] = static_cast<std::uint64_t>(count_in(after, *count_column_)) -
                                   static_cast<std::uint64_t>(count_in(before, *count_column_));
    }
    if (has_keys_) cells_.back() = keys.empty() ? CellView{} : TextView{keys};
    sink_.add(cells_, shown->subject, weight);
}

}  // namespace nbtflow::detail
