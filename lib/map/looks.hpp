// What a block or a biome looks like from above, given its name.
#pragma once

#include "map/color.hpp"

#include <string_view>

namespace nbtflow::detail {

struct BlockLook {
    /// The first three let the eye through, and the last two take their colour from the biome.
    enum Kind : std::uint8_t { clear, water, glass, solid, unknown, grass, foliage };

    static constexpr Rgb unknown_color{150, 146, 150};

    Kind kind = clear;
    Rgb color{};
    bool is_bedrock = false;

    [[nodiscard]] bool hides_below() const noexcept { return kind >= solid; }
};

struct BiomeLook {
    Rgb grass;
    Rgb foliage;
    Rgb water;
};

[[nodiscard]] BlockLook look_of_block(std::string_view name);

/// That of the plains, unless the name says otherwise.
[[nodiscard]] BiomeLook look_of_biome(std::string_view name);

}  // namespace nbtflow::detail
