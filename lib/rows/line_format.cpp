// Quotes and escapes cells for JSON Lines and CSV.
#include "rows/line_format.hpp"

#include "text/spelling.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/text/printer.hpp>

#include <array>
#include <charconv>

namespace nbtflow::detail {
namespace {

/// Spreadsheets look past leading blanks for the sign of a formula.
bool looks_like_formula(std::string_view text) {
    if (text.starts_with('\t') || text.starts_with('\r')) return true;
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first != std::string_view::npos &&
           std::string_view{"=+-@"}.find(text[first]) != std::string_view::npos;
}

}  // namespace

void append_json_cell(std::string& out, const CellView& cell) {
    if (cell.is_null()) {
        out += "null";
    } else if (is_integer(cell.tag())) {
        append_plain_number(out, cell.scalar());
    } else if (is_number(cell.tag()) || cell.tag() == Tag::string) {
        append_json(out, cell.scalar());
    } else {
        append_json(out, cell.nested());
    }
}

void append_valid_utf8(std::string& out, TextView text) {
    for (std::string_view rest = text.bytes(); !rest.empty();) {
        const char32_t c = take_code_point(rest, text.encoding());
        append_code_point(out, c >= stray_byte || is_surrogate(c) ? U'\ufffd' : c,
                          TextEncoding::utf8);
    }
}

void append_plain_number(std::string& out, const Event& number) {
    if (number.tag() == Tag::float32) return append_float(out, static_cast<float>(number.number()));
    if (number.tag() == Tag::float64) return append_float(out, number.number());
    std::array<char, 20> digits{};
    const char* const end = std::to_chars(digits.begin(), digits.end(), number.integer()).ptr;
    out.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
}

LineFormat::LineFormat(const std::vector<Column>& columns, const RowStyle& style) : style_(style) {
    for (const Column& column : columns) {
        const bool is_first = before_.empty();
        std::string& before = before_.emplace_back(is_first ? "" : ",");
        if (style.format == RowFormat::csv) {
            append_csv_text(header_ += before, column.name);
        } else {
            if (is_first) before = "{";
            append_json_string(before, column.name);
            before += ':';
        }
    }
    if (style.format == RowFormat::csv) header_ += '\n';
}

void LineFormat::append(std::string& out, std::size_t first, std::span<const CellView> cells) {
    const bool is_csv = style_.format == RowFormat::csv;
    std::size_t column = first;
    for (const CellView& cell : cells) {
        out += before_[column++];
        is_csv ? append_csv(out, cell) : append_json_cell(out, cell);
    }
    if (column == before_.size() && !cells.empty()) out += is_csv ? "\n" : "}\n";
}

void LineFormat::append_csv(std::string& out, const CellView& cell) {
    if (is_number(cell.tag())) {
        append_plain_number(out, cell.scalar());
    } else if (cell.tag() == Tag::string) {
        append_csv_text(out, cell.scalar().string());
    } else if (!cell.is_null()) {
        json_.clear();
        append_json(json_, cell.nested());
        append_csv_text(out, json_);
    }
}

void LineFormat::append_csv_text(std::string& out, TextView text) {
    std::string_view utf8 = text.bytes();
    if (!is_plain_ascii(utf8)) {
        scratch_.clear();
        append_valid_utf8(scratch_, text);
        utf8 = scratch_;
    }
    if (style_.terminal) utf8 = scratch_ = printable(utf8);
    // An empty cell is null, so an empty string needs its quotes. Where a spreadsheet splits at
    // semicolons or tabs, quotes keep a formula from starting a cell of its own.
    bool needs_quotes = utf8.empty();
    for (const char c : utf8)
        needs_quotes |= c == ',' || c == '"' || c == ';' || static_cast<unsigned char>(c) < ' ';
    if (needs_quotes) out += '"';
    if (!style_.raw && looks_like_formula(utf8)) out += '\'';
    if (!needs_quotes) {
        out += utf8;
        return;
    }
    for (const char c : utf8) out.append(c == '"' ? 2 : 1, c);
    out += '"';
}

}  // namespace nbtflow::detail
