// Brackets, commas and lines.
#include "text/json/json_tree_formatter.hpp"

#include <utility>

namespace nbtflow::detail {

void JsonTreeFormatter::put(const Event& event) {
    if (event.kind() == EventKind::array_piece) {
        if (std::exchange(open_.back().filled, true)) put_comma();
        return put_piece(event.elements());
    }
    if (event.is_end()) {
        close();
    } else {
        if (!open_.empty()) separate();
        const std::string_view after =
            introduce(event, open_.empty() || open_.back().tag == Tag::compound);
        if (event.is_begin()) {
            const bool is_compound = event.tag() == Tag::compound;
            open_.push_back({event.tag(), after, !is_compound && is_number(event.element_tag())});
            out().put(is_compound ? compound_.substr(0, 1) : "[");
        } else {
            put_value(event);
            out().put(after);
        }
    }
    if (open_.empty()) out().put("\n");
}

void JsonTreeFormatter::put_piece(ArrayView elements) {
    put_elements(elements, {"", compact_ ? "," : ", ", ""});
}

void JsonTreeFormatter::put_header_member(std::string_view key, std::string_view value) {
    out().put(std::exchange(margin_, 1) == 0 ? "{" : ",");
    break_line(1);
    put_key(key);
    out().put(value);
}

void JsonTreeFormatter::begin_roots(std::string_view key) {
    put_header_member(key, "[");
    open_.emplace_back();
}

void JsonTreeFormatter::put_key(std::string_view key) {
    out().put("\"");
    out().put(key);
    out().put(compact_ ? "\":" : "\": ");
}

void JsonTreeFormatter::put_number(const Event& value) {
    paint(Color::number, number_room, [&](char* at) { return write_json_number(at, value); });
}

void JsonTreeFormatter::end_text() {
    if (margin_ == 0) return;
    close();
    break_line(0);
    out().put("}\n");
}

void JsonTreeFormatter::break_line(std::size_t depth) {
    if (compact_) return;
    out().put("\n");
    out().put_spaces(2 * depth);
}

void JsonTreeFormatter::separate() {
    Open& top = open_.back();
    if (top.filled) top.one_line ? put_comma() : out().put(",");
    if (!top.one_line) break_line(open_.size() + margin_);
    top.filled = true;
}

void JsonTreeFormatter::close() {
    const Open closed = open_.back();
    open_.pop_back();
    if (closed.filled && !closed.one_line) break_line(open_.size() + margin_);
    out().put(closed.tag == Tag::compound ? compound_.substr(1) : "]");
    out().put(closed.after);
}

}  // namespace nbtflow::detail
