// Reads an SNBT value that is part of a longer text, such as a path or a condition.
#pragma once

#include <nbtflow/text/parse.hpp>

namespace nbtflow::detail {

struct SnbtPrefix {
    /// The bytes that the value took, with the whitespace before it and none after it.
    std::size_t size = 0;
    Tag tag = Tag::end;
    /// The value is a number without a type suffix, such as `5` or `0.5`.
    bool is_bare_number = false;
};

/// Reads one SNBT value at the start of UTF-8 `text`, and leaves what follows it alone. The FTB
/// style is tried only when it is asked for. Of the options, `format` and `multi` do not apply.
/// A mistyped number such as `300b` is an error when it stands alone or no warning can be given.
SnbtPrefix parse_snbt_prefix(std::string_view text, HandlerView handler,
                             const ParseOptions& options = {});

}  // namespace nbtflow::detail
