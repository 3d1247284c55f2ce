// In SNBT `60s` is the short 60 and `30d` the double 30, which few who type them against a time
// mean.
#include "rows/unit_doubts.hpp"

#include "rows/conditions/times.hpp"

#include <cmath>

namespace nbtflow::detail {
namespace {

std::optional<Problem> unit_doubt(const Condition& condition, const Comparison& comparison) {
    const std::optional<Event>& number = comparison.number();
    if (!number || comparison.time()) return std::nullopt;
    const std::string& typed = comparison.value();
    const bool is_days = typed.ends_with('d') || typed.ends_with('D');
    const bool has_unit = is_days || number->tag() == Tag::int16;
    const double value = number->number();
    const auto doubt = [&](const std::string& message, std::string hint) {
        return Problem{.severity = Severity::warning,
                       .error = {Errc::usage},
                       .message = "in '" + condition.text + "', " + message,
                       .hint = std::move(hint)};
    };
    const std::string bare = typed.substr(0, typed.size() - 1);
    const std::string with_unit = bare + (is_days ? "days" : "sec");
    const double seconds = is_days ? value * 86400 : value;
    const auto spelled = [](double whole) {
        return std::abs(whole) < 1e18 ? std::to_string(std::llround(whole)) : "N";
    };
    // No timestamp of a region reaches this, and today's time in milliseconds is far above it.
    constexpr double too_late = 1e11;

    const Unit unit = unit_of(condition.left_side);
    if ((unit == Unit::ticks || unit == Unit::world_clock) && has_unit) {
        return doubt(
            typed + " means " + bare + " ticks: the letter is a type of number, not a unit",
            "there are 20 ticks in a second; for " + bare + (is_days ? " days" : " seconds") +
                ", write " + spelled(seconds * 20) + " or " + with_unit);
    }
    if (unit == Unit::unix_seconds && has_unit) {
        return doubt(typed + " means the Unix time " + bare +
                         ", in 1970: the letter is a type of number, not a unit",
                     "for that long ago, write " + with_unit);
    }
    if (unit == Unit::unix_seconds && value >= too_late && value < 100 * too_late) {
        return doubt(typed + " looks like milliseconds, but saved_at is in seconds",
                     "write " + spelled(std::floor(value / 1000)));
    }
    // Region files came with Beta 1.3, in February 2011.
    constexpr double too_early = 1296518400;
    if (unit == Unit::unix_seconds && value != 0 && value < too_early) {
        return doubt(typed + " is a Unix time from before region files existed",
                     "write a date as 2024-01-01, or that long ago as 30days");
    }
    if (unit == Unit::version && value > 0 && value < 100 && value != std::floor(value)) {
        return doubt(
            typed + " looks like the name of a release, but a data version is a whole number",
            "1.18 is 2860, for example; `list chunks --by data_version` shows those in use");
    }
    return std::nullopt;
}

/// `id != modern_id` holds of everything.
std::optional<Problem> column_doubt(const RowPlan& plan, const Condition& condition,
                                    const Comparison& comparison) {
    // The paths of `du` and `grep` are often a bare key, such as `count`.
    if (!condition.slot || condition.path || condition.other_slot ||
        condition.left_side == "path" || comparison.is_quoted() || comparison.number() ||
        Comparison::searches(comparison.op()) || !plan.find_slot(comparison.value())) {
        return std::nullopt;
    }
    const std::string& word = comparison.value();
    return Problem{.severity = Severity::warning,
                   .error = {Errc::usage},
                   .message = "in '" + condition.text + "', " + word + " is text, not the column",
                   .hint = "write `column " + word + "` for the column, or put the text in quotes"};
}

}  // namespace

std::vector<Problem> unit_doubts(const RowPlan& plan) {
    std::vector<Problem> doubts;
    for (const Condition& condition : plan.conditions) {
        for (const Comparison& value : condition.comparison.values()) {
            if (auto doubt = unit_doubt(condition, value)) doubts.push_back(std::move(*doubt));
            if (auto doubt = column_doubt(plan, condition, value))
                doubts.push_back(std::move(*doubt));
        }
    }
    return doubts;
}

std::uint64_t warn_of_units(const RowPlan& plan, const ProblemHandler& on_problem) {
    const std::vector<Problem> doubts = unit_doubts(plan);
    for (const Problem& doubt : doubts) {
        if (on_problem) on_problem(doubt);
    }
    return doubts.size();
}

}  // namespace nbtflow::detail
