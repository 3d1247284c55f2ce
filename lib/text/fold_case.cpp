// Uses the C library's Unicode tables, whatever the process's locale is.
#include "text/fold_case.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <clocale>
#include <cwchar>
#include <cwctype>

namespace nbtflow::detail {
namespace {

locale_t unicode_locale() {
    static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale;
}

char32_t folded(char32_t c) {
    if (c < 0x80) return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    const locale_t unicode = unicode_locale();
    if (unicode == nullptr || c >= stray_byte) return c;
    // Going through the upper case joins letters with two lower forms, such as the Greek sigma.
    return towlower_l(towupper_l(c, unicode), unicode);
}

}  // namespace

void append_folded(std::string& out, TextView text) {
    std::string_view rest = text.bytes();
    if (is_plain_ascii(rest)) {
        out += rest;
        for (char& c : std::span{out}.last(rest.size())) {
            if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
        }
        return;
    }
    while (!rest.empty()) {
        append_code_point(out, folded(take_code_point(rest, text.encoding())), TextEncoding::utf8);
    }
}

std::size_t display_width(std::string_view utf8) {
    if (is_plain_ascii(utf8)) return utf8.size();
    const locale_t before = uselocale(unicode_locale());
    std::size_t width = 0;
    while (!utf8.empty()) {
        const int columns =
            wcwidth(static_cast<wchar_t>(take_code_point(utf8, TextEncoding::utf8)));
        width += columns < 0 ? 1 : static_cast<std::size_t>(columns);
    }
    uselocale(before);
    return width;
}

}  // namespace nbtflow::detail
