// Code points in and out of the two text encodings.
#pragma once

#include <nbtflow/core/text_view.hpp>

namespace nbtflow::detail {

/// take_code_point() returns this plus the byte for a byte that starts no character.
inline constexpr char32_t stray_byte = 0x110000;

constexpr bool is_surrogate(char32_t c) noexcept { return c >= 0xd800 && c <= 0xdfff; }

/// Removes the first character from bytes that are not empty, and returns it. Lone surrogates and
/// four-byte forms pass in both encodings; modified UTF-8 also has Java's overlong forms and pairs.
NBTFLOW_API char32_t take_code_point(std::string_view& bytes, TextEncoding encoding) noexcept;

/// The reverse of take_code_point(), stray bytes included.
NBTFLOW_API void append_code_point(std::string& out, char32_t code_point, TextEncoding encoding);

/// Whether every byte is 1 to 127, which both encodings spell alike.
NBTFLOW_API bool is_plain_ascii(std::string_view bytes) noexcept;

/// Whether Java would refuse these bytes, which may still be text to us.
NBTFLOW_API bool java_refuses(std::string_view modified_utf8) noexcept;

/// Appends `text` in another encoding. Returns false, and appends nothing, if it is not text.
NBTFLOW_API bool append_converted(std::string& out, TextView text, TextEncoding encoding);

}  // namespace nbtflow::detail
