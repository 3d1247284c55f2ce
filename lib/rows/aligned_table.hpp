// Rows as aligned columns, for people.
#pragma once

#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>

#include <chrono>

namespace nbtflow::detail {

/// The first rows are held back to find the widths. Later ones go straight out, and widen a column
/// if they must. Only to fit RowStyle::width are cells cut, but never integers, and at last columns
/// left out.
class AlignedTable {
public:
    AlignedTable(const std::vector<Column>& columns, const RowStyle& style);

    /// All three append what is ready to `out`.
    void add(std::string& out, std::span<const CellView> row);
    /// On a terminal, rows that are slow to come are not held back for long.
    void release_if_late(std::string& out);
    void finish(std::string& out);

private:
    enum class Kind : std::uint8_t { null, text, integer, decimal };

    struct Text {
        std::string text;
        std::size_t width = 0;
        Kind kind = Kind::text;
        /// The packed cell, if it is short and no number: the next row often has the same.
        std::string source{};
    };

    struct Layout {
        std::string name;
        std::size_t width = 0;
        /// It is not made narrower than this.
        std::size_t least = 0;
        bool has_numbers = false;
        bool has_text = false;
        bool has_values = false;
        bool is_left_out = false;
    };

    void spell(Text& shown, const CellView& cell) const;
    void measure(Layout& column, const Text& cell) const;
    void release(std::string& out);
    void leave_out_columns();
    void fit_columns();
    [[nodiscard]] std::size_t line_width(
        std::size_t Layout::*width = &Layout::width) const noexcept;
    void append_line(std::string& out, std::vector<Text>& line) const;

    RowStyle style_;
    std::vector<Layout> columns_;
    std::vector<Text> line_;
    std::vector<std::vector<Text>> held_;  // The header comes first. Empty once it is out.
    std::size_t held_bytes_ = 0;
    std::chrono::steady_clock::time_point held_since_;
};

}  // namespace nbtflow::detail
