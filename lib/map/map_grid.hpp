// A map as a grid of coloured cells with its axes, ready to be drawn or typed.
#pragma once

#include "map/heat_scale.hpp"

namespace nbtflow::detail {

class Relief;

/// One direction of the grid: stretches of units, with a gap for each long empty one. A unit is a
/// chunk of a heat map, or a pixel of terrain.
class MapAxis {
public:
    struct Tick {
        /// In cells, from the start of the axis.
        double at;
        std::int64_t block;
    };

    /// `used` holds every unit that occurs, in order.
    MapAxis(const std::vector<std::int64_t>& used, std::int64_t blocks_per_unit,
            std::size_t most_gaps);

    void scale(std::int64_t units_per_cell, std::size_t gap_cells);

    [[nodiscard]] std::size_t cells() const noexcept;
    /// None outside the stretches.
    [[nodiscard]] std::optional<std::size_t> cell_of(std::int64_t unit) const noexcept;
    [[nodiscard]] bool is_gap(std::size_t cell) const noexcept;
    [[nodiscard]] bool has_gaps() const noexcept { return stretches_.size() > 1; }
    [[nodiscard]] std::int64_t blocks_per_cell() const noexcept {
        return blocks_per_unit_ * units_per_cell_;
    }
    [[nodiscard]] std::int64_t first_block() const noexcept {
        return stretches_.front().first * blocks_per_unit_;
    }
    [[nodiscard]] std::int64_t last_block() const noexcept {
        return (stretches_.back().last + 1) * blocks_per_unit_ - 1;
    }

    /// Round block coordinates, and the start of each stretch that has none, at least this far
    /// apart.
    [[nodiscard]] std::vector<Tick> ticks(double least_cells) const;

private:
    struct Stretch {
        std::int64_t first;
        std::int64_t last;
        std::size_t cell = 0;
    };

    [[nodiscard]] std::size_t end_of(const Stretch& stretch) const noexcept;

    std::vector<Stretch> stretches_;
    std::int64_t blocks_per_unit_;
    std::int64_t units_per_cell_ = 1;
};

struct GridSize {
    std::size_t width;
    std::size_t height;
};

struct MapGrid {
    /// What a cell shows. From `lowest` on come the four quarters of the scale.
    enum class Kind : std::uint8_t { absent, no_value, zero, damaged, terrain, lowest };

    struct Cell {
        Rgb color = absent_color;
        Kind kind = Kind::absent;
    };

    static constexpr Rgb absent_color{255, 255, 255};
    static constexpr Rgb no_value_color{200, 200, 200};

    /// For a kind before `terrain`.
    [[nodiscard]] static Cell sample_of(Kind kind) noexcept;
    [[nodiscard]] static Cell cell_at(double place) noexcept;

    [[nodiscard]] const Cell& at(std::size_t column, std::size_t row) const noexcept {
        return cells[row * x.cells() + column];
    }
    [[nodiscard]] bool has(Kind kind) const noexcept {
        return std::ranges::find(cells, kind, &Cell::kind) != cells.end();
    }

    MapAxis x;
    MapAxis z;
    std::vector<Cell> cells{};
    std::optional<HeatScale> scale{};
    /// The dimension, the scale, and what a cell is.
    std::string caption{};
    bool is_terrain = false;
};

/// A cell for each chunk, or for as few as make it fit.
[[nodiscard]] MapGrid heat_grid(const ChunkValues& values, bool log_scale, GridSize most);

/// Only the axes, with gaps where it would not fit without. None if it does not fit even so.
[[nodiscard]] std::optional<MapGrid> grid_around(const Relief& relief, GridSize most);

/// A cell for each pixel, after halving the relief until it fits.
[[nodiscard]] MapGrid terrain_grid(const Relief& relief, const std::string& dimension,
                                   GridSize most);

/// The pixels alone, and transparent where there is no terrain. `axes` is from grid_around().
[[nodiscard]] Bytes bare_png(const Relief& relief, const MapGrid& axes);

/// Turns the terrain grey, and colours the chunks whose value is not 0.
void lay_heat_over(MapGrid& terrain, const ChunkValues& values, bool log_scale);

/// With a title, axes and a legend. Throws Errc::unsupported in a build without libpng.
[[nodiscard]] Bytes framed_png(const MapGrid& grid, const std::string& title);

/// The size of the grid that text_of() fits into a terminal.
[[nodiscard]] GridSize grid_size_for(const HeatMap::TextSize& size);
[[nodiscard]] std::string text_of(const MapGrid& grid, const std::string& title, bool color);

}  // namespace nbtflow::detail
