// Reads an SNBT value that is part of a longer text, such as a path or a condition.
#pragma once

#include <nbtflow/text/parse.hpp>

namespace nbtflow::detail {

/// Reads one SNBT value at the start of UTF-8 `text`, and leaves what follows it alone. The FTB
/// style is tried only when it is asked for. Of the options, `format` and `multi` do not apply.
/// A mistyped number such as `300b` is an error when it stands alone or no warning can be given.
/// Returns the bytes that the value took, with the whitespace before it and none after it.
std::size_t parse_snbt_prefix(std::string_view text, HandlerView handler,
                              const ParseOptions& options = {});

}  // namespace nbtflow::detail
