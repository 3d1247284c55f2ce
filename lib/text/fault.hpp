// Errors and warnings at a byte of a text, and how they get their line and excerpt.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <string_view>
#include <vector>

namespace nbtflow::detail {

/// Thrown inside the parsers. It has no line yet: a failed attempt at one syntax must stay cheap.
struct TextFault : std::exception {
    /// For code that does not know where the parser is.
    static constexpr std::size_t nowhere = std::string_view::npos;

    TextFault(std::size_t at, std::string cause, std::string remedy = {},
              Error kind = {Errc::syntax})
        : offset(at), message(std::move(cause)), hint(std::move(remedy)), error(kind) {}

    std::size_t offset;
    std::string message;
    std::string hint;
    Error error;
};

/// The first few warnings of an attempt, kept until it has succeeded.
class TextWarnings {
public:
    static constexpr std::size_t most = 10;

    void add(std::size_t offset, std::string message, std::string hint = {});
    void add(const TextWarnings& later);
    /// About the text as a whole.
    void note(std::string message, std::string hint);
    void clear() { *this = {}; }
    [[nodiscard]] bool empty() const noexcept { return first_.empty(); }

    void report(std::string_view text, const std::string& file, const ProblemHandler& to) const;

private:
    std::vector<TextFault> first_;
    std::vector<Problem> notes_;
    std::size_t count_ = 0;
};

Problem locate(const TextFault& fault, std::string_view text, const std::string& file);

/// A piece of the input for a message, cut short if it is long.
std::string shortened(std::string_view text);

/// "'x'", "U+00A0" or "the end of the text".
std::string character_at(std::string_view text, std::size_t offset);

}  // namespace nbtflow::detail
