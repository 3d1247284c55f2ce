// Keeps what the game stores about blocks in step with the blocks themselves.
#pragma once

#include "amend/cells/chosen_cells.hpp"

#include <nbtflow/tree/value.hpp>

namespace nbtflow::detail {

// `chunk` is the compound that holds the sections: the root, or its `Level`.

/// Removes those of the blocks that are gone, unless the new block has the same kind, and gives an
/// empty one to each new block that is known to need it. Returns how many were removed.
std::uint64_t renew_block_entities(Value& chunk, const ChosenCells& changes);

void drop_scheduled_ticks(Value& chunk, const ChosenCells& changes, const CellRequest& request);

/// Leaves light and heightmaps for the game to compute when it loads the chunk. Returns false, and
/// changes nothing, for a version that cannot be asked to.
bool drop_light_and_heights(Value& chunk, const ChosenCells& changes);

struct PoiChange {
    std::uint64_t removed = 0;
    /// Sections that the game will search for points of interest again.
    std::uint64_t reopened = 0;
};

/// Takes the root of the chunk's document in `poi/`.
PoiChange renew_points_of_interest(Value& root, const ChosenCells& changes);

}  // namespace nbtflow::detail
