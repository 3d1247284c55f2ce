// The words of a condition: keywords, paths, operators and values.
#pragma once

#include "rows/comparison.hpp"

#include <nbtflow/query/path.hpp>

namespace nbtflow::detail {

/// Each `take` first passes over spaces. A mistake throws Errc::usage with a caret.
class ConditionScanner {
public:
    /// In a lone comparison only a space ends a bare word. Among several, so do a line break, a tab
    /// and a `)` that the word has not opened.
    enum class Form : bool { lone, joined };

    ConditionScanner(std::string_view text, Form form) : text_(text), form_(form) {}

    [[nodiscard]] std::string_view text() const noexcept { return text_; }

    /// Where the next word starts.
    [[nodiscard]] std::size_t position() const noexcept;
    [[nodiscard]] std::string_view rest() const noexcept { return text_.substr(position()); }

    /// What has been taken since a position.
    [[nodiscard]] std::string_view since(std::size_t start) const noexcept {
        return text_.substr(start, at_ - start);
    }

    bool take(char sign) noexcept;

    /// A whole word in any case. `keyword` is in lower case.
    bool take_keyword(std::string_view keyword) noexcept;

    [[nodiscard]] Path take_path();
    [[nodiscard]] std::optional<Comparison::Op> take_operator() noexcept;

    /// In a list, a comma ends a bare word too.
    enum class Place : bool { alone, in_list };
    [[nodiscard]] TypedValue take_value(Place place);

    /// Its backslashes are the expression's own, also within quotes.
    [[nodiscard]] TypedValue take_expression();

    [[noreturn]] void fail(std::string message, std::string hint = {}) const;

private:
    [[nodiscard]] std::string_view spaces() const noexcept;
    [[nodiscard]] bool ends_word(char letter, std::size_t& open_parentheses) const noexcept;
    [[nodiscard]] std::size_t end_of_quote(std::size_t start) const noexcept;
    [[nodiscard]] std::size_t end_of_path() const noexcept;

    std::string_view text_;
    Form form_;
    std::size_t at_ = 0;
};

}  // namespace nbtflow::detail
