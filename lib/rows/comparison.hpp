// The `OP VALUE` half of a condition.
#pragma once

#include "query/pattern.hpp"
#include "rows/row_sink.hpp"
#include "rows/uuid_forms.hpp"

#include <nbtflow/rows/row.hpp>

namespace nbtflow::detail {

/// Orders two numbers by their exact values, whatever their tags.
std::partial_ordering compare_numbers(const Event& a, const Event& b) noexcept;

class Comparison {
public:
    /// Holds of anything that is there.
    Comparison() = default;

    /// Parses from `text[at]` to the end. `type` is that of the left side, and `is_id` lets the
    /// value leave out `minecraft:`.
    Comparison(std::string_view text, std::size_t at, ColumnType type, bool is_id);

    /// `scratch` is working space. Nothing holds of null.
    [[nodiscard]] bool holds(const CellView& cell, std::string& scratch) const;

    /// Whether it is `==`, `!=` or `~`, with a text that is no number.
    [[nodiscard]] bool seeks_name() const noexcept;

    /// Gives the value of `==` or `!=` the column's own spelling.
    void respell(Respell spelling_of);

    /// Whether the operator is `==` or `!=`, and whether it is the latter.
    [[nodiscard]] bool tests_equality() const noexcept { return op_ == Op::equal || is_unequal(); }
    [[nodiscard]] bool is_unequal() const noexcept { return op_ == Op::unequal; }

    /// Whether the cell, which is not null, equals the value.
    [[nodiscard]] bool equals(const CellView& cell) const;

    /// The value: a string without its quotes, and anything else as it was typed.
    [[nodiscard]] const std::string& value() const noexcept {
        return text_ ? text_->utf8() : nested_text_;
    }
    [[nodiscard]] const std::optional<Event>& number() const noexcept { return number_; }

    /// The value, if it is a UUID that `==`, `!=` or `~` looks for.
    [[nodiscard]] const std::optional<Uuid>& uuid() const noexcept { return uuid_; }

    /// Whether anything with this tag can equal the value.
    [[nodiscard]] bool can_equal(Tag tag) const noexcept;

private:
    enum class Op : std::uint8_t {
        exists,
        equal,
        unequal,
        less,
        at_most,
        greater,
        at_least,
        contains
    };

    void read_operator(std::string_view text, std::size_t& at);
    void read_value(std::string_view text, std::size_t at);
    void read_word(std::string_view word);
    [[nodiscard]] bool is_the_uuid(const CellView& cell) const;
    [[nodiscard]] std::partial_ordering order(const CellView& cell, std::string& scratch) const;
    [[nodiscard]] bool contains(const CellView& cell, std::string& scratch) const;

    Op op_ = Op::exists;
    // A bare word such as 54 is both a number and a text.
    std::optional<Event> number_;
    std::optional<EncodedText> text_;
    std::optional<EncodedText> namespaced_;
    std::optional<Pattern> nested_;
    std::optional<Uuid> uuid_;
    Tag nested_tag_ = Tag::end;
    std::string nested_text_;
    std::string folded_;
    bool is_quoted_ = false;
};

}  // namespace nbtflow::detail
