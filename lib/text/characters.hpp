// The classes of ASCII characters that the text formats care about, whatever the locale.
#pragma once

#include <nbtflow/core/detail/numbers.hpp>

#include <algorithm>
#include <array>
#include <string_view>

namespace nbtflow::detail {

inline constexpr std::string_view blank_characters = " \t\r\n";

constexpr bool is_decimal_digit(char c) noexcept { return c >= '0' && c <= '9'; }

constexpr char lower_case(char c) noexcept {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// 0 to 15, or 16 for a character that is no hexadecimal digit.
constexpr unsigned digit_value(char c) noexcept {
    if (is_decimal_digit(c)) return static_cast<unsigned>(c - '0');
    const char letter = lower_case(c);
    return letter >= 'a' && letter <= 'f' ? static_cast<unsigned>(letter - 'a' + 10) : 16;
}

constexpr bool equals_in_any_case(std::string_view text, std::string_view lower) noexcept {
    return std::equal(text.begin(), text.end(), lower.begin(), lower.end(),
                      [](char a, char b) { return lower_case(a) == b; });
}

inline constexpr auto word_characters = [] {
    std::array<bool, 256> table{};
    for (const char c : std::string_view{"0123456789_-.+"}) table[c] = true;
    for (char c = 'a'; c <= 'z'; ++c) table[c] = table[c - 'a' + 'A'] = true;
    return table;
}();

/// What SNBT allows without quotes.
constexpr bool is_word_character(char c) noexcept {
    return word_characters[static_cast<unsigned char>(c)];
}

constexpr bool is_word(std::string_view text) noexcept {
    bool all = !text.empty();
    for (const char c : text) all &= is_word_character(c);
    return all;
}

constexpr bool starts_number(char c) noexcept {
    return is_decimal_digit(c) || c == '-' || c == '+' || c == '.';
}

/// Whether a word needs no quotes as a key in the game's compact form.
constexpr bool is_plain_key_word(std::string_view word) noexcept {
    if (starts_number(word[0])) return word[0] == '.';
    return !equals_in_any_case(word, "true") && !equals_in_any_case(word, "false");
}

// Eight characters at a time, the first in the lowest byte.

constexpr std::uint64_t in_each_byte(unsigned char value) noexcept {
    return 0x0101010101010101U * value;
}

NBTFLOW_INLINE std::uint64_t load_eight(const char* from) noexcept {
    return load_fixed<Numbers::little, std::uint64_t>(reinterpret_cast<const std::byte*>(from));
}

/// Sets the top bit of the first byte that is not printable ASCII, or is a backslash or `quote`.
/// Later bytes may be marked wrongly.
NBTFLOW_INLINE std::uint64_t mark_special(std::uint64_t eight, char quote) noexcept {
    const std::uint64_t ones = in_each_byte(1);
    const std::uint64_t quotes = (eight ^ in_each_byte(static_cast<unsigned char>(quote))) - ones;
    const std::uint64_t slashes = (eight ^ in_each_byte('\\')) - ones;
    return (eight | (eight + ones) | (eight - in_each_byte(' ')) | quotes | slashes) &
           in_each_byte(0x80);
}

/// The same test for one character.
constexpr bool is_special(char c, char quote) noexcept {
    return static_cast<unsigned char>(c - ' ') >= 0x5f || c == '\\' || c == quote;
}

}  // namespace nbtflow::detail
