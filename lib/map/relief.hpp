// The colours and heights of some terrain at one scale, held only where there is any.
#pragma once

#include "map/surface.hpp"

#include <array>
#include <functional>
#include <set>

namespace nbtflow::detail {

class Relief {
public:
    static constexpr std::int64_t side = 16;
    /// A square of pixels, row by row.
    using Patch = std::array<Ground, side * side>;

    /// A pixel is 2 to the power of `shift` blocks wide.
    explicit Relief(unsigned shift = 0) noexcept : shift_(shift) {}

    [[nodiscard]] std::int64_t blocks_per_pixel() const noexcept {
        return std::int64_t{1} << shift_;
    }
    [[nodiscard]] bool empty() const noexcept { return patches_.empty(); }

    /// The rows or the columns of patches that are used, whichever are more.
    [[nodiscard]] std::size_t patches_across() const noexcept {
        return std::max(columns_.size(), rows_.size());
    }

    void add(const Surface& surface);

    /// Whether anything has been added to the pixel of a chunk's first block.
    [[nodiscard]] bool has_pixel_of(ChunkPosition chunk) const;

    /// With pixels twice as wide.
    [[nodiscard]] Relief halved() const;
    /// The same in place, which frees memory as it goes.
    void halve();

    /// The x, and the z, of every pixel that shows something, in order.
    [[nodiscard]] std::array<std::vector<std::int64_t>, 2> used_pixels() const;

    /// Gives each patch, lit from the north-west, with the place of its first pixel. Damage has its
    /// colour too.
    void shade(const std::function<void(std::int64_t x, std::int64_t z, const Patch&)>& take) const;

private:
    using Place = std::pair<std::int64_t, std::int64_t>;  // z and x, in patches.

    /// Takes rows of 16 pixels at the scale `shift`, from the pixel x, z of that scale.
    void add_pixels(std::int64_t x, std::int64_t z, unsigned shift, std::span<const Ground> pixels);
    [[nodiscard]] const Patch* find(Place place) const;

    unsigned shift_;
    std::map<Place, Patch> patches_;
    std::set<std::int64_t> columns_;
    std::set<std::int64_t> rows_;
};

}  // namespace nbtflow::detail
