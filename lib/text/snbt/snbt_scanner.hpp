// A position in SNBT, and the tokens that can be read there.
#pragma once

#include <nbtflow/text/format.hpp>

#include "text/characters.hpp"
#include "text/numbers.hpp"

namespace nbtflow::detail {

/// One attempt at a text.
struct SnbtRules {
    SnbtSyntax syntax = SnbtSyntax::modern;  ///< Never `automatic`.
    /// Our departures from the game: empty keys, -0.0, NaN and the infinities.
    bool lossless = false;
    /// The user did not ask for this syntax, and hears of each value that it reads differently.
    bool is_fallback = false;
    /// Modern numbers may hold any whitespace. Off where two values could then run together.
    bool loose_numbers = false;
    /// As games before 1.12 print: `[0:a,1:b]` is a list, and `[1,2,]` an array of ints.
    bool indexed = false;
};

class SnbtScanner {
public:
    SnbtScanner(std::string_view text, TextEncoding encoding, TextWarnings& warnings) noexcept
        : at_(text.data()),
          end_(text.data() + text.size()),
          begin_(text.data()),
          encoding_(encoding),
          warnings_(&warnings) {}

    void restart(std::size_t offset, const SnbtRules& rules) noexcept {
        go_to(offset);
        rules_ = rules;
    }

    [[nodiscard]] const SnbtRules& rules() const noexcept { return rules_; }
    [[nodiscard]] bool is(SnbtSyntax syntax) const noexcept { return rules_.syntax == syntax; }

    [[nodiscard]] std::size_t offset() const noexcept {
        return static_cast<std::size_t>(at_ - begin_);
    }
    [[nodiscard]] std::string_view rest() const noexcept { return {at_, end_}; }
    [[nodiscard]] std::string_view since(std::size_t start) const noexcept {
        return {begin_ + start, at_};
    }
    void go_to(std::size_t offset) noexcept { at_ = begin_ + offset; }
    void advance(std::size_t bytes = 1) noexcept { at_ += bytes; }

    /// The next byte, or NUL at the end.
    [[nodiscard]] NBTFLOW_INLINE char peek() const noexcept { return at_ != end_ ? *at_ : '\0'; }

    /// Passes over whitespace and comments, and peeks.
    NBTFLOW_INLINE char next() noexcept {
        const char c = peek();
        // '#' and '/' may start a comment, and bytes above 127 a Unicode space.
        return static_cast<signed char>(c) > ' ' && c != '#' && c != '/' ? c : skip_blanks();
    }

    NBTFLOW_INLINE bool take(char wanted) noexcept {
        if (peek() != wanted && next() != wanted) return false;
        ++at_;
        return true;
    }

    /// The longest run of characters that need no quotes. It may be empty.
    NBTFLOW_INLINE std::string_view word() noexcept {
        const char* const start = at_;
        const char* at = start;
        while (at != end_ && is_word_character(*at)) ++at;
        at_ = at;
        if (is(SnbtSyntax::ftb)) extend_ftb_word();
        return {start, at_};
    }

    /// At a quote: the string in the document's encoding. It lasts until the next call.
    NBTFLOW_INLINE std::string_view quoted() {
        const char quote = *at_;
        const char* at = at_ + 1;
        for (; end_ - at >= 8; at += 8) {
            if (const std::uint64_t marks = mark_special(load_eight(at), quote); marks != 0) {
                at += std::countr_zero(marks) / 8;
                if (*at != quote) break;
                const std::string_view text{at_ + 1, at};
                at_ = at + 1;
                return text;
            }
        }
        return unescape();
    }

    [[noreturn]] void expected(std::string_view what, std::string hint = {}) const;
    void warn(std::size_t offset, std::string message, std::string hint = {}) {
        warnings_->add(offset, std::move(message), std::move(hint));
    }

private:
    char skip_blanks() noexcept;
    [[nodiscard]] bool at_comment() const noexcept;
    void extend_ftb_word() noexcept;
    std::string_view unescape();
    char32_t raw_character(std::size_t opening);
    std::optional<char32_t> escape(char quote);
    char32_t hex_escape(std::size_t start, unsigned digits);
    char32_t named_escape(std::size_t start);
    bool has_only_crlf();

    const char* at_;
    const char* end_;
    const char* begin_;
    SnbtRules rules_;
    TextEncoding encoding_;
    TextWarnings* warnings_;
    std::string unescaped_;
    std::optional<bool> only_crlf_;
};

}  // namespace nbtflow::detail
