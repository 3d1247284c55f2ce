// Turns a value into events, without recursion.
#include "storage.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/core/writer.hpp>

namespace nbtflow {
namespace {

using detail::NodeAccess;
using detail::TreeNode;

/// An open list or compound, and the place of its next child.
struct WalkFrame {
    const TreeNode* container;
    std::uint32_t next;
};

/// A shallow tree is walked without an allocation.
struct Frames {
    /// Returns more room, which starts with the frames that were `open`.
    [[gnu::cold]] std::span<WalkFrame> deepen(std::span<const WalkFrame> open) {
        if (deep.empty()) deep.assign(open.begin(), open.end());
        deep.resize(2 * open.size());
        return deep;
    }

    std::array<WalkFrame, 32> shallow;
    std::vector<WalkFrame> deep;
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
    throw Exception{std::move(problem)};
}

/// Every call of the handler is inlined with a constant kind and tag, as in the token loop.
template <class H>
class Walk {
public:
    static void run(H& handler, const TreeNode& root, TextView name) {
        Frames frames;
        Walk walk{handler, frames};
        for (const TreeNode* node = &root; node != nullptr && walk.value(*node, name);) {
            node = walk.advance(name);
        }
    }

private:
    Walk(H& handler, Frames& frames) : handler_(handler), store_(frames), frames_(frames.shallow) {}

    /// The next value, after ending the containers that have none left.
    NBTFLOW_INLINE const TreeNode* advance(TextView& name) {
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

    NBTFLOW_INLINE bool value(const TreeNode& node, TextView name) {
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

    NBTFLOW_INLINE bool number(Tag tag, const TreeNode& node, TextView name) {
        return obey(handler_(Event::from_bits(name, tag, node.bits)));
    }

    NBTFLOW_INLINE bool list(const TreeNode& node, TextView name) {
        const Tag element = node.size == 0 ? node.element : detail::elements_of(node)->tag();
        if (node.size > 0 && element == Tag::end) [[unlikely]] {
            open(node, Flow::proceed);
            ++top_.next;
            mixed(element, element);
        }
        return open(node, handler_(Event::begin_list(name, element, node.size)));
    }

    template <class T>
    static Flow array(H& handler, const TreeNode& node, TextView name) {
        const std::span<const T> elements{static_cast<const T*>(node.data), node.size};
        if constexpr (std::same_as<H, Writer>) {
            return handler.write(name, ArrayView{elements}).error() ? Flow::stop : Flow::proceed;
        } else {
            const Flow flow = handler(Event::begin_array(name, node.tag, node.size));
            if (flow != Flow::proceed) return flow;
            if (node.size > 0 && handler(Event::array_piece(elements)) == Flow::stop)
                return Flow::stop;
            return handler(Event::end(node.tag));
        }
    }

    NBTFLOW_INLINE bool open(const TreeNode& node, Flow flow) {
        if (flow != Flow::proceed) return obey(flow);
        if (depth_ == frames_.size()) frames_ = store_.deepen(frames_);
        frames_[depth_++] = top_;
        top_ = {&node, 0};
        return true;
    }

    NBTFLOW_INLINE bool close(Tag tag) {
        top_ = frames_[--depth_];
        if (tag == Tag::compound) return obey(handler_(Event::end(Tag::compound)));
        return obey(handler_(Event::end(Tag::list)));
    }

    NBTFLOW_INLINE bool obey(Flow flow) {
        if (flow == Flow::leave && top_.container != nullptr) top_.next = top_.container->size;
        return flow != Flow::stop;
    }

    [[noreturn]] NBTFLOW_INLINE void mixed(Tag found, Tag element) {
        if (depth_ == frames_.size()) frames_ = store_.deepen(frames_);
        frames_[depth_] = top_;
        throw_mixed_list(frames_.subspan(1, depth_), found, element);
    }

    H& handler_;
    Frames& store_;
    std::span<WalkFrame> frames_;
    std::size_t depth_ = 0;
    WalkFrame top_{nullptr, 0};
};

}  // namespace

void Value::walk(HandlerView handler, TextView name) const {
    Walk<HandlerView>::run(handler, node_, name);
}

void Value::walk(Writer& writer, TextView name) const { Walk<Writer>::run(writer, node_, name); }

}  // namespace nbtflow
