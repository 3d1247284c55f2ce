// Watches memory. Linking allocations.cpp replaces operator new for the whole program.
#pragma once

#include <cstddef>
#include <cstdint>

namespace nbtflow::test {

/// What this thread has asked of operator new since the counter was made.
class AllocationCounter {
public:
    AllocationCounter() noexcept;

    [[nodiscard]] std::size_t calls() const noexcept;
    /// In all, whatever was freed again.
    [[nodiscard]] std::size_t bytes() const noexcept;

private:
    std::size_t calls_before_;
    std::size_t bytes_before_;
};

/// Caps the address space of the process for a scope. It does nothing under a sanitizer, whose
/// shadow memory is far larger than any cap.
class MemoryCap {
public:
    explicit MemoryCap(std::uint64_t bytes);
    MemoryCap(const MemoryCap&) = delete;
    MemoryCap& operator=(const MemoryCap&) = delete;
    ~MemoryCap();

private:
    std::uint64_t before_ = 0;
};

}  // namespace nbtflow::test
