// Tells the encodings of text files apart, and checks them.
#include "text/encoding.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include "text/characters.hpp"
#include "text/fault.hpp"

namespace nbtflow::detail {
namespace {

using namespace std::string_view_literals;

struct FileEncoding {
    std::size_t unit = 1;
    bool big_endian = false;
    std::size_t mark = 0;  // The bytes of the byte order mark.

    [[nodiscard]] char32_t unit_at(std::string_view bytes, std::size_t at) const noexcept {
        char32_t value = 0;
        for (std::size_t i = 0; i < unit; ++i) {
            value = (value << 8U) |
                    static_cast<unsigned char>(bytes[at + (big_endian ? i : unit - 1 - i)]);
        }
        return value;
    }
};

bool is_text_character(char32_t c) noexcept {
    return c >= ' ' ? c < stray_byte : c == '\t' || c == '\n' || c == '\r';
}

/// Without a mark, UTF-16 shows by the zeros beside its first ASCII characters.
bool starts_with_ascii(std::string_view bytes, const FileEncoding& encoding) noexcept {
    if (bytes.size() < 4) return false;
    for (std::size_t at = 0; at + 2 <= bytes.size(); at += 2) {
        const char32_t c = encoding.unit_at(bytes, at);
        if (c > 0x7f || !is_text_character(c)) return false;
        if (c > ' ' && at >= 2) return true;
    }
    return encoding.unit_at(bytes, 0) > ' ';
}

FileEncoding encoding_of(std::string_view bytes) noexcept {
    if (bytes.starts_with("\xef\xbb\xbf")) return {1, false, 3};
    if (bytes.starts_with("\xff\xfe\0\0"sv)) return {4, false, 4};
    if (bytes.starts_with("\0\0\xfe\xff"sv)) return {4, true, 4};
    if (bytes.starts_with("\xff\xfe")) return {2, false, 2};
    if (bytes.starts_with("\xfe\xff")) return {2, true, 2};
    for (const FileEncoding wide : {FileEncoding{2, false}, FileEncoding{2, true}}) {
        if (starts_with_ascii(bytes, wide)) return wide;
    }
    return {};
}

/// Stops at the first fault, and returns whether there was none.
bool convert_wide(std::string_view bytes, const FileEncoding& encoding, std::string& out) {
    std::size_t at = 0;
    for (; at + encoding.unit <= bytes.size(); at += encoding.unit) {
        char32_t c = encoding.unit_at(bytes, at);
        if (encoding.unit == 2 && c >= 0xd800 && c <= 0xdbff && at + 4 <= bytes.size()) {
            const char32_t low = encoding.unit_at(bytes, at += 2);
            if (low < 0xdc00 || low > 0xdfff) return false;
            c = 0x10000 + ((c - 0xd800) << 10U) + (low - 0xdc00);
        }
        if (is_surrogate(c) || c >= stray_byte) return false;
        append_code_point(out, c, TextEncoding::utf8);
    }
    return at == bytes.size();
}

std::size_t first_invalid(std::string_view text) noexcept {
    for (std::string_view rest = text; !rest.empty();) {
        if (rest.size() >= 32) {
            const char* const at = rest.data();
            const std::uint64_t all =
                load_eight(at) | load_eight(at + 8) | load_eight(at + 16) | load_eight(at + 24);
            if ((all & in_each_byte(0x80)) == 0) {
                rest.remove_prefix(32);
                continue;
            }
        }
        const std::size_t offset = text.size() - rest.size();
        const char32_t c = take_code_point(rest, TextEncoding::utf8);
        if (c >= stray_byte || is_surrogate(c)) return offset;
    }
    return std::string_view::npos;
}

}  // namespace

std::string_view to_utf8(std::string_view bytes, std::string& storage, const std::string& file,
                         bool (*may_hold_bytes)(std::string_view text)) {
    const FileEncoding encoding = encoding_of(bytes);
    bytes.remove_prefix(encoding.mark);
    if (encoding.unit > 1) {
        if (convert_wide(bytes, encoding, storage)) return storage;
        const std::string name = encoding.unit == 2 ? "UTF-16" : "UTF-32";
        const TextFault fault{storage.size(), "the " + name + " text is damaged or cut short here"};
        throw Exception{locate(fault, storage, file)};
    }
    if (may_hold_bytes != nullptr && may_hold_bytes(bytes)) return bytes;
    const std::size_t invalid = first_invalid(bytes);
    if (invalid == std::string_view::npos) return bytes;
    const TextFault fault{invalid, "the text is not UTF-8; it may be in a Windows code page",
                          "save it as UTF-8"};
    throw Exception{locate(fault, bytes, file)};
}

}  // namespace nbtflow::detail
