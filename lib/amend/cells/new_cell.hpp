// What the new block or biome is stored as, in a chunk of some version.
#pragma once

#include "amend/cells/cell_request.hpp"
#include "game/cell_encoder.hpp"
#include "game/modern_ids.hpp"

namespace nbtflow::detail {

/// All that decides how a chunk spells a block or a biome.
struct CellEra {
    bool is_numbered = false;
    std::optional<std::int64_t> chunk_version{};
    /// Of the game that will load the chunk, which may be newer.
    std::optional<std::int64_t> game_version{};
    const ForgeIds* forge = nullptr;
    ModernIds names{};

    bool operator==(const CellEra&) const = default;
};

struct NewCell {
    /// As a palette has it. For a number, the name of today if that is known.
    std::string id{};
    std::optional<NumberedBlock> numbered{};
    /// Whether the game, or the world's list of Forge's numbers, is known to have it.
    bool is_known = false;
};

/// Throws a ChunkObstacle if such a chunk cannot store it, or its game would not know it.
[[nodiscard]] NewCell new_cell_in(const CellEra& era, const CellRequest& request);

/// The block that takes the place of a numbered one, which may pass on its variant.
[[nodiscard]] NumberedBlock successor_of(NumberedBlock old, NumberedBlock replacement,
                                         const CellEra& era, const CellRequest& request);

}  // namespace nbtflow::detail
