// The ids that are offered for one that matches nothing.
#include "tables/seen_ids.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(seen_ids)

BOOST_AUTO_TEST_CASE(slips_come_before_longer_names_and_far_ids_not_at_all) {
    nbtflow::detail::SeenIds ids;
    nbtflow::detail::SeenIds other;
    for (const char* id : {"minecraft:diamond_sword", "minecraft:stone"}) ids.add(id);
    for (const char* id : {"minecraft:diamond", "minecraft:deepslate_diamond_ore"}) other.add(id);
    ids.add(other);

    BOOST_TEST(ids.has("diamond"));
    BOOST_TEST(!ids.has("mod:diamond"));
    BOOST_TEST(ids.hint_for("diamond_swrod") == "did you mean minecraft:diamond_sword?");
    BOOST_TEST(ids.hint_for("mod:diamond") ==
               "did you mean minecraft:diamond, minecraft:diamond_sword or "
               "minecraft:deepslate_diamond_ore?");
    BOOST_TEST(ids.hint_for("elytra").empty());
}

BOOST_AUTO_TEST_SUITE_END()
