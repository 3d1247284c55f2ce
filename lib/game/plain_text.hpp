// The visible text of names, signs and pages, in the form of any version.
#pragma once

#include <nbtflow/core/raw_view.hpp>

#include <string>
#include <vector>

namespace nbtflow::detail {

/// What a string stands for.
enum class TextForm : std::uint8_t {
    literal,
    /// JSON if it is quoted or in braces, as when the game upgrades a sign of 1.7 or 1.8.
    maybe_json,
    json,
};

[[nodiscard]] TextForm form_of_names(std::optional<std::int64_t> data_version) noexcept;
[[nodiscard]] TextForm form_of_signs_and_pages(std::optional<std::int64_t> data_version) noexcept;

/// It and the character after it set a style.
inline constexpr std::string_view section_sign = "\xc2\xa7";

/// The text of one component, or all of a plain string.
struct TextPart {
    /// UTF-8, with its `§` codes.
    std::string text{};
    /// The characters of its string in the document, or its spelling in TextParts::json.
    std::string_view stored{};
    /// False for a number, and for the key of a translation or whatever else the game looks up.
    bool is_literal = true;
};

/// It must stay where it is, since its parts may borrow from it.
struct TextParts {
    /// The value, if it is a string of JSON.
    std::string json{};
    /// In the order in which they are shown.
    std::vector<TextPart> parts{};
};

/// What plain_text() joins.
void split_text(const RawView& value, TextForm form, TextParts& into);

/// Whether a string of this form would stand for other text than itself.
[[nodiscard]] bool reads_as_json(std::string_view text, TextForm form);

/// UTF-8 without styles and `§` codes. A compound or a list is a text component in any form. A
/// string that should be JSON and is not stands for itself, as in the game. Bedrock's strings are
/// always literal.
[[nodiscard]] std::string plain_text(const RawView& value, TextForm form);

}  // namespace nbtflow::detail
