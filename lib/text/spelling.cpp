// Floats in Java's notation.
#include "text/spelling.hpp"

#include "text/number_spelling.hpp"

#include <charconv>
#include <cmath>

namespace nbtflow::detail {
namespace {

struct ShortestDigits {
    std::array<char, number_room> digits{};
    int count = 0;
    int exponent = 0;  // Of the first digit.
};

template <class T>
ShortestDigits shortest_digits(T value) noexcept {
    std::array<char, number_room> text{};
    char* const first = text.data();
    char* end = std::to_chars(first, first + text.size(), value, std::chars_format::scientific).ptr;
    // Java prints two digits at least, and the closest two: 4.9E-324, where 5E-324 would do.
    if (text[1] == 'e' && !std::isnormal(value)) {
        end =
            std::to_chars(first, first + text.size(), value, std::chars_format::scientific, 1).ptr;
    }
    ShortestDigits result;
    const char* at = first;
    for (; *at != 'e'; ++at) {
        if (*at != '.') result.digits[result.count++] = *at;
    }
    std::from_chars(at + (at[1] == '+' ? 2 : 1), end, result.exponent);
    return result;
}

/// `whole` digits, padded with zeros, then the point and the rest.
char* write_with_point(char* out, const ShortestDigits& number, int whole) noexcept {
    for (int i = 0; i < whole; ++i) *out++ = i < number.count ? number.digits[i] : '0';
    if (whole >= number.count) return write_text(out, ".0");
    *out++ = '.';
    return std::copy_n(number.digits.data() + whole, number.count - whole, out);
}

template <class T>
char* write_java_float(char* out, T value) noexcept {
    if (std::isnan(value)) return write_text(out, "NaN");
    if (std::signbit(value)) *out++ = '-';
    value = std::abs(value);
    if (std::isinf(value)) return write_text(out, "Infinity");
    if (value < T{10'000'000} && static_cast<T>(static_cast<int>(value)) == value) {
        return write_text(write_integer(out, static_cast<int>(value)), ".0");
    }
    const ShortestDigits number = shortest_digits(value);
    if (number.exponent < -3 || number.exponent >= 7) {
        out = write_text(write_with_point(out, number, 1), "E");
        return std::to_chars(out, out + 4, number.exponent).ptr;
    }
    if (number.exponent >= 0) return write_with_point(out, number, number.exponent + 1);
    out = std::fill_n(write_text(out, "0."), -number.exponent - 1, '0');
    return std::copy_n(number.digits.data(), number.count, out);
}

template <class T>
void append_java_float(std::string& out, T value) {
    std::array<char, number_room> text{};
    out.append(text.data(), write_java_float(text.data(), value));
}

}  // namespace

char* write_float(char* out, const Event& value) noexcept {
    if (value.tag() == Tag::float64) return write_java_float(out, value.number());
    return write_java_float(out, std::bit_cast<float>(static_cast<std::uint32_t>(value.bits())));
}

bool is_unusual_nan(const Event& value) noexcept {
    return std::isnan(value.number()) && value.bits() != usual_nan(value.tag());
}

void append_float(std::string& out, float value) { append_java_float(out, value); }

void append_float(std::string& out, double value) { append_java_float(out, value); }

}  // namespace nbtflow::detail
