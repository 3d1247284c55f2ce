// How the browser's previews word what the game's decoders have found.
#pragma once

#include "browse/model/value_children.hpp"

#include <nbtflow/game/object_view.hpp>
#include <nbtflow/game/section.hpp>

#include <span>

namespace nbtflow::detail {

class ModernIds;

/// `elytra ×1`, `chest 11,-60,1 "Loot"` or `Notch 0,64,0`.
[[nodiscard]] std::string preview_of_object(const ObjectView& object, const ModernIds& modern);

/// `2 block entities, 1 entity`.
[[nodiscard]] std::string preview_of_chunk(std::span<const ObjectView> objects);

/// `stone, dirt, gravel +4`: the commonest blocks, and how many other kinds there are.
[[nodiscard]] std::string preview_of_blocks(const Section& section, const ModernIds& modern);

/// `oak_log[axis=y]` for an entry of a palette, and the id or name of any other compound.
[[nodiscard]] std::string preview_of_named(ValueChildren& compound);

/// `8.5, 64, -3.25` for a list or array of at most four numbers.
[[nodiscard]] std::string preview_of_numbers(ValueChildren& numbers);

[[nodiscard]] std::string without_vanilla_prefix(std::string id);

}  // namespace nbtflow::detail
