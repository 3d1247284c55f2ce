// Line ends inside strings, and numbers that stand alone.
#include "text/line_formats.hpp"

#include <cmath>

namespace nbtflow::detail {

std::string_view line_end_of(std::string_view text) noexcept {
    const auto* const first =
        std::find_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
    text.remove_prefix(static_cast<std::size_t>(first - text.begin()));
    return text.starts_with("\r\n") ? "\r\n" : text.starts_with('\r') ? "\r" : "\n";
}

void append_with_line_feeds(std::string& out, std::string_view piece, std::string_view line_end) {
    while (line_end != "\n") {
        const std::size_t found = piece.find(line_end);
        if (found == std::string_view::npos) break;
        out.append(piece.substr(0, found)).push_back('\n');
        piece.remove_prefix(found + line_end.size());
    }
    out += piece;
}

Number read_number_word(std::string_view word, std::size_t offset, Tag tag) {
    const std::optional<Decimal> decimal = Decimal::parse(word);
    if (is_integer(tag)) {
        if (const auto whole = decimal ? decimal->exact_integer() : std::nullopt) {
            if (!whole->fits(tag)) throw out_of_range(offset, word, tag);
            return whole->as(tag);
        }
    } else if (decimal) {
        const Number number = decimal->nearest(tag);
        if (std::isinf(value_of(number))) throw out_of_range(offset, word, tag);
        return number;
    } else {
        const bool negative = word.starts_with('-');
        const std::string_view name = word.substr(negative || word.starts_with('+') ? 1 : 0);
        if (equals_in_any_case(name, "nan")) return floating(tag, std::nan(""));
        if (equals_in_any_case(name, "inf") || equals_in_any_case(name, "infinity")) {
            return floating(tag, negative ? -HUGE_VAL : HUGE_VAL);
        }
    }
    throw TextFault{offset, "expected " + with_article(tag) + ", found " +
                                (word.empty() ? "nothing" : shortened(word))};
}

}  // namespace nbtflow::detail
