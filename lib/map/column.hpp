// What the eye meets on its way down one column of blocks, and the colour that makes.
#pragma once

#include "map/surface.hpp"

#include <array>
#include <limits>

namespace nbtflow::detail {

struct BlockColumn {
    /// Deeper water looks no darker, so its floor need not be found.
    static constexpr int deepest_water = 32;
    static constexpr std::int32_t none = std::numeric_limits<std::int32_t>::min();

    // The highest of each kind.
    PaletteLooks::Block* floor = nullptr;
    const BlockLook* glass = nullptr;
    std::int32_t floor_y = none;
    std::int32_t glass_y = none;
    std::int32_t water_y = none;

    /// Blocks may come in any order.
    void meet(PaletteLooks::Block& block, std::int32_t y) noexcept {
        if (block.hides_below()) {
            if (y < floor_y) return;
            floor = &block;
            floor_y = y;
        } else if (block.kind == BlockLook::water) {
            water_y = std::max(water_y, y);
        } else if (block.kind == BlockLook::glass && y > glass_y) {
            glass = &block;
            glass_y = y;
        }
    }

    [[nodiscard]] bool is_flooded() const noexcept { return water_y > floor_y; }

    [[nodiscard]] bool needs_biome() const noexcept {
        return is_flooded() || (floor != nullptr && floor->kind >= BlockLook::grass);
    }

    /// Where the biome counts.
    [[nodiscard]] std::int32_t top() const noexcept { return std::max(floor_y, water_y); }

    /// It also counts an unknown floor.
    [[nodiscard]] NBTFLOW_INLINE Ground finish(const BiomeLook& biome) const noexcept {
        const bool is_too_deep = std::int64_t{water_y} - floor_y >= deepest_water;
        if (floor != nullptr && floor->kind == BlockLook::unknown && !is_too_deep) ++floor->columns;
        if (floor != nullptr && std::max(water_y, glass_y) < floor_y)
            return {floor_color(biome), 1,
                    clamped(std::int64_t{floor_y} * Ground::steps_per_block)};
        return finish_covered(biome);
    }

private:
    static std::int16_t clamped(std::int64_t height) noexcept {
        return static_cast<std::int16_t>(std::clamp<std::int64_t>(height, -32768, 32767));
    }

    [[nodiscard]] Ground finish_covered(const BiomeLook& biome) const noexcept {
        if (top() == none && glass == nullptr) return {};
        std::int64_t height =
            std::int64_t{top() == none ? glass_y : top()} * Ground::steps_per_block;
        Rgb color = floor != nullptr ? floor_color(biome) : glass != nullptr ? glass->color : Rgb{};
        if (is_flooded()) {
            const auto depth = static_cast<int>(
                std::min<std::int64_t>(std::int64_t{water_y} - floor_y, deepest_water));
            const Rgb water = lit(biome.water, 256 - 7 * depth / 2);
            color =
                mixed(color, water, std::min(150 + 9 * depth, depth < deepest_water ? 244 : 256));
            // The floor's relief shows faintly.
            height -= depth;
        }
        if (glass != nullptr && glass_y > top()) color = mixed(color, glass->color, 110);
        return {color, 1, clamped(height)};
    }

    [[nodiscard]] Rgb floor_color(const BiomeLook& biome) const noexcept {
        return floor->kind == BlockLook::grass     ? biome.grass
               : floor->kind == BlockLook::foliage ? biome.foliage
                                                   : floor->color;
    }
};

/// At `16 * z + x`.
using ChunkColumns = std::array<BlockColumn, 256>;

}  // namespace nbtflow::detail
