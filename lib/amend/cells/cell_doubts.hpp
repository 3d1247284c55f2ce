// Tells a misspelled block or biome from one that a world merely lacks.
#pragma once

#include "amend/cells/cell_chooser.hpp"

namespace nbtflow::detail {

/// Whether the old id is a pattern that leaves out none of the game's blocks, and no condition
/// narrows it.
[[nodiscard]] bool takes_every_block(const CellRequest& request);

/// The ids, and the names that they have today.
[[nodiscard]] SeenIds with_modern_names(const SeenIds& ids, const CellRequest& request);

/// Of a property that the new block lacks, or a value that none of the game's blocks has.
[[nodiscard]] std::optional<Problem> doubt_of_properties(const CellRequest& request);

/// If not, only a look at the input can tell whether the new id is real.
[[nodiscard]] bool is_new_id_listed(const CellRequest& request);

/// After that look. It is a mere warning for a mod's id that nothing speaks against. The files are
/// the level.dat of each world, where mod loaders list what they know.
[[nodiscard]] std::optional<Problem> doubt_of_new_id(const CellRequest& request,
                                                     const CellsSeen& seen,
                                                     const std::set<std::string>& level_files);

/// Why nothing was chosen.
[[nodiscard]] Problem note_of_no_match(const CellRequest& request, const CellsSeen& seen);

}  // namespace nbtflow::detail
