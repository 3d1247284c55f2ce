// Colours, and mixing them in whole numbers, so that every machine draws the same picture.
#pragma once

#include <nbtflow/core/detail/numbers.hpp>

#include <algorithm>
#include <cstdint>

namespace nbtflow::detail {

struct Rgb {
    std::uint8_t red, green, blue;

    [[nodiscard]] static constexpr Rgb of(std::uint32_t packed) noexcept {
        return {static_cast<std::uint8_t>(packed >> 16U), static_cast<std::uint8_t>(packed >> 8U),
                static_cast<std::uint8_t>(packed)};
    }

    /// 0xRRGGBB.
    [[nodiscard]] constexpr std::uint32_t packed() const noexcept {
        return std::uint32_t{red} << 16U | std::uint32_t{green} << 8U | blue;
    }

    /// From 0 to 255.
    [[nodiscard]] constexpr std::uint8_t lightness() const noexcept {
        return static_cast<std::uint8_t>((77 * red + 150 * green + 29 * blue) / 256);
    }
};

inline constexpr Rgb damaged_color{230, 60, 0};

/// `share` is that of `over`, in 256ths.
NBTFLOW_INLINE constexpr Rgb mixed(Rgb under, Rgb over, int share) noexcept {
    const auto mix = [share](int a, int b) {
        return static_cast<std::uint8_t>((a * (256 - share) + b * share + 128) >> 8);
    };
    return {mix(under.red, over.red), mix(under.green, over.green), mix(under.blue, over.blue)};
}

/// `light` is in 256ths, and may be more.
NBTFLOW_INLINE constexpr Rgb lit(Rgb color, int light) noexcept {
    const auto scale = [light](int part) {
        return static_cast<std::uint8_t>(std::min(part * light >> 8, 255));
    };
    return {scale(color.red), scale(color.green), scale(color.blue)};
}

}  // namespace nbtflow::detail
