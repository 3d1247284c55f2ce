// Pruning deletes just the chunks that it should, in all three parts of a dimension.
#include "support/small_world.hpp"

#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/world/visit.hpp>

#include <filesystem>
#include <random>
#include <set>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(pruning)

using Chunks = std::set<std::pair<int, int>>;

const Destination in_place{WriteMode::in_place};
const std::vector<std::string> unvisited{"inhabited_time < 10"};

Chunks chunks_in(const std::string& folder) {
    Chunks chunks;
    for_each_document({folder}, {}, [&](const Document& document) {
        if (document.chunk) chunks.emplace(document.chunk->x, document.chunk->z);
    });
    return chunks;
}

BOOST_AUTO_TEST_CASE(the_radius_agrees_with_a_plain_search_across_regions) {
    std::mt19937 random{7};
    std::map<std::pair<int, int>, int> times;
    while (times.size() < 300) {
        const int x = static_cast<int>(random() % 100) - 50;
        const int z = static_cast<int>(random() % 60) - 30;
        times[{x, z}] = x < -10 && random() % 10 == 0 ? 100 : 0;
    }
    std::vector<SmallChunk> chunks;
    chunks.reserve(times.size());
    for (const auto& [at, time] : times) chunks.push_back({{at.first, at.second}, time});

    for (const int radius : {0, 1, 7, 32, 33, 50, 2'000'000'000}) {
        Chunks expected;
        for (const SmallChunk& chunk : chunks) {
            for (const SmallChunk& other : chunks) {
                const int distance = std::max(std::abs(chunk.position.x - other.position.x),
                                              std::abs(chunk.position.z - other.position.z));
                if (other.inhabited_time != 0 && distance <= radius) {
                    expected.emplace(chunk.position.x, chunk.position.z);
                }
            }
        }
        const Scratch scratch;
        const std::string world = write_small_world(scratch, chunks);
        const RewriteStats stats =
            prune({unvisited, static_cast<std::uint32_t>(radius)}, world, {}, in_place);
        BOOST_TEST(stats.chunks == chunks.size() - expected.size());
        for (const char* const part : {"/region", "/entities", "/poi"}) {
            BOOST_TEST((chunks_in(world + part) == expected), part << " at radius " << radius);
        }
    }
}

BOOST_AUTO_TEST_CASE(dimensions_do_not_spare_each_other) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}, 100}, {{1, 0}}});
    write_regions(scratch, "world/DIM-1/region", {{{1, 0}}});
    write_regions(scratch, "world/DIM1/region", {{{1, 0}}});
    const Snapshot before = snapshot(world);
    prune({unvisited, 1}, world, {.dimension = "the_end"}, in_place);
    BOOST_TEST(differences(before, snapshot(world)) == "DIM1/region/r.0.0.mca ");
    prune({unvisited, 1}, world, {}, in_place);
    BOOST_TEST(differences(before, snapshot(world)) ==
               "DIM-1/region/r.0.0.mca DIM1/region/r.0.0.mca ");
}

BOOST_AUTO_TEST_CASE(what_is_unreadable_or_outside_the_box_stays_and_spares_its_neighbours) {
    const Scratch scratch;
    const std::string world =
        write_small_world(scratch, {{{0, 0}}, {{1, 0}}, {{10, 0}}, {{31, 0}}, {{32, 0}}});
    std::string region = read_file(world + "/region/r.0.0.mca");
    region[8192 + 20] ^= 1;
    scratch.write("world/region/r.0.0.mca", region);

    const InputOptions options{.box = BlockBox{0, 0, 511, 511},
                               .on_problem = [](const Problem&) {}};
    const RewriteStats stats = prune({unvisited, 1}, world, options, in_place);
    BOOST_TEST((stats.chunks == 1 && stats.scan.errors == 1));
    BOOST_TEST((chunks_in(world + "/entities") == Chunks{{0, 0}, {1, 0}, {31, 0}, {32, 0}}));
}

BOOST_AUTO_TEST_CASE(terrain_stays_if_its_entities_cannot_go_with_it) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}});
    scratch.write("world/poi/r.0.0.mca", "some text");
    const Snapshot before = snapshot(world);
    BOOST_TEST(
        prune({unvisited}, world, {.on_problem = [](const Problem&) {}}, in_place).scan.errors ==
        1U);
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

const InputOptions tolerant{.on_problem = [](const Problem&) {}};

BOOST_AUTO_TEST_CASE(a_chunk_that_names_another_position_stays_and_spares_its_neighbours) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}, {{1, 0}}, {{5, 0}}});
    RegionWriter region{world + "/region/r.0.0.mca"};
    region.put({0, 0}, small_chunk({9, 9}), Compression::zlib, 1000);
    for (const int x : {1, 5}) region.put({x, 0}, small_chunk({x, 0}), Compression::zlib, 1000);
    region.commit();

    BOOST_TEST(prune({unvisited, 1}, world, tolerant, {.unchecked = true}).chunks == 3U);
    BOOST_TEST(prune({unvisited, 1}, world, tolerant, in_place).scan.warnings == 1U);
    BOOST_TEST((chunks_in(world + "/entities") == Chunks{{0, 0}, {1, 0}}));
}

BOOST_AUTO_TEST_CASE(a_damaged_region_spares_the_chunks_beside_it) {
    const std::pair<const char*, std::function<void(std::string&)>> damages[] = {
        {"region", [](std::string& bytes) { bytes = "some text"; }},
        {"region", [](std::string& bytes) { bytes.assign(100, '\0'); }},
        {"region", [](std::string& bytes) { bytes.replace(0, 8192, 8192, '\0'); }},
        {"region", [](std::string& bytes) { bytes.replace(0, 4, 4, '\0'); }},
        {"entities", [](std::string& bytes) { bytes = "some text"; }},
        {"entities", [](std::string& bytes) { bytes.assign(100, '\0'); }},
    };
    for (const auto& [part, damage] : damages) {
        const Scratch scratch;
        const std::string world =
            write_small_world(scratch, {{{20, 0}}, {{31, 0}}, {{32, 0}}, {{50, 0}, 99}});
        const std::string name = std::string{"world/"} + part + "/r.1.0.mca";
        std::string bytes = read_file(scratch.path(name));
        damage(bytes);
        scratch.write(name, bytes);
        prune({unvisited, 1}, world, tolerant, in_place);
        BOOST_TEST((chunks_in(world + "/poi") == Chunks{{31, 0}, {32, 0}, {50, 0}}));
    }
}

BOOST_AUTO_TEST_CASE(a_copy_lacks_the_mcc_file_of_a_deleted_chunk) {
    const Scratch scratch;
    const std::string world =
        write_small_world(scratch, {{{0, 0}, 0, Compression::none, oversized_padding}});
    prune({unvisited}, world, {}, {WriteMode::copy, scratch.path("out")});
    BOOST_TEST(snapshot(world).contains("region/c.0.0.mcc"));
    BOOST_TEST(!snapshot(scratch.path("out")).contains("region/c.0.0.mcc"));
    BOOST_TEST(chunks_in(scratch.path("out")).empty());
}

BOOST_AUTO_TEST_CASE(part_of_a_world_and_a_missing_condition_are_refused) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}});
    for (const char* const part : {"/region", "/region/r.0.0.mca"}) {
        BOOST_TEST(
            contains(thrown_by([&] { prune({unvisited}, world + part, {}, in_place); }).message,
                     "needs a whole world"));
    }
    BOOST_TEST(thrown_by([&] { prune({}, world, {}, in_place); }).error.code == Errc::usage);
}

BOOST_AUTO_TEST_CASE(kept_chunks_stay_and_count_for_the_radius) {
    const Scratch scratch;
    const std::string world =
        write_small_world(scratch, {{{0, 0}}, {{1, 0}}, {{2, 0}}, {{-9, 0}}, {{40, 0}}, {{70, 0}}});
    write_regions(scratch, "world/DIM-1/region", {{{0, 0}}, {{-9, 0}}});
    const PruneRule rule{.where = unvisited,
                         .keep_radius = 1,
                         .keep = {ChunkSelection::parse("0;0;0;0"), ChunkSelection::parse("1;0")},
                         .keep_boxes = {{-129, 15, -129, 15}}};
    BOOST_TEST(prune(rule, world, tolerant, in_place).scan.warnings == 1U);
    for (const char* const part : {"/region", "/entities", "/poi"})
        BOOST_TEST((chunks_in(world + part) == Chunks{{0, 0}, {1, 0}, {-9, 0}, {40, 0}}), part);
    BOOST_TEST((chunks_in(world + "/DIM-1") == Chunks{{-9, 0}}));
}

BOOST_AUTO_TEST_CASE(all_takes_entities_and_poi_without_terrain_in_the_area_alone) {
    const Scratch scratch;
    const std::string world = write_small_world(
        scratch, {{{0, 0}}, {{1, 0}}, {{2, 0}}, {{3, 0}}, {{40, 0}}, {{41, 0}}, {{70, 0}}});
    write_regions(scratch, "world/region", {{{0, 0}}});
    std::filesystem::remove(world + "/region/r.1.0.mca");
    // Its header no longer says what it holds.
    scratch.write("world/region/r.2.0.mca",
                  read_file(world + "/region/r.2.0.mca").replace(0, 8192, 8192, '\0'));
    InputOptions options = tolerant;
    options.selection =
        std::make_shared<ChunkSelection>(ChunkSelection::parse("inverted\n0;0;2;0"));
    const PruneRule rule{.all = true, .keep = {ChunkSelection::parse("0;0;3;0\n1;0;41;0")}};
    BOOST_TEST(prune(rule, world, options, in_place).chunks == 3U);
    BOOST_TEST(chunks_in(world + "/region/r.0.0.mca").empty());
    for (const char* const part : {"/entities", "/poi"})
        BOOST_TEST((chunks_in(world + part) == Chunks{{2, 0}, {3, 0}, {41, 0}, {70, 0}}), part);
}

BOOST_AUTO_TEST_CASE(a_selection_that_protects_less_than_it_seems_to_is_refused) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}, {{1, 0}}});
    write_regions(scratch, "world/DIM-1/region", {{{0, 0}}});
    const Snapshot before = snapshot(world);
    const auto refusal = [&](const PruneRule& rule) {
        return thrown_by([&] { prune(rule, world, {}, in_place); }).message;
    };
    const PruneRule all_but_one{.all = true, .keep = {ChunkSelection::parse("0;0;0;0")}};
    BOOST_TEST(contains(refusal({.where = unvisited, .keep = {ChunkSelection{}}}), "is empty"));
    BOOST_TEST(contains(refusal(all_but_one), "nothing in minecraft:the_nether"));
    BOOST_TEST(contains(refusal({.all = true, .keep_boxes = {{80, 80, 99, 99}}}), "no chunk lies"));
    BOOST_TEST(contains(refusal({.where = unvisited, .all = true}), "in place of"));
    BOOST_TEST(
        prune({.all = true}, world, {.selection = std::make_shared<ChunkSelection>()}, in_place)
            .chunks == 0U);
    BOOST_TEST(prune(all_but_one, world, {.dimension = "the_nether"}, in_place).chunks == 0U);
    BOOST_TEST(differences(before, snapshot(world)) == "");
}

BOOST_AUTO_TEST_CASE(all_needs_an_area_in_one_dimension_of_one_world) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}, {{1, 0}}});
    const auto refusal = [&](const std::string& input, const InputOptions& options) {
        return thrown_by([&] { prune({.all = true}, input, options, in_place); }).message;
    };
    BOOST_TEST(contains(refusal(world, {}), "every chunk of the world"));
    write_regions(scratch, "world/DIM-1/region", {{{0, 0}}});
    BOOST_TEST(contains(refusal(world, {.box = BlockBox{}}), "DIM-1"));
    std::filesystem::copy(world, scratch.path("monday"), std::filesystem::copy_options::recursive);
    BOOST_TEST(contains(refusal(scratch.path(), {.dimension = "overworld"}), "monday"));
    BOOST_TEST(differences(snapshot(world), snapshot(scratch.path("monday"))) == "");

    BOOST_TEST(prune({.all = true}, world, {.box = BlockBox{16, 0, 16, 0}}, in_place).chunks == 1U);
    const Destination unchecked{.mode = WriteMode::in_place, .unchecked = true};
    BOOST_TEST(prune({.all = true}, world, {}, unchecked).chunks == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
