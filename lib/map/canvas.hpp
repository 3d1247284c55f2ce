// Pixels to draw on.
#pragma once

#include "map/color.hpp"

#include <nbtflow/core/bytes.hpp>

#include <vector>

namespace nbtflow::detail {

/// Rows of pixels that have three bytes, or four with the opacity. Throws Errc::unsupported in a
/// build without libpng.
[[nodiscard]] Bytes encode_png(BytesView pixels, std::size_t width, std::size_t height);

/// Whatever falls outside it is cut off.
class Canvas {
public:
    static constexpr int letter_width = 12;
    static constexpr int letter_height = 14;

    Canvas(int width, int height, Rgb background);

    void fill(int left, int top, int width, int height, Rgb color);

    /// A character beyond ASCII is drawn as a question mark.
    void write(int left, int top, std::string_view utf8, Rgb color);

    [[nodiscard]] Bytes png() const;

private:
    int width_;
    int height_;
    std::vector<Rgb> pixels_;
};

}  // namespace nbtflow::detail
