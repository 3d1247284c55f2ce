// A world's chunks by their coordinates. test/python has the lock, backups and archives.
#include "support/support.hpp"

#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/jobs/world_chunks.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(world_chunks)

struct NetherWorld {
    NetherWorld() {
        scratch.write("w/level.dat", one);
        scratch.write("w/DIM-1/region/r.5.5.mca", "");
        put_chunk(one, scratch.path("w/DIM-1/region/r.-1.0.mca"), {-1, 2}, {}, writing);
    }

    Scratch scratch;
    Bytes one = hex("0a0000 01 00016e 01 00");  // {n:1b}
    Bytes two = hex("0a0000 01 00016e 02 00");
    Destination writing{WriteMode::in_place};
};

BOOST_FIXTURE_TEST_CASE(a_chunk_is_found_by_its_dimension_and_position, NetherWorld) {
    const WorldChunks world{scratch.path("w")};
    BOOST_TEST((world.read({{-1, 2}, "the_nether"}) == one));
    BOOST_TEST(!world.read({{31, 2}, "the_nether"}));
    BOOST_TEST(!world.read({{160, 160}, "the_nether"}));
    BOOST_TEST(world.region_of({{-33, 64}, "minecraft:the_nether", WorldPart::poi}) ==
               scratch.path("w/DIM-1/poi/r.-2.2.mca"));
    BOOST_TEST(contains(thrown_by([&] { static_cast<void>(world.read({})); }).hint, "the_nether"));
}

BOOST_FIXTURE_TEST_CASE(a_chunk_that_has_changed_since_it_was_read_stays, NetherWorld) {
    const WorldChunks world{scratch.path("w")};
    const ChunkAddress place{{-1, 2}, "the_nether"};
    BOOST_TEST(world.put(two, place, {}, writing, one).chunks == 1U);
    BOOST_TEST(thrown_by([&] { world.put(one, place, {}, writing, one); }).error.code ==
               Errc::changed);
    BOOST_TEST((world.read(place) == two));
}

BOOST_AUTO_TEST_SUITE_END()
