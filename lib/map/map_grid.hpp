// Lays chunks out as a grid of a given size, and gives its cells their colours.
#pragma once

#include "map/chunk_values.hpp"

namespace nbtflow::detail {

/// One direction of the grid: stretches of chunks, with a gap for each long empty one.
class MapAxis {
public:
    struct Tick {
        /// In cells, from the start of the axis.
        double at;
        std::int64_t block;
    };

    /// `used` holds every chunk coordinate that occurs, in order.
    MapAxis(const std::vector<std::int32_t>& used, std::size_t most_gaps);

    void scale(std::int64_t chunks_per_cell, std::size_t gap_cells);

    [[nodiscard]] std::size_t cells() const noexcept;
    [[nodiscard]] std::size_t cell_of(std::int32_t chunk) const noexcept;
    [[nodiscard]] bool is_gap(std::size_t cell) const noexcept;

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
    std::int64_t chunks_per_cell_ = 1;
};

struct Rgb {
    std::uint8_t red, green, blue;
};

class MapGrid {
public:
    struct Cell {
        ChunkMark mark = ChunkMark::absent;
        float value = 0;
    };

    static constexpr Rgb absent_color{255, 255, 255};
    static constexpr Rgb no_value_color{200, 200, 200};
    static constexpr Rgb damaged_color{230, 60, 0};

    MapGrid(const ChunkValues& values, bool log_scale, std::size_t most_width,
            std::size_t most_height);

    [[nodiscard]] const Cell& at(std::size_t column, std::size_t row) const noexcept {
        return cells_[row * x.cells() + column];
    }
    [[nodiscard]] bool has(ChunkMark mark) const noexcept {
        return has_[static_cast<std::size_t>(mark)];
    }

    /// A value's place on the scale, from 0 to 1.
    [[nodiscard]] double place_of(double value) const noexcept;
    [[nodiscard]] static Rgb color_at(double place) noexcept;
    [[nodiscard]] Rgb color_of(const Cell& cell) const noexcept;

    /// Round values for the legend, between low and high.
    [[nodiscard]] std::vector<double> legend_values() const;

    /// The dimension, the scale, and what a cell is.
    [[nodiscard]] const std::string& caption() const noexcept { return caption_; }

    MapAxis x;
    MapAxis z;
    double low = 0;
    double high = 0;

private:
    bool log_scale_;
    std::array<bool, 4> has_{};
    std::vector<Cell> cells_;
    std::string caption_;
};

/// "72000", "0.25" or "1.5e+12".
[[nodiscard]] std::string legend_text(double value);

}  // namespace nbtflow::detail
