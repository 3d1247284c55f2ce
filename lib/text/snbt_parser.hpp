// Reads one SNBT value into a Builder.
#pragma once

#include "snbt_scanner.hpp"

namespace nbtflow::detail {

struct SnbtValue {
    std::size_t end = 0;
    bool is_bare_number = false;
};

/// Reads the value that `in` is at, as a root that the builder has yet to keep.
SnbtValue read_snbt_value(SnbtScanner& in, Builder& out, TextWarnings& warnings);

}  // namespace nbtflow::detail
