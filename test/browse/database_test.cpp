// Saving the records of a Bedrock world from the browser.
#include "shown_rows.hpp"
#include "support/edited_bedrock.hpp"

namespace nbtflow::test {

BOOST_FIXTURE_TEST_SUITE(browser_database, EditedBedrock)

BOOST_AUTO_TEST_CASE(each_save_is_one_log_and_a_chunk_can_be_saved_again) {
    for (const bool is_copy : {false, true}) {
        const Scratch scratch;
        const std::string world = write(scratch, "w");
        const std::string saved = is_copy ? scratch.path("copy") : world;
        const Snapshot before = snapshot(world);
        BrowserModel model{world, {}, {.output = is_copy ? saved : ""}};
        // In db come map_7, scoreboard, ~local_player and the chunks of two dimensions.
        const auto go_to = [&](std::size_t document, const char* path) {
            model.select({0, document});
            model.go_to_path(path);
        };
        go_to(2, "Health");
        model.set("20");
        go_to(3, "Entities[0]");
        model.remove();
        go_to(4, "Entities[1]");
        model.remove();
        BOOST_TEST(model.save() == "");
        BOOST_TEST(!model.has_unsaved());
        BOOST_TEST(differences(before, snapshot(saved)) == "db/000012.log ");
        BOOST_TEST((read_file(saved + "/db/000012.log") ==
                    log_of(4, {{actor_key_of(7), std::nullopt},
                               {"digp" + home, little(9, 8) + little(8, 8)},
                               {nether + '\x32', bedrock_nbt(entity_text(-3, "ghast", 6))},
                               {"~local_player", bedrock_nbt("{Health:20s,Pos:[0f,0f,0f]}")}})));

        go_to(3, "Entities[0].Health");
        model.set("1");
        BOOST_TEST(model.save() == "");
        BOOST_TEST((read_file(saved + "/db/000013.log") ==
                    log_of(8, {{actor_key_of(8), bedrock_nbt(entity_text(-2, "pig", 1))}})));
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
