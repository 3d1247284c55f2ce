// How values lie in memory.
//
// A string or array points to exactly its bytes. A list or compound points to its children, which
// follow their capacity; those of a large compound are followed by a hash index of their names.
#pragma once

#include <nbtflow/tree/value.hpp>

#include <new>

namespace nbtflow::detail {

struct NodeAccess {
    static TreeNode& node(Value& value) noexcept { return value.node_; }
    static const TreeNode& node(const Value& value) noexcept { return value.node_; }
    /// The value takes over what the node points to.
    static Value adopt(const TreeNode& node) noexcept { return Value{node}; }
};

inline constexpr std::size_t max_children = std::numeric_limits<std::int32_t>::max();
inline constexpr std::size_t max_unindexed_entries = 64;
inline constexpr std::size_t storage_alignment = 8;

inline Entry* entries_of(const TreeNode& node) noexcept { return static_cast<Entry*>(node.data); }
inline Value* elements_of(const TreeNode& node) noexcept { return static_cast<Value*>(node.data); }

inline bool has_children(const TreeNode& node) noexcept {
    return node.tag == Tag::list || node.tag == Tag::compound;
}

inline Value& child_of(const TreeNode& node, std::size_t index) noexcept {
    return node.tag == Tag::list ? elements_of(node)[index] : entries_of(node)[index].value;
}

inline TextView text_of(const TreeNode& node) noexcept {
    return {{static_cast<const char*>(node.data), node.size}, node.encoding};
}

/// Of a string or array.
inline std::size_t content_bytes(const TreeNode& node) noexcept {
    return std::size_t{node.size} * (is_array(node.tag) ? width_of(array_element(node.tag)) : 1);
}

inline std::size_t capacity_of(const TreeNode& node) noexcept {
    return node.data == nullptr
               ? 0
               : static_cast<std::size_t>(static_cast<const std::uint64_t*>(node.data)[-1]);
}

inline std::size_t index_slots(std::size_t capacity) noexcept {
    return capacity > max_unindexed_entries ? std::bit_ceil(2 * capacity) : 0;
}

inline std::size_t children_bytes(Tag container, std::size_t capacity) noexcept {
    if (container == Tag::list) return sizeof(std::uint64_t) + capacity * sizeof(Value);
    return sizeof(std::uint64_t) + capacity * sizeof(Entry) +
           index_slots(capacity) * sizeof(std::uint32_t);
}

/// Turns children_bytes() of memory into storage for children. The index is not set.
inline void* place_children(void* memory, std::size_t capacity) noexcept {
    return new (memory) std::uint64_t{capacity} + 1;
}

/// An absent value for a place in `container`.
inline TreeNode absent_child(const TreeNode& container) noexcept {
    TreeNode child;
    child.resource = container.resource;
    child.arena = container.arena == Arena::none ? Arena::none : Arena::inside;
    return child;
}

/// Gives `to` the content of `from`. It keeps its own resource.
inline void set_content(TreeNode& to, TreeNode from) noexcept {
    from.resource = to.resource;
    from.arena = to.arena;
    to = from;
}

inline void copy_elements(ArrayView elements, void* to) noexcept {
    const std::size_t size = elements.size();
    static_cast<void>(elements.copy_to(std::span{static_cast<std::int64_t*>(to), size}) ||
                      elements.copy_to(std::span{static_cast<std::int32_t*>(to), size}) ||
                      elements.copy_to(std::span{static_cast<std::int8_t*>(to), size}));
}

/// A copy in the owner's resource; null for no bytes.
void* copy_bytes(const TreeNode& owner, const void* bytes, std::size_t size);
void free_bytes(const TreeNode& owner, const void* bytes, std::size_t size) noexcept;

/// A copy in the owner's resource. ASCII is marked as modified UTF-8, which is quickest to write.
TextView copy_text(const TreeNode& owner, TextView text);

/// Moves the children to storage for `capacity` of them.
void set_capacity(TreeNode& container, std::size_t capacity);
void make_room_for_child(TreeNode& container);

/// Frees all that the node holds and leaves it absent.
void clear(TreeNode& node) noexcept;

/// Fills an absent node. If that throws, the node holds a valid part of the copy.
void copy_into(TreeNode& to, const TreeNode& from);

/// The place of the entry with this name in a compound with an index. A new name gets `new_place`.
std::uint32_t index_name(const TreeNode& compound, std::string_view name,
                         std::uint32_t new_place) noexcept;
/// Starts loading the name's slot, which in a huge index is far from any cache.
void prefetch_name(const TreeNode& compound, std::string_view name) noexcept;
/// Does nothing to a small compound.
void rebuild_index(const TreeNode& compound) noexcept;

[[noreturn]] void throw_wrong_tag(Tag found, Tag wanted);

}  // namespace nbtflow::detail
