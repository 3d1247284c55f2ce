// Measures, shortens and pads the cells of a table.
#include "rows/aligned_table.hpp"

#include "rows/cell_codec.hpp"
#include "rows/line_format.hpp"
#include "text/fold_case.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <tuple>
#include <utility>

namespace nbtflow::detail {
namespace {

constexpr std::size_t rows_to_measure = 1000;
constexpr std::size_t most_held_bytes = std::size_t{1} << 20;
constexpr std::chrono::milliseconds longest_hold{500};
/// Without a width to fit, a longer cell pushes the rest of its own line, not that of every line.
constexpr std::size_t widest_column = 80;
constexpr std::size_t narrowest_text = 10;
constexpr std::size_t column_gap = 2;
constexpr std::string_view ellipsis = "\xe2\x80\xa6";

bool is_printable_ascii(std::string_view text) noexcept {
    unsigned others = 0;
    for (const char c : text) others |= static_cast<unsigned char>(c - ' ') > '~' - ' ' ? 1U : 0U;
    return others == 0;
}

bool continues_character(char c) noexcept {
    return (static_cast<unsigned char>(c) & 0xc0U) == 0x80;
}

/// Files and ids differ at their ends.
bool is_told_by_its_end(std::string_view text) {
    return !text.starts_with('{') && !text.starts_with('[') &&
           text.find_first_of("/:") != std::string_view::npos &&
           text.find(' ') == std::string_view::npos;
}

/// As many whole characters of the start or the end as fit beside an ellipsis.
std::string shortened_text(std::string_view text, std::size_t width) {
    const bool keeps_end = is_told_by_its_end(text);
    // Half a folder or half a namespace says nothing.
    for (std::size_t at = text.size() - std::min(text.size(), width - 1);
         keeps_end && at < text.size(); ++at) {
        if (text[at] == '/' || text[at] == ':')
            return std::string{ellipsis}.append(text.substr(at));
    }
    std::size_t kept = 0;
    for (std::size_t used = 1; kept < text.size();) {
        std::size_t next = kept + 1;
        while (next < text.size() &&
               continues_character(text[keeps_end ? text.size() - next : next]))
            ++next;
        used += display_width(text.substr(keeps_end ? text.size() - next : kept, next - kept));
        if (used > width) break;
        kept = next;
    }
    return keeps_end ? std::string{ellipsis}.append(text.substr(text.size() - kept))
                     : std::string{text.substr(0, kept)}.append(ellipsis);
}

/// Where the digits after the point end.
std::size_t exponent_start(std::string_view decimal) {
    return std::min(decimal.find_first_of("eE"), decimal.size());
}

/// A decimal keeps its exponent and two digits after the point.
std::size_t narrowest_decimal(std::string_view decimal) {
    const std::size_t point = decimal.find('.');
    if (point == std::string_view::npos) return decimal.size();
    return std::min(decimal.size(), point + 4 + decimal.size() - exponent_start(decimal));
}

std::string shortened_decimal(std::string_view decimal, std::size_t width) {
    const std::string_view exponent = decimal.substr(exponent_start(decimal));
    return std::string{decimal.substr(0, width - 1 - exponent.size())}.append(ellipsis).append(
        exponent);
}

}  // namespace

AlignedTable::AlignedTable(const std::vector<Column>& columns, const RowStyle& style)
    : style_(style), line_(columns.size()), held_(1) {
    constexpr std::size_t widest_uncut_name = 16;
    for (const Column& column : columns) {
        std::string name = printable(column.name);
        const std::size_t width = display_width(name);
        columns_.push_back(
            {.name = name, .width = width, .least = std::min(width, widest_uncut_name)});
        held_[0].push_back({std::move(name), width});
    }
}

void AlignedTable::spell(Text& shown, const CellView& cell) const {
    const char* source = shown.source.data();
    if (!shown.source.empty() && CellCodec::take_same(source, cell)) return;
    constexpr std::size_t longest_source = 256;
    shown.source.clear();
    const std::size_t size = cell.tag() == Tag::string ? cell.scalar().string().bytes().size()
                                                       : cell.nested().bytes.size();
    if (!is_number(cell.tag()) && size <= longest_source) CellCodec::append(shown.source, cell);

    std::string& text = shown.text;
    text.clear();
    shown.kind = Kind::text;
    TextView unescaped;
    if (cell.is_null()) {
        shown.kind = Kind::null;
        text += '-';
    } else if (is_number(cell.tag())) {
        shown.kind = is_integer(cell.tag()) ? Kind::integer : Kind::decimal;
        append_plain_number(text, cell.scalar());
    } else if (cell.tag() == Tag::string) {
        unescaped = cell.scalar().string();
        text += unescaped.bytes();
    } else {
        append_snbt(text, cell.nested());
        // No character takes more than four bytes, so what is left still has to be shortened.
        const std::size_t enough = 4 * style_.width + 1024;
        if (style_.width > 0 && text.size() > enough) text.resize(enough);
        unescaped = TextView{text};
    }
    shown.width = text.size();
    if (is_printable_ascii(unescaped.bytes())) return;
    text = printable(unescaped);
    shown.width = display_width(text);
}

void AlignedTable::measure(Layout& column, const Text& cell) const {
    column.has_numbers =
        column.has_numbers || cell.kind == Kind::integer || cell.kind == Kind::decimal;
    if (style_.width == 0) {
        if (cell.width <= widest_column) column.width = std::max(column.width, cell.width);
        return;
    }
    column.has_values = column.has_values || cell.kind != Kind::null;
    column.has_text = column.has_text || (cell.kind == Kind::text && cell.width > narrowest_text);
    column.least =
        std::max(column.least, cell.kind == Kind::integer   ? cell.width
                               : cell.kind == Kind::decimal ? narrowest_decimal(cell.text)
                                                            : std::min(cell.width, narrowest_text));
    if (cell.width <= column.width) return;
    // Once lines are out, a column grows only into the room that they leave.
    const std::size_t most =
        held_.empty() ? column.width + style_.width - std::min(style_.width, line_width())
                      : style_.width;
    column.width = std::max(column.least, std::min(cell.width, most));
}

void AlignedTable::add(std::string& out, std::span<const CellView> row) {
    for (std::size_t i = 0; i < row.size(); ++i) {
        spell(line_[i], row[i]);
        measure(columns_[i], line_[i]);
    }
    if (held_.empty()) {
        fit_columns();
        return append_line(out, line_);
    }
    if (held_.size() == 1) held_since_ = std::chrono::steady_clock::now();
    for (const Text& cell : line_) held_bytes_ += cell.text.size();
    held_.push_back(std::exchange(line_, std::vector<Text>(row.size())));
    if (held_.size() > rows_to_measure || held_bytes_ > most_held_bytes) release(out);
}

void AlignedTable::release_if_late(std::string& out) {
    if (style_.terminal && held_.size() > 1 &&
        std::chrono::steady_clock::now() - held_since_ > longest_hold)
        release(out);
}

void AlignedTable::release(std::string& out) {
    if (held_.size() < 2) return;
    leave_out_columns();
    fit_columns();
    if (style_.color) out += "\x1b[1m";
    append_line(out, held_[0]);
    if (style_.color) out.insert(out.size() - 1, "\x1b[0m");
    for (std::size_t row = 1; row < held_.size(); ++row) append_line(out, held_[row]);
    held_.clear();
}

void AlignedTable::finish(std::string& out) {
    release(out);
    std::string line;
    for (const Layout& column : columns_) {
        if (!column.is_left_out) continue;
        line += line.empty() ? "No room for" : ",";
        if (display_width(line) + display_width(column.name) + 2 > style_.width)
            out.append(std::exchange(line, {})) += '\n';
        (line += ' ') += column.name;
    }
    if (!line.empty()) out.append(line) += ".\n";
}

std::size_t AlignedTable::line_width(std::size_t Layout::*width) const noexcept {
    std::size_t total = 0;
    for (const Layout& column : columns_) {
        if (!column.is_left_out) total += (total == 0 ? 0 : column_gap) + column.*width;
    }
    return total;
}

/// First go the empty columns, then those that a row's position implies, then text from the right,
/// then numbers. What says what a row is stays longest.
void AlignedTable::leave_out_columns() {
    const auto leave_out_if = [this](const auto& can_go) {
        for (std::size_t i = columns_.size(); i-- > 0;) {
            const bool is_last = std::ranges::count(columns_, false, &Layout::is_left_out) == 1;
            if (style_.width == 0 || is_last || line_width(&Layout::least) <= style_.width) return;
            if (can_go(columns_[i])) columns_[i].is_left_out = true;
        }
    };
    const auto has = [this](std::string_view name) {
        return std::ranges::count(columns_, name, &Layout::name) > 0;
    };
    leave_out_if([](const Layout& column) { return !column.has_values; });
    if (has("x") && has("z")) {
        leave_out_if([](const Layout& column) {
            return column.name == "file" || column.name == "chunk_x" || column.name == "chunk_z";
        });
    }
    const auto names_row = [](const Layout& column) {
        return column.name == "id" || column.name == "status";
    };
    leave_out_if([&](const Layout& column) { return !column.has_numbers && !names_row(column); });
    leave_out_if([&](const Layout& column) { return !names_row(column); });
    leave_out_if([](const Layout& /*column*/) { return true; });
}

/// Decimals give up their last digits first, and then the widest text gives way.
void AlignedTable::fit_columns() {
    if (style_.width == 0) return;
    for (std::size_t width = line_width(); width > style_.width; --width) {
        const auto can_spare = [](const Layout& column) {
            const bool has_room = !column.is_left_out && column.width > column.least;
            return std::tuple{has_room, !column.has_text, column.width};
        };
        Layout& widest = *std::ranges::max_element(columns_, {}, can_spare);
        if (widest.is_left_out || widest.width <= widest.least) return;
        --widest.width;
    }
}

void AlignedTable::append_line(std::string& out, std::vector<Text>& line) const {
    std::size_t spaces = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Layout& column = columns_[i];
        if (column.is_left_out) continue;
        Text& cell = line[i];
        if (style_.width > 0 && cell.width > column.width) {
            cell.text = cell.kind == Kind::decimal ? shortened_decimal(cell.text, column.width)
                                                   : shortened_text(cell.text, column.width);
            cell.width = display_width(cell.text);
        }
        const std::size_t padding = column.width - std::min(column.width, cell.width);
        out.append(spaces + (column.has_numbers ? padding : 0), ' ').append(cell.text);
        spaces = column_gap + (column.has_numbers ? 0 : padding);
    }
    out += '\n';
}

}  // namespace nbtflow::detail
