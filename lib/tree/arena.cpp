// The memory of a tree that was read.
#include "arena.hpp"

#include <cstdint>
#include <new>

namespace nbtflow::detail {
namespace {

bool lies_in(const void* memory, const void* start, std::size_t bytes) noexcept {
    return reinterpret_cast<std::uintptr_t>(memory) - reinterpret_cast<std::uintptr_t>(start) <
           bytes;
}

}  // namespace

TreeArena* TreeArena::create(std::pmr::memory_resource* upstream, std::size_t bytes) {
    return new (upstream->allocate(sizeof(TreeArena) + bytes)) TreeArena{upstream, bytes};
}

void TreeArena::release() noexcept {
    if (!has_one_holder() && holders_.fetch_sub(1, std::memory_order_acq_rel) != 1) return;
    std::pmr::memory_resource* const upstream = upstream_;
    while (Block* const block = latest_) {
        latest_ = block->previous;
        upstream->deallocate(block, sizeof(Block) + block->bytes);
    }
    const std::size_t bytes = sizeof(TreeArena) + first_bytes_;
    void* const memory = this;
    this->~TreeArena();
    upstream->deallocate(memory, bytes);
}

std::byte* TreeArena::add_block(std::size_t bytes) {
    latest_ = new (upstream_->allocate(sizeof(Block) + bytes)) Block{latest_, bytes};
    return reinterpret_cast<std::byte*>(latest_ + 1);
}

void* TreeArena::do_allocate(std::size_t bytes, std::size_t alignment) {
    const std::scoped_lock locked{lock_};
    if (!pool_) pool_.emplace(upstream_);
    return pool_->allocate(bytes, alignment);
}

void TreeArena::do_deallocate(void* memory, std::size_t bytes, std::size_t alignment) {
    // Blocks grow geometrically, so there are few.
    for (Block* block = latest_; block != nullptr; block = block->previous) {
        if (lies_in(memory, block + 1, block->bytes)) return;
    }
    if (lies_in(memory, first_block(), first_bytes_)) return;
    const std::scoped_lock locked{lock_};
    if (pool_) pool_->deallocate(memory, bytes, alignment);
}

}  // namespace nbtflow::detail
