// Points in time as they are typed.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace nbtflow::cli {

/// Unix seconds from "1715977800", "2024-05-17", "2024-05-17T20:30", the same with seconds or a
/// zone ("Z", "+02:00"), or an age before `now`: "90s", "30m", "12h", "7d", "2w".
[[nodiscard]] std::optional<std::int64_t> parse_time(std::string_view text, std::int64_t now);

}  // namespace nbtflow::cli
