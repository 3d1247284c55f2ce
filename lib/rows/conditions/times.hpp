// Durations and dates as the values of conditions.
#pragma once

#include "rows/comparison.hpp"

namespace nbtflow::detail {

enum class Unit : std::uint8_t { none, ticks, world_clock, unix_seconds, version };

/// Of a column or path, by its name.
[[nodiscard]] Unit unit_of(std::string_view left_side) noexcept;

/// The value in that unit, or nothing if it is a plain number or looks like no time. Throws
/// Errc::usage for a time that is mistyped or does not suit the unit or the operator.
[[nodiscard]] std::optional<TypedTime> time_in(const TypedValue& value, Unit unit,
                                               Comparison::Op op);

}  // namespace nbtflow::detail
