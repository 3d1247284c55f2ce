// Decodes and encodes UTF-8 and modified UTF-8.
#include <nbtflow/core/detail/unicode.hpp>

#include <cstring>

namespace nbtflow::detail {
namespace {

struct Sequence {
    char32_t value;
    std::size_t size;  // 0 if the bytes are no sequence.
};

Sequence first_sequence(std::string_view bytes, TextEncoding encoding) noexcept {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (lead < 0x80) return {lead, 1};
    const std::size_t size = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead > 0xf4 || bytes.size() < size) return {0, 0};
    char32_t value = lead & (0x7fU >> size);
    for (std::size_t i = 1; i < size; ++i) {
        const auto next = static_cast<unsigned char>(bytes[i]);
        if ((next & 0xc0U) != 0x80) return {0, 0};
        value = (value << 6U) | (next & 0x3fU);
    }
    const char32_t least = size == 4 ? 0x10000 : size == 3 ? 0x800 : 0x80;
    const bool may_be_overlong = encoding == TextEncoding::modified_utf8 && size < 4;
    if ((value < least && !may_be_overlong) || value > 0x10ffff) return {0, 0};
    return {value, size};
}

void append_sequence(std::string& out, char32_t value, unsigned size) {
    out += static_cast<char>((0xff00U >> size) | (value >> (6 * (size - 1))));
    for (unsigned shift = 6 * (size - 1); shift > 0; shift -= 6) {
        out += static_cast<char>(0x80U | ((value >> (shift - 6)) & 0x3fU));
    }
}

}  // namespace

char32_t take_code_point(std::string_view& bytes, TextEncoding encoding) noexcept {
    const Sequence first = first_sequence(bytes, encoding);
    if (first.size == 0) {
        const char32_t stray = stray_byte + static_cast<unsigned char>(bytes[0]);
        bytes.remove_prefix(1);
        return stray;
    }
    bytes.remove_prefix(first.size);
    const bool is_high = first.value >= 0xd800 && first.value <= 0xdbff;
    if (is_high && encoding == TextEncoding::modified_utf8 && !bytes.empty()) {
        const Sequence low = first_sequence(bytes, encoding);
        if (low.value >= 0xdc00 && low.value <= 0xdfff) {
            bytes.remove_prefix(low.size);
            return 0x10000 + ((first.value - 0xd800) << 10U) + (low.value - 0xdc00);
        }
    }
    return first.value;
}

void append_code_point(std::string& out, char32_t code_point, TextEncoding encoding) {
    const bool modified = encoding == TextEncoding::modified_utf8;
    if (code_point >= stray_byte) {
        out += static_cast<char>(code_point - stray_byte);
    } else if (code_point < 0x80 && (code_point != 0 || !modified)) {
        out += static_cast<char>(code_point);
    } else if (code_point < 0x10000) {
        append_sequence(out, code_point, code_point < 0x800 ? 2 : 3);
    } else if (modified) {
        append_sequence(out, 0xd800 + ((code_point - 0x10000) >> 10U), 3);
        append_sequence(out, 0xdc00 + (code_point & 0x3ffU), 3);
    } else {
        append_sequence(out, code_point, 4);
    }
}

bool is_plain_ascii(std::string_view bytes) noexcept {
    if (bytes.size() < 8) {
        bool plain = true;
        for (const char c : bytes) plain &= static_cast<signed char>(c) > 0;
        return plain;
    }
    // Subtracting 1 from each byte sets the top bit of a zero byte.
    const auto flags = [&](std::size_t at) {
        std::uint64_t word = 0;
        std::memcpy(&word, bytes.data() + at, sizeof word);
        return word | (word - 0x0101010101010101U);
    };
    std::uint64_t all = flags(bytes.size() - 8);
    for (std::size_t at = 0; at + 8 < bytes.size(); at += 8) all |= flags(at);
    return (all & 0x8080808080808080U) == 0;
}

bool java_refuses(std::string_view modified_utf8) noexcept {
    if (is_plain_ascii(modified_utf8)) return false;
    while (!modified_utf8.empty()) {
        const std::size_t size = first_sequence(modified_utf8, TextEncoding::modified_utf8).size;
        if (size == 0 || size == 4) return true;
        modified_utf8.remove_prefix(size);
    }
    return false;
}

bool append_converted(std::string& out, TextView text, TextEncoding encoding) {
    const std::size_t before = out.size();
    for (std::string_view rest = text.bytes(); !rest.empty();) {
        const char32_t code_point = take_code_point(rest, text.encoding());
        if (code_point >= stray_byte) {
            out.resize(before);
            return false;
        }
        append_code_point(out, code_point, encoding);
    }
    return true;
}

}  // namespace nbtflow::detail
