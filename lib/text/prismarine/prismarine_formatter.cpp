// Writes the tree that prismarine-nbt's writeUncompressed() takes.
#include "text/json/json_tree_formatter.hpp"
#include "text/prismarine/prismarine.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

class PrismarineFormatter final : public JsonTreeFormatter {
public:
    PrismarineFormatter(ByteSink sink, const PrintOptions& options)
        : JsonTreeFormatter(std::move(sink), options, "{}") {}

private:
    std::string_view introduce(const Event& event, bool named) override {
        if (at_root()) {
            report_root_losses(event);
            if (std::exchange(any_root_, true)) losses().report(Loss::several_roots);
            begin_object(event.tag());
            put_key("name");
            paint_quoted(Color::name, event.name(), Quoting::json);
            put_comma();
        } else if (named) {
            paint_quoted(Color::name, event.name(), Quoting::json);
            out().put(is_compact() ? ":" : ": ");
            begin_object(event.tag());
        }
        if (named) put_key("value");
        if (event.tag() != Tag::list) return named ? "}" : "";
        begin_object(known_element(event));
        put_key("value");
        return named ? "}}" : "}";
    }

    void begin_object(Tag tag) {
        out().put("{");
        put_key("type");
        paint_quoted(Color::tag, prismarine_types[static_cast<std::size_t>(tag)], Quoting::json);
        put_comma();
    }

    void put_value(const Event& value) override {
        if (value.tag() == Tag::end) return out().put("null");
        if (value.tag() == Tag::string)
            return paint_quoted(Color::string, value.string(), Quoting::json);
        if (value.tag() == Tag::int64) return put_long(value.integer());
        if (is_unusual_nan(value)) losses().report(Loss::nan_bits);
        // JavaScript has only doubles. It converts the strings "NaN" and "Infinity" as it writes.
        put_number(value.tag() == Tag::float32 ? Event::value({}, value.number()) : value);
    }

    void put_long(std::int64_t value) {
        paint(Color::number, 2 * number_room, [&](char* at) {
            at = write_integer(write_text(at, "["), value >> 32);
            at = write_text(at, is_compact() ? "," : ", ");
            return write_text(write_integer(at, std::int64_t{static_cast<std::int32_t>(value)}),
                              "]");
        });
    }

    void put_piece(ArrayView elements) override {
        if (elements.element_tag() != Tag::int64) return JsonTreeFormatter::put_piece(elements);
        bool any = false;
        for (const std::int64_t value : elements) {
            if (std::exchange(any, true)) put_comma();
            put_long(value);
        }
    }

    bool any_root_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_prismarine_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<PrismarineFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
