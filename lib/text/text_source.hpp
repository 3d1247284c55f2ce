// What the reader of any format is given.
#pragma once

#include <nbtflow/text/parse.hpp>

#include "text/fault.hpp"

namespace nbtflow::detail {

/// A reader takes UTF-8 and throws TextFault. Its result names the dialect that is wanted, but
/// holds the bytes as a Builder makes them for that dialect; parse_text() converts them.
struct TextSource {
    std::string_view text;
    const ParseOptions& options;
    TextWarnings& warnings;

    /// For formats that name no dialect of their own.
    [[nodiscard]] Dialect dialect() const { return options.dialect.value_or(Dialect::java); }
};

}  // namespace nbtflow::detail
