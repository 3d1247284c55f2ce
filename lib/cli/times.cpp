// Points in time as they are typed.
#include "times.hpp"

#include "values.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

namespace nbtflow::cli {
namespace {

constexpr std::int64_t seconds_a_day = 86400;

/// A unit is one letter, or is spelled as in a condition.
std::optional<std::int64_t> parse_age(std::string_view text) {
    constexpr std::pair<std::string_view, std::int64_t> units[] = {{"s", 1},
                                                                   {"sec", 1},
                                                                   {"second", 1},
                                                                   {"m", 60},
                                                                   {"min", 60},
                                                                   {"minute", 60},
                                                                   {"h", 3600},
                                                                   {"hour", 3600},
                                                                   {"d", seconds_a_day},
                                                                   {"day", seconds_a_day},
                                                                   {"w", 7 * seconds_a_day},
                                                                   {"week", 7 * seconds_a_day}};
    const std::size_t digits = std::min(text.find_first_not_of("+0123456789"), text.size());
    const std::optional<std::int64_t> number = parse_integer(text.substr(0, digits));
    if (!number || *number > INT32_MAX) return std::nullopt;
    std::string_view name = text.substr(digits);
    if (name.size() > 2 && name.ends_with('s')) name.remove_suffix(1);
    for (const auto& [unit, seconds] : units) {
        if (name == unit) return *number * seconds;
    }
    return std::nullopt;
}

std::optional<std::int64_t> parse_date(std::string_view text) {
    const auto parts = parse_integers(text, '-', 3);
    if (!parts || text.find('-') != 4 || (*parts)[1] > 12 || (*parts)[2] > 31) return std::nullopt;
    const auto date = std::chrono::year{(*parts)[0]} / (*parts)[1] / (*parts)[2];
    if (!date.ok()) return std::nullopt;
    return std::chrono::sys_days{date}.time_since_epoch().count() * seconds_a_day;
}

/// "20:30" or "20:30:15", as seconds.
std::optional<std::int64_t> parse_clock(std::string_view text) {
    auto parts = parse_integers(text, ':', 3);
    if (!parts) parts = parse_integers(std::string{text} + ":0", ':', 3);
    if (!parts || text.find('-') != std::string_view::npos) return std::nullopt;
    if ((*parts)[0] > 23 || (*parts)[1] > 59 || (*parts)[2] > 60) return std::nullopt;
    return (*parts)[0] * 3600 + (*parts)[1] * 60 + (*parts)[2];
}

/// Seconds ahead of UTC, from "", "Z", "+02:00" or "+0200".
std::optional<std::int64_t> parse_zone(std::string_view text) {
    if (text.empty() || text == "Z") return 0;
    if (text.front() == 'Z') return std::nullopt;
    std::string clock{text.substr(1)};
    if (clock.size() == 4 && clock.find(':') == std::string::npos) clock.insert(2, ":");
    const std::optional<std::int64_t> offset = parse_clock(clock);
    if (!offset) return std::nullopt;
    return text.front() == '-' ? -*offset : *offset;
}

}  // namespace

std::optional<std::int64_t> parse_time(std::string_view text, std::int64_t now) {
    if (text.empty()) return std::nullopt;
    // As seconds, 2024 and 20240517 would quietly mean 1970.
    const bool is_like_date = text.starts_with("20") && (text.size() == 4 || text.size() == 8);
    if (is_like_date && parse_integer(text)) return std::nullopt;
    if (const auto seconds = parse_integer(text.substr(text.starts_with('@') ? 1 : 0)))
        return seconds;
    if (const auto age = parse_age(text)) return now - *age;

    const std::size_t date_end = text.find_first_of("T ");
    const std::optional<std::int64_t> date = parse_date(text.substr(0, date_end));
    if (!date || date_end == std::string_view::npos) return date;
    text.remove_prefix(date_end + 1);
    const std::size_t clock_end = std::min(text.find_first_of("Z+-"), text.size());
    const std::optional<std::int64_t> clock = parse_clock(text.substr(0, clock_end));
    const std::optional<std::int64_t> zone = parse_zone(text.substr(clock_end));
    if (!clock || !zone) return std::nullopt;
    return *date + *clock - *zone;
}

}  // namespace nbtflow::cli
