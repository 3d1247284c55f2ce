// Booleans, non-finite numbers, and the numbers of the legacy and FTB syntaxes.
#include "text/snbt/snbt_words.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

/// A word as a decimal and the tag that its suffix gives, which is `end` without one.
struct Suffixed {
    Decimal decimal;
    Tag tag;
};

std::optional<Suffixed> split_suffix(std::string_view word) noexcept {
    const std::size_t index = std::string_view{" bs lfd"}.find(lower_case(word.back()));
    const Tag tag = index == std::string_view::npos ? Tag::end : static_cast<Tag>(index);
    if (tag != Tag::end) word.remove_suffix(1);
    const auto decimal = Decimal::parse(word);
    if (!decimal || (is_integer(tag) && !decimal->is_plain_integer())) return std::nullopt;
    return Suffixed{*decimal, tag};
}

std::optional<Number> legacy_number(const Suffixed& word) {
    const Decimal& decimal = word.decimal;
    if (word.tag >= Tag::float32) return decimal.nearest(word.tag);
    if (decimal.has_point) return decimal.nearest(Tag::float64);
    if (decimal.has_exponent || (decimal.whole.size() > 1 && decimal.whole[0] == '0')) return {};
    const Tag tag = word.tag == Tag::end ? Tag::int32 : word.tag;
    const WholeNumber whole = WholeNumber::of(decimal.whole, 10, decimal.negative);
    return whole.fits(tag) ? std::optional{whole.as(tag)} : std::nullopt;
}

Number ftb_number(SnbtScanner& in, const Suffixed& word, std::size_t start) {
    const Decimal& decimal = word.decimal;
    if (word.tag >= Tag::float32) return decimal.nearest(word.tag);
    if (!decimal.is_plain_integer()) return decimal.nearest(Tag::float64);
    const Tag tag = word.tag == Tag::end ? Tag::int32 : word.tag;
    const WholeNumber whole = WholeNumber::of(decimal.whole, 10, decimal.negative);
    if (whole.fits(tag)) return whole.as(tag);
    if (word.tag != Tag::end) throw out_of_range(start, in.since(start), tag);
    if (in.rules().is_fallback) {
        in.warn(start,
                shortened(in.since(start)) + " is too large for an int, and is read as a double",
                "a long ends in L");
    }
    return decimal.nearest(Tag::float64);
}

std::optional<Number> ftb_non_finite(std::string_view word) {
    std::string spelled{word};
    if (const std::size_t sign = spelled.find("∞"); sign != std::string::npos) {
        spelled.replace(sign, std::string_view{"∞"}.size(), "Infinity");
    }
    const auto suffixed = non_finite_of_word(spelled);
    return suffixed ? suffixed : non_finite_of_word(spelled + 'd');
}

std::optional<Number> boolean_of_word(std::string_view word, const SnbtRules& rules) noexcept {
    const bool any_case = rules.syntax != SnbtSyntax::ftb || rules.is_fallback;
    const auto is = [&](std::string_view name) {
        return any_case ? equals_in_any_case(word, name) : word == name;
    };
    if (!is("true") && !is("false")) return std::nullopt;
    return Number{Tag::int8, is("true") ? 1U : 0U};
}

void warn_of_string(SnbtScanner& in, std::string_view word, std::size_t start) {
    std::string message = shortened(word) + " is read as a string, as ";
    message += in.is(SnbtSyntax::ftb) ? "FTB Library would" : "the game before 1.21.5 would";
    std::string hint = "put it in quotes if that is meant";
    const auto suffixed = split_suffix(word);
    if (suffixed && suffixed->decimal.is_plain_integer()) {
        const Tag tag = suffixed->tag == Tag::end ? Tag::int32 : suffixed->tag;
        if (!WholeNumber::of(suffixed->decimal.whole, 10, suffixed->decimal.negative).fits(tag)) {
            hint = out_of_range(start, word, tag).message + "; " + hint;
        }
    }
    in.warn(start, std::move(message), std::move(hint));
}

}  // namespace

std::optional<Number> non_finite_of_word(std::string_view word) noexcept {
    if (word.size() < 4 || (word.back() != 'f' && word.back() != 'd')) return std::nullopt;
    const Tag tag = word.back() == 'f' ? Tag::float32 : Tag::float64;
    word.remove_suffix(1);
    if (word == "NaN") return floating(tag, std::nan(""));
    if (word == "Infinity" || word == "+Infinity") return floating(tag, HUGE_VAL);
    if (word == "-Infinity") return floating(tag, -HUGE_VAL);
    return std::nullopt;
}

std::optional<Number> number_of_word(SnbtScanner& in, std::string_view word, std::size_t start) {
    const SnbtRules& rules = in.rules();
    const bool ftb = in.is(SnbtSyntax::ftb);
    if (const auto number = boolean_of_word(word, rules)) return number;
    if (const auto number = ftb ? ftb_non_finite(word) : non_finite_of_word(word)) {
        if (rules.lossless) return number;
        in.warn(start, shortened(word) + " is read as a string, as the game would",
                "--snbt auto reads it as a number");
        return std::nullopt;
    }
    if (ftb && (word == "null" || word == "end" || word == "END")) {
        throw TextFault{start, "NBT cannot store " + shortened(word), "leave the entry out"};
    }
    if (!starts_number(word[0])) return std::nullopt;
    const auto suffixed = split_suffix(word);
    std::optional<Number> number;
    if (suffixed) number = ftb ? ftb_number(in, *suffixed, start) : legacy_number(*suffixed);
    if (!suffixed || !number) {
        if (rules.is_fallback) warn_of_string(in, word, start);
        return std::nullopt;
    }
    if (rules.is_fallback && std::isinf(value_of(*number))) {
        in.warn(start,
                out_of_range(start, word, number->tag).message + ", and is read as infinite");
    }
    if (value_of(*number) == 0 && !rules.lossless) number->bits = 0;
    return number;
}

}  // namespace nbtflow::detail
