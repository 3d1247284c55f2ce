// Typed JSON, version 1. docs/text.md defines it.
#include "text/json/json.hpp"

namespace nbtflow::detail {
namespace {

class TypedJsonFormatter final : public Formatter {
public:
    TypedJsonFormatter(ByteSink sink, const PrintOptions& options)
        : Formatter(std::move(sink), options),
          encoding_(text_encoding(options.layout.dialect)),
          compact_(options.compact) {
        put_header(options.layout);
    }

    void put(const Event& event) override {
        if (event.is_end()) return close();
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        separate();
        const bool named = open_.back().tag == Tag::compound;
        const bool in_object = named || event.tag() == Tag::list;
        if (in_object) begin_object(event, named);
        if (event.is_begin()) {
            const bool one_line = event.tag() != Tag::compound && is_number(event.element_tag());
            open_.push_back({.tag = event.tag(), .in_object = in_object, .one_line = one_line});
            out().put("[");
        } else {
            put_value(event);
            if (in_object) out().put("}");
        }
    }

private:
    struct Open {
        Tag tag = Tag::compound;
        bool in_object = false;
        bool one_line = false;
        bool filled = false;
    };

    void put_header(const BinaryLayout& layout) {
        const auto member = [&](std::string_view key, const std::string& value) {
            break_line(1);
            put_key(key);
            out().put(value);
        };
        out().put("{");
        member(typed_json_marker.key, std::to_string(typed_json_marker.version) + ',');
        member("dialect", '"' + std::string{to_string(layout.dialect)} + "\",");
        if (layout.header_version) {
            member("bedrock_version", std::to_string(*layout.header_version) + ',');
        }
        if (layout.multi) member("multi", "true,");
        member("roots", "[");
        open_.emplace_back();
    }

    void end_text() override {
        close();
        break_line(0);
        out().put("}\n");
    }

    void break_line(std::size_t depth) {
        if (compact_) return;
        out().put("\n");
        out().put_spaces(2 * depth);
    }

    void put_comma() { out().put(compact_ ? "," : ", "); }

    void put_key(std::string_view key) {
        out().put("\"");
        out().put(key);
        out().put(compact_ ? "\":" : "\": ");
    }

    void put_tag(std::string_view key, Tag tag) {
        put_key(key);
        paint_quoted(Color::tag, to_string(tag), Quoting::json);
        put_comma();
    }

    void separate() {
        Open& top = open_.back();
        if (top.filled) top.one_line ? put_comma() : out().put(",");
        if (!top.one_line) break_line(open_.size() + 1);
        top.filled = true;
    }

    void begin_object(const Event& event, bool named) {
        out().put("{");
        if (named) {
            put_key("name");
            put_string(Color::name, event.name());
            put_comma();
            put_tag("tag", event.tag());
        }
        if (event.tag() == Tag::list) {
            // Only a source that counts nothing leaves it open; see Event::begin_list().
            const bool known =
                event.size() != Event::unknown_size || event.element_tag() != Tag::end;
            if (!known) throw Exception{Errc::usage, "typed JSON needs each list's element tag"};
            put_tag("element", event.element_tag());
        }
        put_key("value");
    }

    void close() {
        const Open closed = open_.back();
        open_.pop_back();
        if (closed.filled && !closed.one_line) break_line(open_.size() + 1);
        out().put(closed.in_object ? "]}" : "]");
    }

    void put_hex_object(std::string_view key, std::string_view bytes) {
        out().put("{");
        put_key(key);
        out().commit(write_quoted_hex(out().reserve(quoted_room(bytes)), bytes));
        out().put("}");
    }

    void put_string(Color color, TextView text) {
        if (is_exact_unicode(text, encoding_)) return paint_quoted(color, text, Quoting::json);
        put_hex_object("bytes", stored_bytes(text, encoding_));
    }

    void put_value(const Event& value) {
        if (value.tag() == Tag::end) return out().put("null");
        if (value.tag() == Tag::string) return put_string(Color::string, value.string());
        if (is_unusual_nan(value)) {
            std::array<std::byte, 8> bits{};
            store_fixed<Numbers::big>(bits.data(), value.bits());
            return put_hex_object("bits", to_chars(bits).substr(8 - width_of(value.tag())));
        }
        // Tools that read JSON numbers as doubles would round a long and drop the sign of a zero.
        const bool fragile =
            value.tag() == Tag::int64 || (value.number() == 0 && std::signbit(value.number()));
        paint(Color::number, number_room, [&](char* at) {
            return fragile ? write_quoted_number(at, value) : write_json_number(at, value);
        });
    }

    void put_piece(ArrayView elements) {
        Punctuation marks{"", compact_ ? "," : ", ", ""};
        if (elements.element_tag() == Tag::int64)
            marks = {"\"", compact_ ? "\",\"" : "\", \"", "\""};
        if (open_.back().filled) put_comma();
        open_.back().filled = true;
        put_elements(elements, marks);
    }

    std::vector<Open> open_;  // The roots are the entries of the first.
    TextEncoding encoding_;
    bool compact_;
};

}  // namespace

std::unique_ptr<Formatter> make_typed_json_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<TypedJsonFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
