// Reads `5min`, `1h30min` and `2026-05-17T20:30`.
#include "rows/conditions/times.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace nbtflow::detail {
namespace {

constexpr double ticks_a_second = 20;
constexpr std::string_view decimal_digits = "0123456789";

/// In ticks. `s` and `d` are no units, as `60s` and `30d` are numbers in SNBT.
std::optional<double> length_of_unit(std::string_view name) {
    constexpr std::pair<std::string_view, double> units[] = {
        {"tick", 1},   {"sec", 20},      {"second", 20},     {"min", 1200},       {"minute", 1200},
        {"h", 72'000}, {"hour", 72'000}, {"day", 1'728'000}, {"week", 12'096'000}};
    if (name.size() > 2 && name.ends_with('s')) name.remove_suffix(1);
    for (const auto& [unit, ticks] : units) {
        if (name == unit) return ticks;
    }
    return std::nullopt;
}

/// Removes from the text, and returns, the letters at its start that are among these.
std::string_view take_run(std::string_view& text, std::string_view letters) {
    const std::string_view run = text.substr(0, text.find_first_not_of(letters));
    text.remove_prefix(run.size());
    return run;
}

bool take_sign(std::string_view& text, char sign) {
    if (!text.starts_with(sign)) return false;
    text.remove_prefix(1);
    return true;
}

double value_of_digits(std::string_view digits) {
    double value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return value;
}

std::optional<double> ticks_in(std::string_view text) {
    double ticks = 0;
    do {
        std::string digits{take_run(text, decimal_digits)};
        const std::string_view decimals =
            take_sign(text, '.') ? take_run(text, decimal_digits) : std::string_view{};
        digits += decimals;
        const auto unit = length_of_unit(take_run(text, "abcdefghijklmnopqrstuvwxyz"));
        if (digits.empty() || !unit) return std::nullopt;
        // Dividing last keeps 0.1min at exactly 120.
        ticks += value_of_digits(digits) * *unit / std::pow(10, decimals.size());
    } while (!text.empty());
    return std::isfinite(ticks) ? std::optional{ticks} : std::nullopt;
}

/// A field of exactly so many digits.
bool take_field(std::string_view& text, std::size_t digits, int most, int& field) {
    if (std::min(text.find_first_not_of(decimal_digits), text.size()) < digits) return false;
    field = static_cast<int>(value_of_digits(text.substr(0, digits)));
    text.remove_prefix(digits);
    return field <= most;
}

/// Seconds after midnight in UTC, from `20:30`, `20:30:15Z` or `20:30+02:00`.
std::optional<int> seconds_of_clock(std::string_view text) {
    int hours = 0;
    int minutes = 0;
    int seconds = 0;
    if (!take_field(text, 2, 23, hours) || !take_sign(text, ':') ||
        !take_field(text, 2, 59, minutes) ||
        (take_sign(text, ':') && !take_field(text, 2, 60, seconds))) {
        return std::nullopt;
    }
    const int local = hours * 3600 + minutes * 60 + seconds;
    if (text.empty() || text == "Z") return local;
    const bool is_east = take_sign(text, '+');
    if ((!is_east && !take_sign(text, '-')) || !take_field(text, 2, 23, hours)) return std::nullopt;
    take_sign(text, ':');
    if (!take_field(text, 2, 59, minutes) || !text.empty()) return std::nullopt;
    return local + (is_east ? -60 : 60) * (hours * 60 + minutes);
}

std::optional<double> unix_seconds_in(std::string_view text) {
    int year = 0;
    int month = 0;
    int day = 0;
    if (!take_field(text, 4, 9999, year) || !take_sign(text, '-') ||
        !take_field(text, 2, 12, month) || !take_sign(text, '-') || !take_field(text, 2, 31, day)) {
        return std::nullopt;
    }
    const auto date = std::chrono::year{year} / month / day;
    std::optional<int> clock = text.empty() ? std::optional{0} : std::nullopt;
    if (take_sign(text, 'T') || take_sign(text, ' ')) clock = seconds_of_clock(text);
    if (!date.ok() || !clock) return std::nullopt;
    const auto days = std::chrono::sys_days{date}.time_since_epoch().count();
    return static_cast<double>(days) * 86400 + *clock;
}

double unix_seconds_now() {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    return static_cast<double>(std::chrono::floor<std::chrono::seconds>(now).count());
}

}  // namespace

Unit unit_of(std::string_view left_side) noexcept {
    const std::string_view name = left_side.substr(left_side.rfind('.') + 1);
    if (left_side == "inhabited_time" || name == "InhabitedTime") return Unit::ticks;
    if (name == "LastUpdate") return Unit::world_clock;
    if (left_side == "saved_at") return Unit::unix_seconds;
    return left_side == "data_version" || name == "DataVersion" ? Unit::version : Unit::none;
}

std::optional<TypedTime> time_in(const TypedValue& value, Unit unit, Comparison::Op op) {
    const std::string text = value.text();
    if (text.find_first_of(decimal_digits) != 0 || number_in(text)) return std::nullopt;
    const std::optional<double> ticks = ticks_in(text);
    const std::optional<double> moment = unix_seconds_in(text);
    if (unit != Unit::ticks && unit != Unit::unix_seconds) {
        if (!ticks && !moment) return std::nullopt;
        if (unit == Unit::world_clock) {
            value.fail("LastUpdate is a reading of the world's clock in ticks, and no age",
                       "for a chunk's age use saved_at, as in `saved_at < 30days`");
        }
        value.fail("expected a number",
                   "only inhabited_time and saved_at take a time; is the name spelled so?");
    }
    const std::string durations = "a duration such as 30sec, 5min, 2h or 7days";
    if (unit == Unit::ticks) {
        if (!ticks) value.fail("expected a number of ticks, or " + durations);
        return TypedTime{*ticks};
    }
    if (!ticks && !moment) {
        value.fail(
            "expected a number of Unix seconds, a date such as 2026-05-17 or "
            "2026-05-17T20:30, or " +
            durations);
    }
    if (!Comparison::orders(op) && text.find(':') == std::string::npos) {
        value.fail(text + " stands for a single second",
                   "give a range, as in `saved_at >= 2026-05-17 and saved_at < 2026-05-18`");
    }
    if (moment) return TypedTime{*moment};
    return TypedTime{unix_seconds_now() - ticks.value_or(0) / ticks_a_second, true};
}

}  // namespace nbtflow::detail
