// Puts back what a trip through text lost, wherever the text was not changed.
#pragma once

#include <nbtflow/core/raw_view.hpp>

namespace nbtflow::detail {

/// `reread` is `original` after printing and parsing, and `edited` is parsed from that text once
/// changed; all three have one dialect. Returns the bytes of `edited`, with each value and name
/// that it shares with `reread` stored as in `original`: the tags of empty lists, the bits of NaNs,
/// odd text and wrappers survive.
[[nodiscard]] Bytes restore_unchanged(const RawView& original, const RawView& reread,
                                      const RawView& edited);

}  // namespace nbtflow::detail
