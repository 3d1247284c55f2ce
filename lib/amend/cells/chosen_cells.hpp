// The cells of one chunk that a replacement changes.
#pragma once

#include "amend/cells/new_cell.hpp"
#include "game/cell_decoder.hpp"

namespace nbtflow::detail {

enum class CellFate : std::uint8_t {
    stays,
    restated,  ///< It is the same block, with other properties.
    replaced,
};

/// A section, or a part of an array of biomes, in which something changes.
struct ChangedGrid {
    struct Entry {
        /// Of those of its cells that are chosen.
        CellFate fate = CellFate::stays;
        /// Where cells are numbered: what it is, and what it becomes.
        NumberedBlock old{};
        NumberedBlock successor{};
        /// How many cells have it, and how many of those change.
        std::uint32_t cells = 0;
        std::uint32_t changed = 0;
        /// For messages.
        std::string_view name{};
    };

    Grid grid;
    /// Null where the chunk has no sections, and for one that it leaves out as air.
    const StoredSection* stored = nullptr;
    std::vector<Entry> entries;
    std::array<std::uint16_t, section_blocks> indexes{};
    std::array<CellFate, section_blocks> fates{};

    [[nodiscard]] std::int64_t section_y() const noexcept { return grid.y.value_or(0) >> 4; }
};

/// It borrows from the CellChooser that made it, until that takes the next chunk.
struct ChosenCells {
    const Terrain& terrain;
    const NewCell& to;
    ChunkPosition place;
    /// Those that the chunk stores come first.
    std::span<const ChangedGrid> grids;
    std::uint64_t cells = 0;

    [[nodiscard]] const ChangedGrid* section_at(std::int64_t section_y) const noexcept {
        for (const ChangedGrid& grid : grids) {
            if (grid.section_y() == section_y) return &grid;
        }
        return nullptr;
    }

    /// Of a block. A chunk that lies in the wrong slot may place things by either position.
    [[nodiscard]] CellFate fate_at(const BlockPosition& at) const noexcept {
        const bool is_here = (at.x >> 4 == place.x && at.z >> 4 == place.z) ||
                             (at.x >> 4 == terrain.facts.x && at.z >> 4 == terrain.facts.z);
        const ChangedGrid* const section = is_here ? section_at(at.y >> 4) : nullptr;
        if (section == nullptr) return CellFate::stays;
        return section
            ->fates[static_cast<std::size_t>((at.y & 15) << 8 | (at.z & 15) << 4 | (at.x & 15))];
    }
};

}  // namespace nbtflow::detail
