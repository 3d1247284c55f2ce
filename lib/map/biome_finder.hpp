// Finds the biomes at the top of a chunk's columns.
#pragma once

#include "game/cell_decoder.hpp"
#include "map/column.hpp"

#include <utility>

namespace nbtflow::detail {

class BiomeFinder final : public CellSink {
public:
    BiomeFinder(PaletteLooks& looks, const ChunkColumns& columns) noexcept
        : looks_(looks), columns_(columns) {}

    /// Returns false if no column needs its biome.
    bool begin() {
        biomes.fill(&plains_);
        is_first_ = true;
        stored_ = {};
        std::int32_t lowest = std::numeric_limits<std::int32_t>::max();
        std::int32_t highest = BlockColumn::none;
        for (const BlockColumn& column : columns_) {
            if (!column.needs_biome()) continue;
            lowest = std::min(lowest, column.top());
            highest = std::max(highest, column.top());
        }
        lowest_ = lowest;
        highest_ = highest;
        return lowest_ <= highest_;
    }

    /// Most chunks store one biome at their surface, in the same bytes as the chunk before. That
    /// spares reading the chunk again. Returns false if its biomes must be decoded.
    bool recall(const Terrain& blocks) {
        if (blocks.is_bedrock || blocks.has_other_biomes) return false;
        std::optional<std::string_view> common;
        for (const StoredSection& section : blocks.sections) {
            if (!needs_section(16 * section.y.value_or(0))) continue;
            if (common && *common != to_chars(section.biomes)) return false;
            common = to_chars(section.biomes);
        }
        stored_ = common.value_or("");
        if (stored_.empty() || stored_ != last_stored_) return false;
        biomes.fill(&last_biome_);
        return true;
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
        if (!stored_.empty()) {
            last_stored_ = stored_;
            last_biome_ = *palette_[0];
        }
        // Sections come in any order, so only the first may speak for the columns of others.
        if (std::exchange(is_first_, false)) return biomes.fill(palette_[0]);
        const BiomeLook* const biome = palette_[0];
        for (std::size_t at = 0; at < layer_blocks; ++at) {
            if (layer_of(at, grid) < section_layers) biomes[at] = biome;
        }
    }
    bool add(const Grid& grid, const Indexes& indexes) override {
        if (largest_index({indexes.data(), grid.cells()}) >= palette_.size()) return false;
        if (palette_.size() == 1) {
            add_uniform(grid);
            return true;
        }
        is_first_ = false;
        const unsigned shift = grid.side == 16 ? 0 : 2;
        for (std::size_t at = 0; at < layer_blocks; ++at) {
            const std::uint64_t layer = layer_of(at, grid);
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
    /// Of a column's top within a grid; past its layers if it lies above or below.
    [[nodiscard]] std::uint64_t layer_of(std::size_t at, const Grid& grid) const noexcept {
        return static_cast<std::uint64_t>(grid.y ? columns_[at].top() - *grid.y : 0);
    }

    PaletteLooks& looks_;
    const ChunkColumns& columns_;
    BiomeLook plains_ = look_of_biome({});
    bool is_first_ = true;
    std::string_view stored_;  // What all the sections that are needed store, if it is the same.
    std::string last_stored_;
    BiomeLook last_biome_{};
    std::int32_t lowest_ = 0;
    std::int32_t highest_ = 0;
    std::vector<const BiomeLook*> palette_;
};

}  // namespace nbtflow::detail
