// Carries numbers without a suffix through the SNBT parser, which would give them a tag.
#pragma once

#include "query/pattern.hpp"

namespace nbtflow::detail {

/// U+FDD0, which Unicode keeps out of interchanged text for uses like this.
inline constexpr std::string_view bare_number_mark = "\xef\xb7\x90";

/// Parses one SNBT value. Outside arrays, each number without a suffix becomes a string of the mark
/// and its spelling. A mistake throws Errc::usage with a caret.
[[nodiscard]] Literal parse_marking_bare_numbers(std::string_view snbt);

struct BareNumber {
    bool is_integer = false;  ///< By its spelling.
    std::optional<std::int64_t> whole{};
    std::optional<float> single{};
    double real = 0;
};

/// A marked spelling in each width that holds it.
[[nodiscard]] BareNumber read_bare_number(std::string_view spelling);

}  // namespace nbtflow::detail
