// Words and fits the browser's lines. All text from the data passes through printable() here.
#include "browse/screen/browser_lines.hpp"

#include "browse/model/shell_word.hpp"
#include "text/fold_case.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/text/printer.hpp>

#include <array>

namespace nbtflow::detail {
namespace {

using Style = Terminal::Style;

/// The longest start of printable text that fits, and how wide it is.
std::size_t cut_to(std::string& text, std::size_t room) {
    std::size_t width = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view before = rest;
        take_code_point(rest, TextEncoding::utf8);
        const std::size_t more = display_width(before.substr(0, before.size() - rest.size()));
        if (width + more > room) {
            text.resize(text.size() - before.size());
            break;
        }
        width += more;
    }
    return width;
}

std::string size_text(std::uint64_t bytes) {
    if (bytes < 1024) return std::to_string(bytes) + " B  ";
    constexpr std::array<const char*, 4> units{" KiB", " MiB", " GiB", " TiB"};
    std::size_t unit = 0;
    for (; bytes >= std::uint64_t{1024} * 1024 && unit + 1 < units.size(); ++unit) bytes /= 1024;
    const std::uint64_t tenths = (10 * bytes + 512) / 1024;
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + units[unit];
}

Terminal::Text count_text(std::size_t count, const char* one, const char* many) {
    return {std::to_string(count) + ' ' + (count == 1 ? one : many), Style::faint};
}

std::string kind_text(const BrowserRow& row) {
    constexpr std::array<const char*, 4> kinds{"folder", "region", "file", "chunk"};
    if (row.kind == RowKind::value) return std::string{to_string(row.tag)};
    return kinds[static_cast<std::size_t>(row.kind)];
}

Terminal::Text content_of(const BrowserRow& row) {
    if (const std::optional<Problem>& problem = row.problem) {
        const Problem cause{.error = problem->error,
                            .message = problem->message,
                            .offset = problem->offset,
                            .path = problem->path};
        return {"DAMAGED: " + cause.describe(), Style::error};
    }
    if (!row.value.empty())
        return {row.value, row.tag == Tag::string ? Style::string : Style::number};
    if (!row.count) return {};
    if (row.tag == Tag::list || is_array(row.tag))
        return count_text(*row.count, "element", "elements");
    if (row.kind == RowKind::region) return count_text(*row.count, "chunk", "chunks");
    return count_text(*row.count, "entry", "entries");
}

}  // namespace

Terminal::Line row_line(const BrowserRow& row, std::size_t width) {
    const char* const sign = row.problem       ? "! "
                             : row.count == 0U ? "  "
                             : row.is_open     ? "- "
                                               : "+ ";
    const std::size_t depth = std::max<std::size_t>(row.route.size(), 1) - 1;
    std::string kind = kind_text(row);
    kind.resize(11, ' ');
    const Terminal::Text preview{row.preview.empty() ? "" : row.preview + "  "};
    const std::string damaged = row.damaged == 0 ? "" : std::to_string(row.damaged) + " damaged  ";
    return split_line({{kind, Style::faint},
                       {std::string(std::min(2 * depth, width / 3), ' ') + sign,
                        row.problem ? Style::error : Style::faint},
                       {row.name + (row.is_unsaved ? " *  " : "  "), Style::name},
                       {damaged, Style::error},
                       preview,
                       content_of(row)},
                      {row.bytes ? size_text(*row.bytes) : "", Style::faint}, width);
}

Terminal::Line split_line(std::vector<Terminal::Text> left, const Terminal::Text& right,
                          std::size_t width) {
    Terminal::Text tail{printable(right.text), right.style};
    if (!tail.text.empty()) tail.text.insert(0, 1, ' ');
    std::size_t room = width - cut_to(tail.text, width / 2);
    Terminal::Line line;
    for (Terminal::Text& part : left) {
        part.text = printable(part.text);
        const bool is_cut = room > 0 && display_width(part.text) > room;
        room -= cut_to(part.text, room - (is_cut ? 1 : 0));
        if (is_cut) part.text += "…";
        line.texts.push_back(std::move(part));
        if (!is_cut) continue;
        --room;
        break;
    }
    tail.text.insert(0, room, ' ');
    line.texts.push_back(std::move(tail));
    return line;
}

std::string place_text(const BrowserPlace& place) {
    if (place.path.empty()) return shell_word(place.file);
    const std::optional<ChunkPosition>& chunk = place.chunk;
    return shell_word(place.path) + ' ' + shell_word(place.file) +
           (chunk ? " --chunk " + std::to_string(chunk->x) + ',' + std::to_string(chunk->z) : "");
}

Terminal::Line prompt_line(std::string_view label, std::u32string_view text, std::size_t cursor,
                           std::size_t width) {
    const std::size_t room = width - std::min(width, label.size() + 4);
    std::size_t first = cursor;
    for (std::size_t used = 0; first > 0; --first) {
        used += display_width(printable(to_utf8(text.substr(first - 1, 1))));
        if (used > room) break;
    }
    const bool is_at_end = cursor == text.size();
    return split_line({{std::string{label}, Style::name},
                       {to_utf8(text.substr(first, cursor - first))},
                       {is_at_end ? " " : to_utf8(text.substr(cursor, 1)), Style::cursor},
                       {is_at_end ? "" : to_utf8(text.substr(cursor + 1, width))}},
                      {}, width);
}

std::string to_utf8(std::u32string_view text) {
    std::string utf8;
    for (const char32_t c : text) append_code_point(utf8, c, TextEncoding::utf8);
    return utf8;
}

std::vector<std::string_view> help_lines() {
    return {"Moving",
            "  Up Down  k j          one row; the mouse wheel and clicks work too",
            "  Right Left  l h       open, or go in; close, or go out",
            "  Enter  Space          open or close",
            "  PgUp PgDn  Home End   a page (Ctrl-B, Ctrl-F); the ends (g, G)",
            "Finding",
            "  /  n                  search names, strings and players; again. Esc cancels",
            "  !                     go to the next damaged chunk or file",
            "  :                     go to a path in this file or chunk",
            "  c                     go to the block entity or chunk at X Z, or X Y Z",
            "Changing",
            "  e                     edit the value as SNBT; Ctrl-U clears the line",
            "  a  r  d               add; rename; delete",
            "  t                     change the tag, if the new one holds the value",
            "  K  J                  move the value up; down",
            "  y  x  p  P            copy; cut; paste after the row; paste inside it",
            "  u  U                  undo; redo (Ctrl-R)",
            "  s  S                  save; save a complete copy",
            "  q                     quit",
            "",
            "The last line holds the arguments that give the row to `nbtflow get`.",
            "Press any key."};
}

}  // namespace nbtflow::detail
