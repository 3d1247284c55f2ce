// Finds the biomes at the top of a chunk's columns.
#pragma once

#include "game/cell_decoder.hpp"
#include "map/column.hpp"

namespace nbtflow::detail {

class BiomeFinder final : public CellSink {
public:
    BiomeFinder(PaletteLooks& looks, const ChunkColumns& columns) noexcept
        : looks_(looks), columns_(columns) {}

    /// Returns false if no column needs its biome.
    bool begin() {
        biomes.fill(&plains_);
        lowest_ = std::numeric_limits<std::int32_t>::max();
        highest_ = BlockColumn::none;
        for (const BlockColumn& column : columns_) {
            if (!column.needs_biome()) continue;
            lowest_ = std::min(lowest_, column.top());
            highest_ = std::max(highest_, column.top());
        }
        return lowest_ <= highest_;
    }

    [[nodiscard]] bool needs_section(std::int64_t bottom) const override {
        return bottom <= highest_ && bottom + 16 > lowest_;
    }

    bool set_palette(std::span<const PaletteEntry> palette) override {
        palette_.clear();
        for (const PaletteEntry& entry : palette) palette_.push_back(&looks_.of_biome(entry));
        return true;
    }
    void add_uniform(const Grid& grid) override {
        static constexpr Indexes zeros{};
        (void)add(grid, zeros);
    }
    bool add(const Grid& grid, const Indexes& indexes) override {
        if (largest_index({indexes.data(), grid.cells()}) >= palette_.size()) return false;
        const unsigned shift = grid.side == 16 ? 0 : 2;
        for (std::size_t at = 0; at < layer_blocks; ++at) {
            const auto layer =
                static_cast<std::uint64_t>(grid.y ? columns_[at].top() - *grid.y : 0);
            if (layer >= section_layers) continue;
            const std::size_t row =
                static_cast<std::size_t>(layer >> shift) * grid.side + (at / 16 >> shift);
            biomes[at] = palette_[indexes[row * grid.side + (at % 16 >> shift)]];
        }
        return true;
    }
    void add_run(const Section& /*box*/, std::uint64_t /*first*/,
                 std::span<const std::uint16_t> /*indexes*/) override {}

    std::array<const BiomeLook*, layer_blocks> biomes{};

private:
    PaletteLooks& looks_;
    const ChunkColumns& columns_;
    BiomeLook plains_ = look_of_biome({});
    std::int32_t lowest_ = 0;
    std::int32_t highest_ = 0;
    std::vector<const BiomeLook*> palette_;
};

}  // namespace nbtflow::detail
