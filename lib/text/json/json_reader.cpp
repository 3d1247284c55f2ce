// Plain JSON to NBT, by the game's rules.
#include "text/json/json.hpp"
#include "text/numbers.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

class JsonReader {
public:
    using Index = SyntaxTree::Index;
    using Kind = SyntaxNode::Kind;

    JsonReader(const TextSource& source, const SyntaxTree& tree)
        : tree_(tree),
          warnings_(source.warnings),
          out_(source.dialect(), source.options.limits, source.text.size() / 2),
          makes_arrays_(source.options.snbt == SnbtSyntax::legacy) {}

    void read_root(Index root) {
        at_current_node(tree_, current_,
                        [&] { out_.root({}, Builder::Lists::wrap_mixed, [&] { walk(root); }); });
        warnings_.add(root_warnings_);
        out_.keep_root();
    }

    Bytes take() { return out_.take(); }

private:
    void walk(Index root) {
        root_warnings_.clear();  // The builder may ask for a root twice.
        put(root);
        while (!open_.empty()) {
            SyntaxTree::Children& rest = open_.back();
            if (rest.empty()) {
                open_.pop_back();
                out_.end();
                continue;
            }
            if (out_.open_tag() == Tag::compound) {
                current_ = tree_.take(rest);
                out_.name(out_.encoded(tree_.text(current_)));
            }
            put(tree_.take(rest));
        }
    }

    void put(Index node) {
        current_ = node;
        const Kind kind = tree_.kind(node);
        if (kind == Kind::quoted) return out_.string(out_.encoded(tree_.text(node)));
        if (kind == Kind::plain) return put_number(node);
        if (kind == Kind::sequence && makes_arrays_ && put_as_array(node)) return;
        out_.begin(kind == Kind::mapping ? Tag::compound : Tag::list);
        open_.push_back(tree_.children(node));
    }

    void put_number(Index node) {
        const Number number = number_of(node);
        const std::string_view text = tree_.text(node);
        if (!is_integer(number.tag) && text.find_first_of(".eE") == std::string_view::npos) {
            root_warnings_.add(tree_.offset(node),
                               shortened(text) + " is too large for a long, and is read as " +
                                   with_article(number.tag),
                               "put it in quotes to keep every digit");
        }
        out_.number(number);
    }

    /// The smallest tag that holds the value.
    [[nodiscard]] Number number_of(Index node) const {
        const std::string_view text = tree_.text(node);
        if (text == "true" || text == "false") return {Tag::int8, text == "true" ? 1U : 0U};
        const auto decimal = Decimal::parse(text);
        if (!decimal) tree_.refuse(node, "NBT cannot store null", "leave it out");
        if (const auto whole = decimal->exact_integer()) {
            for (const Tag tag : {Tag::int8, Tag::int16, Tag::int32, Tag::int64}) {
                if (whole->fits(tag)) return whole->as(tag);
            }
        }
        const Number wide = read_decimal(tree_, node, Tag::float64);
        const double value = value_of(wide);
        if (std::abs(value) > std::numeric_limits<float>::max()) return wide;
        const Number narrow = floating(Tag::float32, value);
        return value_of(narrow) == value ? narrow : wide;
    }

    /// Up to 1.21.4, a list of all bytes, all ints or all longs became an array.
    bool put_as_array(Index list) {
        Tag element = Tag::end;
        for (auto rest = tree_.children(list); !rest.empty();) {
            const Index node = tree_.take(rest);
            if (tree_.kind(node) != Kind::plain) return false;
            const Tag tag = number_of(node).tag;
            if (element != Tag::end && tag != element) return false;
            element = tag;
        }
        for (const Tag array : {Tag::byte_array, Tag::int_array, Tag::long_array}) {
            if (array_element(array) != element) continue;
            out_.begin(array);
            for (auto rest = tree_.children(list); !rest.empty();) {
                out_.element(width_of(element), number_of(tree_.take(rest)).bits);
            }
            out_.end();
            return true;
        }
        return false;
    }

    const SyntaxTree& tree_;
    TextWarnings& warnings_;
    TextWarnings root_warnings_;
    Builder out_;
    std::vector<SyntaxTree::Children> open_;
    Index current_ = 0;
    bool makes_arrays_;
};

}  // namespace

ParsedText read_json_tree(const TextSource& source, const SyntaxTree& tree) {
    const bool multi = source.options.multi;
    JsonReader reader{source, tree};
    for (auto roots = tree.roots(); !roots.empty();) {
        reader.read_root(tree.take(roots));
        if (!multi && !roots.empty()) {
            tree.refuse(roots.at, "a second value follows the first", "--multi reads several");
        }
    }
    return {reader.take(), {source.dialect(), multi}, TextFormat::json};
}

}  // namespace nbtflow::detail
