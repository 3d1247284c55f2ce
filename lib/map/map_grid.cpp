// Breaks the axes at long gaps, bins chunks into cells, and maps values to colours.
#include "map/map_grid.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

namespace nbtflow::detail {
namespace {

constexpr std::int64_t blocks_per_chunk = 16;

/// The least of 1, 2 and 5 times a power of ten that is no less than `least`.
double round_step(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= least) return factor * power;
    }
    return 10 * power;
}

double signed_log(double value) { return std::copysign(std::log1p(std::abs(value)), value); }

MapAxis axis_of(const ChunkValues& values, std::int32_t ChunkPosition::*coordinate,
                std::size_t most_cells) {
    std::set<std::int32_t> used;
    values.for_each([&](ChunkPosition chunk, ChunkMark /*mark*/, float /*value*/) {
        used.insert(chunk.*coordinate);
    });
    return {{used.begin(), used.end()}, std::min<std::size_t>(most_cells / 10, 24)};
}

}  // namespace

MapAxis::MapAxis(const std::vector<std::int32_t>& used, std::size_t most_gaps) {
    // A gap is worth a break if it is wider than a region and than a good part of what is drawn.
    const auto width_before = [&](std::size_t i) { return std::int64_t{used[i]} - used[i - 1]; };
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

void MapAxis::scale(std::int64_t chunks_per_cell, std::size_t gap_cells) {
    chunks_per_cell_ = chunks_per_cell;
    for (std::size_t cell = 0; Stretch & stretch : stretches_) {
        stretch.cell = cell;
        cell = end_of(stretch) + gap_cells;
    }
}

std::size_t MapAxis::end_of(const Stretch& stretch) const noexcept {
    return stretch.cell +
           static_cast<std::size_t>((stretch.last - stretch.first) / chunks_per_cell_) + 1;
}

std::size_t MapAxis::cells() const noexcept { return end_of(stretches_.back()); }

std::size_t MapAxis::cell_of(std::int32_t chunk) const noexcept {
    const auto stretch = std::partition_point(stretches_.begin(), stretches_.end(),
                                              [&](const Stretch& one) { return one.last < chunk; });
    return stretch->cell + static_cast<std::size_t>((chunk - stretch->first) / chunks_per_cell_);
}

bool MapAxis::is_gap(std::size_t cell) const noexcept {
    return std::none_of(stretches_.begin(), stretches_.end(),
                        [&](const Stretch& one) { return cell >= one.cell && cell < end_of(one); });
}

std::vector<MapAxis::Tick> MapAxis::ticks(double least_cells) const {
    const auto blocks_per_cell = static_cast<double>(blocks_per_chunk * chunks_per_cell_);
    const auto step =
        static_cast<std::int64_t>(round_step(std::max(1.0, least_cells * blocks_per_cell)));
    std::vector<Tick> ticks;

    const auto add = [&](const Stretch& stretch, std::int64_t block) {
        const double at =
            static_cast<double>(stretch.cell) +
            static_cast<double>(block - stretch.first * blocks_per_chunk) / blocks_per_cell;
        const bool has_room = std::none_of(ticks.begin(), ticks.end(), [&](const Tick& tick) {
            return std::abs(tick.at - at) < least_cells - 1e-9;
        });
        if (has_room) ticks.push_back({at, block});
    };
    const auto first_round = [&](const Stretch& stretch) {
        const std::int64_t start = stretch.first * blocks_per_chunk;
        return start + ((step - start % step) % step);
    };
    for (const Stretch& stretch : stretches_) {
        if (first_round(stretch) > (stretch.last + 1) * blocks_per_chunk)
            add(stretch, stretch.first * blocks_per_chunk);
    }
    for (const Stretch& stretch : stretches_) {
        for (std::int64_t block = first_round(stretch);
             block <= (stretch.last + 1) * blocks_per_chunk; block += step)
            add(stretch, block);
    }
    return ticks;
}

MapGrid::MapGrid(const ChunkValues& values, bool log_scale, std::size_t most_width,
                 std::size_t most_height)
    : x(axis_of(values, &ChunkPosition::x, most_width)),
      z(axis_of(values, &ChunkPosition::z, most_height)),
      log_scale_(log_scale) {
    std::int64_t chunks_per_cell = 1;
    for (;; chunks_per_cell += 1 + chunks_per_cell / 8) {
        for (MapAxis* axis : {&x, &z}) axis->scale(chunks_per_cell, 0);
        const std::size_t gap_cells = 2 + std::max(x.cells(), z.cells()) / 100;
        for (MapAxis* axis : {&x, &z}) axis->scale(chunks_per_cell, gap_cells);
        if (x.cells() <= most_width && z.cells() <= most_height) break;
    }
    const std::size_t width = x.cells();
    cells_.resize(width * z.cells());
    values.for_each([&](ChunkPosition chunk, ChunkMark mark, float value) {
        Cell& cell = cells_[z.cell_of(chunk.z) * width + x.cell_of(chunk.x)];
        if (std::pair{mark, value} > std::pair{cell.mark, cell.value}) cell = {mark, value};
        if (mark == ChunkMark::value) {
            low = has(mark) ? std::min<double>(low, value) : value;
            high = has(mark) ? std::max<double>(high, value) : value;
        }
        has_[static_cast<std::size_t>(mark)] = true;
    });
    const std::string side = std::to_string(chunks_per_cell);
    caption_ = (values.dimension.empty() ? "" : values.dimension + "; ") +
               (log_scale ? "log scale; " : "") +
               (chunks_per_cell == 1 ? "a cell is a chunk"
                                     : "a cell is the highest of " + side + 'x' + side + " chunks");
}

double MapGrid::place_of(double value) const noexcept {
    if (high <= low) return high > 0 ? 1 : 0;
    if (!log_scale_) return (value - low) / (high - low);
    return (signed_log(value) - signed_log(low)) / (signed_log(high) - signed_log(low));
}

Rgb MapGrid::color_at(double place) noexcept {
    // Viridis, which rises steadily in lightness and so reads the same with any colour vision.
    constexpr std::array<Rgb, 9> stops{{{68, 1, 84},
                                        {71, 45, 123},
                                        {59, 82, 139},
                                        {44, 114, 142},
                                        {33, 145, 140},
                                        {40, 174, 128},
                                        {94, 201, 98},
                                        {173, 220, 48},
                                        {253, 231, 37}}};
    const double scaled = std::clamp(place, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(scaled), stops.size() - 2);
    const auto mix = [&](std::uint8_t Rgb::*part) {
        return static_cast<std::uint8_t>(std::lround(std::lerp(
            stops[below].*part, stops[below + 1].*part, scaled - static_cast<double>(below))));
    };
    return {mix(&Rgb::red), mix(&Rgb::green), mix(&Rgb::blue)};
}

Rgb MapGrid::color_of(const Cell& cell) const noexcept {
    if (cell.mark == ChunkMark::value) return color_at(place_of(cell.value));
    return cell.mark == ChunkMark::damaged  ? damaged_color
           : cell.mark == ChunkMark::absent ? absent_color
                                            : no_value_color;
}

std::vector<double> MapGrid::legend_values() const {
    std::vector<double> values;
    if (high <= low) return values;
    const bool is_whole = low == std::floor(low) && high == std::floor(high);
    const double step = round_step(std::max((high - low) / 6, is_whole ? 1.0 : 0.0));
    for (int i = 0; i < 40; ++i) {
        const double value = log_scale_ ? std::pow(10.0, i) : (std::ceil(low / step) + i) * step;
        for (const double candidate : {value, -value}) {
            if (candidate > low && candidate < high && (log_scale_ || candidate == value))
                values.push_back(candidate + 0.0);
        }
    }
    return values;
}

std::string legend_text(double value) {
    std::array<char, 32> text{};
    const bool is_whole = value == std::floor(value) && std::abs(value) < 1e7;
    const char* const end =
        std::to_chars(text.begin(), text.end(), value, std::chars_format::general, is_whole ? 8 : 3)
            .ptr;
    return {text.data(), static_cast<std::size_t>(end - text.data())};
}

}  // namespace nbtflow::detail
