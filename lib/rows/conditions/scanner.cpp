// Finds where each word of a condition ends.
#include "rows/conditions/scanner.hpp"

#include "query/path_nodes.hpp"

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

bool is_among(char letter, std::string_view letters) noexcept {
    return letters.find(letter) != std::string_view::npos;
}

}  // namespace

std::string_view ConditionScanner::spaces() const noexcept {
    return form_ == Form::lone ? " " : " \t\r\n";
}

std::size_t ConditionScanner::position() const noexcept {
    return std::min(text_.find_first_not_of(spaces(), at_), text_.size());
}

bool ConditionScanner::take(char sign) noexcept {
    if (!rest().starts_with(sign)) return false;
    at_ = position() + 1;
    return true;
}

bool ConditionScanner::take_keyword(std::string_view keyword) noexcept {
    const std::string_view word = rest().substr(0, keyword.size());
    const auto is_same = [](char typed, char lower) { return (typed | ' ') == lower; };
    if (!std::ranges::equal(word, keyword, is_same)) return false;
    const std::size_t end = position() + word.size();
    if (end < text_.size() && !is_among(text_[end], " \t\r\n(")) return false;
    at_ = end;
    return true;
}

bool ConditionScanner::ends_word(char letter, std::size_t& open_parentheses) const noexcept {
    if (is_among(letter, spaces())) return true;
    if (letter == '(') ++open_parentheses;
    return form_ == Form::joined && letter == ')' && open_parentheses-- == 0;
}

/// The closing quote, or the end of the text if there is none.
std::size_t ConditionScanner::end_of_quote(std::size_t start) const noexcept {
    std::size_t at = start + 1;
    while (at < text_.size() && text_[at] != text_[start]) at += text_[at] == '\\' ? 2U : 1U;
    return std::min(at, text_.size());
}

/// The furthest that the path may reach.
std::size_t ConditionScanner::end_of_path() const noexcept {
    std::size_t open_parentheses = 0;
    std::size_t open_filters = 0;
    for (std::size_t at = at_; at < text_.size(); ++at) {
        const char letter = text_[at];
        if (is_among(letter, "\"'")) {
            at = end_of_quote(at);
        } else if (letter == '{') {
            ++open_filters;
        } else if (open_filters > 0) {
            if (letter == '}') --open_filters;
        } else if (is_among(letter, "=!<>~,") || ends_word(letter, open_parentheses)) {
            return at;
        }
    }
    return text_.size();
}

Path ConditionScanner::take_path() {
    at_ = position();
    try {
        return ParsedPath::take(form_ == Form::lone ? text_ : text_.substr(0, end_of_path()), at_);
    } catch (const Exception& mistake) {
        // The excerpt is to show all of the condition.
        const Problem& problem = mistake.problem();
        throw_mistake(text_, problem.caret, problem.message, problem.hint);
    }
}

std::optional<Comparison::Op> ConditionScanner::take_operator() noexcept {
    using Op = Comparison::Op;
    constexpr std::array<std::pair<std::string_view, Op>, 9> spellings{{{"==", Op::equal},
                                                                        {"!=", Op::unequal},
                                                                        {"<=", Op::at_most},
                                                                        {">=", Op::at_least},
                                                                        {"<", Op::less},
                                                                        {">", Op::greater},
                                                                        {"~", Op::contains},
                                                                        {"!~", Op::lacks},
                                                                        {"=~", Op::matches}}};
    for (const auto& [spelling, op] : spellings) {
        if (!rest().starts_with(spelling)) continue;
        at_ = position() + spelling.size();
        return op;
    }
    return std::nullopt;
}

TypedValue ConditionScanner::take_value(Place place) {
    const std::size_t start = at_ = position();
    if (start == text_.size()) fail("expected a value");
    if (is_among(text_[start], "\"'{[") || rest().starts_with("uuid(")) {
        Literal literal = take_literal(text_, at_);
        return {text_, start, since(start), std::move(literal)};
    }
    if (is_among(text_[start], "=<>~"))
        fail("expected a value", "the operators are == != < <= > >= ~ !~ =~");
    std::size_t open_parentheses = 0;
    while (at_ < text_.size() && !ends_word(text_[at_], open_parentheses) &&
           (place == Place::alone || text_[at_] != ',')) {
        ++at_;
    }
    if (at_ == start) fail("expected a value");
    return {text_, start, since(start)};
}

TypedValue ConditionScanner::take_expression() {
    const std::size_t start = at_ = position();
    if (start < text_.size() && is_among(text_[start], "\"'")) {
        const std::size_t end = end_of_quote(start);
        if (end == text_.size()) fail("the quote is never closed");
        at_ = end + 1;
        return {text_, start + 1, text_.substr(start + 1, end - start - 1)};
    }
    std::size_t open_parentheses = 0;
    while (at_ < text_.size() && !ends_word(text_[at_], open_parentheses))
        at_ = std::min(at_ + (text_[at_] == '\\' ? 2U : 1U), text_.size());
    if (at_ == start) fail("expected a regular expression");
    return {text_, start, since(start)};
}

void ConditionScanner::fail(std::string message, std::string hint) const {
    throw_mistake(text_, position(), std::move(message), std::move(hint));
}

}  // namespace nbtflow::detail
