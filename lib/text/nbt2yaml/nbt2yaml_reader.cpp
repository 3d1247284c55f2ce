// Reads nbt2yaml's text, in which a compound is a sequence of mappings with one key each.
#include "text/characters.hpp"
#include "text/nbt2yaml/bare_scalar.hpp"
#include "text/nbt2yaml/nbt2yaml.hpp"
#include "text/tree_reader.hpp"
#include "text/yaml/yaml.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

constexpr std::string_view list_label = "!list_";

/// What a YAML tag stands for, if it is one that the tool writes.
std::optional<Tag> tag_of_label(std::string_view label) {
    if (label.starts_with(list_label)) return Tag::list;
    if (is_any_of(label, {"!byte", "!short", "!long", "!double", "!byte_array", "!int_array",
                          "!long_array"}))
        return tag_named(label.substr(1));
    if (!label.starts_with(standard_yaml_label)) return std::nullopt;
    label.remove_prefix(standard_yaml_label.size());
    if (is_any_of(label, {"str", "python/str", "python/unicode"})) return Tag::string;
    if (label == "int") return Tag::int32;
    if (label == "float") return Tag::float32;
    if (label == "seq") return Tag::compound;
    return std::nullopt;
}

bool has_one_key(const SyntaxTree& tree, SyntaxTree::Index node) {
    auto rest = tree.children(node);
    if (tree.kind(node) != SyntaxNode::Kind::mapping || rest.empty()) return false;
    tree.take(rest);
    tree.take(rest);
    return rest.empty();
}

class Nbt2YamlReader final : public TreeReader {
public:
    using TreeReader::TreeReader;

    [[nodiscard]] Entry entry_at(Index node) const {
        if (!has_one_key(tree(), node)) {
            tree().refuse(node, "expected one name and its value",
                          "each entry of a compound starts with its own `- `, and a list needs a "
                          "tag such as !list_int");
        }
        Children rest = tree().children(node);
        const Index name = tree().take(rest);
        const Index value = tree().take(rest);
        return {name, tag_of(value), value};
    }

private:
    [[nodiscard]] Tag tag_of(Index node) const {
        if (const std::string_view label = tree().label(node); !label.empty()) {
            if (const auto tag = tag_of_label(label)) return *tag;
            refuse_label(node);
        }
        if (tree().kind(node) == Kind::quoted) return Tag::string;
        if (!tree().is_scalar(node)) return Tag::compound;
        if (is_yaml_null(tree(), node))
            tree().refuse(node, "NBT cannot store null", "write \"\" or [] for an empty value");
        const Tag tag = resolve_bare_scalar(tree().text(node)).tag;
        if (tag != Tag::end) return tag;
        tree().refuse(node, shortened(tree().text(node)) + " is a number in base 60 to nbt2yaml",
                      "put it in quotes for a string");
    }

    [[noreturn]] void refuse_label(Index node) const {
        tree().refuse(node, "unknown tag " + shortened(tree().label(node)),
                      "nbt2yaml has !byte, !short, !long, !double, !byte_array, !int_array, "
                      "!long_array, and !list_ before the name of any tag");
    }

    std::optional<Entry> take_entry(Children& rest) override { return entry_at(tree().take(rest)); }

    [[nodiscard]] Children items_of(Index node) const override {
        if (tree().kind(node) != Kind::sequence)
            tree().refuse(node, "expected a sequence", "start each of its lines with `- `");
        return tree().children(node);
    }

    [[nodiscard]] Items elements_of(Index list) const override {
        const auto element = tag_named(tree().label(list).substr(list_label.size()));
        if (!element) refuse_label(list);
        return {items_of(list), *element};
    }

    /// A scalar may leave its tag to the list.
    void check_element(Index node, Tag tag) const override {
        const bool is_open = tree().label(node).empty() && tree().is_scalar(node) &&
                             (is_number(tag) || tag == Tag::string) && !is_yaml_null(tree(), node);
        if (is_open || tag == Tag::end || tag_of(node) == tag) return;
        tree().refuse(node, "expected " + with_article(tag) + ", as the tag before it says");
    }

    Number number_of(Index node, Tag tag) override {
        std::string_view text = tree().text(node);
        // The tool's own tags hold what Python's int() and float() read, where 010 is ten.
        const bool is_bare = tree().kind(node) == Kind::plain && tree().label(node).empty();
        BareScalar bare = is_bare ? resolve_bare_scalar(text) : BareScalar{};
        if (tag == Tag::int64 && text.ends_with('L')) {  // As Python 2 spells a long.
            const auto decimal = Decimal::parse(text.substr(0, text.size() - 1));
            if (decimal && decimal->is_plain_integer())
                bare = {Tag::int32, *decimal->exact_integer()};
        }
        if (is_integer(tag) && (bare.tag == Tag::int32 || bare.tag == tag)) {
            if (bare.whole.fits(tag)) return bare.whole.as(tag);
            throw out_of_range(tree().offset(node), text, tag,
                               tag == Tag::int32 ? "a long needs the tag !long" : "");
        }
        if (is_integer(tag) || bare.tag != Tag::float32 || text.find('_') == std::string_view::npos)
            return spelled_number(node, tag);
        std::string digits{text};
        std::erase(digits, '_');
        const Number number = Decimal::parse(digits)->nearest(tag);
        if (std::isinf(value_of(number))) throw out_of_range(tree().offset(node), text, tag);
        return number;
    }

    std::string_view string_of(Index node) override {
        if (!tree().is_scalar(node) || (!tree().label(node).empty() && tag_of(node) != Tag::string))
            tree().refuse(node, "expected a string");
        return out().encoded(tree().text(node));
    }

    void put_elements(Index array, Tag element) override {
        if (element != Tag::int8) return TreeReader::put_elements(array, element);
        const auto refuse = [&] {
            tree().refuse(array, "expected pairs of hex digits with spaces, as in \"00 01 FF\"");
        };
        if (!tree().is_scalar(array)) refuse();
        const std::string_view text = tree().text(array);
        for (std::size_t at = text.find_first_not_of(blank_characters); at < text.size();
             at = text.find_first_not_of(blank_characters, at)) {
            const std::size_t start = at;
            unsigned value = 0;
            for (; at < text.size() && digit_value(text[at]) < 16; ++at)
                value = (value & 15U) * 16 + digit_value(text[at]);
            if (at == start || at > start + 2) refuse();
            out().element(1, value);
        }
    }
};

}  // namespace

/// The root is node 0, its name node 1 and its value node 2. A named root must be a compound, or
/// the key of `a: !list_int [1]` would vanish into a root's name. Then an empty name or a list's
/// tag settles it. Otherwise all of the text must have the tool's shape.
bool resembles_nbt2yaml(const SyntaxTree& tree) {
    using Kind = SyntaxNode::Kind;
    if (!has_one_key(tree, 0)) return false;
    const bool has_entries = tree.kind(2) == Kind::sequence && tree.label(2).empty();
    const bool is_unnamed = tree.kind(1) == Kind::quoted && tree.text(1).empty();
    if (!has_entries) return is_unnamed && tree.label(2).starts_with(list_label);
    if (is_unnamed) return true;
    bool fits = !tree.children(2).empty();
    for (SyntaxTree::Index node = 0; node < tree.roots().end; ++node) {
        const std::string_view label = tree.label(node);
        if (label.starts_with(list_label)) return true;
        if (tree.kind(node) == Kind::mapping) {
            fits = fits && has_one_key(tree, node) && tree.kind(node + 2) != Kind::mapping;
        } else if (!label.empty()) {
            fits = fits && tag_of_label(label);
        } else if (tree.kind(node) == Kind::sequence) {
            // In plain YAML, the mappings of a list tend to repeat their key.
            std::optional<std::string_view> before;
            for (auto rest = tree.children(node); fits && !rest.empty();) {
                const SyntaxTree::Index entry = tree.take(rest);
                fits = has_one_key(tree, entry) && tree.text(entry + 1) != before;
                if (fits) before = tree.text(entry + 1);
            }
        }
    }
    return fits;
}

ParsedText read_nbt2yaml(const TextSource& source) {
    const SyntaxTree tree = parse_yaml_syntax(source.text, source.options.limits);
    const std::vector<SyntaxTree::Index> documents = filled_documents(tree, source);
    if (documents.size() > 1 && !source.options.multi)
        tree.refuse(documents[1], "a second document follows the first", "--multi reads several");
    Nbt2YamlReader reader{source, tree, source.dialect()};
    for (const auto document : documents) reader.read_root(reader.entry_at(document));
    return {reader.take(), {source.dialect(), source.options.multi}, TextFormat::nbt2yaml};
}

std::optional<ParsedText> read_if_likely_nbt2yaml(const TextSource& source) {
    if (!source.text.starts_with("? ''")) return std::nullopt;
    return read_nbt2yaml(source);
}

}  // namespace nbtflow::detail
