// Real files give the same events through all three inputs, wherever they are cut.
#include "support/replay.hpp"
#include "support/support.hpp"

#include <nbtflow/io/load_file.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(corpus_cuts)

BOOST_AUTO_TEST_CASE(every_cut_of_the_small_corpus_files, *needs_corpus()) {
    for (const char* name : {"java/hello_world.nbt",
                             "java/bigtest.nbt",
                             "java/complex_player.dat",
                             "java/simple_player.dat",
                             "java/level.dat",
                             "java/empty_list.nbt",
                             "java/hypixel.nbt",
                             "java/alien-book.nbt",
                             "java/network-nameless-root.nbt",
                             "java/rail-junction.litematic",
                             "java/simple_house.nbt",
                             "java/small-lobby.schem",
                             "java/zlib-chunk.nbt",
                             "bedrock/BlockEntity.dat",
                             "bedrock/bigtest-network.nbt",
                             "bedrock/house3.mcstructure",
                             "bedrock/biome-definitions-network.nbt",
                             "bedrock/entity-identifiers-network.nbt",
                             "bedrock/level.dat",
                             "bedrock/list-root.nbt"}) {
        BOOST_TEST_INFO_SCOPE(name);
        const FileContent file = load_file(corpus(name));
        const Dialect dialect = file.form.dialect;
        BOOST_TEST(!read_plainly(file.bytes, {{dialect}}).error);
        // The work grows with the square of the size, so files over 5 KB get about 100 cuts.
        const std::size_t sample = 1 + file.bytes.size() / 100;
        BOOST_TEST(compare_cuts(file.bytes, {{dialect}}, file.bytes.size() <= 5000 ? 1 : sample) ==
                   "");
        BOOST_TEST(compare_cuts(file.bytes, {{.dialect = dialect, .track_path = true}, 3},
                                4 * sample) == "");
        BOOST_TEST(compare_endings(file.bytes, {{.dialect = dialect, .track_path = true}},
                                   4 * sample) == "");
    }
}

BOOST_AUTO_TEST_SUITE_END()
