// What XML and nbted's text share. Both give each value a line, and hold strings with raw breaks.
#pragma once

#include "text/digits.hpp"
#include "text/numbers.hpp"

namespace nbtflow::detail {

/// Deeper lines are indented no further, so that the text grows only with the document.
inline constexpr std::size_t most_tabs = 32;

/// Needs room for most_tabs.
NBTFLOW_INLINE char* write_tabs(char* out, std::size_t depth) noexcept {
    std::memset(out, '\t', most_tabs);
    return out + std::min(depth, most_tabs);
}

/// What the first line of the text ends in; "\n" if there is only one.
std::string_view line_end_of(std::string_view text) noexcept;

/// Appends a piece of a string. Where the file's lines end in CRLF or CR, an editor has changed the
/// string's line feeds too. In any other file a carriage return is part of the string.
void append_with_line_feeds(std::string& out, std::string_view piece, std::string_view line_end);

/// Reads an integer of up to 19 digits that fits `tag`, and returns its end; or else null. It needs
/// number_room characters at `at`.
NBTFLOW_INLINE const char* read_short_integer(const char* at, Tag tag,
                                              std::uint64_t& bits) noexcept {
    const std::uint64_t negative = *at == '-' ? 1 : 0;
    at += negative;
    std::uint64_t size = 0;
    const unsigned count = read_digits(at, size);
    const std::uint64_t most = ~std::uint64_t{0} >> (65 - 8 * width_of(tag));
    bits = (size ^ (0 - negative)) + negative;
    return count - 1 < 19 && size <= most + negative ? at + count : nullptr;
}

/// A decimal number, or NaN or an infinity as JavaScript or Rust spells it.
Number read_number_word(std::string_view word, std::size_t offset, Tag tag);

}  // namespace nbtflow::detail
