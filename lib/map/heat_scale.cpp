// Places values on the scale, and picks round numbers, durations and dates for the legend.
#include "map/heat_scale.hpp"

#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstdio>

namespace nbtflow::detail {
namespace {

constexpr double ticks_per_second = 20;
constexpr double minute = 60;
constexpr double hour = 60 * minute;
constexpr double day = 24 * hour;

std::string number_text(double value) {
    std::array<char, 32> text{};
    const bool is_whole = value == std::floor(value) && std::abs(value) < 1e7;
    const char* const end = std::to_chars(text.data(), text.data() + text.size(), value,
                                          std::chars_format::general, is_whole ? 8 : 3)
                                .ptr;
    return {text.data(), static_cast<std::size_t>(end - text.data())};
}

std::string duration_text(double seconds) {
    const double size = std::abs(seconds);
    if (size < minute) return number_text(seconds) + " sec";
    if (size < hour) return number_text(seconds / minute) + " min";
    if (size < 2 * day) return number_text(seconds / hour) + " h";
    return number_text(size < 100 * day ? seconds / day : std::round(seconds / day)) + " days";
}

/// In UTC.
std::string date_text(double seconds, bool with_time) {
    const auto days = static_cast<int>(seconds / day);
    const std::chrono::year_month_day date{std::chrono::sys_days{std::chrono::days{days}}};
    const auto minutes = static_cast<int>((seconds - days * day) / minute);
    std::array<char, 64> text{};
    (void)std::snprintf(text.data(), text.size(), "%04d-%02u-%02u %02d:%02d",
                        static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                        static_cast<unsigned>(date.day()), minutes / 60, minutes % 60);
    return {text.data(), with_time ? 16U : 10U};
}

/// In seconds.
double round_time_step(double least) {
    for (const double step : {1.0, 5.0, 15.0, minute, 2 * minute, 5 * minute, 15 * minute,
                              30 * minute, hour, 2 * hour, 6 * hour, 12 * hour, day}) {
        if (step >= least) return step;
    }
    return day * round_step(least / day);
}

}  // namespace

double round_step(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= least) return factor * power;
    }
    return 10 * power;
}

HeatScale::HeatScale(const ChunkValues& values, bool log_scale)
    : unit_(values.unit), is_log_(log_scale) {
    bool is_first = true;
    values.for_each([&](ChunkPosition /*chunk*/, ChunkMark mark, double value) {
        // A date of 0 says that none was stored.
        if (mark != ChunkMark::value || (value == 0 && unit_ == ValueUnit::date)) return;
        low = is_first ? value : std::min(low, value);
        high = is_first ? value : std::max(high, value);
        is_first = false;
        is_used_ = is_used_ || value != 0;
    });
}

double HeatScale::stretched(double value) const noexcept {
    return is_log_ ? std::copysign(std::log1p(std::abs(value)), value) : value;
}

double HeatScale::place_of(double value) const noexcept {
    if (high <= low) return high > 0 ? 1 : 0;
    return (stretched(value) - stretched(low)) / (stretched(high) - stretched(low));
}

Rgb HeatScale::color_at(double place) noexcept {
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

std::vector<double> HeatScale::legend_values() const {
    if (high <= low) return {low};
    std::vector<double> values{low, high};
    const auto offer = [&](double value) {
        if (value > low && value < high) values.push_back(value + 0.0);
    };
    if (is_log_ && unit_ == ValueUnit::ticks) {
        for (const double seconds :
             {1.0, 10.0, minute, 10 * minute, hour, 6 * hour, day, 10 * day, 100 * day})
            offer(seconds * ticks_per_second);
    } else if (is_log_ && unit_ == ValueUnit::number) {
        for (int power = 0; power < 40; ++power) {
            offer(std::pow(10.0, power));
            offer(-std::pow(10.0, power));
        }
    } else {
        const bool is_whole = low == std::floor(low) && high == std::floor(high);
        const double least = std::max((high - low) / 6, is_whole ? 1.0 : 0.0);
        const double step = unit_ == ValueUnit::number ? round_step(least)
                            : unit_ == ValueUnit::date
                                ? round_time_step(std::max(least, minute))
                                : round_time_step(least / ticks_per_second) * ticks_per_second;
        for (int i = 0; i < 8; ++i) offer((std::ceil(low / step) + i) * step);
    }
    return values;
}

std::string HeatScale::label_of(double value) const {
    if (value == 0 && low != high) return low == 0 ? "over 0" : high == 0 ? "under 0" : "0";
    if (unit_ == ValueUnit::date) return date_text(value, high - low <= 3 * day);
    return unit_ == ValueUnit::ticks ? duration_text(value / ticks_per_second) : number_text(value);
}

}  // namespace nbtflow::detail
