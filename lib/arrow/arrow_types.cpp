// Reads, spells and checks the types of columns.
#include "arrow/arrow_types.hpp"

#include "core/enum_names.hpp"
#include "query/pattern.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 12> arrow_type_names{"bool",  "int8",    "int16",   "int32",
                                                            "int64", "float32", "float64", "string",
                                                            "json",  "struct",  "map",     "list"};

/// What ends a word, and so needs quotes in the name of a field.
constexpr std::string_view type_punctuation = " \t\n<>,\"";

class TypeParser {
public:
    explicit TypeParser(std::string_view text) noexcept : text_(text) {}

    ArrowColumn whole() {
        ArrowColumn column = type(0);
        skip_spaces();
        if (at_ != text_.size()) refuse(at_, "expected the end of the type");
        return column;
    }

private:
    ArrowColumn type(unsigned depth) {
        const std::string_view name = word();
        const std::optional<ArrowType> found = arrow_type_named(name);
        if (!found) refuse(at_ - name.size(), "there is no type " + std::string{name});
        ArrowColumn column{.name = {}, .type = *found};
        if (*found < ArrowType::structure) return column;
        if (depth == detail::most_arrow_depth) refuse(at_, "the type is nested too deeply");
        expect('<');
        if (*found == ArrowType::list) {
            column = detail::arrow_list_of(type(depth + 1));
        } else if (*found == ArrowType::map) {
            if (const std::string_view key = word(); key != "string")
                refuse(at_ - key.size(), "the keys of a map are of the type string");
            expect(',');
            column.fields.push_back(type(depth + 1));
        } else {
            for (bool has_more = true; has_more; has_more = accept(',')) {
                std::string field = field_name();
                column.fields.emplace_back(type(depth + 1)).name = std::move(field);
            }
        }
        expect('>');
        return column;
    }

    /// Takes the colon too. A name may hold colons itself, as in `minecraft:damage: int32`.
    std::string field_name() {
        std::string name;
        if (accept('"')) {
            for (;; ++at_) {
                if (at_ == text_.size()) refuse(at_, "expected the closing quote");
                if (text_[at_] == '"' && !text_.substr(++at_).starts_with('"')) break;
                name += text_[at_];
            }
        } else {
            const std::string_view start = word();
            name = start.substr(0, start.rfind(':'));
            at_ -= start.size() - name.size();
            if (name.empty()) refuse(at_, "expected the name of a field");
        }
        expect(':');
        return name;
    }

    std::string_view word() {
        skip_spaces();
        const std::size_t end = std::min(text_.find_first_of(type_punctuation, at_), text_.size());
        const std::size_t start = std::exchange(at_, end);
        return text_.substr(start, end - start);
    }

    void skip_spaces() { at_ = std::min(text_.find_first_not_of(" \t\n", at_), text_.size()); }

    bool accept(char sign) {
        skip_spaces();
        if (!text_.substr(at_).starts_with(sign)) return false;
        ++at_;
        return true;
    }

    void expect(char sign) {
        if (!accept(sign)) refuse(at_, std::string{"expected "} + sign);
    }

    [[noreturn]] void refuse(std::size_t at, std::string message) const {
        detail::throw_mistake(text_, at, std::move(message),
                              "the types are bool, int8 to int64, float32, float64, string, json, "
                              "list<T>, map<string, T> and struct<NAME: T, ...>");
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

void append_field_name(std::string& text, const std::string& name) {
    const bool is_plain = !name.empty() && name.find_first_of(type_punctuation) == name.npos;
    if (!is_plain) text += '"';
    for (const char letter : name) text.append(letter == '"' ? 2 : 1, letter);
    if (!is_plain) text += '"';
}

void check_fields(const ArrowColumn& column) {
    const std::size_t count = column.fields.size();
    const bool is_struct = column.type == ArrowType::structure;
    if (is_struct ? count == 0 : count != (column.type > ArrowType::structure ? 1U : 0U)) {
        throw Exception{
            Errc::usage,
            "the type " + std::string{to_string(column.type)} + " cannot have " +
                std::to_string(count) + " fields",
            "a list or a map has one, a struct at least one, and no other type has any"};
    }
    std::set<std::string_view> names;
    for (const ArrowColumn& field : column.fields) {
        if (field.name.find('\0') != std::string::npos)
            throw Exception{Errc::usage, "the name of a field cannot hold a null byte"};
        if (!names.insert(field.name).second)
            throw Exception{Errc::usage, "a struct has the field " + field.name + " twice"};
    }
}

}  // namespace

ArrowColumn detail::arrow_layout(const ArrowColumn& column) {
    check_fields(column);
    ArrowColumn layout{column.name, column.type};
    for (const ArrowColumn& field : column.fields) layout.fields.push_back(arrow_layout(field));
    if (column.type == ArrowType::list) layout.fields[0].name = "item";
    if (column.type == ArrowType::map) {
        layout.fields[0].name = "value";
        layout.fields = {{"entries", ArrowType::structure, false, {{"key"}, layout.fields[0]}}};
    }
    if (!column.is_list) return layout;
    layout.name = "item";
    return {column.name, ArrowType::list, false, {std::move(layout)}};
}

ArrowColumn detail::arrow_list_of(ArrowColumn element) {
    if (!std::exchange(element.is_list, true)) return element;
    element.is_list = false;
    std::string name = std::exchange(element.name, {});
    return {std::move(name), ArrowType::list, true, {std::move(element)}};
}

std::string_view to_string(ArrowType type) noexcept {
    return arrow_type_names[static_cast<std::size_t>(type)];
}

std::optional<ArrowType> arrow_type_named(std::string_view name) noexcept {
    return detail::enumerator_named<ArrowType>(arrow_type_names, name);
}

ArrowColumn arrow_column(std::string name, std::string_view type) {
    ArrowColumn column = TypeParser{type}.whole();
    column.name = std::move(name);
    static_cast<void>(detail::arrow_layout(column));
    return column;
}

std::string spelled_type(const ArrowColumn& column) {
    std::string text{to_string(column.type)};
    const char* separator = column.type == ArrowType::map ? "<string, " : "<";
    for (const ArrowColumn& field : column.fields) {
        text += std::exchange(separator, ", ");
        if (column.type == ArrowType::structure) {
            append_field_name(text, field.name);
            text += ": ";
        }
        text += spelled_type(field);
    }
    if (!column.fields.empty()) text += '>';
    return column.is_list ? "list<" + text + '>' : text;
}

}  // namespace nbtflow
