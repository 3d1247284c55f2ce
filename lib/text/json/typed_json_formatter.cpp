// Typed JSON, version 1. docs/text.md defines it.
#include "text/json/json.hpp"
#include "text/json/json_tree_formatter.hpp"

namespace nbtflow::detail {
namespace {

class TypedJsonFormatter final : public JsonTreeFormatter {
public:
    TypedJsonFormatter(ByteSink sink, const PrintOptions& options)
        : JsonTreeFormatter(std::move(sink), options, "[]"),
          encoding_(text_encoding(options.layout.dialect)) {
        const BinaryLayout& layout = options.layout;
        put_header_member(typed_json_marker.key, std::to_string(typed_json_marker.version));
        put_header_member("dialect", '"' + std::string{to_string(layout.dialect)} + '"');
        if (layout.header_version) {
            put_header_member("bedrock_version", std::to_string(*layout.header_version));
        }
        if (layout.multi) put_header_member("multi", "true");
        begin_roots("roots");
    }

private:
    void put_tag(std::string_view key, Tag tag) {
        put_key(key);
        paint_quoted(Color::tag, to_string(tag), Quoting::json);
        put_comma();
    }

    std::string_view introduce(const Event& event, bool named) override {
        if (!named && event.tag() != Tag::list) return "";
        out().put("{");
        if (named) {
            put_key("name");
            put_string(Color::name, event.name());
            put_comma();
            put_tag("tag", event.tag());
        }
        if (event.tag() == Tag::list) put_tag("element", known_element(event));
        put_key("value");
        return "}";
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

    void put_value(const Event& value) override {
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
        if (!fragile) return put_number(value);
        paint(Color::number, number_room, [&](char* at) { return write_quoted_number(at, value); });
    }

    void put_piece(ArrayView elements) override {
        if (elements.element_tag() != Tag::int64) return JsonTreeFormatter::put_piece(elements);
        put_elements(elements, {"\"", is_compact() ? "\",\"" : "\", \"", "\""});
    }

    TextEncoding encoding_;
};

}  // namespace

std::unique_ptr<Formatter> make_typed_json_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<TypedJsonFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
