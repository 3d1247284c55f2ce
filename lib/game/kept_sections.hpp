// Keeps the decoded sections of one chunk or schematic, for GameModel.
#pragma once

#include "cell_decoder.hpp"

#include <deque>

namespace nbtflow::detail {

/// Its sections last until the next read().
class KeptSections final : private CellSink {
public:
    explicit KeptSections(Terrain::Layer layer) noexcept : decoder_(layer) {}

    void read(const GameDocument& document);

    /// From the bottom up.
    [[nodiscard]] std::span<const Section> sections(unsigned layer = 0) const noexcept;
    [[nodiscard]] const Terrain& terrain() const noexcept { return decoder_.terrain(); }

private:
    /// Where a section's parts start, since the vectors move while they grow.
    struct Place {
        std::size_t first_entry;
        std::size_t entries;
        std::optional<std::size_t> first_index;  // None if all are 0.
    };

    bool begin_block_layer(unsigned layer) override;
    bool set_palette(std::span<const PaletteEntry> palette) override;
    void add_uniform(const Grid& grid) override;
    bool add(const Grid& grid, const Indexes& indexes) override;
    void add_run(const Section& box, std::uint64_t first,
                 std::span<const std::uint16_t> indexes) override;

    CellDecoder decoder_;
    ChunkPosition chunk_;
    unsigned layer_ = 0;
    std::size_t first_entry_ = 0;  // Of the current palette.
    std::vector<Section> sections_;
    std::vector<Place> places_;
    std::vector<PaletteEntry> entries_;
    std::vector<std::uint16_t> indexes_;
    std::deque<std::string> copies_;  // The ids and properties that the document lacks.
};

}  // namespace nbtflow::detail
