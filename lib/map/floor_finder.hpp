// Looks down a chunk's sections until every column has a floor.
#pragma once

#include "game/cell_decoder.hpp"
#include "map/column.hpp"

#include <numeric>
#include <utility>

namespace nbtflow::detail {

class FloorFinder final : public CellSink {
public:
    explicit FloorFinder(PaletteLooks& looks) noexcept : looks_(looks) {}

    void begin(bool is_nether) {
        is_nether_ = is_nether;
        columns.fill({});
        roofs_.fill({});
        has_roof_ = false;
        open_.resize(layer_blocks);
        std::iota(open_.begin(), open_.end(), std::uint8_t{0});
    }

    [[nodiscard]] bool starts_at_top() const noexcept override { return true; }
    [[nodiscard]] bool needs_section(std::int64_t /*bottom*/) const override {
        return !open_.empty();
    }
    [[nodiscard]] bool is_search() const noexcept override { return true; }
    [[nodiscard]] bool takes_bytes() const noexcept override { return true; }

    bool set_palette(std::span<const PaletteEntry> palette) override {
        blocks_.clear();
        kinds_.clear();
        for (const PaletteEntry& entry : palette)
            kinds_.push_back(blocks_.emplace_back(&looks_.of_block(entry))->kind);
        return std::ranges::any_of(kinds_, [](auto kind) { return kind != BlockLook::clear; });
    }

    void add_uniform(const Grid& grid) override {
        static constexpr std::array<std::uint8_t, section_blocks> zeros{};
        descend(grid, zeros.data());
    }
    bool add(const Grid& grid, const Indexes& indexes) override {
        if (largest_index({indexes.data(), section_blocks}) >= kinds_.size()) return false;
        descend(grid, indexes.data());
        return true;
    }
    void add_bytes(const Grid& grid, const ByteIndexes& indexes) override {
        descend(grid, indexes.data());
    }
    void add_run(const Section& /*box*/, std::uint64_t /*first*/,
                 std::span<const std::uint16_t> /*indexes*/) override {}

    ChunkColumns columns;

private:
    /// Below a roof, the floor is that of the first tall opening, or else of the tallest.
    struct Roof {
        /// The lowest solid block so far; BlockColumn::none in a column without a roof.
        std::int32_t ceiling = BlockColumn::none;
        std::int32_t tallest = 0;
    };

    template <class Index>
    void descend(const Grid& grid, const Index* indexes) {
        const auto bottom = static_cast<std::int32_t>(grid.y.value_or(0));
        std::erase_if(open_, [&](std::uint8_t at) { return descend(at, bottom, indexes + at); });
    }

    /// Returns whether the column is done.
    template <class Index>
    bool descend(std::size_t at, std::int32_t bottom, const Index* cells) {
        BlockColumn& column = columns[at];
        const BlockLook::Kind* const kinds = kinds_.data();
        std::int32_t layer = 15;
        const auto index = [&] { return cells[static_cast<std::size_t>(layer) * layer_blocks]; };
        if (!has_roof_ || roofs_[at].ceiling == BlockColumn::none) {
            for (; layer >= 0 && kinds[index()] < BlockLook::solid; --layer) {
                if (kinds[index()] != BlockLook::clear)
                    column.meet(*blocks_[index()], bottom + layer);
            }
            if (layer < 0) return column.water_y >= bottom + BlockColumn::deepest_water;
            PaletteLooks::Block& floor = *blocks_[index()];
            column.meet(floor, bottom + layer);
            if (!is_roof(floor, bottom + layer)) return true;
            has_roof_ = true;
            roofs_[at].ceiling = bottom + layer--;
        }
        constexpr std::int32_t tall_opening = 12;
        for (Roof& roof = roofs_[at]; layer >= 0; --layer) {
            if (kinds[index()] < BlockLook::solid) continue;
            const std::int32_t y = bottom + layer;
            const std::int32_t opening = std::exchange(roof.ceiling, y) - y - 1;
            // A column that is solid all the way shows the rock below its roof.
            if (opening <= roof.tallest && !column.floor->is_bedrock) continue;
            column = {.floor = blocks_[index()], .floor_y = y};
            roof.tallest = std::max(roof.tallest, opening);
            if (opening >= tall_opening) return true;
        }
        return false;
    }

    /// The bedrock on the End's pillars lies lower, and its gateways' too.
    [[nodiscard]] bool is_roof(const BlockLook& block, std::int32_t y) const noexcept {
        constexpr std::int32_t nether_roof = 127;
        return block.is_bedrock ? y >= nether_roof - 4 : is_nether_ && y == nether_roof;
    }

    PaletteLooks& looks_;
    bool is_nether_ = false;
    bool has_roof_ = false;
    std::array<Roof, layer_blocks> roofs_;
    std::vector<std::uint8_t> open_;  // The columns that are not done.
    std::vector<PaletteLooks::Block*> blocks_;
    std::vector<BlockLook::Kind> kinds_;
};

}  // namespace nbtflow::detail
