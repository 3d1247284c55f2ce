// A world's map in pieces, for a viewer that pans and zooms. It needs neither libpng nor threads.
#pragma once

#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/region/position.hpp>

namespace nbtflow::detail {

struct MapDimension {
    /// Such as "minecraft:overworld"; empty for a schematic, and for regions outside a world.
    std::string id;
    /// Those that may hold a chunk, by x and then z. Of Java's regions only the names are read.
    std::vector<RegionPosition> regions{};
    /// The blocks of those regions, or exactly those of a schematic.
    BlockBox extent{};
};

struct TileRequest {
    std::string dimension{};
    /// The block at the upper left. It is rounded down to a multiple of `blocks_per_pixel`.
    std::int32_t x = 0;
    std::int32_t z = 0;
    /// In pixels, at most 4096.
    std::uint32_t width = 256;
    std::uint32_t height = 256;
    /// A power of two. Above 16, one chunk stands for all those of its pixel.
    std::uint32_t blocks_per_pixel = 1;
};

struct MapTile {
    /// Four bytes for each pixel, row by row. Where there is no terrain they are transparent.
    std::vector<std::uint8_t> rgba;
    /// Why chunks are drawn as damaged. One without a `chunk` is about its whole file.
    std::vector<Problem> damage;
};

/// The numbers of a heat map, with colours as 0xRRGGBB.
struct HeatLayer {
    struct Chunk {
        ChunkPosition position;
        double value = 0;
        std::uint32_t color = 0;
    };
    struct Label {
        /// From 0 at the low end of the scale to 1.
        double place = 0;
        std::string text;
    };

    /// Only those with a value. Over terrain, those whose value is 0 are best left clear.
    std::vector<Chunk> chunks;
    /// Evenly spaced from the low end to the high end.
    std::vector<std::uint32_t> scale;
    /// In rising order, the ends included.
    std::vector<Label> labels;
    std::uint32_t zero_color = 0;
    /// "number", "ticks" for a duration, or "date" for Unix seconds.
    std::string_view unit;
};

class MapTiles {
public:
    /// Takes what `map` does. It lists the files, and reads a Bedrock world's keys once.
    MapTiles(const std::string& input, InputOptions options);
    MapTiles(const MapTiles&) = delete;
    MapTiles& operator=(const MapTiles&) = delete;
    ~MapTiles();

    /// The overworld comes first. Empty if the input holds no terrain.
    [[nodiscard]] const std::vector<MapDimension>& dimensions() const noexcept;

    /// Reads only the chunks that it draws, and those along two edges, so that tiles join up.
    [[nodiscard]] MapTile tile(const TileRequest& request);

    /// Scans the whole dimension.
    [[nodiscard]] HeatLayer heat(const std::string& dimension, const HeatMapQuery& query,
                                 bool log_scale) const;

private:
    class State;
    std::unique_ptr<State> state_;
};

}  // namespace nbtflow::detail
