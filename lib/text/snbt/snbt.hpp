// SNBT, the game's own text form: what the table of formats calls.
#pragma once

#include "text/formatter.hpp"
#include "text/text_source.hpp"

namespace nbtflow::detail {

ParsedText read_snbt(const TextSource& source);
std::unique_ptr<Formatter> make_snbt_formatter(ByteSink sink, const PrintOptions& options);

/// Reads only the value at the start of the text, and sets `size` to the bytes that it took.
ParsedText read_snbt_prefix(const TextSource& source, std::size_t& size);

}  // namespace nbtflow::detail
