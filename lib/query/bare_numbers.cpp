// Finds and reads the numbers without a suffix in SNBT.
#include "query/bare_numbers.hpp"

#include "text/numbers.hpp"

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace nbtflow::detail {
namespace {

constexpr std::string_view snbt_blanks = " \t\r\n";
constexpr std::string_view snbt_word_ends = " \t\r\n,:;[]{}()\"'";

std::optional<std::int64_t> read_whole(std::string_view digits, int base = 10) {
    std::int64_t number = 0;
    const char* const end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), end, number, base);
    if (result.ec != std::errc{} || result.ptr != end) return std::nullopt;
    return number;
}

/// Nothing for a number that is too large for T, or so small that it would become zero.
template <class T>
std::optional<T> read_real(std::string_view digits) {
    const std::optional<Decimal> decimal = Decimal::parse(digits);
    if (!decimal || digits.starts_with('+')) return std::nullopt;
    const double real = value_of(decimal->nearest(sizeof(T) == 4 ? Tag::float32 : Tag::float64));
    const bool is_zero = decimal->whole.find_first_not_of('0') == std::string_view::npos &&
                         decimal->fraction.find_first_not_of('0') == std::string_view::npos;
    if (std::isinf(real) || (real == 0 && !is_zero)) return std::nullopt;
    return static_cast<T>(real);
}

std::optional<BareNumber> try_bare_number(std::string_view word) {
    if (word.starts_with('_') || word.ends_with('_') || word.starts_with("+-")) return {};
    std::string digits{word.substr(word.starts_with('+') ? 1 : 0)};
    std::erase(digits, '_');
    if (digits.size() > 2 && (digits.starts_with("0x") || digits.starts_with("0b"))) {
        const auto whole = read_whole(digits.substr(2), digits[1] == 'x' ? 16 : 2);
        if (!whole || digits[2] == '-') return {};
        return BareNumber{true, whole, static_cast<float>(*whole), static_cast<double>(*whole)};
    }
    if (digits.find_first_not_of("0123456789+-.eE") != std::string::npos) return {};
    const std::optional<double> real = read_real<double>(digits);
    if (!real) return {};
    const bool is_integer = digits.find_first_of(".eE") == std::string::npos;
    const std::string_view magnitude = std::string_view{digits}.substr(digits[0] == '-' ? 1 : 0);
    // To the game, 007 is no number.
    if (is_integer && magnitude.size() > 1 && magnitude[0] == '0') return {};
    return BareNumber{is_integer, read_whole(digits), read_real<float>(digits), *real};
}

/// The end of the quoted string, array, argument list, word or sign that starts at `at`.
std::size_t end_of_snbt_token(std::string_view text, std::size_t at) {
    const char first = text[at];
    std::size_t end = at + 1;
    if (first == '"' || first == '\'') {
        while (end < text.size() && text[end] != first) end += text[end] == '\\' ? 2U : 1U;
        ++end;
    } else if (first == ';' || first == '(') {
        end = text.find(first == ';' ? ']' : ')', at);
    } else if (snbt_word_ends.find(first) == std::string_view::npos) {
        end = text.find_first_of(snbt_word_ends, at);
    }
    return std::min(end, text.size());
}

/// The text with each bare number replaced by what `replace` makes of it.
template <class Replace>
std::string with_bare_numbers(std::string_view text, const Replace& replace) {
    std::string out;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
        end = end_of_snbt_token(text, at);
        const std::string token{text.substr(at, end - at)};
        const auto is_name = [&] {
            const std::size_t next = text.find_first_not_of(snbt_blanks, end);
            return next != std::string_view::npos && text[next] == ':';
        };
        out += try_bare_number(token) && !is_name() ? replace(token) : token;
    }
    return out;
}

Literal whole_literal(std::string_view text) {
    std::size_t at = 0;
    Literal literal = take_literal(text, at);
    at = text.find_first_not_of(snbt_blanks, at);
    if (at == std::string_view::npos) return literal;
    throw_mistake(text, at, "expected the end of the value",
                  R"(a string with spaces or a colon needs quotes, as in '"minecraft:stone"')");
}

}  // namespace

Literal parse_marking_bare_numbers(std::string_view snbt) {
    // Stand-ins of equal length keep a mistake at its place, and no number is out of range yet.
    const std::string checked = with_bare_numbers(
        snbt, [](const std::string& number) { return std::string(number.size(), 'n'); });
    try {
        whole_literal(checked);
    } catch (const Exception& mistake) {
        Problem problem = mistake.problem();
        problem.excerpt = snbt;
        throw Exception{std::move(problem)};
    }
    return whole_literal(with_bare_numbers(snbt, [](const std::string& number) {
        return '"' + std::string{bare_number_mark} + number + '"';
    }));
}

BareNumber read_bare_number(std::string_view spelling) {
    if (const std::optional<BareNumber> number = try_bare_number(spelling)) return *number;
    throw Exception{Errc::usage, "a string in this value cannot start with U+FDD0"};
}

}  // namespace nbtflow::detail
