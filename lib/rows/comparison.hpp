// The `OP VALUE` half of a condition.
#pragma once

#include "core/uuid_forms.hpp"
#include "query/pattern.hpp"
#include "rows/conditions/expression.hpp"
#include "rows/row_sink.hpp"

#include <nbtflow/rows/row.hpp>

namespace nbtflow::detail {

/// Orders two numbers by their exact values, whatever their tags.
std::partial_ordering compare_numbers(const Event& a, const Event& b) noexcept;

/// The number that a bare word spells.
[[nodiscard]] std::optional<Event> number_in(std::string_view word);

[[nodiscard]] std::optional<Uuid> uuid_in_cell(const CellView& cell);

/// A value as it stands in a condition, whose text it borrows.
struct TypedValue {
    std::string_view condition;
    std::size_t at = 0;
    std::string_view spelling;
    /// Unless it is a bare word.
    std::optional<Literal> literal{};

    /// A string without its quotes, and anything else as it was typed.
    [[nodiscard]] std::string text() const;

    /// Throws Errc::usage with a caret under the value.
    [[noreturn]] void fail(std::string message, std::string hint = {}) const;
};

/// A duration or a date, in the unit of the left side.
struct TypedTime {
    double number = 0;
    /// It was given as so long ago.
    bool is_age = false;
};

class ValueList;

class Comparison {
public:
    enum class Op : std::uint8_t {
        exists,
        equal,
        unequal,
        less,
        at_most,
        greater,
        at_least,
        contains,
        lacks,
        matches
    };

    [[nodiscard]] static bool orders(Op op) noexcept {
        return op >= Op::less && op <= Op::at_least;
    }
    [[nodiscard]] static bool searches(Op op) noexcept { return op >= Op::contains; }

    /// Holds of anything that is there.
    Comparison() = default;

    /// Without a value, for holds_between().
    explicit Comparison(Op op) : op_(op) {}

    /// `type` is that of the left side, and `is_id` lets the value leave out `minecraft:`.
    Comparison(Op op, const TypedValue& value, ColumnType type, bool is_id);
    Comparison(Op op, const TypedTime& time, const TypedValue& value);

    /// `in` is `==` with several values, and `not in` is `!=`. Each of them is an `==`.
    Comparison(Op op, std::vector<Comparison> values);

    [[nodiscard]] Op op() const noexcept { return op_; }

    /// Those of a list, or else itself. Only they have a value(), a number() or a time().
    [[nodiscard]] std::span<const Comparison> values() const noexcept;

    /// `scratch` is working space. Nothing holds of null.
    [[nodiscard]] bool holds(const CellView& cell, std::string& scratch) const;

    [[nodiscard]] bool holds_between(const CellView& left, const CellView& right) const;

    /// Whether it compares with or searches for a text that is no number, other than by order.
    [[nodiscard]] bool seeks_name() const noexcept;

    /// Gives the value of `==` or `!=` the column's own spelling.
    void respell(Respell spelling_of);

    /// Whether the operator is `==` or `!=`.
    [[nodiscard]] bool tests_equality() const noexcept {
        return op_ == Op::equal || op_ == Op::unequal;
    }

    /// Whether the operator is `!=` or `!~`, which hold where the value is not found.
    [[nodiscard]] bool is_opposite() const noexcept {
        return op_ == Op::unequal || op_ == Op::lacks;
    }

    /// Whether the cell, which is not null, equals the value.
    [[nodiscard]] bool equals(const CellView& cell) const;

    /// Whether the cell, which is not null, is below, at or above the value.
    [[nodiscard]] std::partial_ordering order(const CellView& cell, std::string& scratch) const;

    /// The value: a string without its quotes, and anything else as it was typed.
    [[nodiscard]] const std::string& value() const noexcept {
        return text_ ? text_->utf8() : spelling_;
    }
    [[nodiscard]] const std::optional<Event>& number() const noexcept { return number_; }

    [[nodiscard]] const std::optional<TypedTime>& time() const noexcept { return time_; }
    [[nodiscard]] bool is_quoted() const noexcept { return is_quoted_; }

    /// Whether `==`, `!=`, `~` or `!~` looks for a UUID, and whether for this one.
    [[nodiscard]] bool seeks_uuid() const noexcept;
    [[nodiscard]] bool seeks(const Uuid& uuid) const noexcept;

    /// Whether an expression that starts with `^` misses the id only for its `minecraft:`.
    [[nodiscard]] bool misses_by_namespace(const CellView& id) const;

    /// Whether anything with this tag can equal the value.
    [[nodiscard]] bool can_equal(Tag tag) const noexcept;

private:
    friend class ValueList;

    void read_value(const TypedValue& value);
    [[nodiscard]] bool is_the_uuid(const CellView& cell) const;
    [[nodiscard]] bool contains(const CellView& cell, std::string& scratch) const;
    [[nodiscard]] bool matches(const CellView& cell, std::string& scratch) const;

    Op op_ = Op::exists;
    // A bare word such as 54 is both a number and a text.
    std::optional<Event> number_;
    std::optional<EncodedText> text_;
    std::optional<EncodedText> namespaced_;
    std::optional<Pattern> nested_;
    std::optional<Uuid> uuid_;
    Tag nested_tag_ = Tag::end;
    std::optional<TypedTime> time_;
    std::optional<Expression> expression_;
    std::shared_ptr<const ValueList> list_;
    std::string spelling_;
    std::string folded_;
    bool is_quoted_ = false;
};

}  // namespace nbtflow::detail
