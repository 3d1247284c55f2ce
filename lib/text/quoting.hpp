// Strings in quotes, with the escapes of each format.
#pragma once

#include "text/characters.hpp"
#include "text/losses.hpp"

#include <nbtflow/core/text_view.hpp>

namespace nbtflow::detail {

enum class Quoting : std::uint8_t {
    snbt,
    legacy_snbt,
    legacy_snbt_on_terminal,
    json,
    yaml,
    json_and_yaml
};

/// The most that `text` can take in quotes, or as hexadecimal digits.
constexpr std::size_t quoted_room(TextView text) noexcept { return 6 * text.bytes().size() + 8; }

char* write_escaped(char* out, TextView text, Quoting quoting, Losses& losses);

/// Copies `text`, and returns whether it needs no escape between double quotes.
NBTFLOW_INLINE bool copy_if_ordinary(char* out, std::string_view text) noexcept {
    const char* const from = text.data();
    const std::size_t size = text.size();
    std::uint64_t special = 0;
    const auto copy_eight = [&](std::size_t at) {
        special |= mark_special(load_eight(from + at), '"');
        std::memcpy(out + at, from + at, 8);
    };
    if (size >= 8) {
        for (std::size_t at = 0; at + 8 < size; at += 8) copy_eight(at);
        copy_eight(size - 8);
        return special == 0;
    }
    std::array<char, 8> sample{};
    if (size >= 4) {
        std::memcpy(sample.data(), from, 4);
        std::memcpy(sample.data() + 4, from + size - 4, 4);
        std::memcpy(out, from, 4);
        std::memcpy(out + size - 4, from + size - 4, 4);
        return mark_special(load_eight(sample.data()), '"') == 0;
    }
    bool ordinary = true;
    for (std::size_t at = 0; at < size; ++at) ordinary &= !is_special(out[at] = from[at], '"');
    return ordinary;
}

/// Needs quoted_room(), and returns the end of the text.
NBTFLOW_INLINE char* write_quoted(char* out, TextView text, Quoting quoting, Losses& losses) {
    if (!copy_if_ordinary(out + 1, text.bytes())) return write_escaped(out, text, quoting, losses);
    *out = '"';
    out += text.bytes().size() + 1;
    *out = '"';
    return out + 1;
}

void append_quoted(std::string& out, TextView text, Quoting quoting);

/// Whether the text is whole Unicode characters that `encoding` would spell with the same bytes,
/// or that came in the other encoding anyway.
bool is_exact_unicode(TextView text, TextEncoding encoding);

/// What `encoding` stores for the text. Bytes that are in it already stay as they are.
inline std::string stored_bytes(TextView text, TextEncoding encoding) {
    return text.encoding() == encoding ? std::string{text.bytes()} : text.str(encoding);
}

/// The bytes as lower-case hexadecimal digits in double quotes.
char* write_quoted_hex(char* out, std::string_view bytes) noexcept;

}  // namespace nbtflow::detail
