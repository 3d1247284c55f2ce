// Measures and pads the cells of a table.
#include "rows/aligned_table.hpp"

#include "query/fold_case.hpp"
#include "rows/line_format.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr std::size_t rows_to_measure = 1000;
/// A longer cell pushes the rest of its own line, not that of every line.
constexpr std::size_t widest_column = 80;

std::string shown_text(const CellView& cell) {
    std::string text;
    if (cell.is_null()) return "-";
    if (cell.tag() == Tag::string) return printable(cell.scalar().string());
    is_number(cell.tag()) ? append_plain_number(text, cell.scalar())
                          : append_snbt(text, cell.nested());
    return printable(text);
}

}  // namespace

AlignedTable::AlignedTable(const std::vector<Column>& columns, const RowStyle& style)
    : color_(style.color), is_numeric_(columns.size()), held_(1) {
    for (const Column& column : columns) {
        const std::string name = printable(column.name);
        widths_.push_back(display_width(name));
        held_[0].push_back({name, widths_.back()});
    }
}

void AlignedTable::add(std::string& out, std::span<const CellView> row) {
    std::vector<Text> line;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const CellView& cell = row[column];
        std::string text = shown_text(cell);
        const std::size_t width = display_width(text);
        if (width <= widest_column) widths_[column] = std::max(widths_[column], width);
        if (is_number(cell.tag())) is_numeric_[column] = true;
        line.push_back({std::move(text), width});
    }
    if (held_.empty()) return append_line(out, line);
    held_.push_back(std::move(line));
    if (held_.size() > rows_to_measure) finish(out);
}

void AlignedTable::finish(std::string& out) {
    if (held_.size() < 2) return;
    if (color_) out += "\x1b[1m";
    append_line(out, held_[0]);
    if (color_) out.insert(out.size() - 1, "\x1b[0m");
    for (std::size_t row = 1; row < held_.size(); ++row) append_line(out, held_[row]);
    held_.clear();
}

void AlignedTable::append_line(std::string& out, const std::vector<Text>& line) const {
    for (std::size_t column = 0; column < line.size(); ++column) {
        const std::size_t padding = widths_[column] - std::min(widths_[column], line[column].width);
        if (column > 0) out += "  ";
        if (is_numeric_[column]) out.append(padding, ' ');
        out += line[column].text;
        if (!is_numeric_[column] && column + 1 < line.size()) out.append(padding, ' ');
    }
    out += '\n';
}

}  // namespace nbtflow::detail
