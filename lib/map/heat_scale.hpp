// The colours of a heat map's values, and the labels of its legend.
#pragma once

#include "map/chunk_values.hpp"
#include "map/color.hpp"

namespace nbtflow::detail {

class HeatScale {
public:
    /// It is not on the scale, so that nothing differs from a little.
    static constexpr Rgb zero_color{240, 232, 208};

    HeatScale(const ChunkValues& values, bool log_scale);

    /// False if no chunk has a value other than 0.
    [[nodiscard]] bool is_used() const noexcept { return is_used_; }
    [[nodiscard]] bool is_log() const noexcept { return is_log_; }

    /// A value's place on the scale, from 0 to 1.
    [[nodiscard]] double place_of(double value) const noexcept;
    [[nodiscard]] static Rgb color_at(double place) noexcept;
    [[nodiscard]] Rgb color_of(double value) const noexcept {
        return value == 0 ? zero_color : color_at(place_of(value));
    }

    /// The ends, and then round values between them.
    [[nodiscard]] std::vector<double> legend_values() const;

    /// "72000", "1.5e+12", "2.5 h" or "2026-05-17". The scale's end at 0 is "over 0" or "under 0".
    [[nodiscard]] std::string label_of(double value) const;

    double low = 0;
    double high = 0;

private:
    [[nodiscard]] double stretched(double value) const noexcept;

    ValueUnit unit_;
    bool is_log_;
    bool is_used_ = false;
};

/// The least of 1, 2 and 5 times a power of ten that is no less than `least`.
[[nodiscard]] double round_step(double least);

}  // namespace nbtflow::detail
