// A JSON or YAML text as a flat tree, so that its members may come in any order.
#pragma once

#include <nbtflow/text/parse.hpp>

#include "text/builder.hpp"

#include <deque>

namespace nbtflow::detail {

struct SyntaxNode {
    enum class Kind : std::uint8_t {
        plain,   ///< A number, a boolean, null, or a YAML scalar without quotes.
        quoted,  ///< Certainly a string.
        sequence,
        mapping,  ///< Its children are keys and values in turn.
        alias,    ///< YAML's `*name`.
    };

    std::size_t offset = 0;  ///< In the text.
    std::size_t start = 0;   ///< Of a scalar's characters in the pool; an alias's target.
    std::size_t size = 0;    ///< A scalar's bytes, or the nodes inside a container.
    Kind kind = Kind::plain;
    std::uint8_t label = 0;  ///< The YAML tag, as an index from 1.
};

class SyntaxTree {
public:
    using Kind = SyntaxNode::Kind;
    using Index = std::size_t;

    /// The children of a container, or the roots, one after another.
    struct Children {
        Index at = 0;
        Index end = 0;

        [[nodiscard]] bool empty() const noexcept { return at == end; }
    };

    /// `levels` of syntax may stand for one level of NBT.
    SyntaxTree(const Limits& limits, std::size_t levels) : limits_(limits), levels_(levels) {}

    Index add(Kind kind, std::size_t offset, std::string_view text = {});
    void add_alias(std::size_t offset, Index target);
    void set_label(Index node, std::string_view label);
    /// Ends the innermost container and returns it.
    Index close();

    [[nodiscard]] Kind kind(Index node) const { return nodes_[node].kind; }
    [[nodiscard]] bool is_scalar(Index node) const { return kind(node) <= Kind::quoted; }
    [[nodiscard]] std::size_t offset(Index node) const { return nodes_[node].offset; }
    /// Empty for a container.
    [[nodiscard]] std::string_view text(Index node) const;
    [[nodiscard]] std::string_view label(Index node) const { return labels_[nodes_[node].label]; }

    [[nodiscard]] Children roots() const noexcept { return {0, nodes_.size()}; }
    [[nodiscard]] Children children(Index node) const { return {node + 1, after(node)}; }
    /// Removes the first child and returns it, or what it is an alias of.
    Index take(Children& children) const;

    /// The value for `key`, if the node is a mapping that has it.
    [[nodiscard]] std::optional<Index> find(Index node, std::string_view key) const;
    [[nodiscard]] Index require(Index node, std::string_view key) const;
    /// Throws unless the node is a mapping with no other keys than these, each once at most.
    void check_keys(Index node, std::initializer_list<std::string_view> keys) const;
    /// Whether any mapping has a key that passes the test.
    [[nodiscard]] bool has_key(bool (*test)(std::string_view)) const;

    [[noreturn]] void refuse(Index node, std::string message, std::string hint = {}) const;

private:
    [[nodiscard]] Index after(Index node) const;

    std::deque<SyntaxNode> nodes_;
    std::string pool_;
    std::vector<std::string> labels_{std::string{}};
    std::vector<Index> open_;
    Limits limits_;
    std::size_t levels_;
};

// What typed JSON and our YAML have in common.

/// The key that marks a text as one of ours, and the newest version that we read and write.
struct Marker {
    std::string_view key;
    int version;
    std::string_view format;  ///< For messages.
};

/// Checks the version under the marker, and reads `dialect`, `bedrock_version` and `multi`.
BinaryLayout read_layout(const SyntaxTree& tree, SyntaxTree::Index header, const Marker& marker);

/// The bytes that a scalar of hexadecimal digits stands for.
std::string read_hex(const SyntaxTree& tree, SyntaxTree::Index node);

/// A scalar in decimal as a number of this tag, which it must fit.
Number read_decimal(const SyntaxTree& tree, SyntaxTree::Index node, Tag tag);

/// Runs `work`, and gives a fault without a place that of the node that `current` then holds.
template <class Work>
void at_current_node(const SyntaxTree& tree, const SyntaxTree::Index& current, Work work) {
    try {
        work();
    } catch (TextFault& fault) {
        if (fault.offset == TextFault::nowhere) fault.offset = tree.offset(current);
        throw;
    }
}

}  // namespace nbtflow::detail
