// What a text format cannot hold, reported once for each kind.
#pragma once

#include <nbtflow/core/problem.hpp>

namespace nbtflow::detail {

enum class Loss : std::uint8_t {
    // Notes: every value reads back as it was, or the format is known to have no tags.
    root_name,
    dialect,
    bedrock_header,
    several_roots,
    empty_list_tag,
    tags,
    non_finite_in_game,
    // Warnings: a value reads back changed, or not at all.
    non_finite,
    non_finite_in_json,
    nan_bits,
    stray_bytes,
    lone_surrogate,
    empty_key,
    mixed_list,
    control_character,
};

class Losses {
public:
    Losses() = default;
    explicit Losses(ProblemHandler handler) : handler_(std::move(handler)) {}

    void report(Loss loss) {
        if (handler_ && (reported_ & bit(loss)) == 0) report_first(loss);
    }

private:
    static std::uint32_t bit(Loss loss) noexcept { return 1U << static_cast<unsigned>(loss); }
    void report_first(Loss loss);

    ProblemHandler handler_;
    std::uint32_t reported_ = 0;
};

}  // namespace nbtflow::detail
