// The builder's work at the end of a container, and its memory.
#include "arena_builder.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// A byte that most pairs of names in a compound do not share.
NBTFLOW_INLINE unsigned name_sketch(std::string_view name) noexcept {
    if (name.empty()) return 0;
    const auto byte = [&](std::size_t at) { return unsigned{static_cast<std::uint8_t>(name[at])}; };
    const auto size = static_cast<unsigned>(name.size());
    return (size * 53 + byte(0) * 19 + byte(size / 2) * 7 + byte(size - 1)) & 255U;
}

}  // namespace

ArenaBuilder::ArenaBuilder(std::uint64_t budget, std::pmr::memory_resource* resource) noexcept
    : resource_(resource == nullptr ? std::pmr::new_delete_resource() : resource),
      budget_(budget) {}

ArenaBuilder::~ArenaBuilder() { reset(); }

void ArenaBuilder::expect_input(BytesView input) noexcept {
    // The input may hold more than the document, so only a modest block is taken on trust.
    constexpr std::size_t most_trusted = std::size_t{96} << 10;
    first_block_bytes_ = std::min(4 * input.size() + 128, most_trusted);
    if (input.size() < short_copy) return;
    short_copy_end_ = reinterpret_cast<std::uintptr_t>(input.data() + (input.size() - short_copy));
}

bool ArenaBuilder::accepts(const Event& event) noexcept {
    if (error_) return false;
    const Tag open = open_ == 0 ? Tag::end : stack_[open_ - 1].node.tag;
    const bool is_child = !event.is_end() && event.kind() != EventKind::array_piece;
    const bool has_place =
        open == Tag::end ? top_ == stack_ : !is_array(open) && event.tag() != Tag::end;
    if (is_child ? has_place : open != Tag::end && event.tag() == open) return true;
    error_ = {Errc::bad_nesting};
    return false;
}

Value ArenaBuilder::take() noexcept {
    TreeNode root = stack_->node;
    root.arena = Arena::held;
    arena_ = nullptr;
    reset();
    return NodeAccess::adopt(root);
}

void ArenaBuilder::reset() noexcept {
    if (arena_ != nullptr) std::exchange(arena_, nullptr)->release();
    free_scratch();
    top_ = stack_ = stack_end_ = nullptr;
    low_ = high_ = nullptr;
    pieces_ = {};
    arena_bytes_ = array_bytes_ = open_ = 0;
    error_ = {};
}

void ArenaBuilder::free_scratch() noexcept {
    if (stack_ != nullptr) resource_->deallocate(stack_, (stack_end_ - stack_) * sizeof(Slot));
    if (!pieces_.empty()) resource_->deallocate(pieces_.data(), pieces_.size());
}

char* ArenaBuilder::copy_exactly(std::string_view text) {
    if (text.size() > max_children) {
        error_ = {Errc::string_too_long, 0, static_cast<std::int64_t>(text.size()),
                  max_string_bytes};
        return nullptr;
    }
    if (text.size() >= room() && !add_block(text.size() + 1)) return nullptr;
    auto* const to = reinterpret_cast<char*>(std::exchange(low_, low_ + text.size()));
    text.copy(to, text.size());
    return to;
}

Flow ArenaBuilder::add_piece(ArrayView elements) {
    TreeNode& array = top_[-1].node;
    const std::size_t bytes = elements.size() * width_of(elements.element_tag());
    if (bytes == 0) return Flow::proceed;
    if (array_bytes_ == 0) {
        // The first piece is usually the only one.
        array.data = allocate(bytes);
        if (array.data == nullptr) return Flow::stop;
        copy_elements(elements, array.data);
    } else {
        if (!gather_pieces(array_bytes_ + bytes)) return Flow::stop;
        copy_elements(elements, pieces_.data() + array_bytes_);
    }
    array_bytes_ += bytes;
    return Flow::proceed;
}

/// Brings the open array into `pieces_`, with room for this many bytes.
bool ArenaBuilder::gather_pieces(std::size_t bytes) {
    void*& first_piece = top_[-1].node.data;
    const void* const so_far = first_piece != nullptr ? first_piece : pieces_.data();
    first_piece = nullptr;
    if (bytes <= pieces_.size()) {
        if (so_far != pieces_.data()) std::memcpy(pieces_.data(), so_far, array_bytes_);
        return true;
    }
    if (!has_budget_for(bytes + bytes / 2)) return false;
    const std::span larger{static_cast<std::byte*>(resource_->allocate(bytes + bytes / 2)),
                           bytes + bytes / 2};
    std::memcpy(larger.data(), so_far, array_bytes_);
    if (!pieces_.empty()) resource_->deallocate(pieces_.data(), pieces_.size());
    pieces_ = larger;
    return true;
}

bool ArenaBuilder::store_array(TreeNode& array) {
    const std::size_t bytes = std::exchange(array_bytes_, 0);
    const std::size_t size = bytes >> std::countr_zero(width_of(array_element(array.tag)));
    if (size > max_children) {
        error_ = {Errc::wrong_size, 0, static_cast<std::int64_t>(size - max_children)};
        return false;
    }
    array.size = static_cast<std::uint32_t>(size);
    if (bytes == 0 || array.data != nullptr) return true;
    array.data = allocate(bytes);
    if (array.data != nullptr) std::memcpy(array.data, pieces_.data(), bytes);
    return array.data != nullptr;
}

bool ArenaBuilder::store_elements(TreeNode& list, std::span<const Slot> children) {
    void* const memory = allocate(children_bytes(Tag::list, children.size()));
    if (memory == nullptr) return false;
    list.data = place_children(memory, children.size());
    list.size = static_cast<std::uint32_t>(children.size());
    Value* element = elements_of(list);
    for (const Slot& child : children) new (element++) Value{NodeAccess::adopt(child.node)};
    return true;
}

bool ArenaBuilder::store_entries(TreeNode& compound, std::span<const Slot> children) {
    void* const memory = allocate(children_bytes(Tag::compound, children.size()));
    if (memory == nullptr) return false;
    compound.data = place_children(memory, children.size());
    Entry* const entries = entries_of(compound);
    std::uint32_t size = 0;
    const auto put = [&](std::uint32_t place, const Slot& child) {
        new (entries + place) Entry{child.name, NodeAccess::adopt(child.node)};
        if (place == size) ++size;
    };
    if (children.size() == 1) {
        put(0, children.front());
    } else if (children.size() > max_unindexed_entries) {
        rebuild_index(compound);
        for (std::size_t i = 0, ahead = 16; i < children.size(); ++i, ++ahead) {
            if (ahead < children.size()) prefetch_name(compound, children[ahead].name.bytes());
            put(index_name(compound, children[i].name.bytes(), size), children[i]);
        }
    } else {
        std::array<std::uint64_t, 4> seen{};
        for (const Slot& child : children) {
            const unsigned sketch = name_sketch(child.name.bytes());
            const std::uint64_t bit = std::uint64_t{1} << (sketch % 64);
            std::uint32_t place = (seen[sketch / 64] & bit) != 0 ? 0 : size;
            seen[sketch / 64] |= bit;
            while (place < size && entries[place].name.bytes() != child.name.bytes()) ++place;
            put(place, child);
        }
    }
    compound.size = size;
    return true;
}

bool ArenaBuilder::add_block(std::size_t least) {
    // Beyond what is needed, a block takes little of the budget, which the stack may want.
    const std::uint64_t wished = std::max(first_block_bytes_, arena_bytes_ / 2);
    const std::uint64_t spare = budget_left() - std::min<std::uint64_t>(budget_left(), least);
    const std::size_t bytes =
        (least + std::min(wished, spare / 4) + storage_alignment) & ~(storage_alignment - 1);
    if (!has_budget_for(bytes + sizeof(TreeArena))) return false;
    if (arena_ == nullptr) {
        arena_ = TreeArena::create(resource_, bytes);
        low_ = arena_->first_block();
    } else {
        low_ = arena_->add_block(bytes);
    }
    high_ = low_ + bytes;
    arena_bytes_ += bytes + sizeof(TreeArena);
    return true;
}

bool ArenaBuilder::grow_stack() {
    constexpr std::size_t first_slots = 16;
    const auto size = static_cast<std::size_t>(top_ - stack_);
    const bool has_plenty = 16 * size * sizeof(Slot) < budget_left();
    const std::size_t slots = size == 0 ? first_slots : size * (has_plenty ? 4 : 2);
    if (!has_budget_for(slots > max_children ? Limits::unlimited : slots * sizeof(Slot))) {
        return false;
    }
    auto* const larger = static_cast<Slot*>(resource_->allocate(slots * sizeof(Slot)));
    top_ = std::uninitialized_copy_n(stack_, size, larger);
    if (stack_ != nullptr) resource_->deallocate(stack_, size * sizeof(Slot));
    stack_ = larger;
    stack_end_ = larger + slots;
    return true;
}

std::uint64_t ArenaBuilder::budget_left() const noexcept {
    return budget_ - arena_bytes_ - pieces_.size() - (stack_end_ - stack_) * sizeof(Slot);
}

bool ArenaBuilder::has_budget_for(std::uint64_t bytes) noexcept {
    if (bytes < budget_left()) return true;
    error_ = {Errc::tree_too_large, 0, 0, static_cast<std::int64_t>(budget_)};
    return false;
}

}  // namespace nbtflow::detail
