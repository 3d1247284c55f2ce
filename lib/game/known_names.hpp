// Names and numbers that the game has, even where a world shows none of them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

namespace nbtflow::detail {

/// The DataVersions at which chunks changed their keys: 1.13, 1.18, 1.20.5 and 26.3.
inline constexpr std::array<std::int64_t, 4> era_starts{1451, 2844, 3819, 5023};

/// Of 1.9 to 1.21.11.
inline constexpr auto release_versions = std::to_array<std::int64_t>(
    {169,  175,  176,  183,  184,  510,  511,  512,  819,  921,  922,  1139, 1241, 1343, 1519,
     1628, 1631, 1952, 1957, 1963, 1968, 1976, 2225, 2227, 2230, 2566, 2567, 2578, 2580, 2584,
     2586, 2724, 2730, 2860, 2865, 2975, 3105, 3117, 3120, 3218, 3337, 3463, 3465, 3578, 3698,
     3700, 3837, 3839, 3953, 3955, 4080, 4082, 4189, 4325, 4435, 4438, 4440, 4554, 4556, 4671});

/// Steps below a chunk's entries: before 1.18, and from then on.
inline constexpr std::array<std::pair<std::string_view, std::string_view>, 3> renamed_steps{
    {{".Palette", ".block_states.palette"},
     {".BlockStates", ".block_states.data"},
     {".Starts", ".starts"}}};

/// Steps that the other side of 1.18 has nothing like.
inline constexpr auto unmatched_steps =
    std::to_array<std::string_view>({".block_states", ".biomes", ".Blocks", ".Data", ".Add"});

/// Keys below a chunk's entries, and what took their place.
inline constexpr std::array<std::pair<std::string_view, std::string_view>, 6> renamed_inner_keys{
    {{"Palette", "palette"},
     {"BlockStates", "block_states"},
     {"Starts", "starts"},
     {"Count", "count"},
     {"tag", "components"},
     {"Properties", "properties"}}};

inline constexpr auto block_entity_places =
    std::to_array<std::string_view>({"block_entities[]", "Level.TileEntities[]"});
inline constexpr auto entity_places =
    std::to_array<std::string_view>({"Entities[]", "Level.Entities[]", "entities[]"});
inline constexpr auto structure_places =
    std::to_array<std::string_view>({"structures.References", "structures.starts"});

// Keys that are often absent, and have had no other name.
inline constexpr auto optional_chunk_keys =
    std::to_array<std::string_view>({"blending_data", "below_zero_retrogen"});
inline constexpr auto optional_block_entity_keys =
    std::to_array<std::string_view>({"CustomName", "Items", "LootTable"});
inline constexpr auto optional_entity_keys =
    std::to_array<std::string_view>({"CustomName", "Tags", "Passengers"});

/// Of 1.18.2, from which structures have the ids below.
inline constexpr std::int64_t first_version_with_structure_ids = 2975;
inline constexpr auto structure_ids =
    std::to_array<std::string_view>({"ancient_city",    "bastion_remnant", "buried_treasure",
                                     "desert_pyramid",  "end_city",        "fortress",
                                     "igloo",           "jungle_pyramid",  "mansion",
                                     "mineshaft",       "mineshaft_mesa",  "monument",
                                     "ocean_ruin_cold", "ocean_ruin_warm", "pillager_outpost",
                                     "ruined_portal",   "shipwreck",       "shipwreck_beached",
                                     "stronghold",      "swamp_hut",       "trail_ruins",
                                     "trial_chambers",  "village_desert",  "village_plains",
                                     "village_savanna", "village_snowy",   "village_taiga"});

inline constexpr auto block_entity_ids = std::to_array<std::string_view>({"banner",
                                                                          "barrel",
                                                                          "beacon",
                                                                          "bed",
                                                                          "beehive",
                                                                          "bell",
                                                                          "blast_furnace",
                                                                          "brewing_stand",
                                                                          "brushable_block",
                                                                          "calibrated_sculk_sensor",
                                                                          "campfire",
                                                                          "chest",
                                                                          "chiseled_bookshelf",
                                                                          "command_block",
                                                                          "comparator",
                                                                          "conduit",
                                                                          "copper_golem_statue",
                                                                          "crafter",
                                                                          "creaking_heart",
                                                                          "daylight_detector",
                                                                          "decorated_pot",
                                                                          "dispenser",
                                                                          "dropper",
                                                                          "enchanting_table",
                                                                          "end_gateway",
                                                                          "end_portal",
                                                                          "ender_chest",
                                                                          "furnace",
                                                                          "hanging_sign",
                                                                          "hopper",
                                                                          "jigsaw",
                                                                          "jukebox",
                                                                          "lectern",
                                                                          "mob_spawner",
                                                                          "piston",
                                                                          "sculk_catalyst",
                                                                          "sculk_sensor",
                                                                          "sculk_shrieker",
                                                                          "shelf",
                                                                          "shulker_box",
                                                                          "sign",
                                                                          "skull",
                                                                          "smoker",
                                                                          "structure_block",
                                                                          "trapped_chest",
                                                                          "trial_spawner",
                                                                          "vault"});

}  // namespace nbtflow::detail
