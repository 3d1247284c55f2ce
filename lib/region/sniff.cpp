// Tells region files by their first bytes.
#include "sniff.hpp"

#include "layout.hpp"

namespace nbtflow::detail {

bool starts_like_linear(BytesView start) noexcept {
    return to_chars(start).starts_with(linear_signature);
}

bool starts_like_region(BytesView start) noexcept {
    // A document starts with a tag, a magic number or a character; a region under 256 MiB with 0.
    if (start.size() < RegionReader::header_bytes || start[0] != std::byte{0}) return false;
    int balance = 0;
    for (std::size_t slot = 0; slot < RegionPosition::slots; ++slot) {
        const auto location = big_endian_at<std::uint32_t>(start, 4 * slot);
        const std::uint32_t sector = location >> 8U;
        // UTF-16 text would have a character where the count and the next byte are.
        const bool is_sound = sector >= 2 && sector < 0x10000 && (location & 0xffU) != 0;
        const bool is_text = (location & 0xff00ff00U) == 0 && sector >= 0x100;
        if (location != 0) balance += is_sound && !is_text ? 1 : -1;
    }
    return balance > 0;
}

}  // namespace nbtflow::detail
