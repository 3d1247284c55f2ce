// Numbers as SNBT and as JSON. Each function needs number_room, and returns the end of its text.
#pragma once

#include <nbtflow/core/event.hpp>

#include "text/digits.hpp"

#include <cmath>

namespace nbtflow::detail {

NBTFLOW_INLINE char* write_text(char* out, std::string_view text) noexcept {
    return std::copy(text.begin(), text.end(), out);
}

/// The one NaN that Java writes.
constexpr std::uint64_t usual_nan(Tag tag) noexcept {
    return tag == Tag::float32 ? 0x7fc00000U : 0x7ff8000000000000U;
}

bool is_unusual_nan(const Event& value) noexcept;

/// A float or double in Java's notation, without a suffix.
char* write_float(char* out, const Event& value) noexcept;

/// Any number, without a suffix.
NBTFLOW_INLINE char* write_number(char* out, const Event& value) noexcept {
    return is_integer(value.tag()) ? write_integer(out, value.integer()) : write_float(out, value);
}

NBTFLOW_INLINE char* write_snbt_number(char* out, const Event& value) noexcept {
    out = write_number(out, value);
    *out = " bs Lfd"[static_cast<unsigned>(value.tag())];
    return value.tag() == Tag::int32 ? out : out + 1;
}

inline char* write_quoted_number(char* out, const Event& value) noexcept {
    return write_text(write_number(write_text(out, "\""), value), "\"");
}

NBTFLOW_INLINE bool is_finite(const Event& value) noexcept {
    return is_integer(value.tag()) || std::isfinite(value.number());
}

NBTFLOW_INLINE char* write_json_number(char* out, const Event& value) noexcept {
    return is_finite(value) ? write_number(out, value) : write_quoted_number(out, value);
}

}  // namespace nbtflow::detail
