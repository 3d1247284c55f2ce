// Writes what nbt2yaml's yaml2nbt reads.
#include "text/nbt2yaml/nbt2yaml.hpp"
#include "text/yaml/yaml.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

class Nbt2YamlFormatter final : public Formatter {
public:
    using Formatter::Formatter;

    void put(const Event& event) override {
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        if (event.is_end()) {
            close();
        } else {
            open_.empty() ? introduce_root(event) : introduce(event);
            event.is_begin() ? open(event) : put_value(event);
        }
        if (open_.empty()) out().put("\n");
    }

private:
    struct Open {
        Tag tag = Tag::end;
        bool after_dash = false;  // Its first entry shares the line of the dash.
        bool filled = false;
    };

    void introduce_root(const Event& root) {
        if (root.tag() == Tag::end) refuse_absent_root();
        report_root_losses(root);
        if (std::exchange(any_root_, true)) {
            losses().report(Loss::several_roots);
            out().put("---\n");
        }
        root.name().empty() ? out().put("? ''\n:") : put_key(root.name());
    }

    void introduce(const Event& event) {
        Open& top = open_.back();
        top.after_dash && !top.filled ? out().put(" ") : break_line(open_.size() - 1);
        top.filled = true;
        out().put("-");
        if (top.tag == Tag::list) return;
        out().put(" ");
        put_key(event.name());
    }

    void break_line(std::size_t depth) {
        out().put("\n");
        out().put_spaces(2 * depth);
    }

    void put_key(TextView name) {
        const bool is_long = is_long_yaml_key(name);
        if (is_long) out().put("? ");
        is_plain_yaml_key(name.bytes()) ? paint(Color::name, name.bytes())
                                        : paint_quoted(Color::name, name, Quoting::yaml);
        if (is_long) break_line(open_.size());
        out().put(":");
    }

    void put_tag(Tag tag, std::string_view prefix = "!") {
        out().put(" ");
        paint(Color::tag, prefix);
        paint(Color::tag, to_string(tag));
    }

    void put_value(const Event& value) {
        const Tag tag = value.tag();
        const bool is_bare = tag == Tag::string || tag == Tag::int32 || tag == Tag::float32;
        if (!is_bare) put_tag(tag);
        out().put(" ");
        if (tag == Tag::string) return paint_quoted(Color::string, value.string(), Quoting::yaml);
        if (is_unusual_nan(value)) losses().report(Loss::nan_bits);
        // Python reads a float by way of a double, which must not round it first.
        const Event exact = tag == Tag::float32 ? Event::value({}, value.number()) : value;
        paint(Color::number, number_room, [&](char* at) {
            return is_bare ? write_yaml_number(at, exact) : write_quoted_number(at, exact);
        });
    }

    void open(const Event& event) {
        const Tag tag = event.tag();
        if (tag == Tag::list) put_tag(known_element(event), "!list_");
        if (is_array(tag)) put_tag(tag);
        if (tag == Tag::long_array) losses().report(Loss::long_array_in_tool);
        const bool is_element = !open_.empty() && open_.back().tag == Tag::list;
        open_.push_back({tag, is_element && tag == Tag::compound});
    }

    void close() {
        const Open closed = open_.back();
        open_.pop_back();
        if (closed.tag == Tag::byte_array) return out().put(closed.filled ? "\"" : " \"\"");
        if (!closed.filled) return out().put(" []");
        if (is_array(closed.tag)) out().put("]");
    }

    void put_piece(ArrayView elements) {
        const bool is_first = !std::exchange(open_.back().filled, true);
        if (elements.element_tag() != Tag::int8)
            return put_elements(elements, {is_first ? " [" : ", ", ", ", ""});
        constexpr std::string_view digits = "0123456789ABCDEF";
        std::string_view before = is_first ? " \"" : " ";
        for (const std::int64_t value : elements) {
            char* const at = write_text(out().reserve(4), std::exchange(before, " "));
            at[0] = digits[(value >> 4) & 15];
            at[1] = digits[value & 15];
            out().commit(at + 2);
        }
    }

    std::vector<Open> open_;
    bool any_root_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_nbt2yaml_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<Nbt2YamlFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
