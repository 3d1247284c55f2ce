// Random databases that Mojang's LevelDB has written, against its own reading of them.
#include "leveldb/pieces.hpp"
#include "support/process.hpp"

#include <boost/crc.hpp>

#include <set>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(mojangs_leveldb)

BOOST_AUTO_TEST_CASE(agrees_on_every_key_and_value, *needs_node()) {
    using namespace detail::leveldb;
    for (const char* const seed : {"0", "3", "8"}) {
        const Scratch scratch;
        const RunResult peer = run_node("leveldb_peer.mjs", {"write", scratch.path("db"), seed});
        BOOST_REQUIRE_MESSAGE(peer.exit_code == 0, peer.err);

        const Database database{scratch.path("db"), 1U << 24U};
        std::set<std::uint64_t> levels;
        for (const LiveTable& table : database.manifest().tables) levels.insert(table.level);
        BOOST_TEST(levels.size() > 1U);
        BOOST_TEST(database.problems().empty());

        std::vector<std::string> lines;
        Cursor cursor{database};
        const std::vector<Piece> pieces = cut_into_pieces(database, std::vector<KeyRange>(1));
        BOOST_TEST(pieces.size() > 2U);
        for (const Piece& piece : pieces) {
            cursor.seek(piece.keys);
            while (const Entry* const entry = cursor.next()) {
                boost::crc_32_type crc;
                crc.process_bytes(entry->value.data(), entry->value.size());
                std::string& line = lines.emplace_back(to_hex(to_bytes(entry->key)));
                line.append(" ").append(std::to_string(entry->value.size()));
                line.append(" ").append(std::to_string(crc.checksum()));
            }
            BOOST_TEST(cursor.gaps().empty());
        }
        BOOST_TEST(lines.size() > 500U);
        BOOST_TEST((lines == peer.lines()), "seed " << seed);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
