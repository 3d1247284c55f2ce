// Checks the values of conditions, and applies their operators.
#include "rows/comparison.hpp"

#include "rows/conditions/value_list.hpp"
#include "text/fold_case.hpp"

#include <nbtflow/core/problem.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>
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

/// A player at NaN is just what an admin has to find, so it equals itself.
bool are_equal_numbers(const Event& a, const Event& b) noexcept {
    return std::isnan(b.number()) ? std::isnan(a.number()) : std::is_eq(compare_numbers(a, b));
}

bool are_equal_cells(const CellView& a, const CellView& b) {
    if (is_number(a.tag()) && is_number(b.tag())) return are_equal_numbers(a.scalar(), b.scalar());
    if (a.tag() != b.tag()) return false;
    if (a.tag() == Tag::string) return a.scalar().string() == b.scalar().string();
    // A pattern recurses, so it may nest no deeper than the default limits allow.
    Reader reader{b.nested(), Limits{}};
    reader.validate();
    reader.throw_if_failed();
    return Pattern{b.nested()}.equals(a.nested());
}

std::partial_ordering order_of_cells(const CellView& a, const CellView& b) {
    if (is_number(a.tag()) && is_number(b.tag())) return compare_numbers(a.scalar(), b.scalar());
    if (a.tag() != Tag::string || b.tag() != Tag::string) return std::partial_ordering::unordered;
    return a.scalar().string().str() <=> b.scalar().string().str();
}

/// What a search sees of a cell that is no string.
std::string searched_snbt(const CellView& cell) {
    std::string snbt;
    is_number(cell.tag()) ? append_snbt(snbt, cell.scalar()) : append_snbt(snbt, cell.nested());
    return snbt;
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

std::optional<Event> number_in(std::string_view word) {
    if (const std::optional<Event> number = plain_number(word)) return number;
    try {
        std::size_t used = 0;
        const Literal literal = take_literal(word, used);
        if (used != word.size() || !is_number(literal.tag)) return std::nullopt;
        return Event::from_bits({}, literal.tag, literal.view().first_event().bits());
    } catch (const Exception&) {
        return std::nullopt;
    }
}

std::optional<Uuid> uuid_in_cell(const CellView& cell) {
    if (is_number(cell.tag())) return std::nullopt;
    return cell.tag() == Tag::string ? parse_uuid(cell.scalar().string().bytes())
                                     : uuid_in(cell.nested());
}

std::string TypedValue::text() const {
    if (!literal || literal->tag != Tag::string) return std::string{spelling};
    return literal->view().first_event().string().str();
}

void TypedValue::fail(std::string message, std::string hint) const {
    throw_mistake(condition, at, std::move(message), std::move(hint));
}

Comparison::Comparison(Op op, const TypedValue& value, ColumnType type, bool is_id)
    : op_(op), spelling_(value.spelling) {
    if (op == Op::matches) {
        expression_.emplace(value);
        return;
    }
    read_value(value);
    const bool is_numeric = type == ColumnType::integer || type == ColumnType::real;
    if (searches(op)) {
        if (!text_) value.fail("~ looks for text", "put the text in quotes");
        append_folded(folded_, this->value());
    } else if (!number_ && is_numeric) {
        value.fail("expected a number: the column holds numbers");
    } else if (orders(op) && !number_ && (nested_ || (!is_quoted_ && type != ColumnType::text))) {
        value.fail("expected a number", "put text in quotes to compare it");
    }
    // As a word, `1&&b==2` or `*_ore` would match nothing, and nobody would know why.
    const std::size_t sign = value.spelling.find_first_of(",&|=<>*");
    if (!value.literal && sign != std::string_view::npos) {
        throw_mistake(value.condition, value.at + sign, "expected the end of the condition",
                      "join conditions with `and` or `or`, write several values as in (a, b), use "
                      "~ for a part of the text, and put text with one of , & | = < > * in quotes");
    }
    if (text_ && !orders(op)) uuid_ = parse_uuid(text_->utf8());
    if (is_id && text_ && text_->utf8().find(':') == std::string::npos) {
        namespaced_.emplace("minecraft:" + text_->utf8());
    }
}

Comparison::Comparison(Op op, const TypedTime& time, const TypedValue& value)
    : op_(op), number_(Event::value({}, time.number)), time_(time), spelling_(value.text()) {}

Comparison::Comparison(Op op, std::vector<Comparison> values)
    : op_(op), list_(std::make_shared<const ValueList>(std::move(values))) {}

std::span<const Comparison> Comparison::values() const noexcept {
    return list_ ? list_->values() : std::span{this, 1};
}

void Comparison::read_value(const TypedValue& value) {
    if (!value.literal) {
        text_.emplace(value.spelling);
        number_ = number_in(value.spelling);
    } else if (value.literal->tag == Tag::string) {
        text_.emplace(value.literal->view().first_event().string());
        is_quoted_ = true;
    } else {
        nested_.emplace(value.literal->view());
        nested_tag_ = value.literal->tag;
        if (value.spelling.starts_with("uuid(") && tests_equality())
            uuid_ = uuid_in(value.literal->view());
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
        case Op::contains: return contains(cell, scratch);
        case Op::lacks: return !contains(cell, scratch);
        case Op::matches: return matches(cell, scratch);
    }
    return false;
}

bool Comparison::holds_between(const CellView& left, const CellView& right) const {
    if (left.is_null() || right.is_null()) return false;
    if (tests_equality()) return are_equal_cells(left, right) != is_opposite();
    const std::partial_ordering order = order_of_cells(left, right);
    if (std::is_lt(order)) return op_ == Op::less || op_ == Op::at_most;
    if (std::is_gt(order)) return op_ == Op::greater || op_ == Op::at_least;
    return std::is_eq(order) && (op_ == Op::at_most || op_ == Op::at_least);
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
    if (list_) return std::ranges::any_of(values(), &Comparison::seeks_name);
    return expression_ || (!orders(op_) && text_ && !number_);
}

bool Comparison::seeks_uuid() const noexcept {
    return list_ ? list_->has_uuids() : uuid_.has_value();
}

bool Comparison::seeks(const Uuid& uuid) const noexcept {
    return list_ ? list_->has(uuid) : uuid_ == uuid;
}

bool Comparison::misses_by_namespace(const CellView& id) const {
    constexpr std::string_view own = "minecraft:";
    if (!expression_ || !spelling_.starts_with('^') || id.tag() != Tag::string) return false;
    const std::string_view name = id.scalar().string().bytes();
    return name.starts_with(own) && expression_->is_found_in(name.substr(own.size())) &&
           !expression_->is_found_in(name);
}

bool Comparison::is_the_uuid(const CellView& cell) const {
    return uuid_ && uuid_ == uuid_in_cell(cell);
}

bool Comparison::equals(const CellView& cell) const {
    if (list_) return list_->has(cell);
    if (is_the_uuid(cell)) return true;
    if (cell.tag() == Tag::string) {
        const TextView string = cell.scalar().string();
        return (text_ && text_->matches(string)) || (namespaced_ && namespaced_->matches(string));
    }
    if (!is_number(cell.tag())) return nested_ && nested_->equals(cell.nested());
    return number_ && are_equal_numbers(cell.scalar(), *number_);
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
    if (is_the_uuid(cell)) return true;
    scratch.clear();
    if (cell.tag() == Tag::string) {
        append_folded(scratch, cell.scalar().string());
    } else {
        append_folded(scratch, searched_snbt(cell));
    }
    return scratch.find(folded_) != std::string::npos;
}

bool Comparison::matches(const CellView& cell, std::string& scratch) const {
    scratch = cell.tag() == Tag::string ? cell.scalar().string().str() : searched_snbt(cell);
    return expression_ && expression_->is_found_in(scratch);
}

}  // namespace nbtflow::detail
