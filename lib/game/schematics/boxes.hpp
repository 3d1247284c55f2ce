// What the formats share in decoding a box of cells.
#pragma once

#include "game/cell_decoder.hpp"
#include "stored_value.hpp"

#include <algorithm>

namespace nbtflow::detail {

/// One place is kept for the entry of void, so that every index fits 16 bits.
inline constexpr std::size_t most_box_entries = 0xffff;

/// The number of cells, or the largest number if there are more.
[[nodiscard]] std::uint64_t cells_in(const Section::Size& size) noexcept;

/// From `Width`, `Height` and `Length`, which are unsigned.
[[nodiscard]] Section::Size size_by_names(const StoredValue& compound);

/// From a list of three.
[[nodiscard]] Section::Size size_in(const StoredValue& list);

/// From the list `size`, as both editions' structures have it.
[[nodiscard]] inline Section::Size size_in_root(const StoredValue& root) {
    return size_in(root["size"]);
}

/// The one layer of cells that gives a box a biome for each column.
[[nodiscard]] Section columns_of(const Section::Size& size) noexcept;

/// Throws unless `data` has `found` values for as many cells. Call it before anything is sized.
void require_cells(const StoredValue& data, std::size_t found, const Section::Size& size);

/// The bytes of an array that must have one for each cell.
[[nodiscard]] BytesView byte_for_each_cell(const StoredValue& array, const Section::Size& size);

/// "3 x 4 x 5".
[[nodiscard]] std::string spell_size(const Section::Size& size);

/// A list of block states as a chunk of Java Edition has it.
[[nodiscard]] std::vector<PaletteEntry> read_block_palette(const StoredValue& list);

/// Throws if a palette with that many entries is too long.
void require_small_palette(const StoredValue& palette, std::size_t entries);

[[noreturn]] void fail_index(const StoredValue& data, std::int64_t index, std::size_t entries);

/// Classic and Indev had blocks, such as cloth, whose numbers later went to others.
[[nodiscard]] ForgeIds names_before_alpha();

/// Whether the sink has any use for cells with this palette, which it now has.
[[nodiscard]] inline bool offer_palette(CellSink& sink, std::span<const PaletteEntry> palette) {
    return sink.set_palette(palette) || !sink.is_search();
}

/// Gives the sink `index_of(cell)` for each cell of the box in turn, a few thousand at a time.
template <class IndexOf>
void feed_box(CellSink& sink, const Section& box, IndexOf index_of) {
    const std::uint64_t cells = cells_in(box.size);
    std::array<std::uint16_t, section_blocks> run;
    for (std::uint64_t first = 0; first < cells; first += run.size()) {
        const auto size =
            static_cast<std::size_t>(std::min<std::uint64_t>(run.size(), cells - first));
        for (std::size_t i = 0; i < size; ++i)
            run[i] = static_cast<std::uint16_t>(index_of(static_cast<std::size_t>(first + i)));
        sink.add_run(box, first, {run.data(), size});
    }
}

/// The same for blocks without a palette: `state_of(cell)` is an id times 16 plus a variant.
template <class StateOf>
void feed_numbered_box(CellSink& sink, const Section& box, StateOf state_of) {
    std::vector<std::int32_t> entry_of(std::size_t{1} << 16U, -1);
    std::vector<std::int32_t> states;
    const auto cells = static_cast<std::size_t>(cells_in(box.size));
    for (std::size_t cell = 0; cell < cells; ++cell) {
        const std::uint16_t state = state_of(cell);
        if (entry_of[state] >= 0) continue;
        entry_of[state] = static_cast<std::int32_t>(states.size());
        states.push_back(state);
    }
    NumberedCells numbered;
    numbered.set_block_states(std::move(states));
    if (!offer_palette(sink, numbered.palette)) return;
    feed_box(sink, box, [&](std::size_t cell) { return entry_of[state_of(cell)]; });
}

}  // namespace nbtflow::detail
