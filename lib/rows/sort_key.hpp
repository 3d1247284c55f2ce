// The order of cells, as keys that compare byte by byte.
#pragma once

#include <nbtflow/rows/row.hpp>

#include <string>

namespace nbtflow::detail {

/// Ascending is numbers by their exact value, NaN, text by code point, then lists and compounds by
/// their canonical_text(). Null comes last in both directions.
void append_sort_key(std::string& key, const CellView& cell, bool descending = false);

/// The order of groups of equal size, by their cells: null first, then as above. A list or compound
/// must hold its canonical_text() in place of its bytes. No two groups have the same key.
void append_group_key(std::string& key, std::span<const CellView> cells);

/// SNBT that is the same for any order of entries, which the game does not keep.
[[nodiscard]] std::string canonical_text(const RawView& value);

}  // namespace nbtflow::detail
