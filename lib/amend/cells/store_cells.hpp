// Puts the new blocks or biomes into a chunk, in the form of its version.
#pragma once

#include "amend/cells/chosen_cells.hpp"

#include <nbtflow/tree/value.hpp>

namespace nbtflow::detail {

/// `chunk` is the compound that holds the sections: the root, or its `Level`. Throws a
/// ChunkObstacle if its arrays have no room for the new number.
void store_cells(Value& chunk, const ChosenCells& changes, const CellRequest& request);

/// Null if the chunk has none.
[[nodiscard]] Value* section_list_of(Value& chunk);

}  // namespace nbtflow::detail
