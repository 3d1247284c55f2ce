// A set of the chunks of one region.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <array>

namespace nbtflow::detail {

class ChunkMask {
public:
    [[nodiscard]] static ChunkMask full() noexcept {
        ChunkMask mask;
        mask.rows_.fill(~0U);
        return mask;
    }

    void add(ChunkPosition chunk) noexcept { rows_[chunk.z & 31] |= 1U << (chunk.x & 31); }

    void remove(ChunkPosition chunk) noexcept { rows_[chunk.z & 31] &= ~(1U << (chunk.x & 31)); }

    [[nodiscard]] bool contains(ChunkPosition chunk) const noexcept {
        return (rows_[chunk.z & 31] >> (chunk.x & 31) & 1U) != 0;
    }

    [[nodiscard]] bool is_empty() const noexcept { return rows_ == Rows{}; }

    /// Removes every chunk within `radius`, in a square, of one in `other`, whose corner lies so
    /// many chunks from ours.
    void remove_near(const ChunkMask& other, std::int64_t corner_x, std::int64_t corner_z,
                     std::int64_t radius) noexcept {
        for (std::int64_t z = 0; z < 32; ++z) {
            if (other.rows_[z] == 0) continue;
            std::uint32_t near = 0;
            for (std::int64_t x = 0; x < 32; ++x) {
                if ((other.rows_[z] >> x & 1U) != 0) near |= bits_around(corner_x + x, radius);
            }
            const std::uint32_t near_rows = bits_around(corner_z + z, radius);
            for (std::size_t row = 0; row < 32; ++row) {
                if ((near_rows >> row & 1U) != 0) rows_[row] &= ~near;
            }
        }
    }

private:
    using Rows = std::array<std::uint32_t, 32>;

    static std::uint32_t bits_around(std::int64_t centre, std::int64_t radius) noexcept {
        const auto below = [](std::int64_t bit) {
            return (std::uint64_t{1} << std::clamp<std::int64_t>(bit, 0, 32)) - 1;
        };
        return static_cast<std::uint32_t>(below(centre + radius + 1) & ~below(centre - radius));
    }

    Rows rows_{};
};

}  // namespace nbtflow::detail
