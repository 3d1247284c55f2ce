// Rows as aligned columns, for people.
#pragma once

#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>

namespace nbtflow::detail {

/// The first rows are held back to find the widths. Later ones go straight out, and widen a column
/// if they must: no cell is ever cut.
class AlignedTable {
public:
    AlignedTable(const std::vector<Column>& columns, const RowStyle& style);

    /// Both append what is ready to `out`.
    void add(std::string& out, std::span<const CellView> row);
    void finish(std::string& out);

private:
    struct Text {
        std::string text;
        std::size_t width;
    };

    void append_line(std::string& out, const std::vector<Text>& line) const;

    bool color_;
    std::vector<bool> is_numeric_;
    std::vector<std::size_t> widths_;
    std::vector<std::vector<Text>> held_;  // The header comes first. Empty once it is out.
};

}  // namespace nbtflow::detail
