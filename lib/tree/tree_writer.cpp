// Writes a compound as Java NBT. A tree is well nested and knows its sizes, so its entries go
// straight into the writer's buffer, without the bookkeeping that events need.
#include "storage.hpp"

#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow {
namespace detail {

class TreeWriter {
public:
    [[nodiscard]] static bool suits(const Writer& writer) noexcept {
        return numbers_of(writer.options_.dialect) == Numbers::big && !writer.options_.mend_text;
    }

    /// Writes the entries of the compound that the writer has just begun. A list whose elements
    /// differ in tag fails the writer with Errc::wrong_element.
    static void write_entries(Writer& writer, const TreeNode& compound) {
        Stack stack;
        TreeWriter out{writer, stack, compound};
        while (out.top_.element == Tag::end ? out.entries() : out.elements()) {}
        writer.at_ = out.at_;
        if (!out.is_done_ && !writer.error()) writer.fail(Errc::wrong_element);
    }

private:
    /// The children of a container that are still to come.
    struct Open {
        const void* next;
        std::uint32_t left;
        Tag element;  // Tag::end in a compound.
    };

    struct Stack {
        [[gnu::cold]] std::span<Open> deepen(std::span<const Open> open) {
            if (deep.empty()) deep.assign(open.begin(), open.end());
            deep.resize(2 * open.size());
            return deep;
        }

        std::array<Open, 32> shallow;
        std::vector<Open> deep;
    };

    NBTFLOW_INLINE TreeWriter(Writer& writer, Stack& stack, const TreeNode& compound)
        : writer_(writer),
          stack_(stack),
          open_(stack.shallow),
          at_(writer.at_),
          end_(writer.quick_end_),
          top_{compound.data, compound.size, Tag::end} {}

    // These return false once the work has ended.

    NBTFLOW_INLINE bool entries() {
        while (top_.left > 0) {
            const Entry& entry = take<Entry>();
            const TreeNode& node = NodeAccess::node(entry.value);
            if (node.tag == Tag::end) continue;
            if (!reserve(1)) return false;
            *at_++ = static_cast<std::byte>(node.tag);
            if (!text(entry.name)) return false;
            if (has_children(node)) return open(node);
            if (!leaf(node)) return false;
        }
        is_done_ = depth_ == 0;
        if (is_done_ || !reserve(1)) return false;
        *at_++ = std::byte{0};
        return close();
    }

    NBTFLOW_INLINE bool elements() {
        while (top_.left > 0) {
            const TreeNode& node = NodeAccess::node(take<Value>());
            if (node.tag != top_.element) return false;
            if (has_children(node)) return open(node);
            if (!leaf(node)) return false;
        }
        return close();
    }

    template <class Child>
    NBTFLOW_INLINE const Child& take() {
        const auto* const child = static_cast<const Child*>(top_.next);
        top_.next = child + 1;
        --top_.left;
        return *child;
    }

    NBTFLOW_INLINE bool open(const TreeNode& node) {
        const std::uint32_t max_depth = writer_.options_.limits.max_depth;
        if (writer_.depth_ + depth_ >= max_depth) [[unlikely]]
            return by_writer([&writer = writer_, max_depth] {
                return writer.fail(Errc::too_deep, 0, max_depth);
            });
        Tag element = Tag::end;
        if (node.tag == Tag::list) {
            element = node.size == 0 ? node.element : elements_of(node)->tag();
            if (!reserve(5)) return false;
            *at_ = static_cast<std::byte>(element);
            at_ = store_fixed<Numbers::big>(at_ + 1, node.size);
            if (node.size == 0 || element == Tag::end) return node.size == 0;
        }
        if (depth_ == open_.size()) open_ = stack_.deepen(open_);
        open_[depth_++] = top_;
        top_ = {node.data, node.size, element};
        return true;
    }

    NBTFLOW_INLINE bool close() {
        top_ = open_[--depth_];
        return true;
    }

    NBTFLOW_INLINE bool leaf(const TreeNode& node) {
        if (node.tag == Tag::string) return text(text_of(node));
        if (!reserve(8)) return false;
        if (!is_number(node.tag)) return array(node);
        at_ = store_java_number(at_, node.tag, node.bits);
        return true;
    }

    NBTFLOW_INLINE bool array(const TreeNode& node) {
        at_ = store_fixed<Numbers::big>(at_, node.size);
        const unsigned width = width_of(array_element(node.tag));
        for (BytesView rest{static_cast<const std::byte*>(node.data), content_bytes(node)};
             !rest.empty();) {
            const std::size_t bytes = std::min(rest.size(), Writer::piece_bytes);
            if (!reserve(bytes)) return false;
            if (width == 1 || native_numbers == Numbers::big) {
                std::memcpy(at_, rest.data(), bytes);
            } else {
                copy_swapped(at_, rest.data(), bytes / width, width);
            }
            at_ += bytes;
            rest = rest.subspan(bytes);
        }
        return true;
    }

    NBTFLOW_INLINE bool text(TextView text) {
        if (!is_stored_java(text) || !has_room(2 + text.bytes().size())) [[unlikely]]
            return by_writer([&writer = writer_, text] { return writer.put_java_text(text); });
        at_ = store_short_text(at_, text.bytes());
        return true;
    }

    [[nodiscard]] NBTFLOW_INLINE bool has_room(std::size_t bytes) const {
        return static_cast<std::size_t>(end_ - at_) >= bytes;
    }

    NBTFLOW_INLINE bool reserve(std::size_t bytes) {
        if (has_room(bytes)) [[likely]]
            return true;
        return by_writer([&writer = writer_, bytes] { return writer.make_room(bytes); });
    }

    /// Hands the place in the buffer back for one call.
    template <class Work>
    NBTFLOW_INLINE bool by_writer(const Work& work) {
        writer_.at_ = at_;
        const bool has_worked = work();
        at_ = writer_.at_;
        end_ = writer_.quick_end_;
        return has_worked;
    }

    Writer& writer_;
    Stack& stack_;
    std::span<Open> open_;
    std::byte* at_;
    std::byte* end_;
    Open top_;
    std::size_t depth_ = 0;
    bool is_done_ = false;
};

}  // namespace detail

void Value::walk(Writer& writer, TextView name) const {
    if (tag() != Tag::compound || !detail::TreeWriter::suits(writer))
        return walk(HandlerView{writer}, name);
    if (writer.begin_compound(name).error()) return;
    detail::TreeWriter::write_entries(writer, node_);
    // The general walk throws at that list, with its path.
    if (writer.end_compound().error().code == Errc::wrong_element) walk([](const Event&) {});
}

}  // namespace nbtflow
