// The visible text of names, signs and pages, in the form of any version.
#pragma once

#include <nbtflow/core/raw_view.hpp>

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

/// UTF-8 without styles and `§` codes. A compound or a list is a text component in any form. A
/// string that should be JSON and is not stands for itself, as in the game. Bedrock's strings are
/// always literal.
[[nodiscard]] std::string plain_text(const RawView& value, TextForm form);

}  // namespace nbtflow::detail
