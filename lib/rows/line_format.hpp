// Rows as lines of JSON or CSV, which each worker can make on its own.
#pragma once

#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>

#include <array>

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
    /// What precedes a column's cell. A short one is copied with one move, from `padded`.
    struct Prefix {
        std::string text;
        std::array<char, 16> padded{};
    };

    /// The last small list, array or compound of a column, and its JSON. Neighbouring rows often
    /// share one, such as the properties of a block.
    struct LastNested {
        Tag tag = Tag::end;
        Dialect dialect = Dialect::java;
        std::string bytes;
        std::string json;
    };

    /// Writes the cell with its prefix, or returns null if that may take more than `room`.
    char* write_json(char* out, std::size_t room, std::size_t column, const CellView& cell);
    const std::string& json_of(std::size_t column, const RawView& nested);
    void append_csv(std::string& out, const CellView& cell);
    void append_csv_text(std::string& out, TextView text);

    RowStyle style_;
    std::string header_;
    std::vector<Prefix> before_;
    std::vector<LastNested> last_nested_;
    std::string scratch_;
    std::string json_;
};

}  // namespace nbtflow::detail
