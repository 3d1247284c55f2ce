// Follows paths down a document, one value at a time, for code that must see every decision.
#pragma once

#include "query/path_nodes.hpp"

#include <algorithm>

namespace nbtflow::detail {

/// A stack with one set of steps for each open value: the nodes that apply to it next. A set is
/// named by the position where it starts, and the top one ends with the stack.
class PathWalk {
public:
    struct Step {
        /// Null at the end of a path, which makes the value a match.
        const PathNode* node;
        std::uint32_t number;
        /// A child had the name, or an element passed the filter.
        bool met = false;
    };

    /// `nodes` holds each path's nodes and then a null.
    explicit PathWalk(std::span<const PathNode* const> nodes) : nodes_(nodes) {}

    static void append_nodes(std::vector<const PathNode*>& nodes, const Path& path) {
        for (const PathNode& node : ParsedPath::nodes_of(path)) nodes.push_back(&node);
        nodes.push_back(nullptr);
    }

    [[nodiscard]] std::size_t top() const noexcept { return steps_.size(); }
    [[nodiscard]] std::span<const Step> set(std::size_t start) const noexcept {
        return std::span{steps_}.subspan(start);
    }
    void pop(std::size_t start) { steps_.resize(start); }

    [[nodiscard]] bool is_match(std::size_t start) const noexcept {
        return std::ranges::any_of(set(start), [](Step step) { return step.node == nullptr; });
    }

    /// Whether the step is the one that a `..` searches for.
    [[nodiscard]] bool follows_descent(Step step) const noexcept {
        const PathNode* const before = step.number > 0 ? nodes_[step.number - 1] : nullptr;
        return before != nullptr && before->kind == PathNode::Kind::descent;
    }

    /// The highest node number that any value has reached.
    [[nodiscard]] std::uint32_t furthest() const noexcept { return furthest_; }

    /// Adds a step to the top set, which is that of a value with this tag. `passes` tests the
    /// value, which is then a compound, against a Pattern.
    template <class Test>
    void reach(std::size_t start, std::uint32_t number, Tag tag, const Test& passes) {
        for (;; ++number) {
            furthest_ = std::max(furthest_, number);
            const PathNode* const node = nodes_[number];
            if (node != nullptr && node->kind == PathNode::Kind::self) {
                // A leading `{}` is the root itself, whatever its tag.
                const bool is_root = node->has_empty_filter() && !follows_descent({node, number});
                if (!is_root && !admits(*node, tag, passes)) return;
                continue;
            }
            if (std::ranges::any_of(set(start), [&](Step s) { return s.number == number; })) return;
            steps_.push_back({node, number});
            if (node == nullptr || node->kind != PathNode::Kind::descent) return;
        }
    }

    /// Pushes the set of a child of the value whose set is on top, and returns it.
    template <class Test>
    std::size_t push_child(std::size_t parent, const ValuePlace& place, const Test& passes) {
        const std::size_t start = top();
        for (std::size_t i = parent; i < start; ++i) {
            const Step step = steps_[i];
            if (step.node == nullptr) continue;
            if (step.node->kind == PathNode::Kind::descent) {
                if (place.tag == Tag::compound || place.tag == Tag::list) {
                    reach(start, step.number, place.tag, passes);
                }
            } else if (step.node->selects(place)) {
                const bool admitted = admits(*step.node, place.tag, passes);
                steps_[i].met |= admitted || place.parent == Tag::compound;
                if (admitted) reach(start, step.number + 1, place.tag, passes);
            }
        }
        return start;
    }

    /// Whether a step of the top set could select anything inside the container that begins.
    [[nodiscard]] bool enters(std::size_t start, const Event& begin) const noexcept {
        return std::ranges::any_of(set(start), [&](Step step) {
            if (step.node == nullptr || !begin.is_begin()) return false;
            if (step.node->kind != PathNode::Kind::descent) {
                return step.node->is_bracket() != (begin.tag() == Tag::compound);
            }
            return begin.tag() == Tag::compound || may_nest(begin);
        });
    }

    /// Whether a list or array may hold lists or compounds.
    [[nodiscard]] static bool may_nest(const Event& begin) noexcept {
        const Tag element = begin.element_tag();
        return begin.size() > 0 &&
               (element == Tag::compound || element == Tag::list || element == Tag::end);
    }

private:
    template <class Test>
    [[nodiscard]] static bool admits(const PathNode& node, Tag tag, const Test& passes) {
        // An empty filter needs no look at the value.
        return !node.filter ||
               (tag == Tag::compound && (node.has_empty_filter() || passes(*node.filter)));
    }

    std::span<const PathNode* const> nodes_;
    std::vector<Step> steps_;
    std::uint32_t furthest_ = 0;
};

}  // namespace nbtflow::detail
