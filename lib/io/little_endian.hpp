// The 32-bit fields of LZ4 blocks and Bedrock headers.
#pragma once

#include <cstddef>
#include <cstdint>

namespace nbtflow::detail {

[[nodiscard]] inline std::uint32_t load_little_32(const std::byte* at) noexcept {
    std::uint32_t value = 0;
    for (unsigned i = 0; i < 4; ++i) value |= std::to_integer<std::uint32_t>(at[i]) << (8 * i);
    return value;
}

inline void store_little_32(std::byte* at, std::uint32_t value) noexcept {
    for (unsigned i = 0; i < 4; ++i) at[i] = static_cast<std::byte>(value >> (8 * i));
}

}  // namespace nbtflow::detail
