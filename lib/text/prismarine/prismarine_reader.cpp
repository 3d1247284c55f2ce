// Reads what JSON.stringify makes of a tree of prismarine-nbt, or of the whole result of parse().
#include "text/json/json.hpp"
#include "text/numbers.hpp"
#include "text/prismarine/prismarine.hpp"
#include "text/tree_reader.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

class PrismarineReader final : public TreeReader {
public:
    PrismarineReader(const TextSource& source, const SyntaxTree& tree, Dialect dialect)
        : TreeReader(source, tree, dialect), warnings_(source.warnings) {}

    /// Trees that are built in code have a `name` on inner compounds too, where it means nothing.
    [[nodiscard]] Entry entry_at(Index node, std::optional<Index> name) const {
        tree().check_keys(node, {"type", "name", "value"});
        return {name, type_of(node), tree().require(node, "value")};
    }

private:
    [[nodiscard]] Tag type_of(Index object) const {
        const Index node = tree().require(object, "type");
        const std::string_view type = tree().text(node);
        if (type == "bool") return Tag::int8;
        const auto index = std::ranges::find(prismarine_types, type) - prismarine_types.begin();
        if (index < std::ssize(prismarine_types)) return static_cast<Tag>(index);
        tree().refuse(node, "unknown type \"" + shortened(type) + '"',
                      "the types are byte, short, int, long, float, double, string, list, "
                      "compound, byteArray, intArray and longArray");
    }

    std::optional<Entry> take_entry(Children& rest) override {
        const Index name = tree().take(rest);
        return entry_at(tree().take(rest), name);
    }

    [[nodiscard]] Children entries_of(Index compound) const override {
        if (tree().kind(compound) != Kind::mapping) tree().refuse(compound, "expected an object");
        return tree().children(compound);
    }

    [[nodiscard]] Items elements_of(Index list) const override {
        const Entry elements = entry_at(list, std::nullopt);
        return {items_of(elements.value), elements.tag};
    }

    Number number_of(Index node, Tag tag) override {
        if (tag == Tag::int64 && tree().kind(node) == Kind::sequence) return pair_at(node);
        const std::string_view text = tree().text(node);
        if (tag == Tag::int8 && (text == "true" || text == "false"))
            return {tag, text == "true" ? 1U : 0U};
        if (is_integer(tag) || text != "null") return spelled_number(node, tag);
        warnings_.add(tree().offset(node), "null is read as NaN, but may have been an infinity",
                      R"(write "NaN", "Infinity" or "-Infinity")");
        return floating(tag, std::nan(""));
    }

    [[nodiscard]] Number pair_at(Index node) const {
        Children rest = tree().children(node);
        std::array<Index, 2> halves{};
        std::size_t count = 0;
        for (; count < 2 && !rest.empty(); ++count) halves[count] = tree().take(rest);
        if (count < 2 || !rest.empty()) tree().refuse(node, "expected a long, as [high, low]");
        return joined_long(halves[0], halves[1]);
    }

    TextWarnings& warnings_;
};

/// The result of parse() says how the file was stored.
Dialect prismarine_dialect(const TextSource& source, const SyntaxTree& tree) {
    const auto node = tree.find(0, "parsed") ? tree.find(0, "type") : std::nullopt;
    if (!node) return source.dialect();
    const std::string_view type = tree.text(*node);
    if (type == "big") return Dialect::java;
    if (type == "little") return Dialect::bedrock;
    if (type == "littleVarint") return Dialect::bedrock_network;
    tree.refuse(*node, "expected big, little or littleVarint");
}

}  // namespace

bool resembles_prismarine(const SyntaxTree& tree) {
    const SyntaxTree::Index root = tree.find(0, "parsed").value_or(0);
    const auto type = tree.find(root, "type");
    const auto value = tree.find(root, "value");
    if (!type || !value || tree.text(*type) != "compound" ||
        tree.kind(*value) != SyntaxNode::Kind::mapping)
        return false;
    for (auto rest = tree.children(root); !rest.empty(); tree.take(rest)) {
        const std::string_view key = tree.text(tree.take(rest));
        if (key != "type" && key != "name" && key != "value") return false;
    }
    return true;
}

ParsedText read_prismarine(const TextSource& source) {
    const SyntaxTree tree = parse_json_syntax(source.text, source.options.limits);
    auto roots = tree.roots();
    const BinaryLayout layout{roots.empty() ? source.dialect() : prismarine_dialect(source, tree),
                              source.options.multi};
    PrismarineReader reader{source, tree, layout.dialect};
    while (!roots.empty()) {
        SyntaxTree::Index root = tree.take(roots);
        if (const auto parsed = tree.find(root, "parsed")) {
            tree.check_keys(root, {"parsed", "type", "metadata"});
            root = *parsed;
        }
        reader.read_root(reader.entry_at(root, tree.find(root, "name")));
        if (!layout.multi && !roots.empty()) {
            tree.refuse(roots.at, "a second value follows the first", "--multi reads several");
        }
    }
    return {reader.take(), layout, TextFormat::prismarine};
}

}  // namespace nbtflow::detail
