// Numbers, sizes and chunk positions as they are typed.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace nbtflow::cli {

[[nodiscard]] std::optional<std::int64_t> parse_integer(std::string_view text);

/// Exactly `count` 32-bit integers, with `separator` and perhaps spaces between them.
[[nodiscard]] std::optional<std::vector<std::int32_t>> parse_integers(std::string_view text,
                                                                      char separator,
                                                                      std::size_t count);

/// "4096", "64K", "256MiB", "1g" or "unlimited". The units are powers of 1,024.
[[nodiscard]] std::optional<std::uint64_t> parse_size(std::string_view text);

}  // namespace nbtflow::cli
