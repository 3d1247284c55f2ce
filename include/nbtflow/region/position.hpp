// Where a chunk lies among regions and their slots.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <string_view>

namespace nbtflow {

/// A region holds 32 by 32 chunks.
struct NBTFLOW_API RegionPosition {
    static constexpr std::uint32_t slots = 1024;

    std::int32_t x = 0;
    std::int32_t z = 0;

    bool operator==(const RegionPosition&) const = default;

    [[nodiscard]] static constexpr RegionPosition of(ChunkPosition chunk) noexcept {
        return {chunk.x >> 5, chunk.z >> 5};
    }

    /// From a name such as `r.-1.2.mca`, at the end of a path.
    [[nodiscard]] static std::optional<RegionPosition> from_name(std::string_view path) noexcept;

    [[nodiscard]] constexpr ChunkPosition chunk(std::uint32_t slot) const noexcept {
        return {x * 32 + static_cast<std::int32_t>(slot % 32),
                z * 32 + static_cast<std::int32_t>(slot / 32)};
    }

    /// The chunk that a user means by world coordinates, or by 0 to 31; none if it lies outside.
    [[nodiscard]] constexpr std::optional<ChunkPosition> resolve(
        ChunkPosition given) const noexcept {
        if (of(given) != *this && of(given) != RegionPosition{}) return std::nullopt;
        return chunk(slot_of(given));
    }

    [[nodiscard]] static constexpr std::uint32_t slot_of(ChunkPosition chunk) noexcept {
        return static_cast<std::uint32_t>((chunk.x & 31) + 32 * (chunk.z & 31));
    }
};

}  // namespace nbtflow
