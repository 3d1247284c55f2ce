// Walks the syntax tree of any format that states the tag of each entry and of each list's
// elements.
#pragma once

#include "text/syntax_tree.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

/// A format says how it spells entries, lists and numbers. The walk uses no recursion.
class TreeReader {
public:
    using Index = SyntaxTree::Index;
    using Kind = SyntaxNode::Kind;
    using Children = SyntaxTree::Children;

    struct Entry {
        std::optional<Index> name;  ///< Only a root may lack it.
        Tag tag;
        Index value;
    };

    TreeReader(const TextSource& source, const SyntaxTree& tree, Dialect dialect)
        : tree_(tree), out_(dialect, source.options.limits, source.text.size() / 8) {}
    TreeReader(const TreeReader&) = delete;
    TreeReader& operator=(const TreeReader&) = delete;
    virtual ~TreeReader() = default;

    void read_root(const Entry& root);
    Bytes take() { return out_.take(); }

    /// The children of what must be an array.
    [[nodiscard]] virtual Children items_of(Index node) const;

protected:
    struct Items {
        Children rest;
        Tag element;
    };

    /// Removes the first of a compound's entries. Gives nothing for one that is to be passed over.
    virtual std::optional<Entry> take_entry(Children& rest) = 0;
    [[nodiscard]] virtual Children entries_of(Index compound) const { return items_of(compound); }
    [[nodiscard]] virtual Items elements_of(Index list) const = 0;
    /// Sees each element of a list or an array before it is read.
    virtual void check_element(Index /*node*/, Tag /*tag*/) const {}
    virtual Number number_of(Index node, Tag tag) = 0;
    /// A name or a string in the builder's encoding. It lasts until the next call.
    virtual std::string_view string_of(Index node);
    virtual void put_elements(Index array, Tag element);

    /// A decimal, or for a float or a double also a word for NaN or an infinity, in any case.
    [[nodiscard]] Number spelled_number(Index node, Tag tag) const;
    /// A long from its two halves, each of which may be signed or unsigned.
    [[nodiscard]] Number joined_long(Index high, Index low) const;

    [[nodiscard]] const SyntaxTree& tree() const noexcept { return tree_; }
    Builder& out() noexcept { return out_; }

private:
    void walk(const Entry& root);
    void put(Index node, Tag tag);

    const SyntaxTree& tree_;
    Builder out_;
    std::vector<Items> open_;
    Index current_ = 0;
};

}  // namespace nbtflow::detail
