// What a text format cannot hold, reported once for each kind.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <initializer_list>

namespace nbtflow::detail {

enum class Loss : std::uint8_t {
    // Notes: every value reads back as it was, or the format is known to have no tags.
    root_name,
    dialect,
    bedrock_header,
    several_roots,
    empty_list_tag,
    escaped_in_xml,
    emoji_in_other_tool,
    tags,
    non_finite_in_game,
    java_in_nbt2json,
    long_array_in_tool,
    // Warnings: a value reads back changed, or not at all.
    non_finite,
    non_finite_in_json,
    nan_bits,
    stray_bytes,
    lone_surrogate,
    empty_key,
    escaped_for_terminal,
    mixed_list,
    control_character,
    infinity_in_nbt2json,
};

class LossSet {
public:
    constexpr LossSet() = default;
    constexpr LossSet(std::initializer_list<Loss> losses) {
        for (const Loss loss : losses) add(loss);
    }

    constexpr void add(Loss loss) noexcept { bits_ |= bit(loss); }
    [[nodiscard]] constexpr bool has(Loss loss) const noexcept { return (bits_ & bit(loss)) != 0; }

private:
    static constexpr std::uint32_t bit(Loss loss) noexcept {
        return 1U << static_cast<unsigned>(loss);
    }

    std::uint32_t bits_ = 0;
};

class Losses {
public:
    Losses() = default;
    explicit Losses(ProblemHandler handler) : handler_(std::move(handler)) {}

    void report(Loss loss) {
        if (handler_ && !reported_.has(loss)) report_first(loss);
    }

private:
    void report_first(Loss loss);

    ProblemHandler handler_;
    LossSet reported_;
};

}  // namespace nbtflow::detail
