// The part of a world, as the game's decoders name it.
#pragma once

#include "game_document.hpp"

#include <nbtflow/world/input_options.hpp>

namespace nbtflow::detail {

constexpr Folder game_folder(WorldPart part) noexcept {
    switch (part) {
        case WorldPart::region: return Folder::region;
        case WorldPart::entities: return Folder::entities;
        case WorldPart::poi: return Folder::poi;
        case WorldPart::players: return Folder::players;
        case WorldPart::data: return Folder::data;
        default: return Folder::none;
    }
}

}  // namespace nbtflow::detail
