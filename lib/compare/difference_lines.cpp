// Spells differences.
#include "compare/difference_lines.hpp"

#include <nbtflow/text/printer.hpp>

namespace nbtflow::detail {
namespace {

std::string_view change_of(const Difference& difference) noexcept {
    if (difference.before.tag == Tag::end) return "added";
    return difference.after.tag == Tag::end ? "removed" : "changed";
}

void append_side(std::string& out, const RawView& value, std::string_view color,
                 const DiffStyle& style) {
    if (value.tag == Tag::end) return;
    if (style.color) out += color;
    std::size_t cut = out.size() + 200;
    append_snbt(out, value);
    if (style.abbreviate && value.tag != Tag::string && out.size() > cut) {
        while ((static_cast<unsigned char>(out[cut]) & 0xc0U) == 0x80) --cut;
        out.resize(cut);
        out += "... (" + std::to_string(value.bytes.size()) + " bytes)";
    }
    if (style.color) out += "\x1b[0m";
}

void append_json_text(std::string& out, std::string_view text) {
    append_json(out, Event::value({}, TextView{text}));
}

/// As a string of SNBT, since JSON would hide a change of tag.
void append_json_side(std::string& out, const RawView& value) {
    if (value.tag == Tag::end) {
        out += "null";
        return;
    }
    std::string snbt;
    append_snbt(snbt, value);
    append_json_text(out, snbt);
}

}  // namespace

void append_difference(std::string& out, const Difference& difference, const DiffStyle& style) {
    const std::string_view change = change_of(difference);
    (out += printable(difference.path)) += ": ";
    if (change != "changed") (out += change) += ' ';
    append_side(out, difference.before, "\x1b[31m", style);
    if (change == "changed") out += " -> ";
    append_side(out, difference.after, "\x1b[32m", style);
}

void DifferenceLines::begin_line(std::string_view change) {
    ++count;
    const std::string x = chunk_ ? std::to_string(chunk_->x) : "null";
    const std::string z = chunk_ ? std::to_string(chunk_->z) : "null";
    if (style_.format == DiffFormat::text) {
        if (!file_.empty()) text += printable(file_) + ": ";
        if (chunk_) text += "chunk (" + x + ", " + z + "): ";
        return;
    }
    text += R"({"file":)";
    if (file_.empty()) {
        text += "null";
    } else {
        append_json_text(text, file_);
    }
    text += R"(,"chunk_x":)" + x + R"(,"chunk_z":)" + z + R"(,"change":)";
    append_json_text(text, change);
}

void DifferenceLines::add(const Difference& difference) {
    begin_line(change_of(difference));
    if (style_.format == DiffFormat::jsonl) {
        append_json_text(text += R"(,"path":)", difference.path);
        append_json_side(text += R"(,"before":)", difference.before);
        append_json_side(text += R"(,"after":)", difference.after);
        text += '}';
    } else {
        append_difference(text, difference, style_);
    }
    text += '\n';
}

void DifferenceLines::add_whole(std::string_view change) {
    begin_line(change);
    text +=
        style_.format == DiffFormat::jsonl ? R"(,"path":null,"before":null,"after":null})" : change;
    text += '\n';
}

}  // namespace nbtflow::detail
