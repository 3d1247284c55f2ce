// Names and strings, as they are stored.
#pragma once

#include <nbtflow/core/tag.hpp>

#include <compare>
#include <concepts>
#include <iosfwd>
#include <string>
#include <string_view>

namespace nbtflow {

/// How a string is stored. The two differ only for NUL and for code points above U+FFFF.
enum class TextEncoding : std::uint8_t {
    utf8,           ///< Ordinary UTF-8, as in Bedrock Edition.
    modified_utf8,  ///< Java's: NUL takes two bytes, and a code point above U+FFFF six.
};

/// The encoding in which the dialect stores names and strings.
[[nodiscard]] constexpr TextEncoding text_encoding(Dialect dialect) noexcept {
    return dialect <= Dialect::java_network ? TextEncoding::modified_utf8 : TextEncoding::utf8;
}

/// Borrowed text in either encoding. Nothing is checked or converted until it is asked for.
/// Ordinary C++ strings convert to it and count as UTF-8.
class NBTFLOW_API TextView {
public:
    constexpr TextView() noexcept = default;
    /// Borrows bytes that are in the given encoding.
    constexpr TextView(std::string_view bytes, TextEncoding encoding = TextEncoding::utf8) noexcept
        : bytes_(bytes), encoding_(encoding) {}
    /// @{
    /// Borrows a string in UTF-8.
    constexpr TextView(const char* utf8) noexcept : bytes_(utf8) {}
    template <class Allocator>
    TextView(const std::basic_string<char, std::char_traits<char>, Allocator>& utf8) noexcept
        : bytes_(utf8) {}
    /// @}

    /// The stored bytes, with no NUL after them. For UTF-8, call str().
    [[nodiscard]] constexpr std::string_view bytes() const noexcept { return bytes_; }
    /// The encoding of bytes().
    [[nodiscard]] constexpr TextEncoding encoding() const noexcept { return encoding_; }
    /// Whether the text has no bytes.
    [[nodiscard]] constexpr bool empty() const noexcept { return bytes_.empty(); }

    /// A copy in the given encoding. Nothing is dropped: a lone surrogate keeps its three bytes,
    /// and a string that is not text is copied as it is.
    [[nodiscard]] std::string str(TextEncoding encoding = TextEncoding::utf8) const;

    /// Whether the bytes decode. Lone surrogates do; Bedrock also keeps binary data in strings.
    [[nodiscard]] bool is_text() const noexcept;

    /// Compares the text, across encodings. Against an ASCII literal it is one comparison of bytes.
    friend bool operator==(TextView a, TextView b) noexcept {
        if (a.bytes_ == b.bytes_) return true;
        // The right side goes first: it is where a literal stands, and then the test folds away.
        return a.encoding_ != b.encoding_ && b.depends_on_encoding() && a.depends_on_encoding() &&
               same_code_points(a, b);
    }

    /// Orders by code points, in either encoding.
    friend std::weak_ordering operator<=>(TextView a, TextView b) noexcept { return order(a, b); }

    /// Writes str(). For a terminal, write printable() instead.
    template <class Traits>
    friend std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                                        TextView text) {
        return out << text.str();
    }

private:
    [[nodiscard]] constexpr bool depends_on_encoding() const noexcept {
#pragma GCC unroll 32
        for (const char c : bytes_) {
            if (static_cast<signed char>(c) <= 0) return true;
        }
        return false;
    }

    static bool same_code_points(TextView a, TextView b) noexcept;
    static std::weak_ordering order(TextView a, TextView b) noexcept;

    std::string_view bytes_;
    TextEncoding encoding_ = TextEncoding::utf8;
};

/// UTF-8 that is safe on a terminal: control characters become `\n`, `\x1b` or `\u009b`, and so do
/// lone surrogates and bytes that are not text.
[[nodiscard]] NBTFLOW_API std::string printable(TextView text);

namespace detail {
[[nodiscard]] NBTFLOW_API std::size_t hash_code_points(TextView text) noexcept;
}

}  // namespace nbtflow

/// The same for equal text in either encoding. Being partial, it gives way to a program's own.
template <std::same_as<nbtflow::TextView> Text>
struct std::hash<Text> {
    /// Hashes the code points.
    std::size_t operator()(Text text) const noexcept {
        return nbtflow::detail::hash_code_points(text);
    }
};
