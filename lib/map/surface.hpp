// What is seen of a chunk or a schematic from above.
#pragma once

#include "map/palette_looks.hpp"

#include <memory>
#include <vector>

namespace nbtflow::detail {

/// One column of blocks, or the mean of several.
struct Ground {
    static constexpr std::uint8_t damaged = 255;
    static constexpr int steps_per_block = 8;

    Rgb color{};
    /// 0 where there is nothing, `damaged`, or else how many means this is the mean of.
    std::uint8_t weight = 0;
    /// In steps.
    std::int16_t height = 0;

    [[nodiscard]] bool is_terrain() const noexcept { return weight != 0 && weight != damaged; }
};

/// Rows of 16 columns: those of a chunk, or one row of a schematic.
struct Surface {
    /// In blocks. `x` is a multiple of 16, and so is a chunk's `z`.
    std::int64_t x = 0;
    std::int64_t z = 0;
    std::vector<Ground> columns{};

    [[nodiscard]] static Surface of_damaged(ChunkPosition chunk) {
        return {std::int64_t{16} * chunk.x, std::int64_t{16} * chunk.z,
                std::vector<Ground>(256, {.weight = Ground::damaged})};
    }
};

/// It goes by the blocks alone, since a heightmap may be stale or missing. For one thread.
class SurfaceReader {
public:
    SurfaceReader();
    SurfaceReader(const SurfaceReader&) = delete;
    SurfaceReader& operator=(const SurfaceReader&) = delete;
    ~SurfaceReader();

    /// Adds nothing if there is nothing to see, or if it throws. Returns false for a document that
    /// is neither terrain nor a schematic.
    bool read(const GameDocument& document, std::vector<Surface>& surfaces);

    void take_unknown(UnknownBlocks& all) { looks_.take_unknown(all); }

private:
    class ChunkView;

    PaletteLooks looks_;
    std::unique_ptr<ChunkView> chunk_;
};

}  // namespace nbtflow::detail
