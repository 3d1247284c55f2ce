// Rows as lines of JSON or CSV, which each worker can make on its own.
#pragma once

#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>

namespace nbtflow::detail {

/// A number as plain text, without a suffix.
void append_plain_number(std::string& out, const Event& number);

void append_json_cell(std::string& out, const CellView& cell);

/// With U+FFFD for lone surrogates and for bytes that are not text.
void append_valid_utf8(std::string& out, TextView text);

class LineFormat {
public:
    LineFormat(const std::vector<Column>& columns, const RowStyle& style);

    /// What comes before the first row.
    [[nodiscard]] const std::string& header() const noexcept { return header_; }

    /// Appends cells of a row, from column `first` on. The last column ends the line.
    void append(std::string& out, std::size_t first, std::span<const CellView> cells);

private:
    void append_csv(std::string& out, const CellView& cell);
    void append_csv_text(std::string& out, TextView text);

    RowStyle style_;
    std::string header_;
    std::vector<std::string> before_;  // For each column, what precedes its cell.
    std::string scratch_;
    std::string json_;
};

}  // namespace nbtflow::detail
