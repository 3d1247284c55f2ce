// Adds up blocks or biomes by id, or by id and height, so that few rows stand for many cells.
#pragma once

#include "indexes.hpp"

#include <optional>
#include <string>
#include <vector>

namespace nbtflow::detail {

/// One id, whatever its properties.
struct CellKind {
    /// Its cells in the layers of the sections that start at `y`.
    struct Slab {
        std::int64_t y = 0;
        std::array<std::uint64_t, section_layers> cells{};
    };

    std::string id;
    std::string modern_id{};  ///< Empty if it has none, or nothing needs it.
    bool is_wanted = false;

    // What CellCounts holds of it, without a height and with one.
    std::uint64_t cells = 0;
    std::vector<Slab> slabs{};
};

/// A chunk's cells count only once it is committed. The kinds must last until they are drained.
class CellCounts {
public:
    /// `cells` is not 0.
    void add(CellKind& kind, std::uint64_t cells) { totals_.push_back({&kind, cells}); }
    void add(CellKind& kind, std::int64_t y, const LayerCounts& cells) {
        layers_.push_back({&kind, y, cells});
    }

    void commit();
    void roll_back() noexcept;

    /// Calls `take(kind, y, cells)` for all that is committed, and forgets it.
    template <class Take>
    void drain(const Take& take) {
        for (const CellKind* kind : held_) {
            if (kind->cells != 0) take(*kind, std::nullopt, kind->cells);
            for (const CellKind::Slab& slab : kind->slabs) {
                for (unsigned layer = 0; layer < section_layers; ++layer) {
                    if (slab.cells[layer] != 0) take(*kind, slab.y + layer, slab.cells[layer]);
                }
            }
        }
        clear();
    }

    /// Forgets what is committed too.
    void clear() noexcept;

private:
    struct Total {
        CellKind* kind;
        std::uint64_t cells;
    };
    struct Layers {
        CellKind* kind;
        std::int64_t y;
        LayerCounts cells;
    };

    void hold(CellKind& kind);

    std::vector<Total> totals_;
    std::vector<Layers> layers_;
    std::vector<CellKind*> held_;
};

}  // namespace nbtflow::detail
