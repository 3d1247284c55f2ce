// Writes one text that is both JSON and YAML, so that nbt2json reads it with or without --yaml.
#include "text/json/json_tree_formatter.hpp"
#include "text/nbt2json/nbt2json.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

class Nbt2JsonFormatter final : public JsonTreeFormatter {
public:
    Nbt2JsonFormatter(ByteSink sink, const PrintOptions& options)
        : JsonTreeFormatter(std::move(sink), options, "[]"),
          is_java_(text_encoding(options.layout.dialect) == TextEncoding::modified_utf8) {
        put_header_member("name", R"("Named Binary Tag to JSON")");
        put_header_member("version", R"("0.4.0")");
        put_header_member("nbt2JsonUrl", R"("https://github.com/midnightfreddie/nbt2json")");
        begin_roots("nbt");
    }

private:
    std::string_view introduce(const Event& event, bool named) override {
        if (at_root()) {
            if (event.tag() == Tag::end) refuse_absent_root();
            report_root_losses(event);
            if (is_java_) losses().report(Loss::java_in_nbt2json);
        }
        if (event.tag() == Tag::long_array) losses().report(Loss::long_array_in_tool);
        if (named) {
            begin_object("tagType", event.tag());
            put_key("name");
            paint_quoted(Color::name, event.name(), Quoting::json_and_yaml);
            put_comma();
            put_key("value");
        }
        if (event.tag() != Tag::list) return named ? "}" : "";
        begin_object("tagListType", known_element(event));
        put_key("list");
        return named ? "}}" : "}";
    }

    void begin_object(std::string_view key, Tag tag) {
        out().put("{");
        put_key(key);
        paint(Color::tag, number_room,
              [&](char* at) { return write_integer(at, static_cast<std::int64_t>(tag)); });
        put_comma();
    }

    void put_value(const Event& value) override {
        if (value.tag() == Tag::string)
            return paint_quoted(Color::string, value.string(), Quoting::json_and_yaml);
        if (value.tag() == Tag::int64) return put_long(value.integer());
        if (is_unusual_nan(value)) losses().report(Loss::nan_bits);
        if (std::isinf(value.number())) losses().report(Loss::infinity_in_nbt2json);
        put_number(value);
    }

    void put_long(std::int64_t value) {
        out().put("{");
        put_key("valueLeast");
        put_number(Event::value({}, value & 0xffffffff));
        put_comma();
        put_key("valueMost");
        put_number(Event::value({}, (value >> 32) & 0xffffffff));
        out().put("}");
    }

    void put_piece(ArrayView elements) override {
        if (elements.element_tag() != Tag::int64) return JsonTreeFormatter::put_piece(elements);
        bool any = false;
        for (const std::int64_t value : elements) {
            if (std::exchange(any, true)) put_comma();
            put_long(value);
        }
    }

    bool is_java_;
};

}  // namespace

std::unique_ptr<Formatter> make_nbt2json_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<Nbt2JsonFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
