// Reads nbt2json's tree, which is the same in its JSON and in its YAML.
#include "text/characters.hpp"
#include "text/json/json.hpp"
#include "text/nbt2json/nbt2json.hpp"
#include "text/numbers.hpp"
#include "text/tree_reader.hpp"
#include "text/yaml/yaml.hpp"

namespace nbtflow::detail {
namespace {

class Nbt2JsonReader final : public TreeReader {
public:
    Nbt2JsonReader(const TextSource& source, const SyntaxTree& tree, Dialect dialect, bool is_yaml)
        : TreeReader(source, tree, dialect), skips_left_(source.text.size()), is_yaml_(is_yaml) {}

    /// The tool writes null for whatever is empty.
    [[nodiscard]] Children items_of(Index node) const override {
        return is_yaml_null(tree(), node) ? Children{} : TreeReader::items_of(node);
    }

    std::optional<Entry> take_entry(Children& rest) override {
        const Index entry = tree().take(rest);
        tree().check_keys(entry, {"tagType", "name", "value"});
        const Tag tag = tag_at(tree().require(entry, "tagType"));
        if (tag != Tag::end)
            return Entry{tree().require(entry, "name"), tag, tree().require(entry, "value")};
        if (skips_left_-- == 0) tree().refuse(entry, "aliases repeat this empty entry too often");
        return std::nullopt;
    }

private:
    [[nodiscard]] Tag tag_at(Index node) const {
        const auto decimal = Decimal::parse(tree().text(node));
        const auto number = decimal ? decimal->exact_integer() : std::nullopt;
        if (!number || number->negative || number->overflow || number->size > 12)
            tree().refuse(node, "expected the number of a tag, from 0 to 12");
        return static_cast<Tag>(number->size);
    }

    [[nodiscard]] Items elements_of(Index list) const override {
        tree().check_keys(list, {"tagListType", "list"});
        const Tag element = tag_at(tree().require(list, "tagListType"));
        return {items_of(tree().require(list, "list")), element};
    }

    Number number_of(Index node, Tag tag) override {
        if (tag != Tag::int64 || tree().kind(node) != Kind::mapping)
            return spelled_number(node, tag);
        tree().check_keys(node, {"valueLeast", "valueMost"});
        const Index least = tree().require(node, "valueLeast");
        return joined_long(tree().require(node, "valueMost"), least);
    }

    std::string_view string_of(Index node) override {
        const std::string_view label = tree().label(node);
        if (!label.empty() && label != "tag:yaml.org,2002:str")
            tree().refuse(node, "expected a string, without a tag");
        if (is_yaml_ && tree().kind(node) == Kind::plain && !is_yaml_null(tree(), node))
            return out().encoded(tree().text(node));
        return TreeReader::string_of(node);
    }

    /// An entry that is passed over adds no bytes, so no limit would stop aliases that repeat it.
    std::size_t skips_left_;
    bool is_yaml_;
};

/// Whether the first root has a key that shows it to be from Java Edition.
bool has_java_key(const SyntaxTree& tree, SyntaxTree::Children roots) {
    constexpr std::array<std::string_view, 6> keys{
        "DataVersion", "MinecraftDataVersion", "Data", "Level", "Schematic", "servers"};
    const auto entries = roots.empty() ? std::nullopt : tree.find(tree.take(roots), "value");
    if (!entries) return false;
    for (auto rest = tree.children(*entries); !rest.empty();) {
        const auto name = tree.find(tree.take(rest), "name");
        if (name && std::ranges::count(keys, tree.text(*name)) > 0) return true;
    }
    return false;
}

/// The tool's default is Bedrock, and its text does not say whether that was overruled.
Dialect nbt2json_dialect(const TextSource& source, const SyntaxTree& tree,
                         SyntaxTree::Children roots) {
    if (source.options.dialect) return *source.options.dialect;
    if (has_java_key(tree, roots)) {
        source.warnings.note("nbt2json records no dialect; by its keys, this is taken for java",
                             "--dialect names the dialect");
        return Dialect::java;
    }
    source.warnings.note("nbt2json records no dialect; this is taken for bedrock, as by that tool",
                         "give --dialect java for a file of Java Edition");
    return Dialect::bedrock;
}

/// A comment or a Markdown fence at the start is left to the JSON parser, which names it.
bool is_yaml_form(const TextSource& source) {
    if (text_format_of_name(source.options.file) == TextFormat::yaml) return true;
    const std::size_t start = source.text.find_first_not_of(blank_characters);
    return start != std::string_view::npos &&
           std::string_view{"{/`"}.find(source.text[start]) == std::string_view::npos;
}

}  // namespace

bool resembles_nbt2json(const SyntaxTree& tree) {
    const auto roots = tree.find(0, "nbt");
    if (!roots || tree.kind(*roots) != SyntaxNode::Kind::sequence) return false;
    auto rest = tree.children(*roots);
    return !rest.empty() && tree.find(tree.take(rest), "tagType");
}

ParsedText read_nbt2json(const TextSource& source) {
    const bool is_yaml = is_yaml_form(source);
    const SyntaxTree tree =
        (is_yaml ? parse_yaml_syntax : parse_json_syntax)(source.text, source.options.limits);
    const std::vector<SyntaxTree::Index> documents = filled_documents(tree, source);
    if (documents.size() > 1) tree.refuse(documents[1], "a second document follows the first");
    const auto list = tree.find(documents[0], "nbt");
    if (!list || (tree.kind(*list) != SyntaxNode::Kind::sequence && !is_yaml_null(tree, *list))) {
        tree.refuse(list.value_or(documents[0]), "expected an object with the array \"nbt\"");
    }
    auto roots = tree.children(*list);
    const Dialect dialect = nbt2json_dialect(source, tree, roots);
    Nbt2JsonReader reader{source, tree, dialect, is_yaml};
    std::size_t count = 0;
    while (!roots.empty()) {
        if (const auto root = reader.take_entry(roots)) {
            reader.read_root(*root);
            ++count;
        }
    }
    if (count == 0 && !source.options.multi) tree.refuse(*list, "\"nbt\" holds no root");
    return {reader.take(), {dialect, source.options.multi || count > 1}, TextFormat::nbt2json};
}

}  // namespace nbtflow::detail
