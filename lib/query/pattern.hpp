// The game's partial matching of a value against an SNBT pattern.
#pragma once

#include <nbtflow/core/raw_view.hpp>

namespace nbtflow::detail {

/// Text in both encodings, so that a document's bytes can be compared as they are.
class EncodedText {
public:
    EncodedText() = default;
    explicit EncodedText(TextView text)
        : utf8_(text.str()), modified_(TextView{utf8_}.str(TextEncoding::modified_utf8)) {}

    [[nodiscard]] const std::string& utf8() const noexcept { return utf8_; }

    /// Whether it has the same bytes in both encodings.
    [[nodiscard]] bool has_one_spelling() const noexcept { return modified_ == utf8_; }

    [[nodiscard]] bool matches(TextView text) const noexcept {
        if (text.bytes() == utf8_) return true;
        return modified_.size() != utf8_.size() && text.encoding() == TextEncoding::modified_utf8 &&
               text.bytes() == modified_;
    }

private:
    std::string utf8_;
    std::string modified_;
};

class Pattern {
public:
    /// `value` nests at most 512 deep, which bounds the recursion of every method.
    explicit Pattern(const RawView& value);

    /// Compounds may have more entries, and lists more elements in any order.
    [[nodiscard]] bool matches(const RawView& value) const { return compare(value, Mode::partial); }

    /// Equal but for the order of entries and the element tag of empty lists.
    [[nodiscard]] bool equals(const RawView& value) const { return compare(value, Mode::whole); }

    /// Appends the names and strings that every match holds. Some may be empty.
    void add_texts(std::vector<const EncodedText*>& texts) const;

private:
    enum class Mode : bool { partial, whole };

    [[nodiscard]] bool compare(const RawView& value, Mode mode) const;
    [[nodiscard]] bool compare_scalar(const Event& event) const;
    [[nodiscard]] bool compare_entries(const RawView& value, Mode mode) const;
    [[nodiscard]] bool compare_elements(const RawView& value, Mode mode) const;
    [[nodiscard]] bool compare_array(const RawView& value) const;

    Tag tag_;
    EncodedText name_;
    EncodedText string_;
    Event number_;
    std::vector<std::int64_t> array_;
    std::vector<Pattern> children_;
};

/// An SNBT value, parsed and encoded in the Java dialect.
struct Literal {
    Tag tag = Tag::end;
    Bytes bytes;

    [[nodiscard]] RawView view() const noexcept { return {.tag = tag, .bytes = bytes}; }
};

/// Parses the SNBT value at `text[at]`, and moves `at` past it. A mistake throws Errc::usage with
/// a caret into `text`.
Literal take_literal(std::string_view text, std::size_t& at);

/// Throws Errc::usage with a caret under `text[at]`.
[[noreturn]] void throw_mistake(std::string_view text, std::size_t at, std::string message,
                                std::string hint = {});

}  // namespace nbtflow::detail
