// Draws a map with characters: two cells to each in colour, and one shade to each without.
#include "map/map_grid.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow {
namespace detail {
namespace {

/// The columns of the labels of z.
constexpr std::size_t gutter = 10;

class MapTyper {
public:
    MapTyper(const MapGrid& grid, const std::string& title, bool color)
        : color_(color),
          grid_(grid),
          text_(printable(title) + '\n' + printable(grid_.caption) + '\n') {}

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
    using Kind = MapGrid::Kind;

    [[nodiscard]] std::size_t cells_per_line() const { return color_ ? 2 : 1; }
    [[nodiscard]] std::size_t columns_per_cell() const { return color_ ? 1 : 2; }

    static std::string code(int layer, Rgb color) {
        return "\x1b[" + std::to_string(layer) + ";2;" + std::to_string(color.red) + ';' +
               std::to_string(color.green) + ';' + std::to_string(color.blue) + 'm';
    }

    static std::string plain(const MapGrid::Cell& cell) {
        constexpr std::array<const char*, 9> marks{"  ", "..", "00", "XX", "",
                                                   "░░", "▒▒", "▓▓", "██"};
        const auto kind = static_cast<std::size_t>(cell.kind);
        if (cell.kind != Kind::terrain) return marks[kind];
        return marks[kind + 1 + std::min(cell.color.lightness() / 52U, 3U)];
    }

    static std::string colored(const MapGrid::Cell& upper, const MapGrid::Cell& lower) {
        const bool has_upper = upper.kind != Kind::absent;
        const bool has_lower = lower.kind != Kind::absent;
        if (!has_upper && !has_lower) return " ";
        if (upper.kind == Kind::damaged || lower.kind == Kind::damaged)
            return code(48, damaged_color) + "X\x1b[0m";
        if (!has_upper) return code(38, lower.color) + "▄\x1b[0m";
        return code(38, upper.color) + (has_lower ? code(48, lower.color) : "") + "▀\x1b[0m";
    }

    /// Without colour, the shades of a heat map's scale are not used for the terrain below it.
    [[nodiscard]] std::string plain_in_grid(const MapGrid::Cell& cell) const {
        return plain(cell.kind == Kind::terrain && grid_.scale ? MapGrid::sample_of(Kind::no_value)
                                                               : cell);
    }

    void type_cell(std::size_t column, std::size_t row) {
        const std::size_t last = std::min(row + cells_per_line(), grid_.z.cells()) - 1;
        if (grid_.x.is_gap(column) || (grid_.z.is_gap(row) && grid_.z.is_gap(last))) {
            text_.append(columns_per_cell(), '/');
        } else if (color_) {
            text_ += colored(grid_.at(column, row),
                             last > row ? grid_.at(column, last) : MapGrid::Cell{});
        } else {
            text_ += plain_in_grid(grid_.at(column, row));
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
        const auto sample = [this](Kind kind) {
            const MapGrid::Cell cell = MapGrid::sample_of(kind);
            return color_ ? colored(cell, cell) : plain(cell);
        };
        if (grid_.scale && grid_.scale->is_used()) {
            const HeatScale& scale = *grid_.scale;
            text_ += scale.label_of(scale.low) + ' ';
            const int steps = color_ ? 16 : 4;
            for (int step = 0; step < steps; ++step) {
                const MapGrid::Cell cell = MapGrid::cell_at(step / (steps - 1.0));
                text_ += color_ ? code(38, cell.color) + "█\x1b[0m" : plain(cell);
            }
            text_ += ' ' + scale.label_of(scale.high) + "  ";
        }
        if (grid_.has(Kind::zero)) text_ += sample(Kind::zero) + " zero  ";
        if (grid_.has(Kind::no_value)) text_ += sample(Kind::no_value) + " no value  ";
        text_ += sample(Kind::damaged) + " damaged  blank: absent\n";
    }

    bool color_;
    const MapGrid& grid_;
    std::string text_;
};

}  // namespace

GridSize grid_size_for(const HeatMap::TextSize& size) {
    const std::size_t columns = std::max(size.columns, 32U) - gutter - 1;
    const std::size_t rows = std::max(size.rows, 12U) - 6;
    return size.color ? GridSize{columns, 2 * rows} : GridSize{columns / 2, rows};
}

std::string text_of(const MapGrid& grid, const std::string& title, bool color) {
    return MapTyper{grid, title, color}.type();
}

}  // namespace detail

std::string HeatMap::text(const HeatMapStyle& style, const TextSize& size) const {
    return detail::text_of(
        detail::heat_grid(*values_, style.log_scale, detail::grid_size_for(size)), style.title,
        size.color);
}

}  // namespace nbtflow
