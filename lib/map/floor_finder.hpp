// Looks down a chunk's sections until every column has a floor.
#pragma once

#include "game/cell_decoder.hpp"
#include "map/column.hpp"

namespace nbtflow::detail {

class FloorFinder final : public CellSink {
public:
    explicit FloorFinder(PaletteLooks& looks) noexcept : looks_(looks) {}

    void begin(bool is_nether);

    [[nodiscard]] bool starts_at_top() const noexcept override { return true; }
    [[nodiscard]] bool needs_section(std::int64_t bottom) const override;
    [[nodiscard]] bool is_search() const noexcept override { return true; }
    [[nodiscard]] bool takes_bytes() const noexcept override { return true; }

    bool set_palette(std::span<const PaletteEntry> palette) override;
    void add_uniform(const Grid& grid) override;
    bool add(const Grid& grid, const Indexes& indexes) override;
    void add_bytes(const Grid& grid, const ByteIndexes& indexes) override;
    void add_run(const Section& /*box*/, std::uint64_t /*first*/,
                 std::span<const std::uint16_t> /*indexes*/) override {}

    ChunkColumns columns;

private:
    /// A bit for each column.
    using ColumnBits = std::array<std::uint64_t, layer_blocks / 64>;

    /// Where a section has the blocks of each kind that is not clear.
    struct Found {
        BlockBits floor{};
        BlockBits water{};
        BlockBits glass{};
    };

    /// Below a roof, the floor is that of the first tall opening, or else of the tallest.
    struct Roof {
        /// The lowest solid block so far.
        std::int32_t ceiling = 0;
        std::int32_t tallest = 0;
    };

    [[nodiscard]] BlockBits find(const ByteIndexes& indexes, BlockLook::Kind first,
                                 BlockLook::Kind last);
    template <class Index>
    void descend(const Grid& grid, const Index* indexes, const Found& found);
    /// Returns whether the column is done.
    bool meet_below_roof(std::size_t at, PaletteLooks::Block& block, std::int32_t y) noexcept;
    [[nodiscard]] bool is_roof(const BlockLook& block, std::int32_t y) const noexcept;

    PaletteLooks& looks_;
    const IndexKernels& kernels_ = best_kernels();
    bool is_nether_ = false;
    ColumnBits open_{};  // Nothing has hidden what is below.
    ColumnBits wet_{};
    ColumnBits roofed_{};            // Not done with.
    std::int32_t lowest_water_ = 0;  // Of the surfaces.
    std::array<Roof, layer_blocks> roofs_;
    std::vector<PaletteLooks::Block*> blocks_;
    std::vector<std::uint8_t> sought_;
};

}  // namespace nbtflow::detail
