// Where a chunk lies among regions and their slots.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <string_view>

namespace nbtflow {

/// A region's position, as in the name `r.X.Z.mca`. A region holds 32 by 32 chunks.
struct NBTFLOW_API RegionPosition {
    /// The chunks in a region. Each has one slot in the header.
    static constexpr std::uint32_t slots = 1024;

    std::int32_t x = 0;  ///< Eastwards, in regions of 512 blocks.
    std::int32_t z = 0;  ///< Southwards, in regions of 512 blocks.

    bool operator==(const RegionPosition&) const = default;

    /// The region that holds the chunk.
    [[nodiscard]] static constexpr RegionPosition of(ChunkPosition chunk) noexcept {
        return {chunk.x >> 5, chunk.z >> 5};
    }

    /// From a name such as `r.-1.2.mca`, at the end of a path.
    [[nodiscard]] static std::optional<RegionPosition> from_name(std::string_view path) noexcept;

    /// The world coordinates of the chunk in a slot, which is below 1024.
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

    /// The chunk's slot in its region, from 0 to 1023.
    [[nodiscard]] static constexpr std::uint32_t slot_of(ChunkPosition chunk) noexcept {
        return static_cast<std::uint32_t>((chunk.x & 31) + 32 * (chunk.z & 31));
    }
};

}  // namespace nbtflow
