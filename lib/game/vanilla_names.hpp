// What is known of the game's own blocks and biomes. Names come and go with their `minecraft:`.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace nbtflow::detail {

/// Today's names, each with the DataVersion from which the game has it, or 0 if 1.13 did.
using VanillaNames = std::map<std::string, std::int64_t, std::less<>>;

[[nodiscard]] const VanillaNames& vanilla_blocks();
[[nodiscard]] const VanillaNames& vanilla_biomes();

/// Whether the game of this version may have names that the two lists lack.
[[nodiscard]] bool is_past_vanilla_names(std::int64_t data_version) noexcept;

/// What chunks of that version call the block that has this name today.
[[nodiscard]] std::string_view block_name_at(std::string_view name, std::int64_t data_version);

/// The id of the block entity that goes with a block from 1.13 on. Empty if it has none, and for a
/// mod's block.
[[nodiscard]] std::string block_entity_of(std::string_view block);

/// The names of the properties that one of the game's blocks has in any version.
[[nodiscard]] std::vector<std::string> properties_of(std::string_view block);

/// True of every block that is not known to be none.
[[nodiscard]] bool may_be_point_of_interest(std::string_view block);

/// The values that any block has for each property, with "0" for every number.
using VanillaProperties = std::map<std::string, std::vector<std::string>, std::less<>>;

[[nodiscard]] const VanillaProperties& vanilla_properties();

}  // namespace nbtflow::detail
