// Draws a map with its title, axes and legend.
#include "map/canvas.hpp"
#include "map/map_grid.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow {
namespace detail {
namespace {

class MapPainter {
public:
    MapPainter(const MapGrid& grid, const std::string& title)
        : grid_(grid),
          title_(printable(title).substr(0, 160)),
          cell_(std::clamp(
              usual_side / static_cast<int>(std::max(grid_.x.cells(), grid_.z.cells())), 1, 48)),
          width_(cell_ * static_cast<int>(grid_.x.cells())),
          height_(cell_ * static_cast<int>(grid_.z.cells())),
          z_ticks_(grid_.z.ticks(4.0 * Canvas::letter_height / cell_)),
          left_(margin + 2 * Canvas::letter_width + widest_label(z_ticks_) + tick_length),
          legend_left_(left_ + width_ + 2 * margin),
          canvas_(std::max({legend_left_ + legend_width(), margin + width_of(title_),
                            margin + width_of(grid_.caption)}) +
                      margin,
                  top + std::max(height_ + 3 * margin,
                                 grid_.scale ? bar_height + 9 * margin : 6 * margin),
                  MapGrid::absent_color) {}

    Bytes paint() {
        canvas_.write(margin, margin, title_, ink);
        canvas_.write(margin + 1, margin, title_, ink);
        canvas_.write(margin, 2 * margin + 4, grid_.caption, faint_ink);
        frame(left_, top, width_, height_);
        paint_cells();
        paint_axes();
        paint_legend();
        return canvas_.png();
    }

private:
    using Kind = MapGrid::Kind;

    static constexpr int usual_side = 720;
    static constexpr int margin = 20;
    static constexpr int top = 4 * margin;
    static constexpr int tick_length = 8;
    static constexpr int swatch = 20;
    static constexpr int bar_height = 300;
    static constexpr Rgb ink{20, 20, 20};
    static constexpr Rgb faint_ink{100, 100, 100};

    static int width_of(std::string_view text) {
        return static_cast<int>(text.size()) * Canvas::letter_width;
    }

    static int widest_label(const std::vector<MapAxis::Tick>& ticks) {
        int widest = 0;
        for (const MapAxis::Tick& tick : ticks)
            widest = std::max(widest, width_of(std::to_string(tick.block)));
        return widest;
    }

    [[nodiscard]] int legend_width() const {
        int widest = 11 * Canvas::letter_width;
        if (grid_.scale)
            widest = std::max(widest, width_of(grid_.scale->label_of(grid_.scale->high)));
        return swatch + Canvas::letter_width + widest;
    }

    void frame(int left, int upper, int width, int height) {
        canvas_.fill(left - 1, upper - 1, width + 2, height + 2, faint_ink);
    }

    /// A cross tells damage apart without its colour, where a cell has room for one.
    void paint_cell(int left, int upper, int side, const MapGrid::Cell& cell) {
        canvas_.fill(left, upper, side, side, cell.color);
        for (int i = 0; cell.kind == Kind::damaged && side >= 5 && i < side; ++i) {
            canvas_.fill(left + i, upper + i, 1, 1, ink);
            canvas_.fill(left + i, upper + side - 1 - i, 1, 1, ink);
        }
    }

    void paint_gap(int left, int upper, int side) {
        for (int y = upper; y < upper + side; ++y) {
            for (int x = left; x < left + side; ++x)
                canvas_.fill(x, y, 1, 1,
                             (x + y) % 6 == 0 ? MapGrid::no_value_color : MapGrid::absent_color);
        }
    }

    void paint_cells() {
        std::vector<bool> gap_columns(grid_.x.cells());
        for (std::size_t column = 0; column < gap_columns.size(); ++column)
            gap_columns[column] = grid_.x.is_gap(column);
        for (std::size_t row = 0; row < grid_.z.cells(); ++row) {
            const bool is_gap_row = grid_.z.is_gap(row);
            for (std::size_t column = 0; column < gap_columns.size(); ++column) {
                const int left = left_ + cell_ * static_cast<int>(column);
                const int upper = top + cell_ * static_cast<int>(row);
                const bool is_gap = is_gap_row || gap_columns[column];
                is_gap ? paint_gap(left, upper, cell_)
                       : paint_cell(left, upper, cell_, grid_.at(column, row));
                has_gap_ = has_gap_ || is_gap;
            }
        }
    }

    void paint_axes() {
        const auto pixel = [this](const MapAxis::Tick& tick) {
            return static_cast<int>(std::lround(tick.at * cell_));
        };
        std::vector<std::pair<int, int>> taken;
        for (const MapAxis::Tick& tick : grid_.x.ticks(7.0 * Canvas::letter_width / cell_)) {
            const std::string text = std::to_string(tick.block);
            const int reach = (width_of(text) + Canvas::letter_width) / 2;
            const auto overlaps = [&](const auto& other) {
                return std::abs(other.first - pixel(tick)) < other.second + reach;
            };
            if (std::any_of(taken.begin(), taken.end(), overlaps)) continue;
            taken.emplace_back(pixel(tick), reach);
            canvas_.fill(left_ + pixel(tick), top + height_ + 1, 1, tick_length - 3, ink);
            canvas_.write(left_ + pixel(tick) - width_of(text) / 2, top + height_ + tick_length + 2,
                          text, ink);
        }
        for (const MapAxis::Tick& tick : z_ticks_) {
            const std::string text = std::to_string(tick.block);
            canvas_.fill(left_ - tick_length + 2, top + pixel(tick), tick_length - 3, 1, ink);
            canvas_.write(left_ - tick_length - width_of(text),
                          top + pixel(tick) - Canvas::letter_height / 2, text, ink);
        }
        canvas_.write(std::max(margin, left_ + (width_ - width_of("x in blocks")) / 2),
                      top + height_ + tick_length + margin + 6, "x in blocks", faint_ink);
        canvas_.write(margin, top + (height_ - Canvas::letter_height) / 2, "z", faint_ink);
    }

    void paint_scale(const HeatScale& scale) {
        frame(legend_left_, top, swatch, bar_height);
        const bool is_flat = scale.high <= scale.low;
        for (int y = 0; y < bar_height; ++y) {
            canvas_.fill(legend_left_, top + y, swatch, 1,
                         HeatScale::color_at(is_flat ? scale.place_of(scale.low)
                                                     : 1 - y / (bar_height - 1.0)));
        }
        std::vector<int> taken;
        for (const double value : scale.legend_values()) {
            const int y =
                top + static_cast<int>(std::lround((1 - scale.place_of(value)) * (bar_height - 1)));
            if (std::any_of(taken.begin(), taken.end(),
                            [&](int other) { return std::abs(other - y) < margin; }))
                continue;
            taken.push_back(y);
            canvas_.fill(legend_left_ + swatch + 1, y, 4, 1, ink);
            canvas_.write(legend_left_ + swatch + 10, y - Canvas::letter_height / 2,
                          scale.label_of(value), ink);
        }
    }

    void paint_legend() {
        int y = top;
        if (grid_.scale && grid_.scale->is_used()) {
            paint_scale(*grid_.scale);
            y += bar_height + margin;
        }
        const auto entry = [&](const char* text, std::optional<Kind> kind) {
            frame(legend_left_, y, swatch, swatch);
            kind ? paint_cell(legend_left_, y, swatch, MapGrid::sample_of(*kind))
                 : paint_gap(legend_left_, y, swatch);
            canvas_.write(legend_left_ + swatch + 10, y + 3, text, ink);
            y += swatch + 8;
        };
        if (grid_.has(Kind::zero)) entry("0", Kind::zero);
        if (!grid_.is_terrain || grid_.has(Kind::absent)) entry("absent", Kind::absent);
        if (grid_.has(Kind::no_value)) entry("no value", Kind::no_value);
        if (!grid_.is_terrain || grid_.has(Kind::damaged)) entry("damaged", Kind::damaged);
        if (has_gap_) entry("not drawn", std::nullopt);
    }

    const MapGrid& grid_;
    std::string title_;
    int cell_;
    int width_;
    int height_;
    std::vector<MapAxis::Tick> z_ticks_;
    int left_;
    int legend_left_;
    Canvas canvas_;
    bool has_gap_ = false;
};

}  // namespace

Bytes framed_png(const MapGrid& grid, const std::string& title) {
    return MapPainter{grid, title}.paint();
}

}  // namespace detail

Bytes HeatMap::png(const HeatMapStyle& style) const {
    return detail::framed_png(detail::heat_grid(*values_, style.log_scale, {2048, 2048}),
                              style.title);
}

}  // namespace nbtflow
