// Typed JSON to NBT. docs/text.md defines the format, and every version of it must stay readable.
#include "text/json/json.hpp"
#include "text/numbers.hpp"
#include "text/tree_reader.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

class TypedJsonReader final : public TreeReader {
public:
    using TreeReader::TreeReader;

    /// A list's `element` stands beside its `value`, so a list is given as its whole entry.
    [[nodiscard]] Entry entry_at(Index entry) const {
        tree().check_keys(entry, {"name", "tag", "element", "value"});
        const Tag tag = tag_at(tree().require(entry, "tag"));
        if (const auto element = tree().find(entry, "element"); element && tag != Tag::list) {
            tree().refuse(*element, "only a list has an \"element\"");
        }
        const Index value = tree().require(entry, "value");
        return {tree().find(entry, "name"), tag, tag == Tag::list ? entry : value};
    }

private:
    [[nodiscard]] Tag tag_at(Index node) const {
        if (const auto tag = tag_named(tree().text(node))) return *tag;
        tree().refuse(node, "unknown tag \"" + shortened(tree().text(node)) + '"',
                      "the tags are byte, short, int, long, float, double, string, list, compound, "
                      "byte_array, int_array and long_array");
    }

    std::optional<Entry> take_entry(Children& rest) override {
        const Index node = tree().take(rest);
        Entry entry = entry_at(node);
        if (!entry.name) entry.name = tree().require(node, "name");
        return entry;
    }

    [[nodiscard]] Items elements_of(Index list) const override {
        const Index value = tree().require(list, "value");
        const Tag element = tag_at(tree().require(list, "element"));
        return {items_of(value), element};
    }

    void check_element(Index node, Tag tag) const override {
        if (tag == Tag::list) tree().check_keys(node, {"element", "value"});
    }

    Number number_of(Index node, Tag tag) override {
        if (is_integer(tag)) return read_decimal(tree(), node, tag);
        if (tree().kind(node) == Kind::mapping) {
            const std::size_t width = width_of(tag);
            if (hex_member(node, "bits").size() != width) {
                tree().refuse(
                    node, with_article(tag) + " has " + std::to_string(2 * width) + " hex digits");
            }
            return {tag,
                    WholeNumber::of(tree().text(tree().require(node, "bits")), 16, false).size};
        }
        const std::string_view text = tree().text(node);
        if (text == "NaN") return floating(tag, std::nan(""));
        if (text == "Infinity") return floating(tag, HUGE_VAL);
        if (text == "-Infinity") return floating(tag, -HUGE_VAL);
        return read_decimal(tree(), node, tag);
    }

    [[nodiscard]] std::string hex_member(Index node, std::string_view key) const {
        tree().check_keys(node, {key});
        return read_hex(tree(), tree().require(node, key));
    }

    std::string_view string_of(Index node) override {
        if (tree().kind(node) != Kind::mapping) return TreeReader::string_of(node);
        bytes_ = hex_member(node, "bytes");
        return bytes_;
    }

    std::string bytes_;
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
        reader.read_root(reader.entry_at(tree.take(rest)));
    }
    if (count != 1 && !layout.multi)
        tree.refuse(roots, "without \"multi\": true there is one root");
    return {reader.take(), layout, TextFormat::typed_json};
}

}  // namespace nbtflow::detail
