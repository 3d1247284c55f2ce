// Names for Bedrock Edition's numbers, which are not Java's, and for its block entities.
#pragma once

#include <array>
#include <string_view>

namespace nbtflow::detail::bedrock_ids {

// The first two are in the form of old_id_tables.hpp.

inline constexpr std::string_view biomes = R"(
0:ocean plains desert extreme_hills forest taiga swampland river hell the_end
10:legacy_frozen_ocean frozen_river ice_plains ice_mountains mushroom_island mushroom_island_shore
beach desert_hills forest_hills taiga_hills
20:extreme_hills_edge jungle jungle_hills jungle_edge deep_ocean stone_beach cold_beach birch_forest
birch_forest_hills roofed_forest
30:cold_taiga cold_taiga_hills mega_taiga mega_taiga_hills extreme_hills_plus_trees savanna
savanna_plateau mesa mesa_plateau_stone mesa_plateau
40:warm_ocean deep_warm_ocean lukewarm_ocean deep_lukewarm_ocean cold_ocean deep_cold_ocean
frozen_ocean deep_frozen_ocean bamboo_jungle bamboo_jungle_hills
129:sunflower_plains desert_mutated extreme_hills_mutated flower_forest taiga_mutated
swampland_mutated 140:ice_plains_spikes 149:jungle_mutated 151:jungle_edge_mutated
155:birch_forest_mutated birch_forest_hills_mutated roofed_forest_mutated cold_taiga_mutated
160:redwood_taiga_mutated redwood_taiga_hills_mutated extreme_hills_plus_trees_mutated
savanna_mutated savanna_plateau_mutated mesa_bryce mesa_plateau_stone_mutated mesa_plateau_mutated
178:soulsand_valley crimson_forest warped_forest basalt_deltas jagged_peaks frozen_peaks
snowy_slopes grove meadow lush_caves dripstone_caves stony_peaks
190:deep_dark mangrove_swamp cherry_grove pale_garden
)";

/// NEW is Java's name, where Java has that block entity.
inline constexpr std::string_view block_entities = R"(
Banner=banner Barrel=barrel Beacon=beacon Bed=bed Beehive=beehive Bell=bell
BlastFurnace=blast_furnace BrewingStand=brewing_stand BrushableBlock=brushable_block
CalibratedSculkSensor=calibrated_sculk_sensor Campfire=campfire Cauldron=cauldron Chest=chest
ChiseledBookshelf=chiseled_bookshelf CommandBlock=command_block Comparator=comparator
Conduit=conduit CopperGolemStatue=copper_golem_statue Crafter=crafter CreakingHeart=creaking_heart
DaylightDetector=daylight_detector DecoratedPot=decorated_pot Dispenser=dispenser Dropper=dropper
EnchantTable=enchanting_table EndGateway=end_gateway EndPortal=end_portal EnderChest=ender_chest
FlowerPot=flower_pot Furnace=furnace GlowItemFrame=glow_item_frame HangingSign=hanging_sign
Hopper=hopper ItemFrame=item_frame JigsawBlock=jigsaw Jukebox=jukebox Lectern=lectern
Lodestone=lodestone MobSpawner=mob_spawner MovingBlock=moving_block Music=note_block
NetherReactor=nether_reactor PistonArm=piston_arm SculkCatalyst=sculk_catalyst
SculkSensor=sculk_sensor SculkShrieker=sculk_shrieker Shelf=shelf ShulkerBox=shulker_box Sign=sign
Skull=skull Smoker=smoker SporeBlossom=spore_blossom StructureBlock=structure_block
TrialSpawner=trial_spawner Vault=vault
)";

/// By their number, under the names that Java gives them.
inline constexpr auto enchantments = std::to_array<std::string_view>({"protection",
                                                                      "fire_protection",
                                                                      "feather_falling",
                                                                      "blast_protection",
                                                                      "projectile_protection",
                                                                      "thorns",
                                                                      "respiration",
                                                                      "depth_strider",
                                                                      "aqua_affinity",
                                                                      "sharpness",  // 9
                                                                      "smite",
                                                                      "bane_of_arthropods",
                                                                      "knockback",
                                                                      "fire_aspect",
                                                                      "looting",
                                                                      "efficiency",
                                                                      "silk_touch",
                                                                      "unbreaking",
                                                                      "fortune",
                                                                      "power",  // 19
                                                                      "punch",
                                                                      "flame",
                                                                      "infinity",
                                                                      "luck_of_the_sea",
                                                                      "lure",
                                                                      "frost_walker",
                                                                      "mending",
                                                                      "binding_curse",
                                                                      "vanishing_curse",
                                                                      "impaling",  // 29
                                                                      "riptide",
                                                                      "loyalty",
                                                                      "channeling",
                                                                      "multishot",
                                                                      "piercing",
                                                                      "quick_charge",
                                                                      "soul_speed",
                                                                      "swift_sneak",
                                                                      "wind_burst",
                                                                      "density",  // 39
                                                                      "breach"});

}  // namespace nbtflow::detail::bedrock_ids
