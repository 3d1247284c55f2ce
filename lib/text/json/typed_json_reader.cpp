// Typed JSON to NBT. docs/text.md defines the format, and every version of it must stay readable.
#include "text/json/json.hpp"
#include "text/numbers.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

class TypedJsonReader {
public:
    using Index = SyntaxTree::Index;
    using Kind = SyntaxNode::Kind;

    TypedJsonReader(const TextSource& source, const SyntaxTree& tree, Dialect dialect)
        : tree_(tree), out_(dialect, source.options.limits, source.text.size() / 8) {}

    void read_root(Index entry) {
        current_ = entry;
        at_current_node(tree_, current_, [&] {
            const Tag tag = entry_tag(entry);
            const auto name = tree_.find(entry, "name");
            out_.root(name ? string_of(*name) : "", Builder::Lists::uniform,
                      [&] { walk(entry, tag); });
        });
        out_.keep_root();
    }

    Bytes take() { return out_.take(); }

    [[nodiscard]] SyntaxTree::Children items_of(Index node) const {
        if (tree_.kind(node) != Kind::sequence) tree_.refuse(node, "expected an array");
        return tree_.children(node);
    }

private:
    struct Open {
        SyntaxTree::Children rest;
        Tag element;
    };

    void walk(Index root, Tag tag) {
        put_entry(root, tag);
        while (!open_.empty()) {
            Open& top = open_.back();
            if (top.rest.empty()) {
                open_.pop_back();
                out_.end();
            } else if (out_.open_tag() == Tag::compound) {
                const Index entry = current_ = tree_.take(top.rest);
                const Tag inner = entry_tag(entry);
                out_.name(string_of(tree_.require(entry, "name")));
                put_entry(entry, inner);
            } else if (top.element == Tag::list) {
                const Index list = tree_.take(top.rest);
                tree_.check_keys(list, {"element", "value"});
                put_entry(list, Tag::list);
            } else {
                put(tree_.take(top.rest), top.element);
            }
        }
    }

    [[nodiscard]] Tag tag_at(Index node) const {
        if (const auto tag = tag_named(tree_.text(node))) return *tag;
        tree_.refuse(node, "unknown tag \"" + shortened(tree_.text(node)) + '"',
                     "the tags are byte, short, int, long, float, double, string, list, compound, "
                     "byte_array, int_array and long_array");
    }

    [[nodiscard]] Tag entry_tag(Index entry) const {
        tree_.check_keys(entry, {"name", "tag", "element", "value"});
        const Tag tag = tag_at(tree_.require(entry, "tag"));
        if (const auto element = tree_.find(entry, "element"); element && tag != Tag::list) {
            tree_.refuse(*element, "only a list has an \"element\"");
        }
        return tag;
    }

    void put_entry(Index entry, Tag tag) {
        const Index value = current_ = tree_.require(entry, "value");
        if (tag != Tag::list) return put(value, tag);
        const Tag element = tag_at(tree_.require(entry, "element"));
        out_.begin(Tag::list, element);
        open_.push_back({items_of(value), element});
    }

    /// Any tag but a list.
    void put(Index node, Tag tag) {
        current_ = node;
        if (is_number(tag)) return out_.number(number_of(node, tag));
        if (tag == Tag::string) return out_.string(string_of(node));
        if (tag == Tag::end) {
            if (!open_.empty()) tree_.refuse(node, "only a root can have the tag end");
            if (tree_.text(node) != "null") tree_.refuse(node, "expected null");
            return out_.absent();
        }
        out_.begin(tag);
        if (tag == Tag::compound) return open_.push_back({items_of(node), Tag::end});
        const Tag element = array_element(tag);
        for (auto rest = items_of(node); !rest.empty();) {
            out_.element(width_of(element), read_decimal(tree_, tree_.take(rest), element).bits);
        }
        out_.end();
    }

    [[nodiscard]] Number number_of(Index node, Tag tag) const {
        if (is_integer(tag)) return read_decimal(tree_, node, tag);
        if (tree_.kind(node) == Kind::mapping) {
            const std::size_t width = width_of(tag);
            if (hex_member(node, "bits").size() != width) {
                tree_.refuse(
                    node, with_article(tag) + " has " + std::to_string(2 * width) + " hex digits");
            }
            return {tag, WholeNumber::of(tree_.text(tree_.require(node, "bits")), 16, false).size};
        }
        const std::string_view text = tree_.text(node);
        if (text == "NaN") return floating(tag, std::nan(""));
        if (text == "Infinity") return floating(tag, HUGE_VAL);
        if (text == "-Infinity") return floating(tag, -HUGE_VAL);
        return read_decimal(tree_, node, tag);
    }

    [[nodiscard]] std::string hex_member(Index node, std::string_view key) const {
        tree_.check_keys(node, {key});
        return read_hex(tree_, tree_.require(node, key));
    }

    /// Lasts until the next call.
    std::string_view string_of(Index node) {
        if (tree_.kind(node) == Kind::quoted) return out_.encoded(tree_.text(node));
        if (tree_.kind(node) != Kind::mapping) tree_.refuse(node, "expected a string");
        bytes_ = hex_member(node, "bytes");
        return bytes_;
    }

    const SyntaxTree& tree_;
    Builder out_;
    std::vector<Open> open_;
    std::string bytes_;
    Index current_ = 0;
};

}  // namespace

ParsedText read_typed_json_tree(const TextSource& source, const SyntaxTree& tree) {
    auto values = tree.roots();
    if (values.empty()) throw TextFault{0, "the text is empty"};
    const auto header = tree.take(values);
    const BinaryLayout layout = read_layout(tree, header, typed_json_marker);
    if (!values.empty()) tree.refuse(values.at, "a second value follows the first");
    tree.check_keys(header,
                    {typed_json_marker.key, "dialect", "bedrock_version", "multi", "roots"});
    TypedJsonReader reader{source, tree, layout.dialect};
    const auto roots = tree.require(header, "roots");
    std::size_t count = 0;
    for (auto rest = reader.items_of(roots); !rest.empty(); ++count) {
        reader.read_root(tree.take(rest));
    }
    if (count != 1 && !layout.multi)
        tree.refuse(roots, "without \"multi\": true there is one root");
    return {reader.take(), layout, TextFormat::typed_json};
}

}  // namespace nbtflow::detail
