// The numbers of 1.21.5 and later: bases, underscores, signedness, and whitespace between parts.
#include "text/snbt/snbt_words.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

class ModernNumberReader {
public:
    ModernNumberReader(SnbtScanner& in, Tag element) noexcept
        : in_(&in), start_(in.offset()), element_(element) {}

    Number read() {
        negative_ = take("+-") == '-';
        const std::size_t unsigned_start = in_->offset();
        if (element_ == Tag::end) {
            if (const auto number = read_float()) return *number;
            in_->go_to(unsigned_start);
        }
        return read_integer();
    }

private:
    void skip_space() {
        if (in_->rules().loose_numbers) {
            in_->next();
        } else {
            while (in_->peek() == ' ') in_->advance();
        }
    }

    /// Takes the next character if it is one of `letters` in any case, and returns it or NUL.
    char take(std::string_view letters) {
        const std::size_t before = in_->offset();
        skip_space();
        const char c = lower_case(in_->peek());
        const bool wanted = std::find(letters.begin(), letters.end(), c) != letters.end();
        wanted ? in_->advance() : in_->go_to(before);
        return wanted ? c : '\0';
    }

    /// Empty if no proper run of digits comes next.
    std::string_view digits(unsigned base) {
        const std::size_t before = in_->offset();
        skip_space();
        const std::size_t first = in_->offset();
        while (digit_value(in_->peek()) < base || in_->peek() == '_') in_->advance();
        const std::string_view run = in_->since(first);
        if (!run.empty() && run.front() != '_' && run.back() != '_') return run;
        in_->go_to(before);
        return {};
    }

    bool take_exponent(std::string& text) {
        const std::size_t before = in_->offset();
        if (take("e") == 0) return false;
        const bool negative = take("+-") == '-';
        const std::string_view run = digits(10);
        if (run.empty()) {
            in_->go_to(before);
            return false;
        }
        text.append(negative ? "e-" : "e").append(run);
        return true;
    }

    std::optional<Number> read_float() {
        std::string text = negative_ ? "-" : "";
        text += digits(10);
        const bool has_point = take(".") != 0;
        if (has_point) text.append(".").append(digits(10));
        const bool has_exponent = take_exponent(text);
        const char suffix = take("fd");
        if (!has_point && !has_exponent && suffix == 0) return std::nullopt;
        std::erase(text, '_');
        const auto decimal = Decimal::parse(text);
        if (!decimal) return std::nullopt;
        check_end();
        Number number = decimal->nearest(suffix == 'f' ? Tag::float32 : Tag::float64);
        if (std::isinf(value_of(number))) throw out_of_range(start_, literal(), number.tag);
        if (value_of(number) == 0 && !in_->rules().lossless) number.bits = 0;
        return number;
    }

    /// Sets base_.
    std::string_view integer_digits() {
        const std::size_t before = in_->offset();
        if (take("0") != 0) {
            const char letter = take("xb");
            // `0b 1b` is two bytes in the FTB style, and to anyone but the game.
            const bool apart = in_->peek() == ' ' && !in_->rules().loose_numbers;
            if (letter != 0 && !apart) {
                base_ = letter == 'x' ? 16 : 2;
                if (const std::string_view run = digits(base_); !run.empty()) return run;
            }
        }
        in_->go_to(before);
        base_ = 10;
        return digits(10);
    }

    Number read_integer() {
        const std::string_view run = integer_digits();
        if (run.empty()) refuse();
        const std::size_t digits_end = in_->offset();
        char signedness = take("us");
        char letter = take("bsil");
        if (letter == 0) {
            in_->go_to(digits_end);
            signedness = 0;
            letter = take("bsil");
        }
        check_end();
        if (base_ == 10 && run.size() > 1 && run[0] == '0') {
            throw TextFault{start_, shortened(literal()) + " has a leading zero", quote_hint};
        }
        const bool is_unsigned = signedness == 0 ? base_ != 10 : signedness == 'u';
        const Tag tag = tag_for(letter);
        const WholeNumber whole = WholeNumber::of(run, base_, negative_);
        if (is_unsigned ? !whole.fits_unsigned(tag) : !whole.fits(tag)) {
            refuse_range(whole, tag, is_unsigned);
        }
        return whole.as(tag);
    }

    [[nodiscard]] Tag tag_for(char letter) const {
        if (letter == 0) return element_ == Tag::end ? Tag::int32 : element_;
        const auto tag = static_cast<Tag>(std::string_view{" bsil"}.find(letter));
        if (element_ != Tag::end && tag > element_) {
            throw TextFault{start_, shortened(literal()) + " is " + with_article(tag) +
                                        ", too wide for an array of " +
                                        std::string{to_string(element_)} + 's'};
        }
        return tag;
    }

    [[noreturn]] void refuse_range(const WholeNumber& whole, Tag tag, bool is_unsigned) const {
        if (is_unsigned) {
            throw TextFault{
                start_,
                shortened(literal()) + " is out of range for an unsigned " +
                    std::string{to_string(tag)},
                negative_ && base_ != 10 ? "a signed one has 's' before its suffix" : "",
                {Errc::out_of_range}};
        }
        std::string hint;
        for (const Tag wider : {Tag::int64, Tag::int32, Tag::int16}) {
            if (!whole.fits(wider) || element_ != Tag::end) break;
            const char* const suffix = wider == Tag::int64 ? "L" : wider == Tag::int16 ? "s" : "";
            hint = "write " + std::to_string(static_cast<std::int64_t>(whole.as(wider).bits));
            hint.append(suffix).append(" for ").append(with_article(wider));
        }
        throw out_of_range(start_, literal(), tag, std::move(hint));
    }

    void check_end() {
        if (is_word_character(in_->peek())) refuse();
    }

    [[noreturn]] void refuse() {
        in_->go_to(start_);
        const std::string_view word = in_->word();
        if (word.empty()) in_->expected("an integer");
        if (element_ != Tag::end) throw TextFault{start_, shortened(word) + " is not an integer"};
        throw TextFault{start_, shortened(word) + " is not a number", quote_hint};
    }

    [[nodiscard]] std::string_view literal() const noexcept { return in_->since(start_); }

    static constexpr const char* quote_hint = "put it in quotes if it is text";

    SnbtScanner* in_;
    std::size_t start_;
    Tag element_;
    unsigned base_ = 10;
    bool negative_ = false;
};

}  // namespace

Number read_modern_number(SnbtScanner& in, Tag element) {
    return ModernNumberReader{in, element}.read();
}

}  // namespace nbtflow::detail
