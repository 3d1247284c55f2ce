// The booleans, integers and floats of YAML 1.1, as PyYAML knows them.
#include "text/nbt2yaml/bare_scalar.hpp"

#include "text/characters.hpp"
#include "text/yaml/yaml.hpp"

namespace nbtflow::detail {
namespace {

/// Removes the digits and underscores at the start, and returns them.
std::string_view take_yaml_digits(std::string_view& text, unsigned base = 10) {
    std::size_t size = 0;
    while (size < text.size() && (text[size] == '_' || digit_value(text[size]) < base)) ++size;
    const std::string_view digits = text.substr(0, size);
    text.remove_prefix(size);
    return digits;
}

/// What follows the first digits of a number in base 60: `:30`, any number of times.
bool take_sixtieths(std::string_view& text) {
    const std::size_t size = text.size();
    while (text.size() > 1 && text[0] == ':' && is_decimal_digit(text[1])) {
        const bool has_two = text.size() > 2 && is_decimal_digit(text[2]) && text[1] <= '5';
        text.remove_prefix(has_two ? 3 : 2);
    }
    return text.size() < size;
}

/// An exponent needs its sign.
bool is_signed_exponent(std::string_view text) {
    return text.size() > 2 && lower_case(text[0]) == 'e' && (text[1] == '+' || text[1] == '-') &&
           std::all_of(text.begin() + 2, text.end(), is_decimal_digit);
}

}  // namespace

BareScalar resolve_bare_scalar(std::string_view text) {
    if (is_any_of(text, {"true", "True", "TRUE", "yes", "Yes", "YES", "on", "On", "ON"}))
        return {Tag::int8, {.size = 1}};
    if (is_any_of(text, {"false", "False", "FALSE", "no", "No", "NO", "off", "Off", "OFF"}))
        return {Tag::int8};
    if (yaml_non_finite(text)) return {Tag::float32};
    const bool negative = text.starts_with('-');
    const bool has_sign = negative || text.starts_with('+');
    if (has_sign) text.remove_prefix(1);
    const bool starts_with_point = !has_sign && text.size() > 1 && text[0] == '.';
    if (text.empty() || !is_decimal_digit(text[starts_with_point ? 1 : 0])) return {};

    const bool has_zero = text[0] == '0';
    const unsigned base = text.starts_with("0x")   ? 16
                          : text.starts_with("0b") ? 2
                          : has_zero               ? 8
                                                   : 10;
    std::string_view rest = text.substr(base == 16 || base == 2 ? 2 : 0);
    const std::string_view digits = take_yaml_digits(rest, base);
    if (rest.empty() && !digits.empty())
        return {Tag::int32, WholeNumber::of(digits, base, negative)};

    take_yaml_digits(text);
    const bool is_base_60 = take_sixtieths(text);
    if (text.empty()) return {is_base_60 && !has_zero ? Tag::end : Tag::string};
    if (text[0] != '.') return {};
    text.remove_prefix(1);
    take_yaml_digits(text);
    if (is_base_60) return {text.empty() ? Tag::end : Tag::string};
    return {text.empty() || is_signed_exponent(text) ? Tag::float32 : Tag::string};
}

}  // namespace nbtflow::detail
