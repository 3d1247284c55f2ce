// What blocks and biomes look like from above, by the words of their names.
//
// An entry is a value, a colon and rules. A name is taken without its namespace, and the first of
// these that fits it counts:
// - `=a_b` or `a_b` is the whole name.
// - `*a_b` is its last words. The longest wins.
// - `a_b` is among its words. The longest wins, and then the first.
// - `~ab` is among its letters. The first in the table wins.
// So `oak` serves every shape of oak, and `*leaves` serves the trees of mods.
#pragma once

#include <string_view>

namespace nbtflow::detail::map_colors {

/// A value is a colour, `clear`, `water`, `glass`, or `grass` or `foliage` for the biome's colour.
inline constexpr std::string_view blocks = R"(
clear: *air =light light_block =barrier *structure_void invisible_bedrock =moving_block
 =moving_piston piston_arm_collision *torch *button *lever *sign *banner *rail *ladder *tripwire
 *hook =trip_wire =redstone_wire *pressure_plate *frame *chain *bars *rod *candle *skull *head
 *flower_pot potted *cobweb *web *vine *vines *vines_plant cave_vines *lichen *sculk_vein
 *resin_clump *roots *sprouts *sprout *fungus *mushroom *shroom *sapling *propagule *grass *fern
 *bush *shrub *plant *plants *flower *flowers *foliage *weed *weeds *clover *blossom *eyeblossom
 *tulip *orchid *daisy *lily *rose *stem *coral *coral_fan *coral_wall_fan coral_fan *sea_pickle
 *leaf_litter *hanging_moss *frogspawn *frog_spawn *bud *cluster *twig *twigs *pebble *pebbles *stick
 tallgrass deadbush double_plant dandelion poppy allium azure_bluet cornflower lily_of_the_valley
 sunflower lilac peony torchflower wildflowers cocoa sapling flower bush plant foliage cattail
 hydrangea violet goldenrod toadstool thorn bramble ivy =fire =soul_fire *patch *garden
 *bloom
water: *water =bubble_column *seagrass *sea_grass *kelp *kelp_plant =underwater_torch
glass: *glass *pane glass
grass: *grass_block *grass_slab
foliage: *leaves *leaf *hedge leaves leave
3d5e3d: =spruce_leaves *fir_leaves *pine_leaves *redwood_leaves
5a7a3c: =birch_leaves
e5adc2: =cherry_leaves pink_petals *sakura_leaves
747a70: =pale_oak_leaves pale_moss
5a7530: *azalea_leaves *azalea =azalea_leaves_flowered moss dripleaf
b5652a: *autumn_leaves *maple_leaves
2c7a30: *lily_pad waterlily lilypad cactus
7fae50: sugar_cane reeds reed =bamboo melon slime
4c8a2c: carrots potatoes beetroots beetroot crop crops pitcher *berry_bush
b5a23f: wheat hay barley thatch straw sponge bamboo scaffolding
866043: dirt soil loam farmland packed_mud mud_brick mud_bricks
947a41: path
5c3f18: podzol peat mulch =mangrove_roots =muddy_mangrove_roots
6f6265: mycelium
3c393d: mud
a0a6b3: clay
dbcfa3: sand sandstone quicksand =turtle_egg
be6621: red_sand red_sandstone
837f7e: gravel
7d7d7d: stone cobblestone cobble rock stonebrick andesite *ore ore furnace dispenser dropper
 observer piston stonecutter grindstone lodestone smoker repeater comparator monster_egg crafter
 infested brewing_stand
6e775f: mossy
956755: granite dripstone
bcbcbd: diorite
dfe0dc: calcite marble chalk quartz bone salt =mushroom_stem
c9c2a5: limestone
6c6d66: tuff shale slate
505053: deepslate basalt =bedrock anvil cauldron hopper netherite heavy_core spawner vault
2a2429: blackstone coal oil
140f1f: obsidian glowingobsidian respawn_anchor =end_portal =end_gateway =dragon_egg ender_chest
 enchanting_table
0d2229: sculk
e4eaee: snow cloud
91b7fd: ice
8db4fa: packed_ice
74a8fd: blue_ice
e2681a: lava
8e3f1f: magma
6f3533: netherrack =nether_gold_ore =nether_quartz_ore =quartz_ore
2f171b: nether_brick nether_bricks
460709: red_nether_brick red_nether_bricks
513e32: soul_sand soul_soil ancient_debris dried_ghast
831f1f: crimson_nylium
2b7265: warped_nylium
730302: nether_wart wart
167879: warped_wart
653147: crimson =crimson_stem =stripped_crimson_stem
2b6863: warped =warped_stem =stripped_warped_stem
f0b463: glowstone shroomlight lamp lantern froglight campfire
5a0bc0: portal
dbde9e: end_stone endstone end_bricks end_brick =end_portal_frame
a97da9: purpur =chorus_flower shulker
5d395d: chorus =chorus_plant
8562bf: amethyst
63a392: prismarine
335b4b: dark_prismarine
acc8be: sea_lantern beacon conduit
3157ce: tube_coral coral
cf5b9f: brain_coral
a51aa2: bubble_coral
a3232f: fire_coral
d8c742: horn_coral
847c78: dead_tube_coral dead_brain_coral dead_bubble_coral dead_fire_coral dead_horn_coral
a2834f: oak planks plank wood wooden fence door trapdoor chest barrel bookshelf crafting_table table
 lectern loom composter beehive bee_nest note_block noteblock jukebox daylight_detector crate
735531: spruce fir pine
6d5532: log logs bark creaking_heart
c0af79: birch
a07351: jungle
a85a32: acacia
432b14: dark_oak darkoak
763631: mangrove redwood mahogany
e3b3ad: cherry
e4dad8: pale_oak
966153: brick bricks decorated_pot
c67618: pumpkin jack_o_lantern honey honeycomb resin
957051: brown_mushroom_block
c82f2d: red_mushroom_block tnt redstone =sniffer_egg
323a26: =dried_kelp_block
dcdcdc: iron steel silver tin aluminum target cake
f6d03d: gold bell
62ede4: diamond
2acb58: emerald
1f438c: lapis
c06c50: copper
a17e68: exposed
6c996e: weathered
52a385: oxidized
c8c846: sulfur
99524a: cinnabar
594a5a: command_block structure_block jigsaw test_block test_instance_block border_block allow deny
 camera
985e44: terracotta hardened_clay
d2b2a1: white_terracotta
a25426: orange_terracotta
96586d: magenta_terracotta
716d8a: light_blue_terracotta
ba8523: yellow_terracotta
687635: lime_terracotta
a24e4f: pink_terracotta
3a2a24: gray_terracotta
876b62: light_gray_terracotta
575b5b: cyan_terracotta
764656: purple_terracotta
4a3c5b: blue_terracotta
4d3324: brown_terracotta
4c532a: green_terracotta
8f3d2f: red_terracotta
251710: black_terracotta
e9ecec: white wool carpet concrete
f07613: orange
bd44b3: magenta
3aafd9: light_blue
f8c627: yellow
70b919: lime
ed8dac: pink
3e4447: gray
8e8e86: light_gray =silver_glazed_terracotta
158991: cyan
792aac: purple lavender
35399d: blue
724728: brown
546d1b: green
a12722: red =bed
141519: black
foliage: ~leaves ~leaf
clear: ~grass ~flower ~plant ~sapling ~bush ~shroom ~weed ~vine ~torch ~berry ~garden ~lily
glass: ~glass
dbcfa3: ~sand
866043: ~dirt
6f3533: ~nether ~rack
7d7d7d: ~stone ~rock ~ores ~granite ~cobble
a2834f: ~wood ~plank
)";

/// A value is the game's colours of grass, of foliage and of water.
inline constexpr std::string_view biomes = R"(
91bd59,77ab2f,3f76e4: plains beach
8eb971,71a74d,3f76e4: ocean river lush_caves the_end end the_void
8eb971,71a74d,43b5ee: warm_ocean
8eb971,71a74d,45a0f2: lukewarm_ocean
8eb971,71a74d,3d64dc: cold_ocean
80b497,60a17b,3950d0: frozen_ocean frozen_river
79c05a,59ae30,3f76e4: forest woods woodland
88bb67,6ba941,3f76e4: birch_forest
507a32,59ae30,3f76e4: dark_forest roofed_forest
778272,878d76,76889d: pale_garden
b6db61,b6db61,5db7ef: cherry_grove
83bb6d,63a948,0e4ecf: meadow
86b783,68a464,3f76e4: taiga coniferous_forest boreal_forest
8ab689,6da36b,3f76e4: windswept mountains extreme_hills stony_shore stone_beach highland highlands
9abe4b,82ac1e,3f76e4: stony_peaks
80b497,60a17b,3f76e4: snowy frozen ice cold tundra grove peaks
59c93c,30bb0b,3f76e4: jungle rainforest tropical tropics
6a7039,6a7039,617b64: swamp swampland marsh bog bayou wetland
6a7039,8db127,3a7a6a: mangrove_swamp
bfb755,aea42a,3f76e4: savanna windswept_savanna desert steppe scrubland wasteland nether hell
90814d,9e814d,3f76e4: badlands mesa
)";

}  // namespace nbtflow::detail::map_colors
