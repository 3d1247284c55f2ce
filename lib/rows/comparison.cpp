// Parses and applies the operators of conditions.
#include "rows/comparison.hpp"

#include "query/fold_case.hpp"

#include <nbtflow/core/problem.hpp>
#include <nbtflow/text/printer.hpp>

#include <array>
#include <charconv>
#include <cmath>

namespace nbtflow::detail {
namespace {

std::partial_ordering compare_mixed(std::int64_t integer, double real) noexcept {
    constexpr double two_to_the_63 = 9223372036854775808.0;
    if (std::isnan(real)) return std::partial_ordering::unordered;
    if (real >= two_to_the_63) return std::partial_ordering::less;
    if (real < -two_to_the_63) return std::partial_ordering::greater;
    const auto whole = static_cast<std::int64_t>(real);
    if (integer != whole) return integer <=> whole;
    return 0.0 <=> real - static_cast<double>(whole);
}

/// Numbers that are no SNBT: a long without its suffix, and the words that rows show.
std::optional<Event> plain_number(std::string_view word) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    if (word == "NaN") return Event::value({}, std::numeric_limits<double>::quiet_NaN());
    if (word == "Infinity" || word == "-Infinity")
        return Event::value({}, word[0] == '-' ? -infinity : infinity);
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), integer);
    if (error != std::errc{} || end != word.data() + word.size()) return std::nullopt;
    return Event::value({}, integer);
}

}  // namespace

std::partial_ordering compare_numbers(const Event& a, const Event& b) noexcept {
    if (is_integer(a.tag())) {
        return is_integer(b.tag()) ? a.integer() <=> b.integer()
                                   : compare_mixed(a.integer(), b.number());
    }
    if (!is_integer(b.tag())) return a.number() <=> b.number();
    const std::partial_ordering reverse = compare_mixed(b.integer(), a.number());
    if (std::is_lt(reverse)) return std::partial_ordering::greater;
    return std::is_gt(reverse) ? std::partial_ordering::less : reverse;
}

Comparison::Comparison(std::string_view text, std::size_t at, ColumnType type, bool is_id) {
    read_operator(text, at);
    const std::size_t value_at = text.find_first_not_of(' ', at);
    if (value_at == std::string_view::npos) throw_mistake(text, text.size(), "expected a value");
    read_value(text.substr(0, text.find_last_not_of(' ') + 1), value_at);

    const bool orders = op_ >= Op::less && op_ <= Op::at_least;
    const bool is_numeric = type == ColumnType::integer || type == ColumnType::real;
    if (op_ == Op::contains) {
        if (!text_) throw_mistake(text, value_at, "~ looks for text", "put the text in quotes");
        append_folded(folded_, text_->utf8());
    } else if (!number_ && is_numeric) {
        throw_mistake(text, value_at, "expected a number: the column holds numbers");
    } else if (orders && !number_ && (nested_ || (!is_quoted_ && type != ColumnType::text))) {
        throw_mistake(text, value_at, "expected a number", "put text in quotes to compare it");
    }
    // As a word, `1&&b==2` or `*_ore` would match nothing, and nobody would know why.
    const std::size_t sign = text.find_first_of(",&|=<>*", value_at);
    if (!is_quoted_ && !nested_ && sign != std::string_view::npos) {
        throw_mistake(text, sign, "expected the end of the condition",
                      "give each condition separately, use ~ for a part of the text, and put text "
                      "with one of , & | = < > * in quotes");
    }
    if (text_ && !orders) uuid_ = parse_uuid(text_->utf8());
    if (is_id && text_ && text_->utf8().find(':') == std::string::npos) {
        namespaced_.emplace("minecraft:" + text_->utf8());
    }
}

void Comparison::read_operator(std::string_view text, std::size_t& at) {
    constexpr std::array<std::pair<std::string_view, Op>, 7> spellings{{{"==", Op::equal},
                                                                        {"!=", Op::unequal},
                                                                        {"<=", Op::at_most},
                                                                        {">=", Op::at_least},
                                                                        {"<", Op::less},
                                                                        {">", Op::greater},
                                                                        {"~", Op::contains}}};
    for (const auto& [spelling, op] : spellings) {
        if (!text.substr(at).starts_with(spelling)) continue;
        op_ = op;
        at += spelling.size();
        return;
    }
    throw_mistake(text, at, "expected one of == != < <= > >= ~",
                  text[at] == '=' ? "write == to compare" : "");
}

void Comparison::read_value(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at);
    is_quoted_ = rest[0] == '"' || rest[0] == '\'';
    const bool is_literal =
        is_quoted_ || rest[0] == '{' || rest[0] == '[' || rest.starts_with("uuid(");
    if (is_literal) {
        const Literal literal = take_literal(text, at);
        if (at != text.size()) throw_mistake(text, at, "expected the end of the condition");
        if (literal.tag == Tag::string) {
            text_.emplace(literal.view().first_event().string());
        } else {
            nested_.emplace(literal.view());
            nested_tag_ = literal.tag;
            nested_text_ = rest;
            if (rest.starts_with("uuid(") && tests_equality()) uuid_ = uuid_in(literal.view());
        }
    } else if (std::string_view{"=<>~"}.find(rest[0]) != std::string_view::npos) {
        throw_mistake(text, at, "expected a value", "the operators are == != < <= > >= ~");
    } else if (const std::size_t space = rest.find(' '); space != std::string_view::npos) {
        throw_mistake(text, at + space, "expected the end of the condition",
                      "put text with spaces in quotes, and give each condition separately");
    } else {
        read_word(rest);
    }
}

void Comparison::read_word(std::string_view word) {
    text_.emplace(word);
    number_ = plain_number(word);
    if (number_) return;
    try {
        std::size_t used = 0;
        const Literal literal = take_literal(word, used);
        if (used == word.size() && is_number(literal.tag)) {
            number_ = Event::from_bits({}, literal.tag, literal.view().first_event().bits());
        }
    } catch (const Exception&) {
        return;  // It is no number, and stays a word.
    }
}

bool Comparison::holds(const CellView& cell, std::string& scratch) const {
    if (cell.is_null()) return false;
    switch (op_) {
        case Op::exists: return true;
        case Op::equal: return equals(cell);
        case Op::unequal: return !equals(cell);
        case Op::less: return std::is_lt(order(cell, scratch));
        case Op::at_most: return std::is_lteq(order(cell, scratch));
        case Op::greater: return std::is_gt(order(cell, scratch));
        case Op::at_least: return std::is_gteq(order(cell, scratch));
        case Op::contains: return is_the_uuid(cell) || contains(cell, scratch);
    }
    return false;
}

void Comparison::respell(Respell spelling_of) {
    if (tests_equality() && text_) text_ = EncodedText{spelling_of(TextView{text_->utf8()})};
}

bool Comparison::can_equal(Tag tag) const noexcept {
    if (uuid_ && (tag == Tag::int_array || tag == Tag::string)) return true;
    if (tag == Tag::string) return text_.has_value();
    return is_number(tag) ? number_.has_value() : tag == nested_tag_;
}

bool Comparison::seeks_name() const noexcept {
    return (tests_equality() || op_ == Op::contains) && text_ && !number_;
}

bool Comparison::is_the_uuid(const CellView& cell) const {
    if (!uuid_ || is_number(cell.tag())) return false;
    return uuid_ == (cell.tag() == Tag::string ? parse_uuid(cell.scalar().string().bytes())
                                               : uuid_in(cell.nested()));
}

bool Comparison::equals(const CellView& cell) const {
    if (is_the_uuid(cell)) return true;
    if (cell.tag() == Tag::string) {
        const TextView string = cell.scalar().string();
        return (text_ && text_->matches(string)) || (namespaced_ && namespaced_->matches(string));
    }
    if (!is_number(cell.tag())) return nested_ && nested_->equals(cell.nested());
    if (!number_) return false;
    // A player at NaN is just what an admin has to find.
    if (std::isnan(number_->number())) return std::isnan(cell.scalar().number());
    return std::is_eq(compare_numbers(cell.scalar(), *number_));
}

std::partial_ordering Comparison::order(const CellView& cell, std::string& scratch) const {
    if (is_number(cell.tag()) && number_) return compare_numbers(cell.scalar(), *number_);
    if (cell.tag() != Tag::string || !text_) return std::partial_ordering::unordered;
    scratch = cell.scalar().string().str();
    if (!number_) return scratch <=> text_->utf8();
    // Block states and the ids before 1.13 are numbers stored as text.
    const std::optional<Event> number = plain_number(scratch);
    return number ? compare_numbers(*number, *number_) : std::partial_ordering::unordered;
}

bool Comparison::contains(const CellView& cell, std::string& scratch) const {
    scratch.clear();
    if (cell.tag() == Tag::string) {
        append_folded(scratch, cell.scalar().string());
    } else {
        std::string snbt;
        is_number(cell.tag()) ? append_snbt(snbt, cell.scalar()) : append_snbt(snbt, cell.nested());
        append_folded(scratch, snbt);
    }
    return scratch.find(folded_) != std::string::npos;
}

}  // namespace nbtflow::detail
