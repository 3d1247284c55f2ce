// Quotes and escapes cells for JSON Lines and CSV.
#include "rows/line_format.hpp"

#include "text/quoting.hpp"
#include "text/spelling.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstring>
#include <utility>

namespace nbtflow::detail {
namespace {

/// Spreadsheets look past leading blanks for the sign of a formula.
bool looks_like_formula(std::string_view text) {
    if (text.starts_with('\t') || text.starts_with('\r')) return true;
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first != std::string_view::npos &&
           std::string_view{"=+-@"}.find(text[first]) != std::string_view::npos;
}

constexpr std::size_t integer_room = 20;

/// Coordinates have a number of digits that no branch can predict, so up to eight are worked out
/// side by side in the bytes of one word. Needs integer_room.
NBTFLOW_INLINE char* write_cell_integer(char* out, std::int64_t number) noexcept {
    constexpr std::int64_t nine_digits = 100'000'000;
    if (std::endian::native != std::endian::little || number <= -nine_digits ||
        number >= nine_digits)
        return std::to_chars(out, out + integer_room, number).ptr;
    *out = '-';
    out += number < 0 ? 1 : 0;
    const auto value = static_cast<std::uint64_t>(number < 0 ? -number : number);
    const std::uint64_t fours = value / 10'000 | value % 10'000 << 32U;
    const std::uint64_t hundreds = fours * 10'486 >> 20U & 0x0000007f0000007fU;
    const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16U;
    const std::uint64_t tens = twos * 103 >> 10U & 0x000f000f000f000fU;
    const std::uint64_t digits = tens | (twos - 10 * tens) << 8U;
    const int zeros = std::countr_zero(digits | std::uint64_t{1} << 56U) / 8;
    const std::uint64_t text = (digits | 0x3030303030303030U) >> (8 * zeros);
    std::memcpy(out, &text, sizeof text);
    return out + 8 - zeros;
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

LineFormat::LineFormat(const std::vector<Column>& columns, const RowStyle& style)
    : style_(style), last_nested_(columns.size()) {
    for (const Column& column : columns) {
        const bool is_first = before_.empty();
        std::string& before = before_.emplace_back().text;
        if (!is_first) before = ",";
        if (style.format == RowFormat::csv) {
            append_csv_text(header_ += before, column.name);
        } else {
            if (is_first) before = "{";
            append_json_string(before, column.name);
            before += ':';
        }
        before.copy(before_.back().padded.data(), before_.back().padded.size());
    }
    if (style.format == RowFormat::csv) header_ += '\n';
}

NBTFLOW_INLINE char* LineFormat::write_json(char* out, std::size_t room, std::size_t column,
                                            const CellView& cell) {
    const Prefix& prefix = before_[column];
    if (room < prefix.text.size() + prefix.padded.size() + integer_room) return nullptr;
    if (prefix.text.size() <= prefix.padded.size()) {
        std::memcpy(out, prefix.padded.data(), prefix.padded.size());
    } else {
        std::ranges::copy(prefix.text, out);
    }
    out += prefix.text.size();
    room -= prefix.text.size();

    if (is_integer(cell.tag())) return write_cell_integer(out, cell.scalar().integer());
    if (cell.is_null()) return std::ranges::copy(std::string_view{"null"}, out).out;
    if (cell.tag() == Tag::string) {
        const TextView text = cell.scalar().string();
        Losses unheard;
        return quoted_room(text) <= room ? write_quoted(out, text, Quoting::json, unheard)
                                         : nullptr;
    }
    constexpr std::size_t most_nested = 128;
    if (is_number(cell.tag()) || cell.nested().bytes.size() > most_nested) return nullptr;
    const std::string& json = json_of(column, cell.nested());
    return json.size() <= room ? std::ranges::copy(json, out).out : nullptr;
}

const std::string& LineFormat::json_of(std::size_t column, const RawView& nested) {
    LastNested& last = last_nested_[column];
    if (last.tag != nested.tag || last.dialect != nested.dialect ||
        last.bytes != to_chars(nested.bytes)) {
        last.tag = Tag::end;  // In case the next step throws.
        last.json.clear();
        append_json(last.json, nested);
        last.tag = nested.tag;
        last.dialect = nested.dialect;
        last.bytes = to_chars(nested.bytes);
    }
    return last.json;
}

void LineFormat::append(std::string& out, std::size_t first, std::span<const CellView> cells) {
    const bool ends_line = first + cells.size() == before_.size() && !cells.empty();
    std::size_t column = first;
    if (style_.format == RowFormat::csv) {
        for (const CellView& cell : cells) append_csv(out += before_[column++].text, cell);
        if (ends_line) out += '\n';
        return;
    }
    // Appending to a string costs more than spelling a cell, so a line is gathered here first.
    constexpr std::size_t room = 1024;
    std::array<char, room + 2> line;  // NOLINT(*-member-init): clearing it would cost too much.
    std::size_t size = 0;
    for (const CellView& cell : cells) {
        if (const char* end = write_json(&line[size], room - size, column, cell)) {
            size = static_cast<std::size_t>(end - line.data());
        } else {
            out.append(line.data(), std::exchange(size, 0));
            append_json_cell(out += before_[column].text, cell);
        }
        ++column;
    }
    if (ends_line) {
        line[size++] = '}';
        line[size++] = '\n';
    }
    out.append(line.data(), size);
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
