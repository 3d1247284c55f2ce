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
#include <csetjmp>
#include <new>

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

#ifdef NBTFLOW_HAVE_PNG

void append_png_bytes(png_struct* png, png_byte* data, std::size_t size) {
    try {
        Bytes& bytes = *static_cast<Bytes*>(png_get_io_ptr(png));
        const BytesView more = std::as_bytes(std::span{data, size});
        bytes.insert(bytes.end(), more.begin(), more.end());
        return;
    } catch (const std::bad_alloc&) {
        // No exception may pass through libpng, and it may not jump out of a handler.
    }
    png_longjmp(png, 1);
}

/// libpng reports a failure by a long jump, so nothing here may have a destructor.
bool write_png(png_struct* png, png_info* info, BytesView pixels, std::size_t width,
               std::size_t height, Bytes& bytes) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    const std::size_t row_bytes = pixels.size() / height;
    png_set_write_fn(png, &bytes, append_png_bytes, [](png_struct* /*png*/) {});
    png_set_IHDR(png, info, static_cast<png_uint_32>(width), static_cast<png_uint_32>(height), 8,
                 row_bytes == 4 * width ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    // A map repeats a few colours exactly, which filters would only hide. The usual level would
    // take longer over a large one than reading its world did.
    constexpr std::size_t large_bytes = std::size_t{3} << 20;
    png_set_filter(png, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_NONE);
    png_set_compression_level(png, pixels.size() < large_bytes ? 6 : 1);
    png_write_info(png, info);
    for (std::size_t row = 0; row < height; ++row)
        png_write_row(png, reinterpret_cast<const png_byte*>(&pixels[row * row_bytes]));
    png_write_end(png, nullptr);
    return true;
}

#endif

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
    Bytes bytes;
    png_struct* png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_info* info = png_create_info_struct(png);
    const bool is_written = info != nullptr && write_png(png, info, pixels, width, height, bytes);
    png_destroy_write_struct(&png, &info);
    // With sound sizes, libpng fails only for want of memory.
    if (!is_written) throw std::bad_alloc{};
    return bytes;
#else
    throw Exception{Errc::unsupported, "this build cannot write PNG files",
                    "build with libpng: -Dpng=enabled"};
#endif
}

}  // namespace nbtflow::detail
