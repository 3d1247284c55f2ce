// From digits to numbers, for every text format.
#pragma once

#include "text/builder.hpp"

namespace nbtflow::detail {

/// Sign and size apart, so that unsigned longs and numbers that fit nothing have a form.
struct WholeNumber {
    bool negative = false;
    bool overflow = false;  ///< The size passes 64 bits.
    std::uint64_t size = 0;

    /// Reads digits of `base`, passing over underscores.
    static WholeNumber of(std::string_view digits, unsigned base, bool negative) noexcept;

    [[nodiscard]] bool fits(Tag tag) const noexcept;
    [[nodiscard]] bool fits_unsigned(Tag tag) const noexcept;
    /// The low bits, sign-extended.
    [[nodiscard]] Number as(Tag tag) const noexcept;
};

/// `[sign] digits [. digits] [e [sign] digits]`, with a digit on one side of the point at least.
struct Decimal {
    std::string_view text;  ///< All of it but the sign.
    std::string_view whole;
    std::string_view fraction;
    std::int64_t exponent = 0;  ///< It stops growing far beyond the length of any text.
    bool negative = false;
    bool has_point = false;
    bool has_exponent = false;

    /// Nothing unless all of `text` has that form.
    static std::optional<Decimal> parse(std::string_view text) noexcept;

    [[nodiscard]] bool is_plain_integer() const noexcept { return !has_point && !has_exponent; }

    /// The value if it is whole, however it is spelled.
    [[nodiscard]] std::optional<WholeNumber> exact_integer() const;

    /// The nearest float or double, which may be an infinity or zero.
    [[nodiscard]] Number nearest(Tag tag) const noexcept;
};

/// A float or double with this value. Any NaN becomes Java's.
Number floating(Tag tag, double value) noexcept;

/// Any number as the nearest double.
double value_of(Number number) noexcept;

/// "300b is out of range for a byte (-128 to 127)".
TextFault out_of_range(std::size_t offset, std::string_view literal, Tag tag,
                       std::string hint = {});

/// "a byte", "an int".
std::string with_article(Tag tag);

}  // namespace nbtflow::detail
