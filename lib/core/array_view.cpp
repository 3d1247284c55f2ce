// Decodes runs of array elements in bulk.
#include <nbtflow/core/array_view.hpp>

namespace nbtflow {
namespace {

constexpr auto foreign_numbers =
    detail::native_numbers == detail::Numbers::big ? detail::Numbers::little : detail::Numbers::big;

template <class T>
NBTFLOW_INLINE void swap_each(std::byte* to, const std::byte* from, std::size_t count) noexcept {
    for (std::size_t i = 0; i < count * sizeof(T); i += sizeof(T)) {
        detail::store_fixed<foreign_numbers>(
            to + i, detail::load_fixed<detail::native_numbers, T>(from + i));
    }
}

NBTFLOW_INLINE void swap_by_width(std::byte* __restrict to, const std::byte* __restrict from,
                                  std::size_t count, unsigned width) noexcept {
    if (width == 8) {
        swap_each<std::uint64_t>(to, from, count);
    } else {
        swap_each<std::uint32_t>(to, from, count);
    }
}

#if defined(__x86_64__)
/// The same loop, which the compiler turns into byte shuffles.
[[gnu::target("avx2")]] void swap_with_avx2(std::byte* __restrict to,
                                            const std::byte* __restrict from, std::size_t count,
                                            unsigned width) noexcept {
    swap_by_width(to, from, count, width);
}
#endif

}  // namespace

void detail::copy_swapped(std::byte* to, const std::byte* from, std::size_t count,
                          unsigned width) noexcept {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) return swap_with_avx2(to, from, count, width);
#endif
    swap_by_width(to, from, count, width);
}

void ArrayView::decode(std::byte* out) const noexcept {
    const unsigned width = detail::width_of(element_);
    if (detail::is_varint(numbers_, width)) {
        for (const std::int64_t element : *this) {
            out = width == 8 ? detail::store_fixed<detail::native_numbers>(out, element)
                             : detail::store_fixed<detail::native_numbers>(
                                   out, static_cast<std::int32_t>(element));
        }
    } else if (width > 1 && numbers_ == foreign_numbers) {
        detail::copy_swapped(out, bytes_.data(), size_, width);
    } else if (size_ > 0) {
        std::memcpy(out, bytes_.data(), bytes_.size());
    }
}

}  // namespace nbtflow
