// The rules that give a look to a name.
#include "map/looks.hpp"

#include "support/support.hpp"

namespace nbtflow::test {

using detail::BlockLook;
using detail::look_of_block;

BOOST_AUTO_TEST_SUITE(looks)

BOOST_AUTO_TEST_CASE(a_name_has_the_kind_of_its_family) {
    const std::pair<const char*, BlockLook::Kind> names[]{
        {"minecraft:cave_air", BlockLook::clear},
        {"minecraft:redstone_wall_torch", BlockLook::clear},
        {"minecraft:stone_button", BlockLook::clear},
        {"minecraft:grass", BlockLook::clear},
        {"minecraft:red_mushroom", BlockLook::clear},
        {"minecraft:red_mushroom_block", BlockLook::solid},
        {"minecraft:warped_stem", BlockLook::solid},
        {"minecraft:light", BlockLook::clear},
        {"minecraft:light_blue_wool", BlockLook::solid},
        {"minecraft:water_cauldron", BlockLook::solid},
        {"minecraft:tall_seagrass", BlockLook::water},
        {"minecraft:lime_stained_glass_pane", BlockLook::glass},
        {"minecraft:grass_block", BlockLook::grass},
        {"mod:origin_grass_block", BlockLook::grass},
        {"mod:willow_leaves", BlockLook::foliage},
        {"OldMod:tile.colorizedLeaves2", BlockLook::foliage},
        {"mod:willow_planks", BlockLook::solid},
        {"mod:flux_capacitor", BlockLook::unknown},
        {"2047", BlockLook::unknown},
        {":", BlockLook::unknown}};
    for (const auto& [name, kind] : names) BOOST_TEST(look_of_block(name).kind == kind, name);
}

BOOST_AUTO_TEST_CASE(a_shape_has_the_colour_of_its_material) {
    const auto color = [](const char* name) { return look_of_block(name).color.packed(); };
    BOOST_TEST(color("minecraft:dark_oak_stairs") == color("minecraft:dark_oak_planks"));
    BOOST_TEST(color("minecraft:dark_oak_stairs") != color("minecraft:oak_stairs"));
    BOOST_TEST(color("minecraft:cut_red_sandstone_slab") == color("minecraft:red_sand"));
    BOOST_TEST(color("minecraft:stone_brick_wall") == color("minecraft:stone"));
    BOOST_TEST(color("mod:uranium_ore") == color("minecraft:stone"));
    BOOST_TEST(color("minecraft:blue_carpet") == color("minecraft:blue_wool"));
    BOOST_TEST(color("minecraft:blue_stained_glass") == color("minecraft:blue_wool"));
    BOOST_TEST(color("minecraft:light_blue_carpet") != color("minecraft:blue_wool"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
