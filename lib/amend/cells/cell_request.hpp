// What the threads of one replacement of blocks or biomes share.
#pragma once

#include "amend/cells/cell_name.hpp"
#include "rows/row_plan.hpp"

#include <nbtflow/world/input_options.hpp>

namespace nbtflow::detail {

struct CellRequest {
    TerrainLayer layer;
    CellName from;
    CellName to;
    /// Of the table `blocks` or `biomes`. It needs only the cells that its conditions test.
    RowPlan plan;
    std::optional<BlockBox> box;
    bool keeps_properties;
    bool is_unchecked;

    [[nodiscard]] bool is_blocks() const noexcept { return layer == TerrainLayer::blocks; }
    [[nodiscard]] std::string noun() const { return is_blocks() ? "block" : "biome"; }
};

/// Why a sound chunk is left alone. Many chunks share one cause, so the message names none of them.
class ChunkObstacle : public Exception {
public:
    ChunkObstacle(std::string message, std::string hint)
        : Exception(Errc::unsupported, std::move(message), std::move(hint)) {}
};

}  // namespace nbtflow::detail
