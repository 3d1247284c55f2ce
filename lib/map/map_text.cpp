// Draws a heat map with characters: two cells to each in colour, and one shade to each without.
#include "map/map_grid.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow {
namespace detail {
namespace {

class MapTyper {
public:
    MapTyper(const ChunkValues& values, const HeatMapStyle& style, const HeatMap::TextSize& size)
        : color_(size.color),
          grid_(values, style.log_scale,
                (std::max(size.columns, 32U) - gutter - 1) / columns_per_cell(),
                (std::max(size.rows, 12U) - 6) * cells_per_line()),
          text_(printable(style.title) + '\n' + printable(grid_.caption()) + '\n') {}

    std::string type() {
        const auto ticks = grid_.z.ticks(3.0 * static_cast<double>(cells_per_line()));
        for (std::size_t row = 0; row < grid_.z.cells(); row += cells_per_line()) {
            std::string label;
            for (const MapAxis::Tick& tick : ticks) {
                if (static_cast<std::size_t>(tick.at) / cells_per_line() == row / cells_per_line())
                    label = std::to_string(tick.block);
            }
            text_.append(gutter - 1 - std::min(label.size(), gutter - 1), ' ') += label + ' ';
            for (std::size_t column = 0; column < grid_.x.cells(); ++column) type_cell(column, row);
            text_ += '\n';
        }
        type_x_axis();
        type_legend();
        return text_;
    }

private:
    static constexpr std::size_t gutter = 10;

    [[nodiscard]] std::size_t cells_per_line() const { return color_ ? 2 : 1; }
    [[nodiscard]] std::size_t columns_per_cell() const { return color_ ? 1 : 2; }

    static std::string code(int layer, Rgb color) {
        return "\x1b[" + std::to_string(layer) + ";2;" + std::to_string(color.red) + ';' +
               std::to_string(color.green) + ';' + std::to_string(color.blue) + 'm';
    }

    static std::string shade_at(double place) {
        constexpr std::array<const char*, 4> shades{"░░", "▒▒", "▓▓", "██"};
        return shades[std::min(static_cast<std::size_t>(place * shades.size()), shades.size() - 1)];
    }

    [[nodiscard]] std::string plain(const MapGrid::Cell& cell) const {
        if (cell.mark == ChunkMark::value) return shade_at(grid_.place_of(cell.value));
        return cell.mark == ChunkMark::damaged    ? "XX"
               : cell.mark == ChunkMark::no_value ? ".."
                                                  : "  ";
    }

    [[nodiscard]] std::string colored(const MapGrid::Cell& upper,
                                      const MapGrid::Cell& lower) const {
        const bool has_upper = upper.mark != ChunkMark::absent;
        const bool has_lower = lower.mark != ChunkMark::absent;
        if (!has_upper && !has_lower) return " ";
        if (upper.mark == ChunkMark::damaged || lower.mark == ChunkMark::damaged)
            return code(48, MapGrid::damaged_color) + "X\x1b[0m";
        if (!has_upper) return code(38, grid_.color_of(lower)) + "▄\x1b[0m";
        return code(38, grid_.color_of(upper)) +
               (has_lower ? code(48, grid_.color_of(lower)) : "") + "▀\x1b[0m";
    }

    void type_cell(std::size_t column, std::size_t row) {
        const std::size_t last = std::min(row + cells_per_line(), grid_.z.cells()) - 1;
        if (grid_.x.is_gap(column) || (grid_.z.is_gap(row) && grid_.z.is_gap(last))) {
            text_.append(columns_per_cell(), '/');
        } else if (color_) {
            text_ += colored(grid_.at(column, row),
                             last > row ? grid_.at(column, last) : MapGrid::Cell{});
        } else {
            text_ += plain(grid_.at(column, row));
        }
    }

    void type_x_axis() {
        const std::size_t width = gutter + grid_.x.cells() * columns_per_cell();
        std::string line(width + gutter + 2, ' ');
        line.replace(gutter - 6, 5, "z / x");
        for (const MapAxis::Tick& tick :
             grid_.x.ticks(8.0 / static_cast<double>(columns_per_cell()))) {
            const std::string label = '|' + std::to_string(tick.block);
            const std::size_t at = gutter + static_cast<std::size_t>(
                                                tick.at * static_cast<double>(columns_per_cell()));
            if (line.find_first_not_of(' ', at) > at + label.size())
                line.replace(at, label.size(), label);
        }
        text_ += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }

    void type_legend() {
        const auto sample = [this](const MapGrid::Cell& cell) {
            return color_ ? colored(cell, cell) : plain(cell);
        };
        if (grid_.has(ChunkMark::value)) {
            text_ += legend_text(grid_.low) + ' ';
            const int steps = color_ ? 16 : 4;
            for (int step = 0; step < steps; ++step) {
                const double place = step / (steps - 1.0);
                text_ += color_ ? code(38, MapGrid::color_at(place)) + "█\x1b[0m" : shade_at(place);
            }
            text_ += ' ' + legend_text(grid_.high) + "  ";
        }
        if (grid_.has(ChunkMark::no_value)) text_ += sample({ChunkMark::no_value}) + " no value  ";
        text_ += sample({ChunkMark::damaged}) + " damaged  blank: absent\n";
    }

    bool color_;
    MapGrid grid_;
    std::string text_;
};

}  // namespace
}  // namespace detail

std::string HeatMap::text(const HeatMapStyle& style, const TextSize& size) const {
    return detail::MapTyper{*values_, style, size}.type();
}

}  // namespace nbtflow
