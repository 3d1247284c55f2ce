// The wording that the codecs share.
#pragma once

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

[[nodiscard]] inline Exception too_inflated(std::uint64_t limit) {
    return Exception{Problem{
        .error = {.code = Errc::too_inflated, .expected = static_cast<std::int64_t>(limit)}}};
}

[[nodiscard]] inline Exception missing_feature(const std::string& what,
                                               const std::string& feature) {
    return {Errc::unsupported, "this build lacks " + what,
            "build with the Meson option -D" + feature + "=enabled"};
}

[[nodiscard]] inline Problem bytes_after_compressed_data(std::uint64_t count) {
    return {.severity = Severity::warning,
            .error = {.code = Errc::trailing_bytes, .found = static_cast<std::int64_t>(count)},
            .message = std::to_string(count) + (count == 1 ? " byte follows" : " bytes follow") +
                       " the compressed data"};
}

}  // namespace nbtflow::detail
