// Pixels to draw on.
#pragma once

#include "io/buffer.hpp"
#include "map/color.hpp"

#include <nbtflow/core/bytes.hpp>

#include <string_view>

namespace nbtflow::detail {

/// Rows of pixels, laid out as a PNG file compresses them. They start white, and transparent
/// if they have an opacity.
class Picture {
public:
    /// The bytes of a pixel.
    enum Channels : std::uint8_t { rgb = 3, rgba = 4 };

    Picture(std::size_t width, std::size_t height, Channels channels);

    [[nodiscard]] std::byte* row(std::size_t y) noexcept {
        return rows_.data() + y * row_bytes() + 1;
    }

    /// With Picture::rgba, the pixel becomes opaque.
    void set(std::size_t x, std::size_t y, Rgb color) noexcept {
        const bool has_opacity = channels_ == rgba;
        std::byte* const pixel = row(y) + x * channels_;
        pixel[0] = std::byte{color.red};
        pixel[1] = std::byte{color.green};
        pixel[2] = std::byte{color.blue};
        if (has_opacity) pixel[3] = std::byte{255};
    }

    /// Throws Errc::unsupported in a build without libpng.
    [[nodiscard]] Bytes png() const;

private:
    /// A row starts with the number of its filter. That stays 0, for none: a map repeats a few
    /// colours exactly, which filters would only hide.
    [[nodiscard]] std::size_t row_bytes() const noexcept { return 1 + width_ * channels_; }

    std::size_t width_;
    std::size_t height_;
    Channels channels_;
    Buffer rows_;
};

/// Whatever falls outside it is cut off.
class Canvas {
public:
    static constexpr int letter_width = 12;
    static constexpr int letter_height = 14;

    Canvas(int width, int height, Rgb background);

    void fill(int left, int top, int width, int height, Rgb color);

    /// A character beyond ASCII is drawn as a question mark.
    void write(int left, int top, std::string_view utf8, Rgb color);

    [[nodiscard]] Bytes png() const { return picture_.png(); }

private:
    int width_;
    int height_;
    Picture picture_;
};

}  // namespace nbtflow::detail
