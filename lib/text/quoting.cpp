// The slow path of quoting: one character at a time.
#include "text/quoting.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include "text/number_spelling.hpp"
#include "text/spelling.hpp"

namespace nbtflow::detail {
namespace {

constexpr std::string_view replacement_character = "\xef\xbf\xbd";
constexpr std::string_view lower_digits = "0123456789abcdef";
constexpr std::string_view upper_digits = "0123456789ABCDEF";

char* write_hex(char* out, char32_t value, unsigned count, std::string_view digits) noexcept {
    while (count-- > 0) *out++ = digits[(value >> (4 * count)) & 15U];
    return out;
}

char* write_unit_escape(char* out, char32_t unit) noexcept {
    return write_hex(write_text(out, "\\u"), unit, 4, lower_digits);
}

char* write_byte_escape(char* out, char32_t value) noexcept {
    return write_hex(write_text(out, "\\x"), value, 2, upper_digits);
}

char* write_character(char* out, char32_t c) {
    std::string utf8;
    append_code_point(utf8, c, TextEncoding::utf8);
    return write_text(out, utf8);
}

bool follows_json(Quoting quoting) noexcept {
    return quoting == Quoting::json || quoting == Quoting::json_and_yaml;
}

bool follows_yaml(Quoting quoting) noexcept {
    return quoting == Quoting::yaml || quoting == Quoting::json_and_yaml;
}

char* write_control(char* out, char32_t c, Quoting quoting, Losses& losses) {
    if (quoting == Quoting::legacy_snbt) return write_character(out, c);
    if (quoting == Quoting::legacy_snbt_on_terminal) losses.report(Loss::control_character);
    switch (c) {
        case '\b': return write_text(out, "\\b");
        case '\t': return write_text(out, "\\t");
        case '\n': return write_text(out, "\\n");
        case '\f': return write_text(out, "\\f");
        case '\r': return write_text(out, "\\r");
        default:
            return follows_json(quoting) ? write_unit_escape(out, c) : write_byte_escape(out, c);
    }
}

/// YAML takes these for line breaks, or forbids them.
bool yaml_escapes(char32_t c) noexcept {
    return c == 0x2028 || c == 0x2029 || c == 0xfeff || c == 0xfffe || c == 0xffff;
}

char* write_unusual(char* out, char32_t c, Quoting quoting, Losses& losses) {
    const bool can_escape = quoting == Quoting::snbt;
    if (c >= stray_byte) {
        losses.report(Loss::stray_bytes);
        if (can_escape) return write_byte_escape(out, c - stray_byte);
        return write_text(out, replacement_character);
    }
    if (is_surrogate(c)) {
        if (can_escape) return write_unit_escape(out, c);
        losses.report(Loss::lone_surrogate);
        return write_text(out, replacement_character);
    }
    if (c < 0x20 || (c >= 0x7f && c < 0xa0)) return write_control(out, c, quoting, losses);
    if (follows_yaml(quoting) && yaml_escapes(c)) return write_unit_escape(out, c);
    return write_character(out, c);
}

/// The game takes the quote that differs from the first one in the text.
char quote_for(std::string_view text, Quoting quoting) noexcept {
    if (follows_json(quoting) || follows_yaml(quoting)) return '"';
    const auto* first =
        std::find_if(text.begin(), text.end(), [](char c) { return c == '"' || c == '\''; });
    return first != text.end() && *first == '"' ? '\'' : '"';
}

}  // namespace

char* write_escaped(char* out, TextView text, Quoting quoting, Losses& losses) {
    std::string_view rest = text.bytes();
    const char quote = quote_for(rest, quoting);
    *out++ = quote;
    while (!rest.empty()) {
        if (!is_special(rest[0], quote)) {
            *out++ = rest[0];
            rest.remove_prefix(1);
            continue;
        }
        // Some Bedrock tools store surrogate pairs as Java does.
        const bool may_be_pair = rest[0] == '\xed';
        const char32_t c =
            take_code_point(rest, may_be_pair ? TextEncoding::modified_utf8 : text.encoding());
        if (c == '\\' || c == static_cast<char32_t>(quote)) *out++ = '\\';
        out = write_unusual(out, c, quoting, losses);
    }
    *out++ = quote;
    return out;
}

void append_quoted(std::string& out, TextView text, Quoting quoting) {
    Losses unheard;
    std::array<char, 1024>
        small;  // NOLINT(*-member-init): clearing it would cost more than the job.
    if (quoted_room(text) <= small.size()) {
        const char* const end = write_quoted(small.data(), text, quoting, unheard);
        out.append(small.data(), static_cast<std::size_t>(end - small.data()));
        return;
    }
    const std::size_t before = out.size();
    out.resize(before + quoted_room(text));
    const char* const end = write_quoted(out.data() + before, text, quoting, unheard);
    out.resize(static_cast<std::size_t>(end - out.data()));
}

void append_json_string(std::string& out, TextView text) {
    append_quoted(out, text, Quoting::json);
}

bool is_exact_unicode(TextView text, TextEncoding encoding) {
    if (is_plain_ascii(text.bytes())) return true;
    std::string again;
    for (std::string_view rest = text.bytes(); !rest.empty();) {
        const char32_t c = take_code_point(rest, text.encoding());
        if (c >= stray_byte || is_surrogate(c)) return false;
        append_code_point(again, c, encoding);
    }
    return encoding != text.encoding() || again == text.bytes();
}

char* write_quoted_hex(char* out, std::string_view bytes) noexcept {
    *out++ = '"';
    for (const char c : bytes) out = write_hex(out, static_cast<unsigned char>(c), 2, lower_digits);
    *out++ = '"';
    return out;
}

}  // namespace nbtflow::detail
