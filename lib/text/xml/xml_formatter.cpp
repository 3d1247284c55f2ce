// Prints each root as a whole XML document.
#include <nbtflow/core/detail/unicode.hpp>

#include "text/line_formats.hpp"
#include "text/xml/xml.hpp"
#include "text/xml/xml_strings.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

/// A short text that is copied without a look at its size.
template <std::size_t Room>
struct Padded {
    std::array<char, Room> text{};
    std::size_t size = 0;

    constexpr Padded() = default;
    constexpr Padded(std::initializer_list<std::string_view> parts) {
        for (const std::string_view part : parts) {
            for (const char c : part) text[size++] = c;
        }
    }

    NBTFLOW_INLINE char* write(char* out) const noexcept {
        std::memcpy(out, text.data(), Room);
        return out + size;
    }
};

constexpr auto element_names = [] {
    std::array<Padded<8>, xml_types.size()> names;
    for (std::size_t tag = 0; tag < names.size(); ++tag) {
        names[tag] = {xml_element(static_cast<Tag>(tag))};
    }
    return names;
}();

constexpr auto byte_words = [] {
    std::array<Padded<8>, 256> words{{{"false"}, {"true"}}};
    for (std::size_t bits = 2; bits < words.size(); ++bits) {
        const std::array<char, 4>& digits = short_numbers[bits < 128 ? bits : 256 - bits];
        words[bits] = {bits < 128 ? "" : "-", {digits.data(), static_cast<std::size_t>(digits[3])}};
    }
    return words;
}();

NBTFLOW_INLINE char* write_byte(char* out, std::int64_t value) noexcept {
    return byte_words[static_cast<std::uint8_t>(value)].write(out);
}

class XmlFormatter final : public Formatter {
public:
    XmlFormatter(ByteSink sink, const PrintOptions& options)
        : Formatter(std::move(sink), options),
          encoding_(text_encoding(options.layout.dialect)),
          compact_(options.compact),
          terminal_(options.terminal) {}

    [[gnu::flatten]] void put(const Event& event) override {
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        if (event.is_end()) {
            close();
        } else {
            put_element(event);
        }
        if (open_.empty()) out().put("\n");
    }

private:
    /// For all of a line but its name and its string.
    static constexpr std::size_t line_room = most_tabs + number_room + 2 * color_room + 96;

    struct Spelled {
        std::string_view text;
        bool is_escaped = false;
    };

    [[gnu::noinline]] void begin_root(const Event& root) {
        report_root_losses(root);
        if (std::exchange(has_root_, true)) losses().report(Loss::several_roots);
        out().put(R"(<?xml version="1.0"?>)");
    }

    [[nodiscard]] char* break_line(char* at) const noexcept {
        return compact_ ? at : write_tabs(write_text(at, "\n"), open_.size());
    }

    /// A start tag stays unfinished until it is known whether the element is empty.
    char* begin_child(char* at) noexcept {
        *at = '>';
        return break_line(std::exchange(is_in_tag_, false) ? at + 1 : at);
    }

    static char* write_element(char* at, Tag tag) noexcept {
        return element_names[static_cast<std::size_t>(tag)].write(at);
    }

    static char* write_end_tag(char* at, Tag tag) noexcept {
        return write_text(write_element(write_text(at, "</"), tag), ">");
    }

    void put_element(const Event& event) {
        const Tag tag = event.tag();
        if (open_.empty()) begin_root(event);
        const bool is_named = !open_.empty() && open_.back() == Tag::compound;
        const Spelled name = spell(is_named ? event.name() : TextView{}, true, name_);
        const Spelled text = spell(event.string(), false, text_);
        char* at = out().reserve(line_room + name.text.size() + text.text.size());
        at = write_element(write_text(begin_child(at), "<"), tag);
        if (tag == Tag::list || is_array(tag)) at = write_of(at, event);
        if (is_named) {
            at = paint_at(write_text(at, " name=\""), Color::name,
                          [&](char* to) { return write_text(to, name.text); });
            *at++ = '"';
        }
        if (name.is_escaped || text.is_escaped) [[unlikely]] {
            at = write_text(at, !text.is_escaped   ? R"( escaped="name")"
                                : !name.is_escaped ? R"( escaped="text")"
                                                   : R"( escaped="name text")");
        }
        if (event.is_begin()) {
            open_.push_back(tag);
            is_in_tag_ = true;
        } else if (is_number(tag)) {
            at = paint_at(write_text(at, ">"), Color::number,
                          [&](char* to) { return write_value(to, event); });
            at = write_end_tag(at, tag);
        } else if (tag == Tag::string) {
            at = write_end_tag(write_string(write_text(at, ">"), text.text), tag);
        } else {
            at = write_text(at, "/>");
        }
        out().commit(at);
    }

    /// Outside CDATA, XNBTEdit trims a string and fails on an empty one. References cannot be in
    /// it.
    char* write_string(char* at, std::string_view text) {
        const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\n'; };
        const bool as_cdata = text.empty() || ((is_blank(text.front()) || is_blank(text.back())) &&
                                               text.find('&') == std::string_view::npos);
        if (as_cdata) at = write_text(at, "<![CDATA[");
        at = paint_at(at, Color::string, [&](char* to) { return write_text(to, text); });
        return as_cdata ? write_text(at, "]]>") : at;
    }

    char* write_of(char* at, const Event& begin) const {
        const Tag element = begin.tag() == Tag::list ? known_element(begin) : begin.element_tag();
        return write_text(write_text(write_text(at, " of=\""), xml_type(element)), "\"");
    }

    char* write_value(char* at, const Event& value) {
        if (value.tag() == Tag::int8) return write_byte(at, value.integer());
        if (!is_finite(value) && is_unusual_nan(value)) losses().report(Loss::nan_bits);
        return write_number(at, value);
    }

    void close() {
        const Tag tag = open_.back();
        open_.pop_back();
        char* const at = out().reserve(line_room);
        out().commit(std::exchange(is_in_tag_, false) ? write_text(at, "/>")
                                                      : write_end_tag(break_line(at), tag));
    }

    [[gnu::noinline, gnu::flatten]] void put_piece(ArrayView elements) {
        const Tag tag = elements.element_tag();
        const std::string_view element = xml_type(tag);
        out().commit(begin_child(out().reserve(line_room)));
        // What stands between two numbers.
        Padded<most_tabs + 32> joint;
        char* end = write_text(break_line(write_end_tag(joint.text.data(), tag)), "<");
        joint.size = write_text(write_text(end, element), ">") - joint.text.data();
        const std::size_t start_size = element.size() + 2;
        out().put({joint.text.data() + joint.size - start_size, start_size});
        char* at = nullptr;
        const auto put_each = [&](const auto& values, auto write) {
            constexpr std::size_t batch = 64;
            auto next = values.begin();
            for (std::size_t left = values.size(); left > 0;) {
                at = out().reserve(batch * (sizeof joint + number_room + color_room));
                for (std::size_t i = std::min(left, batch); i > 0; --i, --left, ++next) {
                    at = joint.write(
                        paint_at(at, Color::number, [&](char* to) { return write(to, *next); }));
                }
                out().commit(at);
            }
        };
        if (tag == Tag::int8) {
            put_each(to_chars(elements.bytes()),
                     [](char* to, char value) { return write_byte(to, value); });
        } else {
            put_each(elements,
                     [](char* to, std::int64_t value) { return write_integer(to, value); });
        }
        // The last joint keeps only its end tag.
        out().commit(at - joint.size + start_size + 1);
    }

    Spelled spell(TextView text, bool is_name, std::string& storage) {
        if (is_ordinary_in_xml(text.bytes())) return {text.bytes()};
        return spell_unusual(text, is_name, storage);
    }

    [[gnu::noinline]] Spelled spell_unusual(TextView text, bool is_name, std::string& storage) {
        const std::string stored = stored_bytes(text, encoding_);
        const XmlSpelling spelling = xml_spelling_of({stored, encoding_}, is_name);
        storage.clear();
        for (std::string_view rest = spelling.characters; !rest.empty();) {
            const char32_t c = take_code_point(rest, TextEncoding::utf8);
            if (c == '\\' && spelling.is_escaped) losses().report(Loss::escaped_in_xml);
            if (c > 0xffff && encoding_ == TextEncoding::modified_utf8) {
                losses().report(Loss::emoji_in_other_tool);
            }
            append_character(storage, c, is_name);
        }
        return {storage, spelling.is_escaped};
    }

    /// XNBTEdit does not read references by number, so they stand only where they must.
    void append_character(std::string& to, char32_t c, bool is_name) const {
        const bool is_changed_by_parsers = c == '\r' || (is_name && c < ' ');
        const bool is_control = c >= 0x7f && c < 0xa0;
        if (c == '<' || c == '>' || c == '&') {
            to += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
        } else if (c == '"' && is_name) {
            to += "&quot;";
        } else if (is_changed_by_parsers || (c == '\n' && compact_) || (is_control && terminal_)) {
            to.append("&#").append(std::to_string(c)).append(";");
        } else {
            append_code_point(to, c, TextEncoding::utf8);
        }
    }

    std::vector<Tag> open_;
    std::string name_;
    std::string text_;
    TextEncoding encoding_;
    bool compact_;
    bool terminal_;
    bool is_in_tag_ = false;
    bool has_root_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_xml_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<XmlFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
