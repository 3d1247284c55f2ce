// Reads one SNBT value into a Builder.
#pragma once

#include "text/snbt/snbt_scanner.hpp"

namespace nbtflow::detail {

/// Reads the value that `in` is at, as a root that the builder has yet to keep. Returns the
/// offset of its end.
std::size_t read_snbt_value(SnbtScanner& in, Builder& out, TextWarnings& warnings);

}  // namespace nbtflow::detail
