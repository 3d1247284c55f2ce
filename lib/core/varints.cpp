// Finds the end of a run of varints without decoding them.
#include <nbtflow/core/detail/numbers.hpp>

namespace nbtflow::detail {

Varints scan_varints(const std::byte* from, const std::byte* end, unsigned bits,
                     std::uint32_t most) noexcept {
    constexpr std::uint64_t high_bits = 0x8080808080808080;
    const unsigned longest = (bits + 6) / 7;
    const auto least_overflow = static_cast<std::byte>(1U << (bits % 7));
    std::uint32_t count = 0;
    for (; count < most && static_cast<std::size_t>(end - from) >= max_varint_bytes; ++count) {
        const std::uint64_t ends = ~load_fixed<Numbers::little, std::uint64_t>(from) & high_bits;
        const unsigned size = ends != 0 ? static_cast<unsigned>(std::countr_zero(ends)) / 8 + 1
                                        : 9 + (static_cast<unsigned>(from[8]) >> 7U);
        // Without a branch on the size, which packed longs make a matter of chance.
        const auto last = static_cast<unsigned>(from[longest - 1]) * unsigned{size >= longest};
        if (static_cast<std::byte>(last) >= least_overflow) break;
        from += size;
    }
    std::uint64_t ignored = 0;
    while (count < most && load_varint(from, end, bits, ignored) == Load::ok) ++count;
    return {from, count};
}

}  // namespace nbtflow::detail
