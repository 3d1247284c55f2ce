// Moves a chunk's counts into their kinds.
#include "cell_counts.hpp"

#include <algorithm>

namespace nbtflow::detail {

void CellCounts::hold(CellKind& kind) {
    if (kind.cells == 0 && kind.slabs.empty()) held_.push_back(&kind);
}

void CellCounts::commit() {
    for (const Total& total : totals_) {
        hold(*total.kind);
        total.kind->cells += total.cells;
    }
    for (const Layers& layers : layers_) {
        hold(*layers.kind);
        // A world has at most 256 heights of sections, and a kind is found at few of them.
        std::vector<CellKind::Slab>& slabs = layers.kind->slabs;
        const auto known = std::ranges::find(slabs, layers.y, &CellKind::Slab::y);
        if (known == slabs.end()) {
            slabs.push_back({.y = layers.y});
            std::ranges::copy(layers.cells, slabs.back().cells.begin());
        } else {
            for (std::size_t i = 0; i < section_layers; ++i) known->cells[i] += layers.cells[i];
        }
    }
    roll_back();
}

void CellCounts::roll_back() noexcept {
    totals_.clear();
    layers_.clear();
}

void CellCounts::clear() noexcept {
    for (CellKind* kind : held_) {
        kind->cells = 0;
        kind->slabs.clear();
    }
    held_.clear();
    roll_back();
}

}  // namespace nbtflow::detail
