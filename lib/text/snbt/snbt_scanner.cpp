// Whitespace, comments and the escapes of strings.
#include "text/snbt/snbt_scanner.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#if defined(NBTFLOW_HAVE_UNISTRING)
#include <uniname.h>
#endif

namespace nbtflow::detail {
namespace {

/// Java's Character.isWhitespace(), which leaves out the no-break spaces.
bool is_java_space(char32_t c) noexcept {
    return (c >= 0x09 && c <= 0x0d) || (c >= 0x1c && c <= 0x20) || c == 0x1680 ||
           (c >= 0x2000 && c <= 0x200a && c != 0x2007) || c == 0x2028 || c == 0x2029 ||
           c == 0x205f || c == 0x3000;
}

/// FTB's words hold any letter, and the infinity sign. This leaves out the blocks of spaces and
/// punctuation, so that typographic quotes never become part of a value.
bool is_ftb_letter(char32_t c) noexcept {
    const bool is_symbol = c < 0xc0 || c == 0x1680 || (c >= 0x2000 && c < 0x2c00) ||
                           (c >= 0x3000 && c < 0x3005) || (c >= 0xfeff && c < 0xff10);
    return c == 0x221e || (!is_symbol && c < 0x10000 && !is_surrogate(c));
}

std::optional<char32_t> common_escape(char letter) noexcept {
    switch (letter) {
        case 'b': return '\b';
        case 't': return '\t';
        case 'n': return '\n';
        case 'f': return '\f';
        case 'r': return '\r';
        case '"':
        case '\\': return letter;
        default: return std::nullopt;
    }
}

/// Java has no names of its own for control characters, and takes those of Unicode 1.
std::optional<char32_t> control_named(std::string_view name) noexcept {
    constexpr std::array<std::string_view, 32> names{"null",
                                                     "start of heading",
                                                     "start of text",
                                                     "end of text",
                                                     "end of transmission",
                                                     "enquiry",
                                                     "acknowledge",
                                                     "bel",
                                                     "backspace",
                                                     "character tabulation",
                                                     "line feed (lf)",
                                                     "line tabulation",
                                                     "form feed (ff)",
                                                     "carriage return (cr)",
                                                     "shift out",
                                                     "shift in",
                                                     "data link escape",
                                                     "device control one",
                                                     "device control two",
                                                     "device control three",
                                                     "device control four",
                                                     "negative acknowledge",
                                                     "synchronous idle",
                                                     "end of transmission block",
                                                     "cancel",
                                                     "end of medium",
                                                     "substitute",
                                                     "escape",
                                                     "information separator four",
                                                     "information separator three",
                                                     "information separator two",
                                                     "information separator one"};
    for (char32_t c = 0; c < names.size(); ++c) {
        if (equals_in_any_case(name, names[c])) return c;
    }
    return equals_in_any_case(name, "delete") ? std::optional<char32_t>{0x7f} : std::nullopt;
}

std::optional<char32_t> character_named(const std::string& name, [[maybe_unused]] std::size_t at) {
    if (const auto control = control_named(name)) return control;
#if defined(NBTFLOW_HAVE_UNISTRING)
    const ucs4_t found = unicode_name_character(name.c_str());
    return found == UNINAME_INVALID ? std::nullopt : std::optional<char32_t>{found};
#else
    throw TextFault{at,
                    "this build lacks the feature 'unistring', which knows Unicode's names",
                    "write the character itself, or \\uXXXX",
                    {Errc::unsupported}};
#endif
}

}  // namespace

char SnbtScanner::skip_blanks() noexcept {
    for (;;) {
        const char* at = at_;
        while (at != end_ && (*at == ' ' || *at == '\n')) {
            at += end_ - at > 4 && std::memcmp(at + 1, "    ", 4) == 0 ? 5 : 1;
        }
        at_ = at;
        if (at == end_) return '\0';
        if (at_comment()) {
            at_ = std::find_if(at, end_, [](char c) { return c == '\n' || c == '\r'; });
            continue;
        }
        if (static_cast<signed char>(*at) > ' ') return *at;
        std::string_view after = rest();
        if (!is_java_space(take_code_point(after, TextEncoding::utf8))) return *at;
        at_ = after.data();
    }
}

bool SnbtScanner::at_comment() const noexcept {
    if (!is(SnbtSyntax::ftb) || !(*at_ == '#' || rest().starts_with("//"))) return false;
    const std::size_t before = since(0).find_last_not_of(" \t");
    return before == std::string_view::npos || begin_[before] == '\n' || begin_[before] == '\r';
}

void SnbtScanner::extend_ftb_word() noexcept {
    for (std::string_view after = rest(); !after.empty(); at_ = after.data()) {
        const char first = after[0];
        const char32_t c = take_code_point(after, TextEncoding::utf8);
        if (!is_word_character(first) && !is_ftb_letter(c)) return;
    }
}

void SnbtScanner::expected(std::string_view what, std::string hint) const {
    const std::string found = character_at(rest(), 0);
    if (found == "U+201C" || found == "U+201D" || found == "U+2018" || found == "U+2019") {
        hint = "that is a typographic quote; write a straight one";
    } else if (found == "U+00A0") {
        hint = "that is a no-break space; write an ordinary one";
    } else if (peek() == '#' || rest().starts_with("//") || rest().starts_with("/*")) {
        hint = "the game has no comments; in the FTB style each takes a whole line";
    }
    throw TextFault{offset(), "expected " + std::string{what} + ", found " + found,
                    std::move(hint)};
}

std::string_view SnbtScanner::unescape() {
    const std::size_t opening = offset();
    const char quote = *at_++;
    unescaped_.clear();
    std::size_t high_end = 0;  // Where the last high surrogate ends in unescaped_.
    char32_t high = 0;
    for (;;) {
        const char* const run = at_;
        at_ = std::find_if(run, end_, [=](char c) { return is_special(c, quote); });
        unescaped_.append(run, static_cast<std::size_t>(at_ - run));
        if (peek() == quote) break;
        std::optional<char32_t> c = peek() == '\\' ? escape(quote) : raw_character(opening);
        if (!c) continue;
        if (*c >= 0xdc00 && *c <= 0xdfff && high != 0 && high_end == unescaped_.size()) {
            unescaped_.resize(high_end - 3);
            c = 0x10000 + ((high - 0xd800) << 10U) + (*c - 0xdc00);
        }
        append_code_point(unescaped_, *c, encoding_);
        high = *c >= 0xd800 && *c <= 0xdbff ? *c : 0;
        high_end = unescaped_.size();
    }
    ++at_;
    return unescaped_;
}

char32_t SnbtScanner::raw_character(std::size_t opening) {
    if (at_ == end_ || (*at_ == '\n' && is(SnbtSyntax::ftb))) {
        throw TextFault{opening, "this string has no closing quote"};
    }
    // An editor or git that changed every line end changed those inside strings too.
    if (rules_.lossless && rest().starts_with("\r\n") && !is(SnbtSyntax::ftb) && has_only_crlf()) {
        ++at_;
    }
    std::string_view after = rest();
    const char32_t c = take_code_point(after, TextEncoding::utf8);
    if (c >= stray_byte) expected("UTF-8 text");
    at_ = after.data();
    return c;
}

bool SnbtScanner::has_only_crlf() {
    if (!only_crlf_) {
        const auto is_bare = [](char before, char c) { return c == '\n' && before != '\r'; };
        const std::string_view text{begin_, end_};
        // A text whose only line breaks are in strings, such as an argument, means them as they
        // are.
        const bool has_lines =
            text.ends_with('\n') || since(0).find('\n') != std::string_view::npos;
        only_crlf_ =
            has_lines && text[0] != '\n' && std::adjacent_find(begin_, end_, is_bare) == end_;
    }
    return *only_crlf_;
}

std::optional<char32_t> SnbtScanner::escape(char quote) {
    const std::size_t start = offset();
    ++at_;
    const char letter = is(SnbtSyntax::modern) ? next() : peek();
    if (at_ == end_) expected("an escape");
    std::string_view after = rest();
    take_code_point(after, TextEncoding::utf8);
    at_ = after.data();
    if (is(SnbtSyntax::legacy)) {
        if (letter == '\\' || letter == quote) return letter;
        throw TextFault{start, "before 1.21.5 only a backslash and the quote can be escaped"};
    }
    if (const auto common = common_escape(letter)) return common;
    if (is(SnbtSyntax::ftb) && !rules_.is_fallback) {
        warn(start, "the FTB style drops the escape " + shortened(since(start)));
        return std::nullopt;
    }
    // Text that only may be FTB's loses no character: it gets the game's escapes.
    switch (letter) {
        case 's': return ' ';
        case '\'': return '\'';
        case 'x': return hex_escape(start, 2);
        case 'u': return hex_escape(start, 4);
        case 'U': return hex_escape(start, 8);
        case 'N': return named_escape(start);
        default:
            throw TextFault{start, "unknown escape " + shortened(since(start)),
                            "write \\\\ for a backslash"};
    }
}

char32_t SnbtScanner::hex_escape(std::size_t start, unsigned digits) {
    char32_t value = 0;
    for (unsigned i = 0; i < digits; ++i, ++at_) {
        if (digit_value(peek()) >= 16) {
            throw TextFault{start, "this escape needs " + std::to_string(digits) + " hex digits"};
        }
        value = value * 16 + digit_value(*at_);
    }
    if (value > 0x10ffff) throw TextFault{start, "Unicode ends at \\U0010FFFF"};
    return value;
}

char32_t SnbtScanner::named_escape(std::size_t start) {
    if (!take('{')) expected("'{' and a character's name");
    std::string name;
    for (char c = peek();
         c == ' ' || c == '-' || (is_word_character(c) && c != '_' && c != '.' && c != '+');
         c = peek()) {
        if (c != ' ' || !name.empty()) name += c;
        ++at_;
    }
    if (!take('}')) expected("'}' after the character's name");
    name.erase(name.find_last_not_of(' ') + 1);
    if (const auto found = character_named(name, start)) return *found;
    throw TextFault{start, "no Unicode character is named '" + shortened(name) + "'"};
}

}  // namespace nbtflow::detail
