// The structure of SNBT, which its three syntaxes share. The builder's stack is the only one.
#include "text/snbt/snbt_parser.hpp"

#include "text/digits.hpp"
#include "text/snbt/snbt_words.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

// Nearly every number is a plain decimal integer that ends in one of `,]}`, and all syntaxes agree
// on those. These functions return its end, or null to leave the word to the full grammar.

struct CommonDigits {
    std::uint64_t size = 0;
    std::uint64_t sign = 0;  // All ones for a minus.
};

NBTFLOW_INLINE const char* read_common_digits(const char* at, const char* end,
                                              CommonDigits& digits) {
    if (static_cast<std::size_t>(end - at) < digits_lookahead + 2) return nullptr;
    digits.sign = 0 - static_cast<std::uint64_t>(*at == '-');
    at += digits.sign & 1U;
    if (!is_decimal_digit(at[1])) {
        digits.size = static_cast<std::uint64_t>(*at - '0');
        return is_decimal_digit(*at) ? at + 1 : nullptr;
    }
    const unsigned count = read_digits(at, digits.size);
    return count - 1 >= 19 || *at == '0' ? nullptr : at + count;
}

/// `at` is behind the suffix.
NBTFLOW_INLINE const char* end_common_integer(const char* at, const CommonDigits& digits,
                                              Number& number) {
    const std::uint64_t most = ~std::uint64_t{0} >> (65 - 8 * width_of(number.tag));
    number.bits = (digits.size ^ digits.sign) - digits.sign;
    return (*at == ',' || *at == ']' || *at == '}') && digits.size <= most - digits.sign ? at
                                                                                         : nullptr;
}

NBTFLOW_INLINE const char* read_common_integer(const char* at, const char* end, Number& number) {
    CommonDigits digits;
    at = read_common_digits(at, end, digits);
    if (at == nullptr) return nullptr;
    number.tag = *at == 'b'   ? Tag::int8
                 : *at == 's' ? Tag::int16
                 : *at == 'L' ? Tag::int64
                              : Tag::int32;
    return end_common_integer(number.tag == Tag::int32 ? at : at + 1, digits, number);
}

template <Tag Element>
NBTFLOW_INLINE const char* read_common_element(const char* at, const char* end, Number& number) {
    CommonDigits digits;
    at = read_common_digits(at, end, digits);
    if (at == nullptr) return nullptr;
    if (Element != Tag::int32 && (*at++ | 0x20) != (Element == Tag::int8 ? 'b' : 'l'))
        return nullptr;
    number.tag = Element;
    return end_common_integer(at, digits, number);
}

/// Five groups of hexadecimal digits, as four ints.
std::optional<std::array<std::uint32_t, 4>> uuid_ints(std::string_view text) {
    constexpr std::array<std::size_t, 5> widths{8, 4, 4, 4, 12};
    std::string digits;
    for (const std::size_t width : widths) {
        const std::size_t size = width == 12 ? text.size() : text.find('-');
        if (size == 0 || size > width) return std::nullopt;
        digits.append(width - size, '0').append(text.substr(0, size));
        text.remove_prefix(std::min(size + 1, text.size()));
    }
    std::array<std::uint32_t, 4> ints{};
    for (std::size_t i = 0; i < digits.size(); ++i) {
        if (digit_value(digits[i]) >= 16) return std::nullopt;
        ints[i / 8] = ints[i / 8] * 16 + digit_value(digits[i]);
    }
    return ints;
}

class SnbtParser {
public:
    SnbtParser(SnbtScanner& in, Builder& out) noexcept : in_(in), out_(out) {}

    void read() {
        try {
            for (bool opened = read_value(); out_.open_tag() != Tag::end;) {
                const bool compound = out_.open_tag() == Tag::compound;
                if (has_item(compound ? '}' : ']', opened)) {
                    if (compound) {
                        read_key();
                    } else if (in_.rules().indexed) [[unlikely]] {
                        read_index();
                    }
                    opened = read_value();
                } else {
                    if (!compound && in_.rules().indexed) indexes_.pop_back();
                    out_.end();
                    opened = false;
                }
            }
        } catch (TextFault& fault) {
            if (fault.offset == TextFault::nowhere) fault.offset = start_;
            throw;
        }
    }

private:
    /// Passes the separator before the next item, or else the closing bracket.
    NBTFLOW_INLINE bool has_item(char closing, bool is_first) {
        if (in_.is(SnbtSyntax::ftb)) {
            while (in_.take(',')) continue;
        } else if (!is_first && !in_.take(',') && in_.peek() != closing) {
            in_.expected(closing == '}' ? "',' or '}'" : "',' or ']'",
                         in_.peek() == ':' ? "text that holds a colon needs quotes" : "");
        }
        if (in_.next() != closing) return true;
        in_.advance();
        return false;
    }

    NBTFLOW_INLINE void read_key() {
        start_ = in_.offset();
        const bool quoted = in_.peek() == '"' || in_.peek() == '\'';
        const std::string_view key = quoted ? in_.quoted() : in_.word();
        if (key.empty()) [[unlikely]] {
            if (!quoted) in_.expected("a key or '}'");
            if (!in_.rules().lossless) throw TextFault{start_, "the game refuses an empty key"};
        }
        out_.name(key);
        if (!in_.take(':') && !(in_.is(SnbtSyntax::ftb) && in_.take('='))) in_.expected("':'");
    }

    /// Any number but the element's own would make `[12:30]` a list of 30.
    void read_index() {
        const std::string index = std::to_string(indexes_.back()++);
        const std::size_t start = in_.offset();
        if (in_.word() == index && in_.take(':')) return;
        in_.go_to(start);
        in_.expected("the index '" + index + ":'");
    }

    /// After '[', where lists have indexes.
    Tag indexed_bracket_tag() {
        const bool is_number = starts_number(in_.next());
        const std::size_t start = in_.offset();
        in_.word();
        const bool is_list = !is_number || in_.next() == ':';
        in_.go_to(start);
        if (is_list) indexes_.push_back(0);
        return is_list ? Tag::list : Tag::int_array;
    }

    /// Returns whether the value is a compound or list, now open.
    NBTFLOW_INLINE bool read_value() {
        const char c = in_.next();
        start_ = in_.offset();
        if (c == '"' || c == '\'') {
            out_.string(in_.quoted());
            return false;
        }
        if (c == '{' || c == '[') {
            in_.advance();
            const Tag tag = c == '{' ? Tag::compound : bracket_tag();
            out_.begin(tag);
            if (is_array(tag)) read_elements(array_element(tag));
            return !is_array(tag);
        }
        const std::string_view rest = in_.rest();
        Number number;
        if (const char* end = read_common_integer(rest.data(), rest.data() + rest.size(), number)) {
            in_.advance(static_cast<std::size_t>(end - rest.data()));
            out_.number(number);
        } else {
            read_bare_value();
        }
        return false;
    }

    /// After '[': reads the prefix of an array, if there is one.
    Tag bracket_tag() {
        if (in_.rules().indexed) return indexed_bracket_tag();
        const bool spaced = !in_.is(SnbtSyntax::legacy);
        const char letter = spaced ? in_.next() : in_.peek();
        if (!is_word_character(letter)) return Tag::list;
        const std::size_t at = in_.offset();
        in_.advance();
        if ((spaced ? in_.next() : in_.peek()) != ';') {
            in_.go_to(at);
            return Tag::list;
        }
        in_.advance();
        const bool any_case = in_.is(SnbtSyntax::ftb);
        if (letter == 'B' || (any_case && letter == 'b')) return Tag::byte_array;
        if (letter == 'I' || (any_case && letter == 'i')) return Tag::int_array;
        if (letter == 'L' || (any_case && letter == 'l')) return Tag::long_array;
        throw TextFault{at, "an array starts with [B; or [I; or [L;"};
    }

    void read_elements(Tag element) {
        for (bool is_first = true; has_item(']', is_first); is_first = false) {
            const bool any = element == Tag::int8    ? read_common_elements<Tag::int8>()
                             : element == Tag::int32 ? read_common_elements<Tag::int32>()
                                                     : read_common_elements<Tag::int64>();
            if (!any) out_.element(width_of(element), read_element(element));
        }
        out_.end();
    }

    /// Reads a run of common integers, up to the end of its last. Returns false if it is empty.
    template <Tag Element>
    bool read_common_elements() {
        const char* const first = in_.rest().data();
        const char* const end = first + in_.rest().size();
        const char* last = first;
        Number number;
        for (const char* at = first;
             (at = read_common_element<Element>(at, end, number)) != nullptr;) {
            out_.element(width_of(Element), number.bits);
            last = at;
            if (*at++ != ',') break;
            // A branch, which is foreseen, spares each number the wait for this byte.
            while (at != end && *at == ' ') ++at;
        }
        in_.advance(static_cast<std::size_t>(last - first));
        return last != first;
    }

    std::uint64_t read_element(Tag element) {
        if (in_.is(SnbtSyntax::modern)) return read_modern_number(in_, element).bits;
        const std::size_t start = in_.offset();
        const std::string_view word = in_.word();
        const auto read = word.empty() ? std::nullopt : number_of_word(in_, word, start);
        if (read && read->tag == element) return read->bits;
        if (read && in_.is(SnbtSyntax::ftb)) return convert_element(*read, element, start);
        in_.go_to(start);
        if (word.empty()) in_.expected(with_article(element));
        throw TextFault{start, shortened(word) + " is not " + with_article(element)};
    }

    /// FTB Library casts any number. A guess at the syntax must not change a value so.
    std::uint64_t convert_element(Number number, Tag element, std::size_t start) {
        const double value = value_of(number);
        auto whole = static_cast<std::int64_t>(number.bits);
        bool exact = true;
        if (!is_integer(number.tag)) {
            const double limit = element == Tag::int64 ? 0x1p63 - 1024 : 0x1p31 - 1;
            whole =
                std::isnan(value)
                    ? 0
                    : static_cast<std::int64_t>(std::clamp(std::floor(value), -limit - 1, limit));
            exact = static_cast<double>(whole) == value && std::abs(value) < 0x1p53;
        }
        const Number cast = WholeNumber{.size = static_cast<std::uint64_t>(whole)}.as(element);
        if (!exact || static_cast<std::int64_t>(cast.bits) != whole) {
            const std::string literal = shortened(in_.since(start));
            if (in_.rules().is_fallback) {
                throw TextFault{start, literal + " is not " + with_article(element)};
            }
            in_.warn(start, literal + " is read as " +
                                std::to_string(static_cast<std::int64_t>(cast.bits)));
        }
        return cast.bits;
    }

    /// A number, or the word that is none.
    struct Bare {
        std::optional<Number> number;
        std::string_view word;
    };

    Bare read_bare() {
        const char first = in_.next();
        const std::size_t start = in_.offset();
        const std::string_view word = in_.word();
        if (word.empty()) in_.expected("a value");
        if (in_.is(SnbtSyntax::modern) && starts_number(first) &&
            !(in_.rules().lossless && non_finite_of_word(word))) {
            in_.go_to(start);
            return {read_modern_number(in_), {}};
        }
        return {number_of_word(in_, word, start), word};
    }

    /// After a word: takes the '(' of a call, if there is one.
    bool opens_call(const Bare& bare) {
        const std::size_t after = in_.offset();
        if (!bare.number && in_.is(SnbtSyntax::modern) && in_.take('(')) return true;
        in_.go_to(after);
        return false;
    }

    void close_call() {
        in_.take(',');
        if (!in_.take(')')) in_.expected("')'");
    }

    void read_bare_value() {
        const Bare bare = read_bare();
        if (bare.number) return out_.number(*bare.number);
        if (!opens_call(bare)) return out_.string(bare.word);
        if (bare.word == "bool") return read_bool();
        if (bare.word == "uuid") return read_uuid();
        throw TextFault{start_, "unknown operation " + shortened(bare.word) + "()",
                        "there are bool() and uuid()"};
    }

    void read_bool() {
        for (std::size_t calls = 1;; ++calls) {
            if (!is_word_character(in_.next())) in_.expected("a number or a boolean");
            const std::size_t start = in_.offset();
            const Bare bare = read_bare();
            if (bare.number) {
                for (; calls > 0; --calls) close_call();
                return out_.number({Tag::int8, value_of(*bare.number) != 0 ? 1U : 0U});
            }
            if (bare.word != "bool" || !opens_call(bare)) {
                throw TextFault{start, "bool() takes a number or a boolean"};
            }
        }
    }

    void read_uuid() {
        const char first = in_.next();
        const std::size_t start = in_.offset();
        if (starts_number(first)) throw TextFault{start, "a UUID that starts so needs quotes"};
        const auto ints = uuid_ints(first == '"' || first == '\'' ? in_.quoted() : in_.word());
        if (!ints) throw TextFault{start, "uuid() takes five groups of hex digits, joined by '-'"};
        close_call();
        out_.begin(Tag::int_array);
        for (const std::uint32_t each : *ints) out_.element(4, each);
        out_.end();
    }

    SnbtScanner& in_;
    Builder& out_;
    std::size_t start_ = 0;             // Of the last key or value.
    std::vector<std::size_t> indexes_;  // The next of each open list, where lists have them.
};

}  // namespace

std::size_t read_snbt_value(SnbtScanner& in, Builder& out, TextWarnings& warnings) {
    const char first = in.next();
    const std::size_t start = in.offset();
    if (in.is(SnbtSyntax::ftb) && first != '{') in.expected("'{'");
    SnbtParser parser{in, out};
    const bool may_mix = in.is(SnbtSyntax::modern);
    out.root({}, may_mix ? Builder::Lists::wrap_mixed : Builder::Lists::uniform, [&] {
        warnings.clear();
        in.go_to(start);
        parser.read();
    });
    return in.offset();
}

}  // namespace nbtflow::detail
