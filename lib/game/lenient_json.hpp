// Reads JSON as the game read its text components, with Gson in lenient mode.
#pragma once

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/text_view.hpp>

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <utility>

namespace nbtflow::detail {

/// Beyond JSON, it takes single quotes or none, any character after a backslash, raw line breaks,
/// comments, `=` and `=>` for `:`, `;` for `,`, and gaps in arrays.
class LenientJson {
public:
    /// The text is UTF-8, and must outlive this.
    explicit LenientJson(std::string_view text) noexcept : rest_(text) {}

    /// Calls `begin(name, is_object)`, `end()` and `value(name, text, spelled)`, and leaves nulls
    /// out. Returns false unless all of the text is one value.
    template <class Handler>
    [[nodiscard]] bool read(Handler& handler) {
        std::string closers;
        do {
            const bool is_entry = closers.ends_with('}');
            while (!closers.empty() && !is_entry && take_separator()) continue;
            if (!closers.empty() && take(closers.back())) {
                closers.pop_back();
                handler.end();
            } else {
                const std::optional<std::string> name = is_entry ? take_name() : std::string{};
                if (!name) return false;
                if (const char opener = peek(); take('{') || take('[')) {
                    closers += opener == '{' ? '}' : ']';
                    handler.begin(TextView{*name}, opener == '{');
                    continue;
                }
                const bool is_bare = !is_at_quote();
                const char* const start = rest_.data();
                std::optional<std::string> value = take_string();
                if (!value) return false;
                if (!is_bare || *value != "null") {
                    has_bare_element_ = has_bare_element_ || (is_bare && closers == "]");
                    handler.value(TextView{*name}, std::move(*value), {start, rest_.data()});
                }
            }
            if (!closers.empty() && !take_separator() && peek() != closers.back()) return false;
        } while (!closers.empty());
        return peek() == '\0' && rest_.empty();
    }

    /// Whether a name, or an element of the outermost array, had no quotes.
    [[nodiscard]] bool has_bare_name() const noexcept { return has_bare_name_; }
    [[nodiscard]] bool has_bare_element() const noexcept { return has_bare_element_; }

private:
    void pass(std::size_t bytes) noexcept { rest_.remove_prefix(std::min(bytes, rest_.size())); }

    /// Passes over blanks and comments. NUL stands for the end.
    char peek() noexcept {
        for (;;) {
            pass(rest_.find_first_not_of(" \t\r\n"));
            if (rest_.starts_with('#') || rest_.starts_with("//")) {
                pass(rest_.find_first_of("\r\n"));
            } else if (rest_.starts_with("/*")) {
                pass(rest_.find("*/", 2));
                pass(2);
            } else {
                return rest_.empty() ? '\0' : rest_.front();
            }
        }
    }

    bool take(char wanted) noexcept {
        if (peek() != wanted) return false;
        pass(1);
        return true;
    }

    bool take_separator() noexcept { return take(',') || take(';'); }
    bool is_at_quote() noexcept { return peek() == '"' || peek() == '\''; }

    std::optional<std::string> take_name() {
        has_bare_name_ = has_bare_name_ || !is_at_quote();
        std::optional<std::string> name = take_string();
        if (take('=')) {
            take('>');
        } else if (!take(':')) {
            name.reset();
        }
        return name;
    }

    std::optional<std::string> take_string() {
        if (!is_at_quote()) {
            std::string word{rest_.substr(0, rest_.find_first_of("{}[]:,;=#/\\ \t\r\n\f"))};
            pass(word.size());
            return word.empty() ? std::nullopt : std::optional{std::move(word)};
        }
        const char quote = take_byte();
        std::string text;
        while (!rest_.empty()) {
            const char c = take_byte();
            if (c == quote) return text;
            if (c != '\\') {
                text += c;
            } else if (!take_escape(text)) {
                break;
            }
        }
        return std::nullopt;
    }

    /// There must be one.
    char take_byte() noexcept {
        const char c = rest_.front();
        pass(1);
        return c;
    }

    /// After a backslash.
    bool take_escape(std::string& text) {
        if (rest_.empty()) return false;
        const char letter = take_byte();
        if (letter != 'u') {
            const std::size_t known = std::string_view{"bfnrt"}.find(letter);
            text += known == std::string_view::npos ? letter : "\b\f\n\r\t"[known];
            return true;
        }
        const std::optional<char32_t> unit = hex_unit(rest_);
        if (!unit) return false;
        pass(4);
        char32_t code = *unit;
        const char32_t low = rest_.starts_with("\\u") ? hex_unit(rest_.substr(2)).value_or(0) : 0;
        if (code >> 10U == 0xd800 >> 10U && low >> 10U == 0xdc00 >> 10U) {
            code = 0x10000 + ((code - 0xd800) << 10U) + (low - 0xdc00);
            pass(6);
        }
        append_code_point(text, is_surrogate(code) ? U'\ufffd' : code, TextEncoding::utf8);
        return true;
    }

    static std::optional<char32_t> hex_unit(std::string_view digits) noexcept {
        if (digits.size() < 4) return std::nullopt;
        unsigned unit = 0;
        const char* const end = digits.data() + 4;
        if (std::from_chars(digits.data(), end, unit, 16).ptr != end) return std::nullopt;
        return static_cast<char32_t>(unit);
    }

    std::string_view rest_;
    bool has_bare_name_ = false;
    bool has_bare_element_ = false;
};

}  // namespace nbtflow::detail
