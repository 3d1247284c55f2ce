// A Bedrock world's database in the browser.
#include "shown_rows.hpp"
#include "support/bedrock_values.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browsing_bedrock)

BOOST_AUTO_TEST_CASE(a_database_lists_its_keys_and_then_its_chunks) {
    const Scratch scratch;
    const std::string home = chunk_place(-1, 2);
    DatabaseFiles made;
    made.add_table(1, {chunk_key(home, 44, "\x28"),
                       chunk_key(chunk_place(-1, 2, 1), 44, "\x27"),
                       chunk_key(chunk_place(5, 2), 44, "\x26"),
                       {"digp" + home, little(1, 8)},
                       actor_record(1, "{identifier:cow}"),
                       {"~local_player", bedrock_nbt("{level:3}")}});
    for (const auto& [name, content] : made.finish()) scratch.write("w/db/" + name, content);

    BrowserModel database{scratch.path("w/db"), {}};
    BOOST_TEST(shown(database) ==
               "<~local_player> chunks/overworld -1,2(5) chunks/overworld 5,2(3) "
               "chunks/the_nether -1,2(3)");
    database.open();
    BOOST_TEST(contains(shown(database), "level"));

    BrowserModel world{scratch.path("w"), {}};
    world.go_to_block({-3, 40});
    world.go_to_path("Entities[0].identifier");
    BOOST_TEST(contains(shown(world), "<identifier>=\"cow\""), shown(world));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
