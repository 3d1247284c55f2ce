// The game's charges for each kind of value.
#pragma once

#include "core/text_words.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/event.hpp>

namespace nbtflow::detail {

[[nodiscard]] inline std::uint64_t utf16_units(TextView text) noexcept {
    std::string_view rest = text.bytes();
    if (is_seven_bit(rest)) return rest.size();
    std::uint64_t units = 0;
    while (!rest.empty()) {
        const char32_t c = take_code_point(rest, text.encoding());
        units += c > 0xffff && c < stray_byte ? 2 : 1;
    }
    return units;
}

/// For a value or a begin event, without its name and its children.
[[nodiscard]] NBTFLOW_INLINE std::uint64_t own_charge(const Event& event) noexcept {
    if (event.tag() == Tag::string) return 36 + 2 * utf16_units(event.string());
    if (event.tag() == Tag::compound) return 48;
    if (!event.is_begin()) return 8 + width_of(event.tag());
    const std::uint64_t size = event.size() == Event::unknown_size ? 0 : event.size();
    if (event.tag() == Tag::list) return 36 + 4 * size;
    return 24 + width_of(event.element_tag()) * size;
}

}  // namespace nbtflow::detail
