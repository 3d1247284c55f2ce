// Fills rectangles, draws text in a built-in font, and encodes the result with libpng.
#include "map/canvas.hpp"

#include "map/png_feature.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/problem.hpp>

#ifdef NBTFLOW_HAVE_PNG
#include <png.h>
#endif

#include <algorithm>
#include <array>
#include <memory>

namespace nbtflow::detail {
namespace {

/// ASCII from the space on, five pixels wide. Each character of a glyph is a row, from the top, as
/// a digit of base 32. The font is built in so that a server without fonts draws the same picture.
constexpr std::array<std::string_view, 95> glyphs{
    "",         "4444404",   "aa",      "aavavaa",   "4fke5u4",   "pp248jj",   "cik8lid",
    "44",       "2488842",   "8422248", "0level",    "044v44",    "00000448",  "000e",
    "0000004",  "11248gg",   "ehhhhhe", "4c4444e",   "eh1248v",   "eh161he",   "26aiv22",
    "vgu11he",  "egguhhe",   "v122444", "ehhehhe",   "ehhf11e",   "004004",    "00400448",
    "024842",   "00v0v",     "084248",  "eh12404",   "ehnlnge",   "ehhvhhh",   "uhhuhhu",
    "ehggghe",  "uhhhhhu",   "vgguggv", "vgguggg",   "ehgjhhe",   "hhhvhhh",   "e44444e",
    "11111he",  "hikokih",   "ggggggv", "hrllhhh",   "hppljjh",   "ehhhhhe",   "uhhuggg",
    "ehhhlid",  "uhhukih",   "fgge11u", "v444444",   "hhhhhhe",   "hhhhaa4",   "hhhllrh",
    "hha4ahh",  "hha4444",   "v1248gv", "e88888e",   "gg84211",   "e22222e",   "4ah",
    "0000000v", "84",        "00e1fhf", "gguhhhu",   "00fgggf",   "11fhhhf",   "00ehvge",
    "68u8888",  "00fhhhf1e", "gguhhhh", "40c444e",   "2062222ic", "ggiksih",   "c44444e",
    "00qllll",  "00uhhhh",   "00ehhhe", "00uhhhugg", "00fhhhf11", "00mpggg",   "00fge1u",
    "88u8887",  "00hhhhf",   "00hhaa4", "00hhlla",   "00ha4ah",   "00hhhhf1e", "00v248v",
    "3448443",  "4444444",   "o44244o", "008l2"};

}  // namespace

Canvas::Canvas(int width, int height, Rgb background)
    : width_(width),
      height_(height),
      pixels_(static_cast<std::size_t>(width) * static_cast<std::size_t>(height), background) {}

void Canvas::fill(int left, int top, int width, int height, Rgb color) {
    for (int y = std::max(top, 0); y < std::min(top + height, height_); ++y) {
        for (int x = std::max(left, 0); x < std::min(left + width, width_); ++x) {
            pixels_[static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) +
                    static_cast<std::size_t>(x)] = color;
        }
    }
}

void Canvas::write(int left, int top, std::string_view utf8, Rgb color) {
    for (; !utf8.empty(); left += letter_width) {
        const char32_t c = take_code_point(utf8, TextEncoding::utf8);
        for (int y = 0; const char digit : glyphs[(c >= ' ' && c <= '~' ? c : U'?') - ' ']) {
            const int row = digit <= '9' ? digit - '0' : digit - 'a' + 10;
            for (int x = 0; x < 5; ++x) {
                if ((row & (16 >> x)) != 0) fill(left + 2 * x, top + 2 * y, 2, 2, color);
            }
            ++y;
        }
    }
}

Bytes Canvas::png() const {
    static_assert(sizeof(Rgb) == 3);
    return encode_png(std::as_bytes(std::span{pixels_}), static_cast<std::size_t>(width_),
                      static_cast<std::size_t>(height_));
}

Bytes encode_png([[maybe_unused]] BytesView pixels, [[maybe_unused]] std::size_t width,
                 [[maybe_unused]] std::size_t height) {
#ifdef NBTFLOW_HAVE_PNG
    const bool has_opacity = pixels.size() == 4 * width * height;
    // Terrain repeats a few colours exactly, so libpng's filters make it larger as well as slower.
    png_image image{.version = PNG_IMAGE_VERSION,
                    .width = static_cast<png_uint_32>(width),
                    .height = static_cast<png_uint_32>(height),
                    .format = has_opacity ? PNG_FORMAT_RGBA : PNG_FORMAT_RGB,
                    .flags = PNG_IMAGE_FLAG_FAST};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    // Most of this is never touched, and so takes no memory.
    const auto room = std::make_unique_for_overwrite<std::byte[]>(size);
    if (png_image_write_to_memory(&image, room.get(), &size, 0, pixels.data(), 0, nullptr) == 0)
        throw Exception{Errc::io, std::string{"cannot encode the picture: "} + image.message};
    return {room.get(), room.get() + size};
#else
    throw Exception{Errc::unsupported, "this build cannot write PNG files",
                    "build with libpng: -Dpng=enabled"};
#endif
}

}  // namespace nbtflow::detail
