// A job that deletes refuses what it has probably misunderstood, and nothing else.
#include "edit/era_worlds.hpp"

#include <nbtflow/jobs/edit.hpp>

#include <filesystem>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(deletion_guard)

struct Terrain : SnbtWorld {
    explicit Terrain(const std::vector<std::string>& chunks) { region("region/r.0.0.mca", chunks); }
    explicit Terrain(Era era) : Terrain(era_chunks(era)) {}

    void deletes(const std::vector<std::string>& where, const std::string& chunks) const {
        BOOST_TEST(pruned(path(), {where}) == chunks, where.back()
                                                          << ": " << pruned(path(), {where}));
    }
    void refuses(const std::vector<std::string>& where, std::string_view advice) const {
        const std::string result = pruned(path(), {where});
        BOOST_TEST((result.starts_with("refused") && contains(result, advice)),
                   where.back() << ": " << result);
    }
};

const InputOptions quiet{.on_problem = [](const Problem&) {}};

BOOST_AUTO_TEST_CASE(a_status_may_be_spelled_as_any_version_stores_it) {
    for (const Era era : {Era::v1_12, Era::v1_15, Era::v1_20}) {
        const Terrain world{era};
        for (const std::string full :
             {"full", "minecraft:full", "'minecraft:full'", "postprocessed", "fullchunk"}) {
            world.deletes({"status != " + full}, "3 ");
            for (const char* const table : {"chunks", "block-entities"}) {
                BOOST_TEST(Rows(list_table(table), {.where = {"status == " + full}})
                               .count({world.path()}, {})
                               .rows == (table[0] == 'c' ? 3U : 2U));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_key_that_no_document_has_is_refused) {
    const Terrain world{Era::v1_20};
    world.refuses({"!InhabitedTme"}, "did you mean InhabitedTime?");
    world.refuses({"!inhabited_tim"}, "did you mean inhabited_time?");
    world.refuses({"!visited"}, "the columns are");
    world.refuses({"!block_entities[].items"}, "did you mean Items?");
    world.refuses({"!block_entities.Items"}, "no document has the key Items");
    world.refuses({"!block_entities[{Id:'minecraft:chest'}]"}, "did you mean id?");
    world.refuses({"!..Itemz"}, "did you mean Items?");
    world.refuses({"inhabited_time < 10", "!Typo"}, "Typo");
}

BOOST_AUTO_TEST_CASE(a_value_that_cannot_occur_is_refused) {
    const Terrain world{Era::v1_20};
    world.refuses({"Status != full"}, "status != full");
    world.refuses({"status != ful"}, "did you mean \"full\"?");
    world.refuses({"status != finished", "inhabited_time < 10"}, "never finished");
    world.refuses({"dimension != nether"}, "minecraft:the_nether");
    world.refuses({"file != r.0.0.mca"}, "never r.0.0.mca");
    world.refuses({"InhabitedTime != '0'"}, "type long");
    world.refuses({"inhabited_time != 0.5"}, "never 0.5");
    world.refuses({"data_version != 3873"}, "3837");
    world.refuses({"!block_entities[{id:chest}]"}, "minecraft:chest");
    world.refuses({"!block_entities[{id:'minecraft:chets'}]", "chunk_x < 2"}, "minecraft:chest");
    world.refuses({"!{InhabitedTime:90000}"}, "type long");
    world.refuses({"!Status[]"}, "never a list");
}

BOOST_AUTO_TEST_CASE(the_spelling_of_another_era_is_refused) {
    Terrain{Era::v1_15}.refuses({"!block_entities[]"}, "write --where '!Level.TileEntities[]'");
    Terrain{Era::v1_12}.refuses({"!InhabitedTime"}, "Level.InhabitedTime");
    Terrain{Era::v1_20}.refuses({"!Level.TileEntities[]"}, "write --where '!block_entities[]'");

    const Terrain mixed{
        {era_chunk(Era::v1_15, 0, true, 0, "chest"), era_chunk(Era::v1_15, 1, true, 0),
         era_chunk(Era::v1_20, 2, true, 0, "chest"), era_chunk(Era::v1_20, 3, true, 0)}};
    mixed.refuses({"!block_entities[]"}, "add --where '!Level.TileEntities[]'");
    mixed.deletes({"!block_entities[]", "data_version > 3000"}, "3 ");
    const std::vector<std::string> both{"!block_entities[]", "!Level.TileEntities[]"};
    mixed.deletes(both, "1 3 ");
    for (const Era era : {Era::v1_15, Era::v1_20}) Terrain{era}.deletes(both, "2 3 ");

    const Terrain moved{
        {"{DataVersion:3837,Status:carvers,entities:[]}", "{DataVersion:3837,Status:full}"}};
    moved.refuses({"!entities[]"}, "under entities/");
    moved.deletes({"!entities[]", "status != full"}, "0 ");

    const Terrain namespaces{{"{Status:full,xPos:0}", "{Status:'minecraft:full',xPos:1}"}};
    namespaces.refuses({"Status != minecraft:full"}, "status != full");
}

BOOST_AUTO_TEST_CASE(filters_wildcards_and_inner_keys_miss_no_era) {
    const Terrain mixed{
        {era_chunk(Era::v1_15, 0, true, 0, "chest"), era_chunk(Era::v1_15, 1, false, 0),
         era_chunk(Era::v1_20, 2, true, 0, "chest"), era_chunk(Era::v1_20, 3, false, 0)}};
    for (const char* const condition :
         {"!{Status:'minecraft:full'}", "!Level{Status:full}", "!..block_entities[]",
          "!..TileEntities[]", "!*.TileEntities[]", "!*.InhabitedTime"})
        mixed.refuses({condition}, "the path misses 2 chosen chunks");
    mixed.deletes({"!{Status:'minecraft:full'}", "!Level{Status:full}"}, "1 3 ");
    mixed.deletes({"!..block_entities[]", "!..TileEntities[]"}, "1 3 ");
    mixed.deletes({"!..Items[]"}, "1 3 ");

    const Terrain old{{"{DataVersion:2230,Level:{Sections:[{Palette:[{Name:a}]}]}}",
                       "{Level:{Sections:[{Blocks:[B;1b]}]}}"}};
    old.refuses({"!Level.Sections[].Palette[{Name:a}]"}, "DataVersion >= 1451");
    old.refuses({"!sections[].block_states.palette[]"}, "'!Level.Sections[].Palette[]'");
    Terrain{Era::v1_20}.refuses({"!TileEntities[]"}, "block_entities? If not, --unchecked");
    Terrain{{"{DataVersion:3837,Status:carvers,entities:[]}", "{DataVersion:3837,Status:full}"}}
        .refuses({"!Level.Entities[]"}, "under entities/");
}

BOOST_AUTO_TEST_CASE(what_the_game_has_may_be_absent) {
    const Terrain world{Era::v1_20};
    for (const char* const condition :
         {"!block_entities[{id:'minecraft:trapped_chest'}]", "data_version != 3839",
          "!block_entities[].CustomName", "!blending_data"})
        world.deletes({condition}, "0 1 2 3 ");
    world.refuses({"!Tags"}, "no document has");
    const Terrain other{{"{DataVersion:3837,xPos:0,a:blackstone,structures:{References:{}}}",
                         "{DataVersion:3837,xPos:1}"}};
    other.deletes({"!{a:stone}", "xPos == 0"}, "0 ");
    other.deletes({"!structures.References.'minecraft:mansion'"}, "0 1 ");
}

BOOST_AUTO_TEST_CASE(a_unit_is_refused_when_deleting_and_a_warning_when_reading) {
    const Terrain world{Era::v1_20};
    const std::pair<const char*, const char*> cases[] = {
        {"inhabited_time < 60s", "write 1200"},
        {"InhabitedTime < 1d", "write 1728000"},
        {"saved_at > 30d", "write 30days"},
        {"saved_at < 1700000000000", "write 1700000000"},
        {"saved_at > 2024", "before region files"},
        {"saved_at > -2592000", "before region files"},
        {"data_version > 1.18", "2860"}};
    for (const auto& [condition, advice] : cases) {
        world.refuses({condition}, advice);
        BOOST_TEST(
            contains(rows_as_text(list_table("chunks"), {.where = {condition}}, {world.path()}),
                     "warning: in '" + std::string{condition}));
    }
    world.deletes({"inhabited_time < 60L"}, "2 3 ");
    BOOST_TEST(pruned(world.path(), {{"inhabited_time < 60s"}}, true) == "2 3 ");
}

BOOST_AUTO_TEST_CASE(a_chunk_of_an_unknown_version_never_goes_for_what_it_lacks) {
    const Terrain world{{era_chunk(Era::v1_20, 0, true, 5, "chest"),
                         "{DataVersion:5131,status:'minecraft:full',xPos:1,block_entities:[]}",
                         "{DataVersion:5131,status:'minecraft:biomes',xPos:2,block_entities:[]}"}};
    world.refuses({"!inhabited_time"}, "DataVersion 5131");
    world.refuses({"!Status"}, "DataVersion 5131");
    world.deletes({"!status"}, "");
    world.deletes({"status != full"}, "2 ");
    world.deletes({"!block_entities[]"}, "1 2 ");
    world.deletes({"inhabited_time < 10"}, "0 ");
}

BOOST_AUTO_TEST_CASE(clear_requests_go_ahead) {
    const Terrain world{Era::v1_20};
    world.deletes({"bytes > 0"}, "0 1 2 3 ");
    world.deletes({"inhabited_time != 7"}, "0 1 2 3 ");
    world.deletes({"dimension != the_end"}, "0 1 2 3 ");
    world.deletes({"inhabited_time < 1200"}, "1 2 3 ");
    world.deletes({"Status != minecraft:full"}, "3 ");
    world.deletes({"!block_entities[].Items[]"}, "1 2 3 ");
    world.deletes({"!block_entities[{id:'minecraft:beacon'}]", "inhabited_time < 10"}, "2 3 ");
    world.deletes({"left_by_a_mod"}, "");
    Terrain{{era_chunk(Era::v1_20, 0, true, 0)}}.deletes({"status != full"}, "");

    const Terrain bare{{era_chunk(Era::v1_20, 0, false, 0), era_chunk(Era::v1_20, 1, false, 0)}};
    for (const char* const condition :
         {"status != full", "!block_entities[]", "!block_entities[].Items"})
        bare.deletes({condition}, "0 1 ");
}

BOOST_AUTO_TEST_CASE(a_refusal_writes_nothing_and_unchecked_goes_ahead) {
    const Terrain world{Era::v1_20};
    const Snapshot before = snapshot(world.scratch.path());
    for (const Destination& to : {Destination{WriteMode::in_place},
                                  Destination{WriteMode::copy, world.scratch.path("out")}}) {
        BOOST_TEST(contains(thrown_by([&] { prune({{"!Typo"}}, world.path(), {}, to); }).hint,
                            "--unchecked"));
        BOOST_TEST(differences(before, snapshot(world.scratch.path())) == "");
    }
    const RewriteStats stats =
        prune({{"!Typo"}}, world.path(), quiet, {.mode = WriteMode::in_place, .unchecked = true});
    BOOST_TEST((stats.chunks == 4 && stats.scan.warnings == 1));
}

BOOST_AUTO_TEST_CASE(a_folder_that_cannot_be_listed_stops_the_job) {
    const Terrain world{Era::v1_20};
    std::filesystem::create_symlink("unmounted", world.path("entities"));
    world.refuses({"bytes > 0"}, "could not be listed");
    BOOST_TEST(pruned(world.path(), {{"bytes > 0"}}, true) == "0 1 2 3 ");
    BOOST_TEST(contains(thrown_by([&] {
                            apply_edit(Edit::remove(Path{"Status"}), {world.path()}, quiet, {},
                                       {{"xPos == 0"}});
                        }).message,
                        "could not be listed"));
}

BOOST_AUTO_TEST_CASE(remove_decides_before_it_writes) {
    const Terrain world{Era::v1_20};
    const Snapshot before = snapshot(world.path());
    const auto changed = [&](const Edit& edit, const char* where, const Destination& to = {}) {
        return apply_edit(edit, {world.path()}, quiet, to, {{where}}).written.chunks;
    };
    const Edit removal = Edit::remove(Path{"block_entities[]"});
    for (const char* const where :
         {"!Typo", "Status != full", "!Level.InhabitedTime", "InhabitedTime > 60s"}) {
        BOOST_TEST(contains(
            thrown_by([&] { changed(removal, where, {WriteMode::in_place}); }).message, where));
    }
    BOOST_TEST(differences(before, snapshot(world.path())) == "");
    BOOST_TEST(changed(removal, "!Typo", {.unchecked = true}) == 2U);
    BOOST_TEST(changed(removal, "!block_entities[].Items") == 1U);
    BOOST_TEST(changed(removal, "xPos != 0") == 1U);
    BOOST_TEST(changed(Edit::remove(Path{"gone"}), "!gone.keep") == 0U);
    BOOST_TEST(changed(Edit::set(Path{"InhabitedTime"}, "7"), "!Marked") == 4U);
    BOOST_TEST(changed(Edit::merge(Path{"{}"}, "{Marked:1b}"), "!Marked") == 4U);
}

BOOST_AUTO_TEST_CASE(the_stakes_count_what_goes_and_not_what_the_radius_spares) {
    const Terrain world{{era_chunk(Era::v1_20, 0, true, 90000),
                         era_chunk(Era::v1_20, 1, true, 900, "chest"),
                         era_chunk(Era::v1_15, 2, true, 300, "sign"),
                         era_chunk(Era::v1_20, 3, true, 40), era_chunk(Era::v1_20, 4, false, 0)}};
    PruneStakes stakes;
    prune({{"inhabited_time < 1200"}, 1, [&](const PruneStakes& decided) { stakes = decided; }},
          world.path(), {}, {});
    BOOST_TEST((stakes.chunks == 3 && stakes.total_chunks == 5));
    BOOST_TEST((stakes.finished == 2 && stakes.with_block_entities == 1));
    BOOST_TEST((stakes.inhabited_ticks == 340 && stakes.most_inhabited_ticks == 300));
}

BOOST_AUTO_TEST_CASE(an_upgraded_chunk_is_finished) {
    // Noise makes each chunk large enough for `quick` to try its first bytes.
    std::vector<std::pair<std::size_t, std::int64_t>> noise;
    for (std::size_t i = 0; i < 1000; ++i)
        noise.emplace_back(i, i * i * i * 2654435761U % 2000000011);
    const std::string filler = "block_entities:[{id:a}],noise:" + sparse_array('I', 1000, noise);
    const Terrain world{
        {"{Status:empty," + filler + ",below_zero_retrogen:{target_status:heightmaps}}",
         "{below_zero_retrogen:{target_status:'minecraft:spawn'},Status:biomes," + filler + "}",
         "{status:'minecraft:noise_biomes'," + filler +
             ",retrogen:{target_status:'minecraft:full'}}",
         "{Status:empty," + filler + ",below_zero_retrogen:{target_status:noise}}"}};
    for (const bool quick : {false, true}) {
        for (const char* const table : {"chunks", "block-entities"}) {
            BOOST_TEST(rows_as_text(list_table(table), {.by = {"status"}}, {world.path()}, 0,
                                    {.quick = quick}) == "\nfull|3\nempty|1\n");
        }
    }
    world.deletes({"status != full"}, "3 ");
    world.refuses({"Status == empty"}, "finished chunks would go");
}

BOOST_AUTO_TEST_SUITE_END()
