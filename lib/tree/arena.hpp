// The memory of a tree that was read.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory_resource>
#include <mutex>
#include <optional>

namespace nbtflow::detail {

/// The builder packs values into large blocks, which are freed only together. Later edits draw on a
/// pool, so that a tree that lives long and changes often does not grow. Values that were moved out
/// of one tree may live on different threads, hence the lock.
class TreeArena final : public std::pmr::memory_resource {
public:
    /// The arena lies at the start of its first block, and starts with one holder.
    static TreeArena* create(std::pmr::memory_resource* upstream, std::size_t bytes);

    void retain() noexcept { holders_.fetch_add(1, std::memory_order_relaxed); }
    void release() noexcept;

    /// Whether releasing would free everything.
    [[nodiscard]] bool has_one_holder() const noexcept {
        return holders_.load(std::memory_order_acquire) == 1;
    }

    /// The bytes asked of create().
    [[nodiscard]] std::byte* first_block() noexcept {
        return reinterpret_cast<std::byte*>(this + 1);
    }
    std::byte* add_block(std::size_t bytes);

private:
    struct Block {
        Block* previous;
        std::size_t bytes;
    };

    TreeArena(std::pmr::memory_resource* upstream, std::size_t bytes) noexcept
        : upstream_(upstream), first_bytes_(bytes) {}

    void* do_allocate(std::size_t bytes, std::size_t alignment) override;
    void do_deallocate(void* memory, std::size_t bytes, std::size_t alignment) override;
    [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }

    std::pmr::memory_resource* upstream_;
    std::size_t first_bytes_;
    Block* latest_ = nullptr;
    std::atomic<std::size_t> holders_ = 1;
    std::mutex lock_;
    std::optional<std::pmr::unsynchronized_pool_resource> pool_;
};

}  // namespace nbtflow::detail
