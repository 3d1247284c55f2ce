// YAML, version 1. docs/text.md defines it.
#include "text/yaml/yaml.hpp"

namespace nbtflow::detail {
namespace {

class YamlFormatter final : public Formatter {
public:
    YamlFormatter(ByteSink sink, const PrintOptions& options)
        : Formatter(std::move(sink), options), encoding_(text_encoding(options.layout.dialect)) {
        const BinaryLayout& layout = options.layout;
        std::string header{yaml_marker.key};
        header += ": " + std::to_string(yaml_marker.version) + "\ndialect: ";
        header += to_string(layout.dialect);
        if (layout.header_version) {
            header += "\nbedrock_version: " + std::to_string(*layout.header_version);
        }
        out().put(header + (layout.multi ? "\nmulti: true\n" : "\n"));
    }

    void put(const Event& event) override {
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        if (event.is_end()) {
            close();
        } else {
            introduce(event);
            event.is_begin() ? open(event) : put_value(event);
        }
        if (open_.empty()) out().put("\n");
    }

private:
    struct Open {
        Tag tag = Tag::end;
        Tag element = Tag::end;
        bool one_line = false;
        bool after_dash = false;  // Its first item shares the line of the dash.
        bool filled = false;
    };

    /// Everything before a value. In a block, the space after it is left to the value.
    void introduce(const Event& event) {
        if (open_.empty()) return introduce_root(event.name());
        Open& top = open_.back();
        if (top.one_line) {
            out().put(top.filled ? ", " : " [");
        } else {
            top.after_dash && !top.filled ? out().put(" ") : break_line();
            top.tag == Tag::compound ? put_key(event.name()) : out().put("-");
        }
        top.filled = true;
    }

    void introduce_root(TextView name) {
        if (any_root_) out().put("---\n");
        any_root_ = true;
        if (!name.empty()) {
            out().put("name: ");
            put_string(Color::string, name);
            out().put("\n");
        }
        out().put("root:");
    }

    void break_line() {
        out().put("\n");
        out().put_spaces(2 * open_.size());
    }

    void put_key(TextView name) {
        const bool is_long = is_long_yaml_key(name);
        if (is_long) out().put("? ");
        is_plain_yaml_key(name.bytes()) ? paint(Color::name, name.bytes())
                                        : put_string(Color::name, name);
        if (is_long) break_line();
        out().put(":");
    }

    void put_string(Color color, TextView text) {
        if (is_exact_unicode(text, encoding_)) return paint_quoted(color, text, Quoting::yaml);
        const std::string bytes = stored_bytes(text, encoding_);
        paint(Color::tag, "!bytes ");
        out().commit(write_quoted_hex(out().reserve(quoted_room(bytes)), bytes));
    }

    void put_tag(Tag tag, std::string_view prefix = "!") {
        paint(Color::tag, prefix);
        paint(Color::tag, to_string(tag));
    }

    void put_value(const Event& value) {
        const Tag tag = value.tag();
        if (open_.empty() || !open_.back().one_line) out().put(" ");
        if (tag == Tag::string) return put_string(Color::string, value.string());
        if (tag != Tag::int32 && tag != Tag::float64) {
            put_tag(tag);
            out().put(" ");
        }
        if (tag == Tag::end) return out().put("null");
        if (is_unusual_nan(value)) losses().report(Loss::nan_bits);
        paint(Color::number, number_room, [&](char* at) { return write_yaml_number(at, value); });
    }

    void open(const Event& event) {
        const Tag element = event.tag() == Tag::compound ? Tag::end : event.element_tag();
        const bool after_dash = !open_.empty() && open_.back().tag == Tag::list;
        open_.push_back({event.tag(), element, is_number(element), after_dash});
        if (is_array(event.tag())) {
            out().put(" ");
            put_tag(event.tag());
        }
    }

    void close() {
        const Open closed = open_.back();
        open_.pop_back();
        if (closed.filled) return out().put(closed.one_line ? "]" : "");
        if (closed.tag == Tag::list && closed.element != Tag::end) {
            out().put(" ");
            put_tag(closed.element, "!list:");
        }
        out().put(closed.tag == Tag::compound ? " {}" : " []");
    }

    void put_piece(ArrayView elements) {
        put_elements(elements, {open_.back().filled ? ", " : " [", ", ", ""});
        open_.back().filled = true;
    }

    std::vector<Open> open_;
    TextEncoding encoding_;
    bool any_root_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_yaml_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<YamlFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
