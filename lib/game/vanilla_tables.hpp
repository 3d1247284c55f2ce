// The names of the game's own blocks and biomes, from 1.13 on.
//
// A table is a list of words. `{a,b}` in a word stands for each of its parts in turn, and `*` for
// the 16 colours. A word such as `@1952` is the DataVersion of the release that brought the names
// after it.
#pragma once

#include <cstdint>
#include <string_view>

namespace nbtflow::detail::vanilla_tables {

/// Renamed blocks have their name of today.
inline constexpr std::string_view blocks = R"(
{,cave_,void_}air {,cobble}stone {,polished_}{granite,diorite,andesite} grass_block {,coarse_}dirt
podzol bedrock water lava {,red_,soul_}sand gravel {gold,iron,coal,lapis,diamond,redstone,emerald}_{ore,block}
{oak,spruce,birch,jungle,acacia,dark_oak}_{planks,sapling,leaves,stairs,slab,door,trapdoor,button}
{oak,spruce,birch,jungle,acacia,dark_oak}_{fence,fence_gate,pressure_plate} oak_{,wall_}sign
{,stripped_}{oak,spruce,birch,jungle,acacia,dark_oak}_{log,wood}
potted_{oak,spruce,birch,jungle,acacia,dark_oak}_sapling {,wet_}sponge glass{,_pane} dispenser dropper
{,chiseled_,cut_,smooth_}{,red_}sandstone note_block {,powered_,detector_,activator_}rail
{,sticky_,moving_}piston piston_head cobweb {short,tall}_grass large_fern {,tall_}seagrass
*_{bed,wool,carpet,stained_glass,stained_glass_pane,terracotta,glazed_terracotta,banner,wall_banner}
*_{shulker_box,concrete,concrete_powder} shulker_box terracotta
{,potted_}{fern,dead_bush,dandelion,poppy,blue_orchid,allium,azure_bluet,oxeye_daisy,cactus}
{,potted_}{red,orange,white,pink}_tulip {,potted_}{brown,red}_mushroom {brown,red}_mushroom_block
mushroom_stem {,nether_,red_nether_,end_stone_,prismarine_}bricks tnt bookshelf mossy_cobblestone
obsidian {,redstone_}{,wall_}torch fire spawner {,trapped_,ender_}chest redstone_{wire,lamp}
{crafting,enchanting}_table wheat farmland furnace ladder lever iron_{door,trapdoor,bars}
{cobblestone,brick,stone_brick,nether_brick,sandstone,red_sandstone,quartz,purpur}_{stairs,slab}
{prismarine,prismarine_brick,dark_prismarine}_{stairs,slab} {smooth_stone,petrified_oak}_slab
{stone,light_weighted,heavy_weighted}_pressure_plate stone_button snow{,_block}
{,packed_,frosted_,blue_}ice clay sugar_cane jukebox {,carved_}pumpkin netherrack glowstone
{nether,end}_portal jack_o_lantern cake repeater comparator infested_{,cobble}stone
{,infested_}{,mossy_,cracked_,chiseled_}stone_bricks melon {,attached_}{pumpkin,melon}_stem vine
mycelium lily_pad nether_brick_fence nether_wart{,_block} brewing_stand cauldron
end_{portal_frame,stone,rod,gateway} dragon_egg cocoa tripwire{,_hook}
{,repeating_,chain_}command_block beacon {,mossy_}cobblestone_wall flower_pot carrots potatoes
beetroots {,wither_}skeleton_{,wall_}skull {zombie,player,creeper,dragon}_{,wall_}head
{,chipped_,damaged_}anvil daylight_detector nether_quartz_ore hopper {,chiseled_}quartz_block
{quartz,purpur}_pillar {slime,hay,purpur,magma,bone,structure,dried_kelp}_block barrier
{,dark_}prismarine sea_{lantern,pickle} sunflower lilac rose_bush peony smooth_{stone,quartz}
chorus_{plant,flower} dirt_path structure_void observer kelp{,_plant} turtle_egg conduit
{,dead_}{tube,brain,bubble,fire,horn}_coral{,_block,_fan,_wall_fan} bubble_column
@1952
{spruce,birch,jungle,acacia,dark_oak}_{,wall_}sign {,potted_}{cornflower,wither_rose,lily_of_the_valley,bamboo}
bamboo_sapling {stone,granite,diorite,andesite,mossy_stone_brick,mossy_cobblestone}_{stairs,slab}
polished_{granite,diorite,andesite}_{stairs,slab} smooth_{sandstone,red_sandstone,quartz}_{stairs,slab}
{end_stone,red_nether}_brick_{stairs,slab,wall} cut_{,red_}sandstone_slab
{,stone_,mossy_stone_,nether_}brick_wall {prismarine,sandstone,red_sandstone,granite,andesite,diorite}_wall
scaffolding loom barrel smoker blast_furnace {cartography,fletching,smithing}_table grindstone lectern
stonecutter bell lantern campfire sweet_berry_bush jigsaw composter
@2225
bee_nest beehive honey{,comb}_block
@2566
nether_{gold_ore,sprouts} soul_{fire,soil,torch,wall_torch,lantern,campfire} {,polished_}basalt
iron_chain {,stripped_}{warped,crimson}_{stem,hyphae} {,potted_}{warped,crimson}_{fungus,roots}
{warped,crimson}_{nylium,planks,slab,pressure_plate,fence,trapdoor,fence_gate,stairs,button,door}
{warped,crimson}_{,wall_}sign warped_wart_block shroomlight {weeping,twisting}_vines{,_plant} target
netherite_block ancient_debris crying_obsidian respawn_anchor lodestone
{,polished_}blackstone{,_stairs,_wall,_slab} {,cracked_}polished_blackstone_bricks
{chiseled_polished,gilded}_blackstone polished_blackstone_brick_{slab,stairs,wall}
polished_blackstone_{pressure_plate,button} {chiseled,cracked}_nether_bricks quartz_bricks
@2724
deepslate_{gold,iron,coal,lapis,diamond,redstone,emerald,copper}_ore copper_ore {,flowering_}azalea{,_leaves}
potted_{,flowering_}azalea_bush glow_lichen {water,lava,powder_snow}_cauldron light candle{,_cake}
*_candle{,_cake} amethyst_{block,cluster} budding_amethyst {large,medium,small}_amethyst_bud tuff calcite
tinted_glass powder_snow sculk_sensor {,waxed_}copper_block {,waxed_}{exposed,weathered,oxidized}_copper
{,waxed_}{,exposed_,weathered_,oxidized_}cut_copper{,_stairs,_slab} lightning_rod pointed_dripstone
dripstone_block cave_vines{,_plant} spore_blossom moss_{carpet,block} big_dripleaf{,_stem} small_dripleaf
hanging_roots rooted_dirt {,chiseled_,infested_}deepslate {cobbled,polished}_deepslate{,_stairs,_slab,_wall}
deepslate_{tile,brick}_{stairs,slab,wall} {,cracked_}deepslate_{tiles,bricks} smooth_basalt
raw_{iron,copper,gold}_block
@3105
mangrove_{planks,leaves,stairs,slab,door,trapdoor,button,fence,fence_gate,pressure_plate,sign,wall_sign}
{,stripped_}mangrove_{log,wood} {,potted_}mangrove_propagule {,muddy_}mangrove_roots {,packed_}mud
mud_brick{s,_stairs,_slab,_wall} sculk{,_vein,_catalyst,_shrieker} {ochre,verdant,pearlescent}_froglight
frogspawn reinforced_deepslate
@3463
{cherry,bamboo}_{planks,stairs,slab,door,trapdoor,button,fence,fence_gate,pressure_plate,sign,wall_sign}
{,stripped_}cherry_{log,wood} {,potted_}cherry_sapling cherry_leaves {,stripped_}bamboo_block
bamboo_mosaic{,_stairs,_slab} {oak,spruce,birch,jungle,acacia,dark_oak}_{,wall_}hanging_sign
{warped,crimson,mangrove,cherry,bamboo}_{,wall_}hanging_sign chiseled_bookshelf piglin_{,wall_}head
suspicious_{sand,gravel} {,potted_}torchflower {torchflower,pitcher}_crop pitcher_plant sniffer_egg
calibrated_sculk_sensor pink_petals decorated_pot
@3953
{tuff,polished_tuff,tuff_brick}_{slab,stairs,wall} {polished,chiseled}_tuff {,chiseled_}tuff_bricks
{,waxed_}{,exposed_,weathered_,oxidized_}{chiseled_copper,copper_door,copper_trapdoor,copper_grate,copper_bulb}
crafter trial_spawner vault heavy_core
@4189
pale_oak_{planks,leaves,stairs,slab,door,trapdoor,button,fence,fence_gate,pressure_plate}
pale_oak_{,wall_}{,hanging_}sign {,stripped_}pale_oak_{log,wood} {,potted_}pale_oak_sapling
creaking_heart pale_moss_{block,carpet} pale_hanging_moss {,potted_}{open,closed}_eyeblossom
resin_{clump,block} {,chiseled_}resin_bricks resin_brick_{stairs,slab,wall}
@4325
{,firefly_}bush {short,tall}_dry_grass cactus_flower wildflowers leaf_litter test_{,instance_}block
@4435
dried_ghast
@4554
{oak,spruce,birch,jungle,acacia,dark_oak,warped,crimson,mangrove,cherry,bamboo,pale_oak}_shelf
copper_{,wall_}torch {,waxed_}{,exposed_,weathered_,oxidized_}copper_{bars,chain,lantern,chest,golem_statue}
{,waxed_}{exposed,weathered,oxidized}_lightning_rod waxed_lightning_rod
@4786
{,potted_}golden_dandelion
)";

inline constexpr std::string_view biomes = R"(
{,deep_}{,frozen_,cold_,lukewarm_}ocean warm_ocean {,snowy_,sunflower_}plains desert
windswept_{hills,gravelly_hills,forest,savanna} {,flower_,birch_,dark_,old_growth_birch_}forest
{,snowy_,old_growth_pine_,old_growth_spruce_}taiga swamp {,frozen_}river nether_wastes the_{end,void}
mushroom_fields {,snowy_}beach {,sparse_}jungle stony_shore savanna{,_plateau} ice_spikes
{,wooded_,eroded_}badlands small_end_islands end_{midlands,highlands,barrens}
@1952
bamboo_jungle
@2566
soul_sand_valley {crimson,warped}_forest basalt_deltas
@2724
{dripstone,lush}_caves
@2860
meadow grove snowy_slopes {frozen,jagged,stony}_peaks
@3105
deep_dark mangrove_swamp
@3463
cherry_grove
@4189
pale_garden
)";

/// The newest release that the two tables above cover: 26.1.
inline constexpr std::int64_t last_listed_version = 4790;

/// Each is the names of some blocks, `=`, and the id of their block entity if that is another.
/// Here `+` stands for any start.
inline constexpr std::string_view block_entities = R"(
+hanging_sign=hanging_sign +_sign=sign +_bed=bed +_banner=banner +shulker_box=shulker_box
piston_head= +_{skull,head}=skull +copper_chest=chest +command_block=command_block
+campfire=campfire bee_nest=beehive suspicious_{sand,gravel}=brushable_block spawner=mob_spawner
+_shelf=shelf +copper_golem_statue=copper_golem_statue
{,trapped_,ender_}chest {,blast_}furnace smoker barrel beacon beehive bell brewing_stand comparator
conduit crafter creaking_heart daylight_detector decorated_pot dispenser dropper enchanting_table
end_{gateway,portal} hopper jigsaw jukebox lectern sculk_{sensor,catalyst,shrieker}
calibrated_sculk_sensor chiseled_bookshelf {structure,test,test_instance}_block trial_spawner vault
)";

inline constexpr std::string_view points_of_interest = R"(
*_bed barrel bee_nest beehive bell blast_furnace brewing_stand {,water_,lava_,powder_snow_}cauldron
{cartography,fletching,smithing}_table composter grindstone lectern lodestone loom nether_portal smoker
stonecutter test_instance_block {,waxed_}{,exposed_,weathered_,oxidized_}lightning_rod
)";

/// Each property with the values that any block has for it. `#` is a number, and `?` a truth value.
inline constexpr std::string_view properties = R"(
{age,bites,candles,charges,delay,distance,dusted,eggs,flower_amount,hatch,honey_level,hydration}=#
{layers,level,moisture,note,pickles,power,rotation,segment_amount,stage}=#
{active,attached,berries,bloom,bottom,can_summon,conditional,cracked,crafting,disarmed,drag,enabled}=?
{extended,eye,hanging,has_book,has_record,in_wall,inverted,lit,locked,natural,occupied,ominous}=?
{open,persistent,powered,short,shrieking,signal_fire,snowy,tip,triggered,unstable,waterlogged}=?
has_bottle_{0,1,2}=? slot_{0,1,2,3,4,5}_occupied=? {up,down,north,east,south,west}=?
{north,east,south,west}={none,low,tall,side,up} axis={x,y,z} facing={north,east,south,west,up,down}
face={floor,wall,ceiling} half={top,bottom,upper,lower} hinge={left,right} part={head,foot}
type={top,bottom,double,single,left,right,normal,sticky} leaves={none,small,large}
shape={straight,inner_left,inner_right,outer_left,outer_right,north_south,east_west}
shape=ascending_{north,east,south,west} shape={north,south}_{east,west}
mode={compare,subtract,save,load,corner,data,start,log,fail,accept}
attachment={floor,ceiling,single_wall,double_wall} tilt={none,unstable,partial,full}
thickness={tip_merge,tip,frustum,middle,base} vertical_direction={up,down}
orientation={up,down}_{north,east,south,west} orientation={north,east,south,west}_up
sculk_sensor_phase={inactive,active,cooldown} vault_state={inactive,active,unlocking,ejecting}
trial_spawner_state={inactive,waiting_for_players,active,waiting_for_reward_ejection,ejecting_reward,cooldown}
creaking_heart_state={uprooted,dormant,awake} side_chain={unconnected,left,center,right}
copper_golem_pose={standing,sitting,running,star}
instrument={harp,basedrum,snare,hat,bass,flute,bell,guitar,chime,xylophone,iron_xylophone,cow_bell}
instrument={didgeridoo,bit,banjo,pling,zombie,skeleton,creeper,dragon,wither_skeleton,piglin,custom_head}
instrument=trumpet{,_exposed,_weathered,_oxidized}
)";

/// Each is the names of some blocks, `=`, and the properties that they have in any version. `+`
/// stands for any start, and the first word that fits counts. The other blocks have none.
inline constexpr std::string_view block_properties = R"(
potted_{,flowering_}azalea_bush= potted_{oak,spruce,birch,jungle,acacia,dark_oak,cherry,pale_oak}_sapling=
bamboo_sapling= +_sapling=stage +_leaves=distance/persistent/waterlogged
+_{log,wood,hyphae,froglight}=axis +{crimson,warped}_stem=axis +{bamboo,bone,hay}_block=axis +_pillar=axis
{,polished_}basalt=axis {,infested_}deepslate=axis {muddy_mangrove_roots,nether_portal}=axis
+_chain=axis/waterlogged creaking_heart=active/axis/creaking/creaking_heart_state/natural
+_stairs=facing/half/shape/waterlogged +_slab=type/waterlogged +_wall=east/north/south/west/up/waterlogged
+_{fence,bars,pane}=east/north/south/west/waterlogged +_fence_gate=facing/in_wall/open/powered
+_door=facing/half/hinge/open/powered +_trapdoor=facing/half/open/powered/waterlogged
{+_button,lever}=face/facing/powered {+_weighted_pressure_plate,target}=power +_pressure_plate=powered
+_wall_{,hanging_}sign=facing/waterlogged +_hanging_sign=attached/rotation/waterlogged
+_sign=rotation/waterlogged +_wall_banner=facing +_banner=rotation +_bed=facing/occupied/part
piston_head=facing/short/type moving_piston=facing/type +piston=extended/facing
+_wall_{head,skull}=facing/powered +_{head,skull}=powered/rotation
redstone_wall_torch=facing/lit +redstone_{torch,lamp,ore}=lit +wall_torch=facing
+{anvil,glazed_terracotta,shulker_box}=facing attached_{melon,pumpkin}_stem=facing
{carved_pumpkin,jack_o_lantern,end_rod,loom,stonecutter}=facing
{,soul_,+copper_}lantern=hanging/waterlogged +campfire=facing/lit/signal_fire/waterlogged
+candle=candles/lit/waterlogged +candle_cake=lit cake=bites +_bulb=lit/powered
{+_bud,+_wall_fan,amethyst_cluster,big_dripleaf_stem,ender_chest,ladder}=facing/waterlogged
+chest=facing/type/waterlogged barrel=facing/open {+furnace,smoker}=facing/lit hopper=enabled/facing
{dispenser,dropper}=facing/triggered crafter=crafting/orientation/triggered observer=facing/powered
+_shelf=facing/powered/side_chain/waterlogged chiseled_bookshelf=facing/slot_0_occupied/slot_1_occupied/slot_2_occupied/slot_3_occupied/slot_4_occupied/slot_5_occupied
+_{coral,coral_fan,grate}=waterlogged {barrier,conduit,heavy_core,hanging_roots,mangrove_roots}=waterlogged
rail=shape/waterlogged +_rail=powered/shape/waterlogged redstone_wire=east/north/south/west/power
repeater=delay/facing/locked/powered comparator=facing/mode/powered daylight_detector=inverted/power
tripwire=attached/disarmed/east/north/south/west/powered tripwire_hook=attached/facing/powered
+lightning_rod=facing/powered/waterlogged note_block=instrument/note/powered jukebox=has_record tnt=unstable
+command_block=conditional/facing {structure,test}_block=mode jigsaw=facing/orientation light=level/waterlogged
{water,lava,composter,cauldron,water_cauldron,powder_snow_cauldron}=level bubble_column=drag snow=layers
{grass_block,mycelium,podzol}=snowy farmland=moisture suspicious_{sand,gravel}=dusted
{wheat,carrots,potatoes,beetroots,nether_wart,melon_stem,pumpkin_stem,torchflower_crop,sweet_berry_bush}=age
{cactus,sugar_cane,kelp,chorus_flower,frosted_ice,twisting_vines,weeping_vines}=age
cave_vines=age/berries cave_vines_plant=berries cocoa=age/facing pitcher_crop=age/half bamboo=age/leaves/stage
mangrove_propagule=age/hanging/stage/waterlogged fire=age/east/north/south/west/up vine=east/north/south/west/up
{large_fern,lilac,peony,rose_bush,sunflower,tall_grass,tall_seagrass,pitcher_plant}=half
{+_mushroom_block,mushroom_stem,chorus_plant}=east/north/south/west/up/down
{glow_lichen,resin_clump,sculk_vein}=east/north/south/west/up/down/waterlogged
pale_moss_carpet=bottom/east/north/south/west pale_hanging_moss=tip sea_pickle=pickles/waterlogged
{pink_petals,wildflowers}=facing/flower_amount leaf_litter=facing/segment_amount
small_dripleaf=facing/half/waterlogged big_dripleaf=facing/tilt/waterlogged
pointed_dripstone=thickness/vertical_direction/waterlogged scaffolding=bottom/distance/waterlogged
sculk_sensor=power/sculk_sensor_phase/waterlogged sculk_shrieker=can_summon/shrieking/waterlogged
calibrated_sculk_sensor=facing/power/sculk_sensor_phase/waterlogged sculk_catalyst=bloom
{bee_nest,beehive}=facing/honey_level turtle_egg=eggs/hatch sniffer_egg=hatch
dried_ghast=facing/hydration/waterlogged +_statue=copper_golem_pose/facing/waterlogged
bell=attachment/facing/powered grindstone=face/facing lectern=facing/has_book/powered
brewing_stand=has_bottle_0/has_bottle_1/has_bottle_2 decorated_pot=cracked/facing/waterlogged
end_portal_frame=eye/facing respawn_anchor=charges trial_spawner=ominous/trial_spawner_state
vault=facing/ominous/vault_state
)";

}  // namespace nbtflow::detail::vanilla_tables
