// References, escapes, and XNBTEdit's character for each byte.
#include "text/xml/xml_strings.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include "text/line_formats.hpp"

namespace nbtflow::detail {
namespace {

constexpr auto ordinary_characters = [] {
    std::array<bool, 256> table{};
    for (std::size_t c = ' '; c < 0x7f; ++c) table[c] = true;
    for (const char c : std::string_view{"<>&\""}) table[static_cast<unsigned char>(c)] = false;
    return table;
}();

constexpr bool xml_can_hold(char32_t c) noexcept {
    if (c < ' ') return c == '\t' || c == '\n' || c == '\r';
    return c < stray_byte && !is_surrogate(c) && c != 0xfffe && c != 0xffff;
}

std::optional<char32_t> code_point_in(std::string_view digits, unsigned base) noexcept {
    const auto is_digit = [&](char c) { return digit_value(c) < base; };
    if (digits.empty() || !std::ranges::all_of(digits, is_digit)) return std::nullopt;
    const WholeNumber number = WholeNumber::of(digits, base, false);
    if (number.overflow || number.size >= stray_byte) return std::nullopt;
    return static_cast<char32_t>(number.size);
}

/// `name` stands between the ampersand and the semicolon.
std::optional<char32_t> referred_to(std::string_view name) noexcept {
    constexpr std::array<std::pair<std::string_view, char32_t>, 5> predefined{
        {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}}};
    for (const auto& [known, character] : predefined) {
        if (name == known) return character;
    }
    if (name.starts_with("#x")) return code_point_in(name.substr(2), 16);
    return name.starts_with('#') ? code_point_in(name.substr(1), 10) : std::nullopt;
}

/// The bytes, if the characters may be XNBTEdit's spelling of some text.
std::optional<std::string> bytes_behind(std::string_view characters) {
    std::string bytes;
    while (!characters.empty()) {
        const char32_t c = take_code_point(characters, TextEncoding::utf8);
        if (c > 0xff) return std::nullopt;
        bytes += static_cast<char>(c);
    }
    if (!TextView{bytes, TextEncoding::modified_utf8}.is_text()) return std::nullopt;
    return bytes;
}

std::string without_escapes(std::string_view rest, TextEncoding encoding) {
    std::string stored;
    while (!rest.empty()) {
        std::optional<char32_t> c = take_code_point(rest, TextEncoding::utf8);
        if (c == '\\' && rest.starts_with('\\')) {
            rest.remove_prefix(1);
        } else if (c == '\\') {
            const std::size_t digits = rest.starts_with('x') ? 2 : rest.starts_with('u') ? 4 : 0;
            c = rest.size() > digits ? code_point_in(rest.substr(1, digits), 16) : std::nullopt;
            if (!c) {
                throw TextFault{
                    TextFault::nowhere,
                    R"(the only escapes are \\, \x with two hex digits, and \u with four)"};
            }
            if (digits == 2) *c += stray_byte;
            rest.remove_prefix(1 + digits);
        }
        append_code_point(stored, *c, encoding);
    }
    return stored;
}

void append_escape(std::string& out, char letter, char32_t value, unsigned digits) {
    out += {'\\', letter};
    while (digits-- > 0) out += "0123456789abcdef"[(value >> (4 * digits)) & 15U];
}

std::string with_escapes(TextView stored) {
    std::string characters;
    for (std::string_view rest = stored.bytes(); !rest.empty();) {
        std::string_view bytes = rest;
        const char32_t c = take_code_point(rest, stored.encoding());
        bytes.remove_suffix(rest.size());
        std::string usual;
        append_code_point(usual, c, stored.encoding());
        if (c >= stray_byte || usual != bytes) {
            for (const char byte : bytes) {
                append_escape(characters, 'x', static_cast<unsigned char>(byte), 2);
            }
        } else if (xml_can_hold(c)) {
            if (c == '\\') characters += '\\';
            append_code_point(characters, c, TextEncoding::utf8);
        } else {
            append_escape(characters, 'u', c, 4);
        }
    }
    return characters;
}

}  // namespace

bool is_ordinary_in_xml(std::string_view text) noexcept {
    bool all = true;
    for (const char c : text) all &= ordinary_characters[static_cast<unsigned char>(c)];
    return all;
}

void append_without_references(std::string& out, std::string_view piece, std::string_view source,
                               std::string_view line_end, TextWarnings& warnings) {
    for (std::size_t at = 0; (at = piece.find('&')) != std::string_view::npos;) {
        append_with_line_feeds(out, piece.substr(0, at), line_end);
        piece.remove_prefix(at);
        const std::size_t end = piece.find_first_of("&;", 1);
        const bool is_closed = end != std::string_view::npos && piece[end] == ';';
        const auto c = is_closed ? referred_to(piece.substr(1, end - 1)) : std::nullopt;
        append_code_point(out, c.value_or('&'), TextEncoding::utf8);
        if (!c) {
            warnings.add(static_cast<std::size_t>(piece.data() - source.data()),
                         (is_closed ? shortened(piece.substr(0, end + 1)) : "this &") +
                             " is no reference that XML knows, and is kept as it stands",
                         "write &amp; for an ampersand");
        }
        piece.remove_prefix(c ? end + 1 : 1);
    }
    append_with_line_feeds(out, piece, line_end);
}

std::string stored_from_xml(std::string_view characters, bool is_escaped, TextEncoding encoding) {
    if (is_escaped) return without_escapes(characters, encoding);
    if (is_plain_ascii(characters)) return std::string{characters};
    const std::optional<std::string> bytes = bytes_behind(characters);
    std::string stored;
    // This leaves no four-byte form in a Java string, which the game would refuse.
    append_converted(stored, bytes ? TextView{*bytes, TextEncoding::modified_utf8} : characters,
                     encoding);
    return stored;
}

XmlSpelling xml_spelling_of(TextView stored, bool is_name) {
    std::string characters;
    bool fits = true;
    for (std::string_view rest = stored.bytes(); !rest.empty();) {
        const char32_t c = take_code_point(rest, stored.encoding());
        fits &= xml_can_hold(c);
        if (!is_name) append_code_point(characters, c, TextEncoding::utf8);
    }
    for (const char byte : is_name ? stored.bytes() : "") {
        append_code_point(characters, static_cast<unsigned char>(byte), TextEncoding::utf8);
    }
    if (fits && stored_from_xml(characters, false, stored.encoding()) == stored.bytes()) {
        return {std::move(characters)};
    }
    return {with_escapes(stored), true};
}

}  // namespace nbtflow::detail
