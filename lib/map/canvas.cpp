// Fills rectangles, draws text in a built-in font, and writes the result as a PNG file.
#include "map/canvas.hpp"

#include "io/compressor.hpp"
#include "io/os/huge_pages.hpp"
#include "map/png_feature.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/problem.hpp>

#ifdef NBTFLOW_HAVE_PNG
#include <png.h>
#endif

#include <algorithm>
#include <array>
#include <csetjmp>
#include <limits>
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
bool write_png(png_struct* png, png_info* info, std::size_t width, std::size_t height,
               int color_type, BytesView compressed, Bytes& bytes) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    png_set_write_fn(png, &bytes, append_png_bytes, [](png_struct* /*png*/) {});
    png_set_IHDR(png, info, static_cast<png_uint_32>(width), static_cast<png_uint_32>(height), 8,
                 color_type, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    constexpr std::size_t most = std::size_t{1} << 20;
    for (std::size_t at = 0; at < compressed.size(); at += most) {
        png_write_chunk(png, reinterpret_cast<const png_byte*>("IDAT"),
                        reinterpret_cast<const png_byte*>(&compressed[at]),
                        std::min(most, compressed.size() - at));
    }
    png_write_chunk(png, reinterpret_cast<const png_byte*>("IEND"), nullptr, 0);
    return true;
}

#endif

}  // namespace

Canvas::Canvas(int width, int height, Rgb background)
    : width_(width),
      height_(height),
      picture_(static_cast<std::size_t>(width), static_cast<std::size_t>(height), Picture::rgb) {
    fill(0, 0, width, height, background);
}

void Canvas::fill(int left, int top, int width, int height, Rgb color) {
    for (int y = std::max(top, 0); y < std::min(top + height, height_); ++y) {
        for (int x = std::max(left, 0); x < std::min(left + width, width_); ++x)
            picture_.set(static_cast<std::size_t>(x), static_cast<std::size_t>(y), color);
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

Picture::Picture(std::size_t width, std::size_t height, Channels channels)
    : width_(width), height_(height), channels_(channels) {
    if (height > std::numeric_limits<std::size_t>::max() / row_bytes()) throw std::bad_alloc{};
    const std::size_t size = height * row_bytes();
    prefer_huge_pages({rows_.reserve(size), size});
    // libdeflate is more than twice as quick over such pixels as over nothing but zeros.
    Bytes empty(row_bytes(), std::byte{255});
    empty.front() = std::byte{0};
    for (std::size_t x = 1; channels == rgba && x <= width; ++x) empty[4 * x] = std::byte{0};
    for (std::size_t y = 0; y < height_; ++y)
        std::ranges::copy(empty, rows_.data() + y * row_bytes());
}

Bytes Picture::png() const {
#ifdef NBTFLOW_HAVE_PNG
    // libpng's own compressor, or the usual level, would take much of the time of a large map.
    constexpr std::size_t large_bytes = std::size_t{3} << 20;
    const BytesView rows = rows_.first(height_ * row_bytes());
    Compressor compressor{rows.size() < large_bytes ? 6 : 1};
    const BytesView compressed = compressor.compress(rows, Compression::zlib);
    const int color_type = channels_ == rgba ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB;
    Bytes bytes;
    bytes.reserve(compressed.size() + compressed.size() / 1024 + 1024);
    png_struct* png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_info* info = png_create_info_struct(png);
    const bool is_written =
        info != nullptr && write_png(png, info, width_, height_, color_type, compressed, bytes);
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
