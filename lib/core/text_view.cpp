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

bool TextView::same_code_points(TextView a, TextView b) noexcept {
    while (!a.empty() && !b.empty()) {
        if (detail::take_code_point(a.bytes_, a.encoding_) !=
            detail::take_code_point(b.bytes_, b.encoding_)) {
            return false;
        }
    }
    return a.empty() && b.empty();
}

std::string printable(TextView text) {
    std::string out;
    for (std::string_view rest = text.bytes(); !rest.empty();) {
        const char32_t c = detail::take_code_point(rest, text.encoding());
        if (c == '\n' || c == '\t' || c == '\r') {
            out += c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r";
        } else if (c < 0x20 || c == 0x7f || c >= detail::stray_byte) {
            append_hex_escape(out, 'x', c, 2);
        } else if ((c >= 0x80 && c < 0xa0) || detail::is_surrogate(c)) {
            append_hex_escape(out, 'u', c, 4);
        } else {
            detail::append_code_point(out, c, TextEncoding::utf8);
        }
    }
    return out;
}

}  // namespace nbtflow
