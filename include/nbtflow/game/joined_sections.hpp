// All the sections of a chunk as one array.
#pragma once

#include <nbtflow/game/section.hpp>

#include <vector>

namespace nbtflow {

/// One box around a chunk's sections, with one palette, in which each state that a cell has comes
/// once and no other does. Its cells are the smallest of theirs. The palette borrows as theirs do.
///
///     const JoinedSections all{model.blocks(), air};
///     for (const std::uint16_t index : all.section().indexes) ++counts[index];
class NBTFLOW_API JoinedSections {
public:
    /// `gap` fills what lies between the sections. Throws Errc::out_of_range if they span more than
    /// 4,096 blocks, which no world does, or hold more than 65,536 states.
    JoinedSections(std::span<const Section> sections, const PaletteEntry& gap);

    /// It lasts as long as this object. Without sections, it has no cells.
    [[nodiscard]] Section section() const noexcept;

private:
    Section box_;
    std::vector<PaletteEntry> palette_;
    std::vector<std::uint16_t> indexes_;
};

}  // namespace nbtflow
