// Converts, compares and escapes text.
#include <nbtflow/core/detail/unicode.hpp>

namespace nbtflow {
namespace {

void append_hex_escape(std::string& out, char letter, char32_t value, unsigned digits) {
    (out += '\\') += letter;
    for (unsigned shift = 4 * digits; shift > 0; shift -= 4) {
        out += "0123456789abcdef"[(value >> (shift - 4)) & 15U];
    }
}

/// Characters that show nothing, or reorder their neighbours. The joiners U+200C and U+200D are not
/// among them, as Persian words and emoji are spelled with those.
bool is_invisible_control(char32_t c) noexcept {
    return c == 0xad || c == 0x61c || c == 0x180e || c == 0x200b || c == 0x200e || c == 0x200f ||
           (c >= 0x2028 && c <= 0x202e) || (c >= 0x2060 && c <= 0x206f) || c == 0xfeff ||
           (c >= 0xfff9 && c <= 0xfffb) || (c >= 0x1d173 && c <= 0x1d17a) ||
           (c >= 0xe0000 && c <= 0xe007f);
}

}  // namespace

std::string TextView::str(TextEncoding encoding) const {
    std::string converted;
    if (encoding == encoding_ || detail::is_plain_ascii(bytes_) ||
        !detail::append_converted(converted, *this, encoding)) {
        converted = bytes_;
    }
    return converted;
}

bool TextView::is_text() const noexcept {
    if (detail::is_plain_ascii(bytes_)) return true;
    for (std::string_view rest = bytes_; !rest.empty();) {
        if (detail::take_code_point(rest, encoding_) >= detail::stray_byte) return false;
    }
    return true;
}

bool TextView::same_code_points(TextView a, TextView b) noexcept { return std::is_eq(order(a, b)); }

std::weak_ordering TextView::order(TextView a, TextView b) noexcept {
    while (!a.empty() && !b.empty()) {
        const char32_t left = detail::take_code_point(a.bytes_, a.encoding_);
        const char32_t right = detail::take_code_point(b.bytes_, b.encoding_);
        if (left != right) return left <=> right;
    }
    return a.bytes_.size() <=> b.bytes_.size();
}

std::size_t detail::hash_code_points(TextView text) noexcept {
    std::uint64_t hash = 0xcbf29ce484222325;  // FNV-1a
    for (std::string_view rest = text.bytes(); !rest.empty();) {
        hash = (hash ^ take_code_point(rest, text.encoding())) * 0x100000001b3;
    }
    return static_cast<std::size_t>(hash ^ (hash >> 32U));
}

std::string printable(TextView text) {
    std::string out;
    for (std::string_view rest = text.bytes(); !rest.empty();) {
        const char32_t c = detail::take_code_point(rest, text.encoding());
        if (c == '\n' || c == '\t' || c == '\r') {
            out += c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r";
        } else if (c < 0x20 || c == 0x7f || c >= detail::stray_byte) {
            append_hex_escape(out, 'x', c, 2);
        } else if (c > 0xffff && is_invisible_control(c)) {
            // As a pair, which JSON and SNBT both read.
            append_hex_escape(out, 'u', 0xd7c0 + (c >> 10U), 4);
            append_hex_escape(out, 'u', 0xdc00 + (c & 0x3ffU), 4);
        } else if ((c >= 0x80 && c < 0xa0) || detail::is_surrogate(c) || is_invisible_control(c)) {
            append_hex_escape(out, 'u', c, 4);
        } else {
            detail::append_code_point(out, c, TextEncoding::utf8);
        }
    }
    return out;
}

}  // namespace nbtflow
