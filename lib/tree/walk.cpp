// Turns a value into events, without recursion.
#include "storage.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/problem.hpp>

namespace nbtflow {
namespace {

using detail::NodeAccess;
using detail::TreeNode;

/// An open list or compound, and the place of its next child.
struct WalkFrame {
    const TreeNode* container;
    std::uint32_t next;
};

/// `open` ends with the list, and each frame's next child is the one after that being walked.
[[noreturn]] void throw_mixed_list(std::span<const WalkFrame> open, Tag found, Tag element) {
    Problem problem{.error = {Errc::wrong_element, 0, static_cast<std::int64_t>(found),
                              static_cast<std::int64_t>(element)}};
    for (const auto& [container, next] : open) {
        if (container->tag == Tag::list) {
            detail::append_path_index(problem.path, next - 1);
        } else {
            detail::append_path_name(problem.path, detail::entries_of(*container)[next - 1].name);
        }
    }
    if (found == Tag::end) problem.message = "an element of a list is absent";
    if (found != Tag::end)
        problem.hint = "if the list is meant to be mixed, call wrap_mixed_lists()";
    throw Exception{std::move(problem)};
}

class Walk {
public:
    static void run(HandlerView handler, const TreeNode& root, TextView name) {
        Walk walk{handler};
        for (const TreeNode* node = &root; node != nullptr && walk.value(*node, name);) {
            node = walk.advance(name);
        }
    }

private:
    explicit Walk(HandlerView handler) : handler_(handler) {}

    /// The next value, after ending the containers that have none left.
    const TreeNode* advance(TextView& name) {
        while (top_.container != nullptr) {
            const TreeNode& container = *top_.container;
            if (top_.next == container.size) {
                if (!close(container.tag)) return nullptr;
            } else if (container.tag == Tag::compound) {
                const Entry& entry = detail::entries_of(container)[top_.next++];
                name = entry.name;
                if (entry.value.tag() != Tag::end) return &NodeAccess::node(entry.value);
            } else {
                const Value* const elements = detail::elements_of(container);
                const TreeNode& element = NodeAccess::node(elements[top_.next++]);
                if (element.tag != elements->tag()) mixed(element.tag, elements->tag());
                name = {};
                return &element;
            }
        }
        return nullptr;
    }

    bool value(const TreeNode& node, TextView name) {
        switch (node.tag) {
            case Tag::string: return obey(handler_(Event::value(name, detail::text_of(node))));
            case Tag::compound: return open(node, handler_(Event::begin_compound(name)));
            case Tag::list: return list(node, name);
            case Tag::byte_array: return obey(array<std::int8_t>(handler_, node, name));
            case Tag::int_array: return obey(array<std::int32_t>(handler_, node, name));
            case Tag::long_array: return obey(array<std::int64_t>(handler_, node, name));
            case Tag::int8: return number(Tag::int8, node, name);
            case Tag::int16: return number(Tag::int16, node, name);
            case Tag::int32: return number(Tag::int32, node, name);
            case Tag::int64: return number(Tag::int64, node, name);
            case Tag::float32: return number(Tag::float32, node, name);
            case Tag::float64: return number(Tag::float64, node, name);
            case Tag::end: return obey(handler_(Event{}));
        }
        return false;
    }

    bool number(Tag tag, const TreeNode& node, TextView name) {
        return obey(handler_(Event::from_bits(name, tag, node.bits)));
    }

    bool list(const TreeNode& node, TextView name) {
        const Tag element = node.size == 0 ? node.element : detail::elements_of(node)->tag();
        if (node.size > 0 && element == Tag::end) [[unlikely]] {
            open(node, Flow::proceed);
            ++top_.next;
            mixed(element, element);
        }
        return open(node, handler_(Event::begin_list(name, element, node.size)));
    }

    template <class T>
    static Flow array(HandlerView handler, const TreeNode& node, TextView name) {
        const Flow flow = handler(Event::begin_array(name, node.tag, node.size));
        if (flow != Flow::proceed) return flow;
        const std::span<const T> elements{static_cast<const T*>(node.data), node.size};
        if (node.size > 0 && handler(Event::array_piece(elements)) == Flow::stop) return Flow::stop;
        return handler(Event::end(node.tag));
    }

    bool open(const TreeNode& node, Flow flow) {
        if (flow != Flow::proceed) return obey(flow);
        if (depth_ == frames_.size()) frames_.resize(2 * depth_ + 16);
        frames_[depth_++] = top_;
        top_ = {&node, 0};
        return true;
    }

    bool close(Tag tag) {
        top_ = frames_[--depth_];
        if (tag == Tag::compound) return obey(handler_(Event::end(Tag::compound)));
        return obey(handler_(Event::end(Tag::list)));
    }

    bool obey(Flow flow) {
        if (flow == Flow::leave && top_.container != nullptr) top_.next = top_.container->size;
        return flow != Flow::stop;
    }

    [[noreturn]] void mixed(Tag found, Tag element) {
        frames_.resize(depth_ + 1);
        frames_.back() = top_;
        throw_mixed_list(std::span{frames_}.subspan(1), found, element);
    }

    HandlerView handler_;
    std::vector<WalkFrame> frames_;
    std::size_t depth_ = 0;
    WalkFrame top_{nullptr, 0};
};

}  // namespace

void Value::walk(HandlerView handler, TextView name) const { Walk::run(handler, node_, name); }

}  // namespace nbtflow
