// The game's old numbers and names, and what each is called today.
//
// A table is a list of entries with white space between them: [NUMBER:]OLD[=NEW,NEW,...][%PERIOD].
// - A line may break after a comma.
// - An entry without a number has the one after the entry before it.
// - Of two entries with one number, the first only adds an earlier name for the second.
// - OLD is the name that 1.12 used. Without NEW it is still today's.
// - Several NEW names are those of the variants 0, 1, 2 and so on, which repeat after PERIOD.
//   An empty name, and a variant past the list, mean the first name.
// - In NEW, `*` stands for the 16 colours, `^` for them in reverse, and `+` for the six woods.
#pragma once

#include <string_view>

namespace nbtflow::detail::old_ids {

inline constexpr std::string_view colours =
    "white,orange,magenta,light_blue,yellow,lime,pink,gray,light_gray,cyan,purple,blue,brown,green,"
    "red,black";
inline constexpr std::string_view woods = "oak,spruce,birch,jungle,acacia,dark_oak";

/// The upper half of a tall plant (175) does not say which plant it is, and keeps its old name.
inline constexpr std::string_view blocks = R"(
0:air stone=stone,granite,polished_granite,diorite,polished_diorite,andesite,polished_andesite
grass=grass_block dirt=dirt,coarse_dirt,podzol cobblestone planks=+_planks sapling=+_sapling%8
bedrock flowing_water=water water
10:flowing_lava=lava lava sand=sand,red_sand gravel gold_ore iron_ore coal_ore
log=oak_log,spruce_log,birch_log,jungle_log,,spruce_log,birch_log,jungle_log,,spruce_log,birch_log,
jungle_log,oak_wood,spruce_wood,birch_wood,jungle_wood
leaves=oak_leaves,spruce_leaves,birch_leaves,jungle_leaves%4 sponge=sponge,wet_sponge
20:glass lapis_ore lapis_block dispenser sandstone=sandstone,chiseled_sandstone,cut_sandstone
noteblock=note_block bed=red_bed golden_rail=powered_rail detector_rail sticky_piston
30:web=cobweb tallgrass=dead_bush,short_grass,fern deadbush=dead_bush piston piston_head wool=*_wool
piston_extension=moving_piston yellow_flower=dandelion red_flower=poppy,blue_orchid,allium,
azure_bluet,red_tulip,orange_tulip,white_tulip,pink_tulip,oxeye_daisy brown_mushroom
40:red_mushroom gold_block iron_block double_stone_slab=smooth_stone_slab,sandstone_slab,
petrified_oak_slab,cobblestone_slab,brick_slab,stone_brick_slab,nether_brick_slab,quartz_slab,
smooth_stone,smooth_sandstone,petrified_oak_slab,cobblestone_slab,brick_slab,stone_brick_slab,
nether_brick_slab,smooth_quartz stone_slab=smooth_stone_slab,sandstone_slab,petrified_oak_slab,
cobblestone_slab,brick_slab,stone_brick_slab,nether_brick_slab,quartz_slab%8
brick_block=bricks tnt bookshelf mossy_cobblestone obsidian
50:torch=torch,wall_torch,wall_torch,wall_torch,wall_torch fire mob_spawner=spawner oak_stairs chest
redstone_wire diamond_ore diamond_block crafting_table wheat
60:farmland furnace lit_furnace=furnace standing_sign=oak_sign wooden_door=oak_door ladder rail
stone_stairs=cobblestone_stairs wall_sign=oak_wall_sign lever
70:stone_pressure_plate iron_door wooden_pressure_plate=oak_pressure_plate redstone_ore
lit_redstone_ore=redstone_ore unlit_redstone_torch=redstone_torch,redstone_wall_torch,
redstone_wall_torch,redstone_wall_torch,redstone_wall_torch redstone_torch=redstone_torch,
redstone_wall_torch,redstone_wall_torch,redstone_wall_torch,redstone_wall_torch stone_button
snow_layer=snow ice
80:snow=snow_block cactus clay reeds=sugar_cane jukebox fence=oak_fence pumpkin=carved_pumpkin
netherrack soul_sand glowstone
90:portal=nether_portal lit_pumpkin=jack_o_lantern cake unpowered_repeater=repeater
powered_repeater=repeater stained_glass=*_stained_glass trapdoor=oak_trapdoor
monster_egg=infested_stone,infested_cobblestone,infested_stone_bricks,infested_mossy_stone_bricks,
infested_cracked_stone_bricks,infested_chiseled_stone_bricks
stonebrick=stone_bricks,mossy_stone_bricks,cracked_stone_bricks,chiseled_stone_bricks
brown_mushroom_block=brown_mushroom_block,,,,,,,,,,mushroom_stem,,,,,mushroom_stem
100:red_mushroom_block=red_mushroom_block,,,,,,,,,,mushroom_stem,,,,,mushroom_stem iron_bars
glass_pane melon_block=melon pumpkin_stem melon_stem vine fence_gate=oak_fence_gate brick_stairs
stone_brick_stairs
110:mycelium waterlily=lily_pad nether_brick=nether_bricks nether_brick_fence nether_brick_stairs
nether_wart enchanting_table brewing_stand
cauldron=cauldron,water_cauldron,water_cauldron,water_cauldron end_portal
120:end_portal_frame end_stone dragon_egg redstone_lamp lit_redstone_lamp=redstone_lamp
double_wooden_slab=+_slab%8 wooden_slab=+_slab%8 cocoa sandstone_stairs emerald_ore
130:ender_chest tripwire_hook tripwire emerald_block spruce_stairs birch_stairs jungle_stairs
command_block beacon cobblestone_wall=cobblestone_wall,mossy_cobblestone_wall
140:flower_pot carrots potatoes wooden_button=oak_button
skull=skeleton_skull,,skeleton_wall_skull,skeleton_wall_skull,skeleton_wall_skull,
skeleton_wall_skull%8 anvil=anvil,,,,chipped_anvil,chipped_anvil,chipped_anvil,chipped_anvil,
damaged_anvil,damaged_anvil,damaged_anvil,damaged_anvil trapped_chest light_weighted_pressure_plate
heavy_weighted_pressure_plate unpowered_comparator=comparator
150:powered_comparator=comparator daylight_detector redstone_block quartz_ore=nether_quartz_ore
hopper quartz_block=quartz_block,chiseled_quartz_block,quartz_pillar,quartz_pillar,quartz_pillar
quartz_stairs activator_rail dropper stained_hardened_clay=*_terracotta
160:stained_glass_pane=*_stained_glass_pane leaves2=acacia_leaves,dark_oak_leaves%4
log2=acacia_log,dark_oak_log,,,,dark_oak_log,,,,dark_oak_log,,,acacia_wood,dark_oak_wood
acacia_stairs dark_oak_stairs slime=slime_block barrier iron_trapdoor
prismarine=prismarine,prismarine_bricks,dark_prismarine sea_lantern
170:hay_block carpet=*_carpet hardened_clay=terracotta coal_block packed_ice
double_plant=sunflower,lilac,tall_grass,large_fern,rose_bush,peony,,,double_plant,double_plant,
double_plant,double_plant,double_plant,double_plant,double_plant,double_plant
standing_banner=white_banner wall_banner=white_wall_banner
daylight_detector_inverted=daylight_detector
red_sandstone=red_sandstone,chiseled_red_sandstone,cut_red_sandstone
180:red_sandstone_stairs double_stone_slab2=red_sandstone_slab,,,,,,,,smooth_red_sandstone
stone_slab2=red_sandstone_slab spruce_fence_gate birch_fence_gate jungle_fence_gate
dark_oak_fence_gate acacia_fence_gate spruce_fence birch_fence
190:jungle_fence dark_oak_fence acacia_fence spruce_door birch_door jungle_door acacia_door
dark_oak_door end_rod chorus_plant
200:chorus_flower purpur_block purpur_pillar purpur_stairs purpur_double_slab=purpur_slab
purpur_slab end_bricks=end_stone_bricks beetroots grass_path=dirt_path end_gateway
210:repeating_command_block chain_command_block frosted_ice magma=magma_block nether_wart_block
red_nether_brick=red_nether_bricks bone_block structure_void observer white_shulker_box
220:orange_shulker_box magenta_shulker_box light_blue_shulker_box yellow_shulker_box
lime_shulker_box pink_shulker_box gray_shulker_box silver_shulker_box=light_gray_shulker_box
cyan_shulker_box purple_shulker_box
230:blue_shulker_box brown_shulker_box green_shulker_box red_shulker_box black_shulker_box
white_glazed_terracotta orange_glazed_terracotta magenta_glazed_terracotta
light_blue_glazed_terracotta yellow_glazed_terracotta
240:lime_glazed_terracotta pink_glazed_terracotta gray_glazed_terracotta
silver_glazed_terracotta=light_gray_glazed_terracotta cyan_glazed_terracotta
purple_glazed_terracotta blue_glazed_terracotta brown_glazed_terracotta green_glazed_terracotta
red_glazed_terracotta
250:black_glazed_terracotta concrete=*_concrete concrete_powder=*_concrete_powder
255:structure_block
)";

/// Any other item is that of the block with its number. The variant is `Damage`.
inline constexpr std::string_view items = R"(
145:anvil=anvil,chipped_anvil,damaged_anvil
256:iron_shovel iron_pickaxe iron_axe flint_and_steel
260:apple bow arrow coal=coal,charcoal diamond iron_ingot gold_ingot iron_sword wooden_sword
wooden_shovel
270:wooden_pickaxe wooden_axe stone_sword stone_shovel stone_pickaxe stone_axe diamond_sword
diamond_shovel diamond_pickaxe diamond_axe
280:stick bowl mushroom_stew golden_sword golden_shovel golden_pickaxe golden_axe string feather
gunpowder
290:wooden_hoe stone_hoe iron_hoe diamond_hoe golden_hoe wheat_seeds wheat bread leather_helmet
leather_chestplate
300:leather_leggings leather_boots chainmail_helmet chainmail_chestplate chainmail_leggings
chainmail_boots iron_helmet iron_chestplate iron_leggings iron_boots
310:diamond_helmet diamond_chestplate diamond_leggings diamond_boots golden_helmet
golden_chestplate golden_leggings golden_boots flint porkchop
320:cooked_porkchop painting golden_apple=golden_apple,enchanted_golden_apple sign=oak_sign
wooden_door=oak_door bucket water_bucket lava_bucket minecart saddle
330:iron_door redstone snowball boat=oak_boat leather milk_bucket brick clay_ball reeds=sugar_cane
paper
340:book slime_ball chest_minecart furnace_minecart egg compass fishing_rod clock glowstone_dust
fish=cod,salmon,tropical_fish,pufferfish
350:cooked_fished
350:cooked_fish=cooked_cod,cooked_salmon dye=ink_sac,red_dye,green_dye,cocoa_beans,lapis_lazuli,
purple_dye,cyan_dye,light_gray_dye,gray_dye,pink_dye,lime_dye,yellow_dye,light_blue_dye,magenta_dye,
orange_dye,bone_meal bone sugar cake bed=*_bed repeater cookie filled_map shears
360:melon=melon_slice pumpkin_seeds melon_seeds beef cooked_beef chicken cooked_chicken rotten_flesh
ender_pearl blaze_rod
370:ghast_tear gold_nugget nether_wart potion glass_bottle spider_eye fermented_spider_eye
blaze_powder magma_cream brewing_stand
380:cauldron ender_eye speckled_melon=glistering_melon_slice spawn_egg experience_bottle fire_charge
writable_book written_book emerald item_frame
390:flower_pot carrot potato baked_potato poisonous_potato map golden_carrot
skull=skeleton_skull,wither_skeleton_skull,zombie_head,player_head,creeper_head,dragon_head
carrot_on_a_stick nether_star
400:pumpkin_pie fireworks=firework_rocket firework_charge=firework_star enchanted_book comparator
netherbrick=nether_brick quartz tnt_minecart hopper_minecart prismarine_shard
410:prismarine_crystals rabbit cooked_rabbit rabbit_stew rabbit_foot rabbit_hide armor_stand
iron_horse_armor golden_horse_armor diamond_horse_armor
420:lead name_tag command_block_minecart mutton cooked_mutton banner=^_banner end_crystal
spruce_door birch_door jungle_door
430:acacia_door dark_oak_door chorus_fruit chorus_fruit_popped=popped_chorus_fruit beetroot
beetroot_seeds beetroot_soup dragon_breath splash_potion spectral_arrow
440:tipped_arrow lingering_potion shield elytra spruce_boat birch_boat jungle_boat acacia_boat
dark_oak_boat totem_of_undying
450:shulker_shell 452:iron_nugget knowledge_book
2256:record_13=music_disc_13 record_cat=music_disc_cat record_blocks=music_disc_blocks
record_chirp=music_disc_chirp record_far=music_disc_far record_mall=music_disc_mall
record_mellohi=music_disc_mellohi record_stal=music_disc_stal record_strad=music_disc_strad
record_ward=music_disc_ward record_11=music_disc_11 record_wait=music_disc_wait
)";

/// OLD is the name in 1.17. Where 1.18 dropped a biome, NEW is what its upgrade makes of it.
inline constexpr std::string_view biomes = R"(
0:ocean plains desert mountains=windswept_hills forest taiga swamp river nether_wastes the_end
10:frozen_ocean frozen_river snowy_tundra=snowy_plains snowy_mountains=snowy_plains mushroom_fields
mushroom_field_shore=mushroom_fields beach desert_hills=desert wooded_hills=forest taiga_hills=taiga
20:mountain_edge=windswept_hills jungle jungle_hills=jungle jungle_edge=sparse_jungle deep_ocean
stone_shore=stony_shore snowy_beach birch_forest birch_forest_hills=birch_forest dark_forest
30:snowy_taiga snowy_taiga_hills=snowy_taiga giant_tree_taiga=old_growth_pine_taiga
giant_tree_taiga_hills=old_growth_pine_taiga wooded_mountains=windswept_forest savanna
savanna_plateau badlands wooded_badlands_plateau=wooded_badlands badlands_plateau=badlands
40:small_end_islands end_midlands end_highlands end_barrens warm_ocean lukewarm_ocean cold_ocean
deep_warm_ocean=warm_ocean deep_lukewarm_ocean deep_cold_ocean deep_frozen_ocean
127:the_void 129:sunflower_plains desert_lakes=desert gravelly_mountains=windswept_gravelly_hills
flower_forest taiga_mountains=taiga swamp_hills=swamp 140:ice_spikes 149:modified_jungle=jungle
151:modified_jungle_edge=sparse_jungle 155:tall_birch_forest=old_growth_birch_forest
tall_birch_hills=old_growth_birch_forest dark_forest_hills=dark_forest
snowy_taiga_mountains=snowy_taiga
160:giant_spruce_taiga=old_growth_spruce_taiga giant_spruce_taiga_hills=old_growth_spruce_taiga
modified_gravelly_mountains=windswept_gravelly_hills shattered_savanna=windswept_savanna
shattered_savanna_plateau=windswept_savanna eroded_badlands
modified_wooded_badlands_plateau=wooded_badlands modified_badlands_plateau=badlands bamboo_jungle
bamboo_jungle_hills=bamboo_jungle
170:soul_sand_valley crimson_forest warped_forest basalt_deltas dripstone_caves lush_caves
)";

/// The names before 1.11, with the numbers that spawn eggs had, and then the later renamings.
inline constexpr std::string_view entities = R"(
1:Item=item XPOrb=experience_orb AreaEffectCloud=area_effect_cloud
7:ThrownEgg=egg LeashKnot=leash_knot Painting=painting Arrow=arrow Snowball=snowball
Fireball=fireball SmallFireball=small_fireball ThrownEnderpearl=ender_pearl
EyeOfEnderSignal=eye_of_ender ThrownPotion=splash_potion ThrownExpBottle=experience_bottle
ItemFrame=item_frame WitherSkull=wither_skull PrimedTnt=tnt FallingSand=falling_block
FireworksRocketEntity=firework_rocket TippedArrow=arrow SpectralArrow=spectral_arrow
ShulkerBullet=shulker_bullet DragonFireball=dragon_fireball 30:ArmorStand=armor_stand
40:MinecartCommandBlock=command_block_minecart Boat=+_boat MinecartRideable=minecart
MinecartChest=chest_minecart MinecartFurnace=furnace_minecart MinecartTNT=tnt_minecart
MinecartHopper=hopper_minecart MinecartSpawner=spawner_minecart
50:Creeper=creeper Skeleton=skeleton,wither_skeleton,stray Spider=spider Giant=giant
Zombie=zombie,zombie_villager,zombie_villager,zombie_villager,zombie_villager,zombie_villager,husk
Slime=slime Ghast=ghast PigZombie=zombified_piglin Enderman=enderman CaveSpider=cave_spider
60:Silverfish=silverfish Blaze=blaze LavaSlime=magma_cube EnderDragon=ender_dragon WitherBoss=wither
Bat=bat Witch=witch Endermite=endermite Guardian=guardian,elder_guardian Shulker=shulker
90:Pig=pig Sheep=sheep Cow=cow Chicken=chicken Squid=squid Wolf=wolf MushroomCow=mooshroom
SnowMan=snow_golem Ozelot=ocelot VillagerGolem=iron_golem
100:EntityHorse=horse,donkey,mule,zombie_horse,skeleton_horse Rabbit=rabbit PolarBear=polar_bear
120:Villager=villager 200:EnderCrystal=end_crystal
1000:Minecart=minecart,chest_minecart,furnace_minecart
xp_orb=experience_orb xp_bottle=experience_bottle eye_of_ender_signal=eye_of_ender
ender_crystal=end_crystal fireworks_rocket=firework_rocket snowman=snow_golem
commandblock_minecart=command_block_minecart villager_golem=iron_golem
evocation_fangs=evoker_fangs evocation_illager=evoker vindication_illager=vindicator
illusion_illager=illusioner zombie_pigman=zombified_piglin potion=splash_potion
boat=+_boat,mangrove_boat,cherry_boat,bamboo_raft
chest_boat=+_chest_boat,mangrove_chest_boat,cherry_chest_boat,bamboo_chest_raft
)";

/// The values of a boat's `Type`, in the order of its variants.
inline constexpr std::string_view boat_types =
    "oak,spruce,birch,jungle,acacia,dark_oak,mangrove,cherry,bamboo";

/// The names before 1.11. Today's game has no block entity for note blocks and flower pots.
inline constexpr std::string_view block_entities = R"(
Airportal=end_portal Banner=banner Beacon=beacon Cauldron=brewing_stand Chest=chest
Comparator=comparator Control=command_block DLDetector=daylight_detector Dropper=dropper
EnchantTable=enchanting_table EndGateway=end_gateway EnderChest=ender_chest FlowerPot=flower_pot
Furnace=furnace Hopper=hopper MobSpawner=mob_spawner Music=noteblock Piston=piston
RecordPlayer=jukebox Sign=sign Skull=skull Structure=structure_block Trap=dispenser
)";

/// What the one spawn egg of 1.12 has become.
inline constexpr std::string_view spawn_eggs = R"(
bat_spawn_egg blaze_spawn_egg cave_spider_spawn_egg chicken_spawn_egg cow_spawn_egg
creeper_spawn_egg donkey_spawn_egg elder_guardian_spawn_egg enderman_spawn_egg endermite_spawn_egg
evoker_spawn_egg ghast_spawn_egg guardian_spawn_egg horse_spawn_egg husk_spawn_egg llama_spawn_egg
magma_cube_spawn_egg mooshroom_spawn_egg mule_spawn_egg ocelot_spawn_egg parrot_spawn_egg
pig_spawn_egg polar_bear_spawn_egg rabbit_spawn_egg sheep_spawn_egg shulker_spawn_egg
silverfish_spawn_egg skeleton_spawn_egg skeleton_horse_spawn_egg slime_spawn_egg spider_spawn_egg
squid_spawn_egg stray_spawn_egg vex_spawn_egg villager_spawn_egg vindicator_spawn_egg
witch_spawn_egg wither_skeleton_spawn_egg wolf_spawn_egg zombie_spawn_egg zombie_horse_spawn_egg
zombie_villager_spawn_egg zombified_piglin_spawn_egg
)";

/// The blocks and items that were renamed after 1.13.
inline constexpr std::string_view renamed = R"(
sign=oak_sign wall_sign=oak_wall_sign rose_red=red_dye cactus_green=green_dye
dandelion_yellow=yellow_dye zombie_pigman_spawn_egg=zombified_piglin_spawn_egg grass_path=dirt_path
grass=short_grass scute=turtle_scute chain=iron_chain pottery_shard_archer=archer_pottery_sherd
pottery_shard_prize=prize_pottery_sherd pottery_shard_arms_up=arms_up_pottery_sherd
pottery_shard_skull=skull_pottery_sherd
)";

}  // namespace nbtflow::detail::old_ids
