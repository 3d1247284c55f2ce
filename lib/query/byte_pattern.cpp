// Scans for a pattern 32 bytes at a time.
#include "query/byte_pattern.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace nbtflow::detail {
namespace {

/// The compiler's own vectors: SSE2 or NEON, with no check at run time.
using Lanes = char __attribute__((vector_size(16)));

Lanes lanes_at(const char* bytes) noexcept {
    Lanes lanes;
    std::memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

}  // namespace

std::size_t BytePattern::find(std::string_view bytes, std::size_t from) const noexcept {
    if (bytes.size() < bits.size()) return std::string_view::npos;
    const std::size_t last = bits.size() - 1;
    const std::size_t middle = last / 2;
    const std::size_t end = bytes.size() - last;
    const auto splat = [](char c) { return Lanes{} + c; };
    const Lanes masks[] = {splat(mask[0]), splat(mask[middle]), splat(mask[last])};
    const Lanes wanted[] = {splat(bits[0]), splat(bits[middle]), splat(bits[last])};
    const auto candidates = [&](const char* at) {
        return ((lanes_at(at) & masks[0]) == wanted[0]) &
               ((lanes_at(at + middle) & masks[1]) == wanted[1]) &
               ((lanes_at(at + last) & masks[2]) == wanted[2]);
    };
    const auto matches_at = [&](std::size_t at) {
        for (std::size_t i = 0; i <= last; ++i) {
            if ((bytes[at + i] & mask[i]) != bits[i]) return false;
        }
        return true;
    };

    constexpr std::size_t stride = 2 * sizeof(Lanes);
    while (from < end) {
        for (; from + stride <= end; from += stride) {
            const auto any = candidates(&bytes[from]) | candidates(&bytes[from + sizeof(Lanes)]);
            std::uint64_t halves[2];
            std::memcpy(halves, &any, sizeof halves);
            if ((halves[0] | halves[1]) != 0) break;
        }
        for (const std::size_t stop = std::min(from + stride, end); from < stop; ++from) {
            if (matches_at(from)) return from;
        }
    }
    return std::string_view::npos;
}

}  // namespace nbtflow::detail
