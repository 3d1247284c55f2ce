// Counts calls of operator new, and caps the address space.
#include "allocations.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <stdexcept>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define NBTFLOW_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define NBTFLOW_SANITIZED
#endif
#endif

namespace nbtflow::test {
namespace {

thread_local std::size_t new_calls = 0;
thread_local std::size_t new_bytes = 0;

void* counted(std::size_t bytes, std::align_val_t alignment = {}) noexcept {
    ++new_calls;
    new_bytes += bytes;
    void* memory = nullptr;
    const std::size_t boundary =
        std::max(static_cast<std::size_t>(alignment), alignof(std::max_align_t));
    return posix_memalign(&memory, boundary, std::max<std::size_t>(bytes, 1)) == 0 ? memory
                                                                                   : nullptr;
}

void* or_throw(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc{}; }

}  // namespace

AllocationCounter::AllocationCounter() noexcept
    : calls_before_(new_calls), bytes_before_(new_bytes) {}

std::size_t AllocationCounter::calls() const noexcept { return new_calls - calls_before_; }

std::size_t AllocationCounter::bytes() const noexcept { return new_bytes - bytes_before_; }

MemoryCap::MemoryCap([[maybe_unused]] std::uint64_t bytes) {
    rlimit limit{};
    getrlimit(RLIMIT_AS, &limit);
    before_ = limit.rlim_cur;
#ifndef NBTFLOW_SANITIZED
    limit.rlim_cur = std::min<std::uint64_t>(bytes, before_);
#endif
    if (setrlimit(RLIMIT_AS, &limit) != 0) throw std::runtime_error{"cannot cap the memory"};
}

MemoryCap::~MemoryCap() {
    rlimit limit{};
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = before_;
    setrlimit(RLIMIT_AS, &limit);
}

}  // namespace nbtflow::test

// A sanitizer brings its own of every form, so none is left to fall back on another.

using nbtflow::test::counted;
using nbtflow::test::or_throw;
using std::align_val_t;
using std::nothrow_t;
using std::size_t;

void* operator new(size_t bytes) { return or_throw(counted(bytes)); }
void* operator new[](size_t bytes) { return or_throw(counted(bytes)); }
void* operator new(size_t bytes, align_val_t to) { return or_throw(counted(bytes, to)); }
void* operator new(size_t bytes, const nothrow_t& /*tag*/) noexcept { return counted(bytes); }
void* operator new[](size_t bytes, const nothrow_t& /*tag*/) noexcept { return counted(bytes); }

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete[](void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, size_t /*bytes*/) noexcept { std::free(memory); }
void operator delete[](void* memory, size_t /*bytes*/) noexcept { std::free(memory); }
void operator delete(void* memory, align_val_t /*to*/) noexcept { std::free(memory); }
void operator delete(void* memory, size_t /*bytes*/, align_val_t /*to*/) noexcept {
    std::free(memory);
}
