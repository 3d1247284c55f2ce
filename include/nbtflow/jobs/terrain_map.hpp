// A picture of a world or a schematic from above.
#pragma once

#include <nbtflow/jobs/heat_map.hpp>

namespace nbtflow {

namespace detail {
struct ScannedTerrain;
}

/// What a TerrainMap shows, and how large it may be.
struct TerrainQuery {
    /// A heat map to lay over the terrain.
    std::optional<HeatMapQuery> heat{};
    /// In pixels, from 16 to 32768. The map takes up to 13 bytes for each pixel of such a square.
    std::uint64_t max_side = 4096;
};

/// The highest blocks of one dimension, chosen as by HeatMap, with relief and the depth of water.
/// Below a roof of bedrock, as in the Nether, it shows the floor. A pixel is a column of blocks. If
/// that is too large, long stretches without terrain are left out, and then a pixel becomes the
/// mean of 2x2 columns, of 4x4, and so on. It is the same for any number of threads.
class NBTFLOW_API TerrainMap {
public:
    /// Scans the input. A damaged chunk is reported and marked, and a note counts the blocks whose
    /// colour is unknown. Throws if there is no terrain.
    TerrainMap(const TerrainQuery& query, const std::string& input, const InputOptions& options);

    /// What was read. Its `rows` are those of the heat map.
    [[nodiscard]] const RowStats& stats() const noexcept;

    /// The blocks in a picture, from its upper left to its lower right.
    struct Area {
        /// The x of the blocks at the left edge.
        std::int64_t x1 = 0;
        /// The z of the blocks at the upper edge.
        std::int64_t z1 = 0;
        /// The x of the blocks at the right edge.
        std::int64_t x2 = 0;
        /// The z of the blocks at the lower edge.
        std::int64_t z2 = 0;
        /// Along each side of a pixel: 1, 2, 4 and so on.
        std::int64_t blocks_per_pixel = 1;
        /// Stretches are left out, so only axes can tell where a pixel lies.
        bool has_gaps = false;
    };

    /// Where the picture of png() lies in the world.
    [[nodiscard]] Area area() const;

    /// The terrain alone, transparent where there is none. Throws Errc::unsupported in a build
    /// without libpng.
    [[nodiscard]] Bytes png() const;

    /// With the heat map, a title, axes and a legend. A small map is enlarged.
    [[nodiscard]] Bytes png(const HeatMapStyle& style) const;

    /// The same as lines of block characters.
    [[nodiscard]] std::string text(const HeatMapStyle& style, const HeatMap::TextSize& size) const;

private:
    std::shared_ptr<const detail::ScannedTerrain> terrain_;
};

}  // namespace nbtflow
