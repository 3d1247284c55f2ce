// Builds and searches the tree of a JSON or YAML text.
#include "text/syntax_tree.hpp"

#include <algorithm>

namespace nbtflow::detail {

SyntaxTree::Index SyntaxTree::add(Kind kind, std::size_t offset, std::string_view text) {
    if (kind == Kind::sequence || kind == Kind::mapping) {
        // The Builder counts exactly. This only spares reading all of a text that is far too deep.
        if (open_.size() / levels_ > std::size_t{limits_.max_depth} + 2) {
            refuse_over_limit(Errc::too_deep, limits_.max_depth, offset);
        }
        open_.push_back(nodes_.size());
    }
    if (nodes_.size() * sizeof(SyntaxNode) + pool_.size() > limits_.max_tree_bytes) {
        refuse_over_limit(Errc::tree_too_large, limits_.max_tree_bytes, offset);
    }
    nodes_.push_back({offset, pool_.size(), text.size(), kind});
    pool_ += text;
    return nodes_.size() - 1;
}

void SyntaxTree::add_alias(std::size_t offset, Index target) {
    nodes_[add(Kind::alias, offset)].start = target;
}

void SyntaxTree::set_label(Index node, std::string_view label) {
    const auto index = std::find(labels_.begin(), labels_.end(), label) - labels_.begin();
    if (index > 255) refuse(node, "unknown tag " + shortened(label));
    if (index == std::ssize(labels_)) labels_.emplace_back(label);
    nodes_[node].label = static_cast<std::uint8_t>(index);
}

SyntaxTree::Index SyntaxTree::close() {
    const Index node = open_.back();
    open_.pop_back();
    nodes_[node].size = nodes_.size() - node - 1;
    return node;
}

std::string_view SyntaxTree::text(Index node) const {
    if (!is_scalar(node)) return {};
    return std::string_view{pool_}.substr(nodes_[node].start, nodes_[node].size);
}

SyntaxTree::Index SyntaxTree::after(Index node) const {
    return node + 1 + (is_scalar(node) ? 0 : nodes_[node].size);
}

SyntaxTree::Index SyntaxTree::take(Children& children) const {
    const Index node = children.at;
    children.at = after(node);
    return kind(node) == Kind::alias ? nodes_[node].start : node;
}

std::optional<SyntaxTree::Index> SyntaxTree::find(Index node, std::string_view key) const {
    if (kind(node) != Kind::mapping) return std::nullopt;
    for (Children rest = children(node); !rest.empty();) {
        const bool found = text(take(rest)) == key;
        const Index value = take(rest);
        if (found) return value;
    }
    return std::nullopt;
}

SyntaxTree::Index SyntaxTree::require(Index node, std::string_view key) const {
    if (const auto value = find(node, key)) return *value;
    refuse(node, "\"" + std::string{key} + "\" is missing here");
}

void SyntaxTree::check_keys(Index node, std::initializer_list<std::string_view> keys) const {
    const auto listed = [&] {
        std::string list;
        for (const std::string_view key : keys) list.append(list.empty() ? "" : ", ").append(key);
        return list;
    };
    if (kind(node) != Kind::mapping) refuse(node, "expected an object with " + listed());
    unsigned seen = 0;
    for (Children rest = children(node); !rest.empty(); take(rest)) {
        const Index key = take(rest);
        const auto* const found = std::find(keys.begin(), keys.end(), text(key));
        if (found == keys.end()) {
            refuse(key, "unknown key \"" + shortened(text(key)) + '"', "here belong " + listed());
        }
        const unsigned bit = 1U << static_cast<unsigned>(found - keys.begin());
        if ((seen & bit) != 0) refuse(key, '"' + shortened(text(key)) + "\" is given twice");
        seen |= bit;
    }
}

bool SyntaxTree::has_key(bool (*test)(std::string_view)) const {
    for (Index node = 0; node < nodes_.size(); ++node) {
        if (kind(node) != Kind::mapping) continue;
        for (Children rest = children(node); !rest.empty(); take(rest)) {
            if (test(text(take(rest)))) return true;
        }
    }
    return false;
}

void SyntaxTree::refuse(Index node, std::string message, std::string hint) const {
    throw TextFault{offset(node), std::move(message), std::move(hint)};
}

}  // namespace nbtflow::detail
