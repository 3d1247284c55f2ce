// Ranges of integers, and correctly rounded floats.
#include "text/numbers.hpp"

#include "text/number_spelling.hpp"

#include <charconv>

// libc++ has no from_chars for floats before version 20.
#ifndef __cpp_lib_to_chars
#include <fast_float/fast_float.h>
#endif

namespace nbtflow::detail {
namespace {

std::uint64_t largest(Tag integer) noexcept {
    return ~std::uint64_t{0} >> (65 - 8 * width_of(integer));
}

std::string_view take_digits(std::string_view& text) noexcept {
    std::size_t size = 0;
    while (size < text.size() && is_decimal_digit(text[size])) ++size;
    const std::string_view digits = text.substr(0, size);
    text.remove_prefix(size);
    return digits;
}

/// Returns whether it was a minus.
bool take_sign(std::string_view& text) noexcept {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    return negative;
}

bool is_below_one(const Decimal& number) noexcept {
    const std::size_t first = number.whole.find_first_not_of('0');
    if (first != std::string_view::npos) {
        return static_cast<std::int64_t>(number.whole.size() - first) + number.exponent <= 0;
    }
    return number.exponent <= static_cast<std::int64_t>(number.fraction.find_first_not_of('0'));
}

template <class T>
Number round_to(const Decimal& number) noexcept {
#ifdef __cpp_lib_to_chars
    using std::from_chars;
#else
    using fast_float::from_chars;
#endif
    T value = 0;
    const std::string_view text = number.text;
    if (from_chars(text.data(), text.data() + text.size(), value).ec != std::errc{}) {
        value = is_below_one(number) ? 0 : std::numeric_limits<T>::infinity();
    }
    const Event event = Event::value({}, number.negative ? -value : value);
    return {event.tag(), event.bits()};
}

}  // namespace

WholeNumber WholeNumber::of(std::string_view digits, unsigned base, bool negative) noexcept {
    WholeNumber number{.negative = negative};
    for (const char c : digits) {
        if (c == '_') continue;
        number.overflow |= __builtin_mul_overflow(number.size, base, &number.size);
        number.overflow |= __builtin_add_overflow(number.size, digit_value(c), &number.size);
    }
    return number;
}

bool WholeNumber::fits(Tag tag) const noexcept {
    return !overflow && size <= largest(tag) + (negative ? 1 : 0);
}

bool WholeNumber::fits_unsigned(Tag tag) const noexcept {
    return !overflow && !negative && size / 2 <= largest(tag);
}

Number WholeNumber::as(Tag tag) const noexcept {
    const unsigned spare = 64 - 8 * width_of(tag);
    const auto high = static_cast<std::int64_t>((negative ? 0 - size : size) << spare);
    return {tag, static_cast<std::uint64_t>(high >> spare)};
}

std::optional<Decimal> Decimal::parse(std::string_view text) noexcept {
    Decimal number;
    number.negative = take_sign(text);
    number.text = text;
    number.whole = take_digits(text);
    number.has_point = text.starts_with('.');
    if (number.has_point) {
        text.remove_prefix(1);
        number.fraction = take_digits(text);
    }
    if (number.whole.empty() && number.fraction.empty()) return std::nullopt;
    number.has_exponent = !text.empty() && lower_case(text[0]) == 'e';
    if (number.has_exponent) {
        text.remove_prefix(1);
        const bool negative = take_sign(text);
        const std::string_view digits = take_digits(text);
        if (digits.empty()) return std::nullopt;
        constexpr std::int64_t far = std::int64_t{1} << 50U;
        for (const char c : digits) number.exponent = std::min(far, number.exponent * 10 + c - '0');
        if (negative) number.exponent = -number.exponent;
    }
    return text.empty() ? std::optional{number} : std::nullopt;
}

std::optional<WholeNumber> Decimal::exact_integer() const {
    if (is_plain_integer()) return WholeNumber::of(whole, 10, negative);
    std::string digits = std::string{whole}.append(fraction);
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.empty()) return WholeNumber{};
    const std::int64_t zeros = exponent + std::ssize(whole) - std::ssize(digits);
    if (zeros < 0) return std::nullopt;
    digits.append(static_cast<std::size_t>(std::min<std::int64_t>(zeros, 20)), '0');
    return WholeNumber::of(digits, 10, negative);
}

Number Decimal::nearest(Tag tag) const noexcept {
    return tag == Tag::float32 ? round_to<float>(*this) : round_to<double>(*this);
}

Number floating(Tag tag, double value) noexcept {
    if (std::isnan(value)) return {tag, usual_nan(tag)};
    if (tag == Tag::float64) return {tag, std::bit_cast<std::uint64_t>(value)};
    return {tag, std::bit_cast<std::uint32_t>(static_cast<float>(value))};
}

double value_of(Number number) noexcept {
    return Event::from_bits({}, number.tag, number.bits).number();
}

std::string with_article(Tag tag) {
    const std::string name{to_string(tag)};
    return (name[0] == 'i' || name[0] == 'e' ? "an " : "a ") + name;
}

TextFault out_of_range(std::size_t offset, std::string_view literal, Tag tag, std::string hint) {
    std::string message = shortened(literal) + " is out of range for " + with_article(tag);
    if (is_integer(tag)) {
        message += " (-" + std::to_string(largest(tag) + 1) + " to " + std::to_string(largest(tag));
        message += ')';
    }
    return {offset, std::move(message), std::move(hint), {Errc::out_of_range}};
}

}  // namespace nbtflow::detail
