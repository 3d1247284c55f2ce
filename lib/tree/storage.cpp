// Allocates, copies and frees values, without recursion.
#include "storage.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/problem.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

void* allocate(const TreeNode& owner, std::size_t bytes) {
    if (owner.resource == nullptr) return ::operator new(bytes);
    return owner.resource->allocate(bytes, storage_alignment);
}

void free_children_storage(const TreeNode& owner, const TreeNode& container) noexcept {
    if (container.data == nullptr) return;
    free_bytes(owner, static_cast<std::uint64_t*>(container.data) - 1,
               children_bytes(container.tag, capacity_of(container)));
}

/// Of a container, only the tags are copied.
void copy_shallow(TreeNode& to, const TreeNode& from) {
    TreeNode copy = from;
    if (has_children(from)) {
        copy.data = nullptr;
        copy.size = 0;
    } else if (from.tag > Tag::float64) {
        copy.data = copy_bytes(to, from.data, content_bytes(from));
    }
    set_content(to, copy);
}

}  // namespace

void* copy_bytes(const TreeNode& owner, const void* bytes, std::size_t size) {
    return size == 0 ? nullptr : std::memcpy(allocate(owner, size), bytes, size);
}

void free_bytes(const TreeNode& owner, const void* bytes, std::size_t size) noexcept {
    if (size == 0) return;
    void* const memory = const_cast<void*>(bytes);
    if (owner.resource == nullptr) {
        ::operator delete(memory);
    } else {
        owner.resource->deallocate(memory, size, storage_alignment);
    }
}

TextView copy_text(const TreeNode& owner, TextView text) {
    const std::string_view bytes = text.bytes();
    if (bytes.size() > max_children) {
        Error{Errc::string_too_long, 0, static_cast<std::int64_t>(bytes.size()), max_string_bytes}
            .throw_if_set();
    }
    return {{static_cast<const char*>(copy_bytes(owner, bytes.data(), bytes.size())), bytes.size()},
            is_plain_ascii(bytes) ? TextEncoding::modified_utf8 : text.encoding()};
}

void set_capacity(TreeNode& container, std::size_t capacity) {
    void* const children =
        place_children(allocate(container, children_bytes(container.tag, capacity)), capacity);
    // Nothing points to a value but its parent, so its bytes can move.
    const std::size_t each = container.tag == Tag::list ? sizeof(Value) : sizeof(Entry);
    if (container.size > 0) std::memcpy(children, container.data, container.size * each);
    free_children_storage(container, container);
    container.data = children;
    if (container.tag == Tag::compound) rebuild_index(container);
}

void make_room_for_child(TreeNode& container) {
    const std::size_t size = container.size;
    if (size < capacity_of(container)) return;
    if (size == max_children) Error{Errc::wrong_size, 0, 1}.throw_if_set();
    set_capacity(container, std::clamp<std::size_t>(2 * size, 4, max_children));
}

void clear(TreeNode& node) noexcept {
    // The resource is the same all the way down, so its field can hold the way back up.
    const TreeNode owner = node;
    node.resource = nullptr;
    for (TreeNode* at = &node; at != nullptr;) {
        if (has_children(*at) && at->size > 0) {
            TreeNode& child = NodeAccess::node(child_of(*at, --at->size));
            if (at->tag == Tag::compound) {
                const std::string_view name = entries_of(*at)[at->size].name.bytes();
                free_bytes(owner, name.data(), name.size());
            }
            child.resource = reinterpret_cast<std::pmr::memory_resource*>(at);
            at = &child;
            continue;
        }
        if (has_children(*at)) {
            free_children_storage(owner, *at);
        } else if (at->tag > Tag::float64) {
            free_bytes(owner, at->data, content_bytes(*at));
        }
        at = reinterpret_cast<TreeNode*>(at->resource);
    }
    node = owner;
    set_content(node, {});
}

void copy_into(TreeNode& to, const TreeNode& from) {
    copy_shallow(to, from);
    if (!has_children(from) || from.size == 0) return;
    std::vector<std::pair<TreeNode*, const TreeNode*>> unfilled{{&to, &from}};
    while (!unfilled.empty()) {
        const auto [copy, original] = unfilled.back();
        unfilled.pop_back();
        set_capacity(*copy, original->size);
        for (std::size_t i = 0; i < original->size; ++i) {
            if (copy->tag == Tag::list) {
                new (elements_of(*copy) + i) Value{NodeAccess::adopt(absent_child(*copy))};
            } else {
                new (entries_of(*copy) + i) Entry{copy_text(*copy, entries_of(*original)[i].name),
                                                  NodeAccess::adopt(absent_child(*copy))};
            }
            ++copy->size;
            TreeNode& child = NodeAccess::node(child_of(*copy, i));
            const TreeNode& source = NodeAccess::node(child_of(*original, i));
            copy_shallow(child, source);
            if (has_children(source) && source.size > 0) unfilled.emplace_back(&child, &source);
        }
        if (copy->tag == Tag::compound) rebuild_index(*copy);
    }
}

void throw_wrong_tag(Tag found, Tag wanted) {
    Problem problem{.error = {Errc::wrong_tag, 0, static_cast<std::int64_t>(found),
                              static_cast<std::int64_t>(wanted)}};
    if (found == Tag::end) {
        problem.message = "the value is absent, expected " + std::string{to_string(wanted)};
    }
    throw Exception{std::move(problem)};
}

}  // namespace nbtflow::detail
