// Asks Linux for huge pages.
#include "io/os/huge_pages.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <memory>

namespace nbtflow::detail {

void prefer_huge_pages([[maybe_unused]] BytesView memory) noexcept {
#ifdef __linux__
    constexpr std::size_t page_bytes = std::size_t{2} << 20;
    void* start = const_cast<std::byte*>(memory.data());
    std::size_t size = memory.size();
    if (std::align(page_bytes, page_bytes, start, size) != nullptr)
        static_cast<void>(madvise(start, size - size % page_bytes, MADV_HUGEPAGE));
#endif
}

}  // namespace nbtflow::detail
