// Breaks the axes at long gaps, and bins chunks or pixels into cells.
#include "map/map_grid.hpp"

#include "map/canvas.hpp"
#include "map/relief.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

namespace nbtflow::detail {
namespace {

constexpr std::int64_t blocks_per_chunk = 16;

std::size_t gaps_allowed(std::size_t cells) { return std::min<std::size_t>(cells / 10, 24); }

MapAxis axis_of(const ChunkValues& values, std::int32_t ChunkPosition::*coordinate,
                std::size_t most_cells) {
    std::set<std::int32_t> used;
    values.for_each([&](ChunkPosition chunk, ChunkMark /*mark*/, double /*value*/) {
        used.insert(chunk.*coordinate);
    });
    return {{used.begin(), used.end()}, blocks_per_chunk, gaps_allowed(most_cells)};
}

/// Returns whether the grid then fits.
bool scale_axes(MapGrid& grid, std::int64_t units_per_cell, GridSize most) {
    for (MapAxis* axis : {&grid.x, &grid.z}) axis->scale(units_per_cell, 0);
    const std::size_t gap_cells = 2 + std::max(grid.x.cells(), grid.z.cells()) / 100;
    for (MapAxis* axis : {&grid.x, &grid.z}) axis->scale(units_per_cell, gap_cells);
    return grid.x.cells() <= most.width && grid.z.cells() <= most.height;
}

std::string square_of(std::int64_t side) {
    return std::to_string(side) + 'x' + std::to_string(side);
}

std::string caption_start(const std::string& dimension) {
    return dimension.empty() ? "" : dimension + "; ";
}

/// Gives each pixel that shows something, lit, with the column and the row of its cell.
template <class Take>
void for_each_pixel(const Relief& relief, const MapGrid& axes, const Take& take) {
    relief.shade([&](std::int64_t x, std::int64_t z, const Relief::Patch& patch) {
        // Only an empty pixel has no cell.
        std::array<std::size_t, Relief::side> columns{};
        for (std::size_t& column : columns) column = axes.x.cell_of(x++).value_or(0);
        for (std::size_t first = 0; first < patch.size(); first += columns.size()) {
            const std::size_t row = axes.z.cell_of(z++).value_or(0);
            for (std::size_t i = 0; i < columns.size(); ++i) {
                if (patch[first + i].weight != 0) take(columns[i], row, patch[first + i]);
            }
        }
    });
}

}  // namespace

MapAxis::MapAxis(const std::vector<std::int64_t>& used, std::int64_t blocks_per_unit,
                 std::size_t most_gaps)
    : blocks_per_unit_(blocks_per_unit) {
    // A gap is worth a break if it is wider than 32 units and than a good part of what is drawn.
    const auto width_before = [&](std::size_t i) { return used[i] - used[i - 1]; };
    const auto least = static_cast<std::int64_t>(std::max<std::size_t>(32, used.size() / 4));
    std::vector<std::size_t> breaks;
    for (std::size_t i = 1; i < used.size(); ++i) {
        if (width_before(i) > least) breaks.push_back(i);
    }
    std::stable_sort(breaks.begin(), breaks.end(), [&](std::size_t a, std::size_t b) {
        return width_before(a) > width_before(b);
    });
    breaks.resize(std::min(breaks.size(), most_gaps));
    breaks.push_back(used.size());
    std::sort(breaks.begin(), breaks.end());
    for (std::size_t first = 0; const std::size_t end : breaks) {
        stretches_.push_back({used[first], used[end - 1]});
        first = end;
    }
}

void MapAxis::scale(std::int64_t units_per_cell, std::size_t gap_cells) {
    units_per_cell_ = units_per_cell;
    for (std::size_t cell = 0; Stretch & stretch : stretches_) {
        stretch.cell = cell;
        cell = end_of(stretch) + gap_cells;
    }
}

std::size_t MapAxis::end_of(const Stretch& stretch) const noexcept {
    return stretch.cell +
           static_cast<std::size_t>((stretch.last - stretch.first) / units_per_cell_) + 1;
}

std::size_t MapAxis::cells() const noexcept { return end_of(stretches_.back()); }

std::optional<std::size_t> MapAxis::cell_of(std::int64_t unit) const noexcept {
    const auto stretch = std::partition_point(stretches_.begin(), stretches_.end(),
                                              [&](const Stretch& one) { return one.last < unit; });
    if (stretch == stretches_.end() || unit < stretch->first) return std::nullopt;
    const std::int64_t units = unit - stretch->first;
    // Terrain asks for every pixel of two edges of each patch, and a division is slow.
    return stretch->cell +
           static_cast<std::size_t>(units_per_cell_ > 1 ? units / units_per_cell_ : units);
}

bool MapAxis::is_gap(std::size_t cell) const noexcept {
    return std::none_of(stretches_.begin(), stretches_.end(),
                        [&](const Stretch& one) { return cell >= one.cell && cell < end_of(one); });
}

std::vector<MapAxis::Tick> MapAxis::ticks(double least_cells) const {
    const auto cell_blocks = static_cast<double>(blocks_per_cell());
    const auto step =
        static_cast<std::int64_t>(round_step(std::max(1.0, least_cells * cell_blocks)));
    std::vector<Tick> ticks;

    const auto add = [&](const Stretch& stretch, std::int64_t block) {
        const double at =
            static_cast<double>(stretch.cell) +
            static_cast<double>(block - stretch.first * blocks_per_unit_) / cell_blocks;
        const bool has_room = std::none_of(ticks.begin(), ticks.end(), [&](const Tick& tick) {
            return std::abs(tick.at - at) < least_cells - 1e-9;
        });
        if (has_room) ticks.push_back({at, block});
    };
    const auto first_round = [&](const Stretch& stretch) {
        const std::int64_t start = stretch.first * blocks_per_unit_;
        return start + ((step - start % step) % step);
    };
    for (const Stretch& stretch : stretches_) {
        if (first_round(stretch) > (stretch.last + 1) * blocks_per_unit_)
            add(stretch, stretch.first * blocks_per_unit_);
    }
    for (const Stretch& stretch : stretches_) {
        for (std::int64_t block = first_round(stretch);
             block <= (stretch.last + 1) * blocks_per_unit_; block += step)
            add(stretch, block);
    }
    return ticks;
}

MapGrid::Cell MapGrid::sample_of(Kind kind) noexcept {
    constexpr std::array colors{absent_color, no_value_color, HeatScale::zero_color, damaged_color};
    return {colors[static_cast<std::size_t>(kind)], kind};
}

MapGrid::Cell MapGrid::cell_at(double place) noexcept {
    const int quarter = std::clamp(static_cast<int>(place * 4), 0, 3);
    return {HeatScale::color_at(place),
            static_cast<Kind>(static_cast<int>(Kind::lowest) + quarter)};
}

MapGrid heat_grid(const ChunkValues& values, bool log_scale, GridSize most) {
    MapGrid grid{axis_of(values, &ChunkPosition::x, most.width),
                 axis_of(values, &ChunkPosition::z, most.height)};
    std::int64_t side = 1;
    while (!scale_axes(grid, side, most)) side += 1 + side / 8;

    const std::size_t width = grid.x.cells();
    std::vector<std::pair<ChunkMark, double>> highest(width * grid.z.cells());
    values.for_each([&](ChunkPosition chunk, ChunkMark mark, double value) {
        auto& cell = highest[grid.z.cell_of(chunk.z).value_or(0) * width +
                             grid.x.cell_of(chunk.x).value_or(0)];
        cell = std::max(cell, {mark, value});
    });
    const HeatScale& scale = grid.scale.emplace(values, log_scale);
    grid.cells.reserve(highest.size());
    for (const auto& [mark, value] : highest) {
        using Kind = MapGrid::Kind;
        constexpr std::array kinds{Kind::absent, Kind::no_value, Kind::zero, Kind::damaged};
        grid.cells.push_back(mark == ChunkMark::value && value != 0
                                 ? MapGrid::cell_at(scale.place_of(value))
                                 : MapGrid::sample_of(kinds[static_cast<std::size_t>(mark)]));
    }
    grid.caption = caption_start(values.dimension) + (log_scale ? "log scale; " : "") +
                   (side == 1 ? "a cell is a chunk"
                              : "a cell is the highest of " + square_of(side) + " chunks");
    return grid;
}

std::optional<MapGrid> grid_around(const Relief& relief, GridSize most) {
    const auto [columns, rows] = relief.used_pixels();
    const auto axis = [&](const std::vector<std::int64_t>& used, std::size_t cells) {
        const bool fits = used.back() - used.front() < static_cast<std::int64_t>(cells);
        return MapAxis{used, relief.blocks_per_pixel(), fits ? 0 : gaps_allowed(cells)};
    };
    MapGrid grid{axis(columns, most.width), axis(rows, most.height)};
    return scale_axes(grid, 1, most) ? std::optional{std::move(grid)} : std::nullopt;
}

MapGrid terrain_grid(const Relief& relief, const std::string& dimension, GridSize most) {
    std::optional<MapGrid> fitted = grid_around(relief, most);
    if (!fitted) return terrain_grid(relief.halved(), dimension, most);
    MapGrid grid = std::move(*fitted);
    const std::size_t width = grid.x.cells();
    grid.cells.resize(width * grid.z.cells());
    for_each_pixel(relief, grid, [&](std::size_t column, std::size_t row, const Ground& pixel) {
        grid.cells[row * width + column] = {
            pixel.color, pixel.is_terrain() ? MapGrid::Kind::terrain : MapGrid::Kind::damaged};
    });
    const std::int64_t side = relief.blocks_per_pixel();
    grid.caption = caption_start(dimension) + "a cell is " +
                   (side == 1 ? "a block" : square_of(side) + " blocks");
    grid.is_terrain = true;
    return grid;
}

Bytes bare_png(const Relief& relief, const MapGrid& axes) {
    Picture picture{axes.x.cells(), axes.z.cells(), Picture::rgba};
    for_each_pixel(relief, axes, [&](std::size_t column, std::size_t row, const Ground& pixel) {
        picture.set(column, row, pixel.color);
    });
    return picture.png();
}

void lay_heat_over(MapGrid& terrain, const ChunkValues& values, bool log_scale) {
    const HeatScale& scale = terrain.scale.emplace(values, log_scale);
    terrain.caption.append("; values by chunk").append(log_scale ? "; log scale" : "") +=
        "; 0 is grey";
    const std::int64_t side = terrain.x.blocks_per_cell();
    const std::size_t width = terrain.x.cells();
    // Of the highest chunk in each cell: its place on the scale from 1 to `top`, or damage.
    constexpr int top = 253;
    constexpr std::uint8_t damaged = 255;
    std::vector<std::uint8_t> levels(terrain.cells.size());
    values.for_each([&](ChunkPosition chunk, ChunkMark mark, double value) {
        if (mark != ChunkMark::damaged && (mark != ChunkMark::value || value == 0)) return;
        const auto level = static_cast<std::uint8_t>(
            mark == ChunkMark::damaged ? damaged
                                       : 1 + std::lround(scale.place_of(value) * (top - 1)));
        const int shift = std::countr_zero(static_cast<std::uint64_t>(side));
        for (std::int64_t z = 0; z < blocks_per_chunk; z += side) {
            const auto row = terrain.z.cell_of((blocks_per_chunk * chunk.z + z) >> shift);
            for (std::int64_t x = 0; row && x < blocks_per_chunk; x += side) {
                if (const auto column =
                        terrain.x.cell_of((blocks_per_chunk * chunk.x + x) >> shift))
                    levels[*row * width + *column] =
                        std::max(levels[*row * width + *column], level);
            }
        }
    });
    std::array<MapGrid::Cell, 256> heats{};
    for (std::size_t level = 1; level <= top; ++level)
        heats[level] = MapGrid::cell_at(static_cast<double>(level - 1) / (top - 1));
    heats[damaged] = MapGrid::sample_of(MapGrid::Kind::damaged);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        MapGrid::Cell& cell = terrain.cells[i];
        if (cell.kind == MapGrid::Kind::damaged) continue;
        const std::uint8_t grey = cell.color.lightness();
        if (levels[i] != 0) {
            // The terrain shows as light and shade, which leaves the legend's hues as they are.
            const bool has_terrain = cell.kind == MapGrid::Kind::terrain;
            cell = heats[levels[i]];
            if (has_terrain) cell.color = lit(cell.color, 130 + std::min<int>(grey, 170));
        } else if (cell.kind == MapGrid::Kind::terrain) {
            cell.color =
                mixed(mixed(cell.color, {grey, grey, grey}, 190), MapGrid::absent_color, 70);
        }
    }
}

}  // namespace nbtflow::detail
