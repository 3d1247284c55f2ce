// All the sections of a chunk or a schematic as one array.
#pragma once

#include <nbtflow/game/section.hpp>

#include <vector>

namespace nbtflow {

/// One box around a model's sections, with one palette, in which each state that a cell has comes
/// once and no other does. Its cells are the smallest of theirs. The palette borrows as theirs do.
///
///     const JoinedSections all{model.blocks(), {.id = "minecraft:air"}};
///     for (const std::uint16_t index : all.section().indexes) ++counts[index];
class NBTFLOW_API JoinedSections {
public:
    /// `gap` fills what lies between the sections. Throws Errc::out_of_range if a chunk's span
    /// more than 4,096 blocks, which no world does, if a schematic's would need over 16 million
    /// cells that are nearly all gaps, or if they hold more than 65,536 states.
    JoinedSections(std::span<const Section> sections, const PaletteEntry& gap);

    /// The joined box. It lasts as long as this object. Without sections, it has no cells.
    [[nodiscard]] Section section() const& noexcept;
    /// Deleted, because the section would outlive the temporary.
    void section() const&& = delete;

private:
    Section box_;
    std::vector<PaletteEntry> palette_;
    std::vector<std::uint16_t> indexes_;
};

}  // namespace nbtflow
