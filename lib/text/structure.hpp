// The packed form in which the game's data generator keeps structures as text.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/read_options.hpp>

namespace nbtflow::detail {

// Both take and give one binary document, give nothing if it has another shape, and throw
// Errc::unknown_shape for a structure that would not survive.

/// Keys must come sorted; the generator's exceptions to that order are made here.
std::optional<Bytes> pack_structure(BytesView document, const ReadOptions& form);

std::optional<Bytes> unpack_structure(BytesView document, const ReadOptions& form);

}  // namespace nbtflow::detail
