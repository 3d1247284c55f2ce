// YAML to NBT. docs/text.md defines the format, and every version of it must stay readable.
#include "text/characters.hpp"
#include "text/lookalikes.hpp"
#include "text/numbers.hpp"
#include "text/yaml/yaml.hpp"

namespace nbtflow::detail {
namespace {

std::optional<bool> yaml_boolean(std::string_view text) {
    if (is_any_of(text, {"true", "True", "TRUE"})) return true;
    if (is_any_of(text, {"false", "False", "FALSE"})) return false;
    return std::nullopt;
}

/// The integers of YAML 1.2: decimal, 0x and 0o.
std::optional<WholeNumber> yaml_integer(std::string_view text) {
    const unsigned base = text.starts_with("0x") ? 16 : text.starts_with("0o") ? 8 : 10;
    const bool negative = text.starts_with('-');
    text.remove_prefix(base != 10 ? 2 : negative || text.starts_with('+') ? 1 : 0);
    const auto is_digit = [&](char c) { return digit_value(c) < base; };
    if (text.empty() || !std::all_of(text.begin(), text.end(), is_digit)) return std::nullopt;
    return WholeNumber::of(text, base, negative);
}

bool looks_like_snbt_number(std::string_view text) {
    return std::string_view{"bslfd"}.find(lower_case(text.back())) != std::string_view::npos &&
           Decimal::parse(text.substr(0, text.size() - 1));
}

class YamlReader {
public:
    using Index = SyntaxTree::Index;
    using Kind = SyntaxNode::Kind;

    YamlReader(const TextSource& source, const SyntaxTree& tree, Dialect dialect)
        : tree_(tree),
          all_warnings_(source.warnings),
          out_(dialect, source.options.limits, source.text.size() / 4) {}

    void read_root(Index root, std::optional<Index> name) {
        current_ = root;
        at_current_node(tree_, current_, [&] {
            const std::string stored{name ? string_of(*name) : ""};
            out_.root(stored, Builder::Lists::wrap_mixed, [&] { walk(root); });
        });
        all_warnings_.add(warnings_);
        out_.keep_root();
    }

    Bytes take() { return out_.take(); }

private:
    struct Open {
        SyntaxTree::Children rest;
        Tag element;  // For elements without a tag of their own, or `end`.
    };

    void walk(Index root) {
        warnings_.clear();
        if (tree_.label(root) == "!end") return out_.absent();
        put(root, Tag::end);
        while (!open_.empty()) {
            Open& top = open_.back();
            if (top.rest.empty()) {
                open_.pop_back();
                out_.end();
                continue;
            }
            if (out_.open_tag() == Tag::compound) put_key(tree_.take(top.rest));
            put(tree_.take(top.rest), top.element);
        }
    }

    void put_key(Index key) {
        current_ = key;
        if (tree_.kind(key) == Kind::plain && tree_.text(key) == "<<") {
            tree_.refuse(key, "merge keys are not read", "write the entries out, or quote the key");
        }
        out_.name(string_of(key));
    }

    void put(Index node, Tag declared) {
        current_ = node;
        const Tag tag = tag_of(node, declared);
        if (declared != Tag::end && tag != declared) {
            tree_.refuse(node, "expected " + with_article(declared) + ", as the list's tag says");
        }
        if (is_number(tag)) return out_.number(number_of(node, tag));
        if (tag == Tag::string) return out_.string(string_of(node));
        if (tree_.kind(node) != (tag == Tag::compound ? Kind::mapping : Kind::sequence)) {
            tree_.refuse(node, tag == Tag::compound ? "expected a mapping" : "expected a sequence");
        }
        const std::string_view label = tree_.label(node);
        const Tag element = label.starts_with("!list:") ? named(node, label.substr(6)) : Tag::end;
        out_.begin(tag, element);
        is_array(tag) ? put_elements(node, array_element(tag))
                      : open_.push_back({tree_.children(node), element});
    }

    void put_elements(Index array, Tag element) {
        for (auto rest = tree_.children(array); !rest.empty();) {
            const Index node = tree_.take(rest);
            if (tag_of(node, element) != element) {
                tree_.refuse(node, "expected " + with_article(element));
            }
            out_.element(width_of(element), number_of(node, element).bits);
        }
        out_.end();
    }

    [[nodiscard]] Tag named(Index node, std::string_view name) const {
        const auto tag = tag_named(name);
        if (tag && tag != Tag::end) return *tag;
        tree_.refuse(node, "unknown tag " + shortened(tree_.label(node)),
                     "the tags are !byte, !short, !int, !long, !float, !double, !string, !bytes, "
                     "!list, !compound, !byte_array, !int_array and !long_array");
    }

    Tag tag_of(Index node, Tag declared) {
        const std::string_view label = tree_.label(node);
        if (label.empty()) return declared == Tag::end ? implied_tag(node) : declared;
        if (label == "!bytes" || label == "!") return Tag::string;
        if (label.starts_with("!list:")) return Tag::list;
        if (!label.starts_with(standard_yaml_label)) return named(node, label.substr(1));
        const std::string_view name = label.substr(standard_yaml_label.size());
        if (name == "str") return Tag::string;
        if (name == "float") return Tag::float64;
        if (name == "bool") return Tag::int8;
        return is_any_of(name, {"int", "seq", "map"}) ? implied_tag(node) : named(node, {});
    }

    Tag implied_tag(Index node) {
        if (tree_.kind(node) == Kind::quoted) return Tag::string;
        if (tree_.kind(node) == Kind::mapping) return Tag::compound;
        if (tree_.kind(node) == Kind::sequence) return Tag::list;
        const std::string_view text = tree_.text(node);
        if (is_yaml_null(tree_, node)) {
            tree_.refuse(node, "NBT cannot store null", "write \"\", [] or {} for an empty value");
        }
        if (yaml_boolean(text)) return Tag::int8;
        if (const auto whole = yaml_integer(text)) {
            return whole->fits(Tag::int32) ? Tag::int32 : Tag::int64;
        }
        if (yaml_non_finite(text) || Decimal::parse(text)) return Tag::float64;
        if (looks_like_snbt_number(text)) {
            warnings_.add(tree_.offset(node), shortened(text) + " is a string in YAML",
                          "write a tag, as in !byte 5, or put it in quotes");
        }
        return Tag::string;
    }

    [[nodiscard]] Number number_of(Index node, Tag tag) const {
        const std::string_view text = tree_.text(node);
        if (!is_integer(tag)) {
            if (const auto value = yaml_non_finite(text)) return floating(tag, *value);
        } else if (const auto whole = yaml_integer(text)) {
            if (!whole->fits(tag)) throw out_of_range(tree_.offset(node), text, tag);
            return whole->as(tag);
        } else if (const auto truth = yaml_boolean(text); truth && tag == Tag::int8) {
            return {tag, *truth ? 1U : 0U};
        }
        return read_decimal(tree_, node, tag);
    }

    /// Lasts until the next call.
    std::string_view string_of(Index node) {
        if (!tree_.is_scalar(node)) tree_.refuse(node, "expected a string");
        if (tree_.label(node) != "!bytes") return out_.encoded(tree_.text(node));
        bytes_ = read_hex(tree_, node);
        return bytes_;
    }

    const SyntaxTree& tree_;
    TextWarnings& all_warnings_;
    TextWarnings warnings_;
    Builder out_;
    std::vector<Open> open_;
    std::string bytes_;
    Index current_ = 0;
};

ParsedText read_yaml_tree(const TextSource& source, const SyntaxTree& tree) {
    const std::vector<SyntaxTree::Index> documents = filled_documents(tree, source);
    const bool marked = tree.find(documents[0], yaml_marker.key).has_value();
    const BinaryLayout layout = marked ? read_layout(tree, documents[0], yaml_marker)
                                       : BinaryLayout{source.dialect(), source.options.multi};
    if (documents.size() > 1 && !layout.multi) {
        tree.refuse(documents[1], "a second document follows the first",
                    marked ? "the first needs `multi: true`" : "--multi reads several");
    }
    YamlReader reader{source, tree, layout.dialect};
    for (const auto document : documents) {
        if (!marked) {
            reader.read_root(document, std::nullopt);
            continue;
        }
        if (document == documents[0]) {
            tree.check_keys(
                document, {yaml_marker.key, "dialect", "bedrock_version", "multi", "name", "root"});
            if (layout.multi && !tree.find(document, "root")) continue;
        } else {
            tree.check_keys(document, {"name", "root"});
        }
        reader.read_root(tree.require(document, "root"), tree.find(document, "name"));
    }
    return {reader.take(), layout, TextFormat::yaml};
}

}  // namespace

ParsedText read_yaml(const TextSource& source) {
    const SyntaxTree tree = parse_yaml_syntax(source.text, source.options.limits);
    if (tree.find(filled_documents(tree, source)[0], yaml_marker.key))
        return read_yaml_tree(source, tree);
    return read_plain_or_lookalike(source, tree, TextFormat::yaml, read_yaml_tree);
}

}  // namespace nbtflow::detail
