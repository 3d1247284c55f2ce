// The handler that builds a tree in an arena.
#pragma once

#include "arena.hpp"
#include "storage.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {

/// The children of open containers wait on a stack, and move to storage of just their size when the
/// container ends. So no declared size is ever trusted, and no storage grows.
class ArenaBuilder {
public:
    [[nodiscard]] static std::uint64_t budget_of(const Reader& reader) noexcept {
        return reader.max_tree_bytes_;
    }

    ArenaBuilder(std::uint64_t budget, std::pmr::memory_resource* resource) noexcept;
    ArenaBuilder(const ArenaBuilder&) = delete;
    ArenaBuilder& operator=(const ArenaBuilder&) = delete;
    ~ArenaBuilder();

    /// Says that all text will lie in `input`, which sizes the arena and lets copies run ahead.
    void expect_input(BytesView input) noexcept;

    /// Whether operator() may be given this event. A reader gives no others.
    bool accepts(const Event& event) noexcept;

    NBTFLOW_INLINE Flow operator()(const Event& event) {
        if (event.kind() == EventKind::array_piece) return add_piece(event.elements());
        if (event.is_end()) return close(event.tag());
        if (top_ == stack_end_ && !grow_stack()) [[unlikely]]
            return Flow::stop;
        const char* const name = copy(event.name().bytes());
        if (name == nullptr) [[unlikely]]
            return Flow::stop;

        TreeNode node;
        node.resource = arena_;
        node.tag = event.tag();
        node.arena = Arena::inside;
        if (event.is_begin()) {
            node.size = open_;
            if (event.tag() == Tag::list) node.element = event.element_tag();
        } else if (event.tag() == Tag::string) {
            node.data = copy(event.string().bytes());
            if (node.data == nullptr) [[unlikely]]
                return Flow::stop;
            node.size = static_cast<std::uint32_t>(event.string().bytes().size());
            node.encoding = event.string().encoding();
        } else if (event.tag() != Tag::end) {
            node.bits = event.bits();
        }
        new (top_++) Slot{{{name, event.name().bytes().size()}, event.name().encoding()}, node};
        if (event.is_begin()) open_ = static_cast<std::uint32_t>(top_ - stack_);
        return open_ == 0 ? Flow::stop : Flow::proceed;
    }

    [[nodiscard]] bool done() const noexcept { return top_ != stack_ && open_ == 0 && !error_; }
    [[nodiscard]] const Error& error() const noexcept { return error_; }

    /// Builds the reader's next value, or throws with the place of the fault.
    void read(Reader& reader);

    // Both need done().
    [[nodiscard]] TextView name() const noexcept { return stack_->name; }
    [[nodiscard]] Value take() noexcept;

    void reset() noexcept;

private:
    /// While a container is open, its size holds the `open_` of its parent.
    struct Slot {
        TextView name;
        TreeNode node;
    };

    /// Most text is shorter than this, and one fixed copy is much quicker than one of its length.
    static constexpr std::size_t short_copy = 32;

    NBTFLOW_INLINE char* copy(std::string_view text) {
        const std::size_t size = text.size();
        if (size > short_copy || reinterpret_cast<std::uintptr_t>(text.data()) >= short_copy_end_ ||
            room() < short_copy) [[unlikely]] {
            return copy_exactly(text);
        }
        // Text fills a block from its start, and aligned storage from its end.
        std::byte* const to = std::exchange(low_, low_ + size);
        return static_cast<char*>(std::memcpy(to, text.data(), short_copy));
    }

    /// Null at the end of the budget.
    NBTFLOW_INLINE void* allocate(std::size_t bytes) {
        bytes = (bytes + storage_alignment - 1) & ~(storage_alignment - 1);
        if (bytes > room() && !add_block(bytes)) [[unlikely]]
            return nullptr;
        return high_ -= bytes;
    }

    [[nodiscard]] std::size_t room() const noexcept {
        return static_cast<std::size_t>(high_ - low_);
    }

    NBTFLOW_INLINE Flow close(Tag container) {
        Slot* const children = stack_ + open_;
        TreeNode& node = children[-1].node;
        open_ = std::exchange(node.size, 0);
        const std::span<const Slot> all{children, std::exchange(top_, children)};
        const bool stored = is_array(container)      ? store_array(node)
                            : all.empty()            ? true
                            : container == Tag::list ? store_elements(node, all)
                                                     : store_entries(node, all);
        return stored && open_ != 0 ? Flow::proceed : Flow::stop;
    }

    char* copy_exactly(std::string_view text);
    Flow add_piece(ArrayView elements);
    bool gather_pieces(std::size_t bytes);
    bool store_array(TreeNode& array);
    bool store_elements(TreeNode& list, std::span<const Slot> children);
    bool store_entries(TreeNode& compound, std::span<const Slot> children);
    bool add_block(std::size_t least);
    bool grow_stack();
    void free_scratch() noexcept;
    bool has_budget_for(std::uint64_t bytes) noexcept;
    [[nodiscard]] std::uint64_t budget_left() const noexcept;

    Slot* top_ = nullptr;
    Slot* stack_end_ = nullptr;
    Slot* stack_ = nullptr;
    std::uint32_t open_ = 0;  // The place of the open container's first child; 0 outside the root.
    std::byte* low_ = nullptr;
    std::byte* high_ = nullptr;
    std::uintptr_t short_copy_end_ = 0;
    TreeArena* arena_ = nullptr;

    std::size_t array_bytes_ = 0;  // Of the open array, so far.
    std::span<std::byte> pieces_;  // Joins an array that comes in several.

    std::pmr::memory_resource* resource_;
    std::uint64_t budget_;
    std::size_t arena_bytes_ = 0;
    std::size_t first_block_bytes_ = 1024;
    Error error_;
};

}  // namespace nbtflow::detail
