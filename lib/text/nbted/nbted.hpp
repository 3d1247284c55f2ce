// The text of nbted: what the table of formats calls, and what its two directions share.
#pragma once

#include "text/formatter.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

/// In the order of Tag.
inline constexpr std::array<std::string_view, 13> nbted_types{
    "End",       "Byte",   "Short", "Int",      "Long",     "Float",    "Double",
    "ByteArray", "String", "List",  "Compound", "IntArray", "LongArray"};

/// The same bytes, but for the characters above U+FFFF, which get the spelling of `encoding`.
/// nbted writes Java's spelling of them and reads only UTF-8's. Binary data stays as it is.
std::string with_emoji_in(TextEncoding encoding, std::string_view bytes);

bool starts_like_nbted(std::string_view text) noexcept;
std::optional<ParsedText> read_if_marked_nbted(const TextSource& source);
ParsedText read_nbted(const TextSource& source);
std::unique_ptr<Formatter> make_nbted_formatter(ByteSink sink, const PrintOptions& options);

}  // namespace nbtflow::detail
