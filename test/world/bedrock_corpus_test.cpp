// Real Bedrock worlds against the figures of an independent reader.
#include "leveldb/cursor.hpp"
#include "support/json_document.hpp"
#include "support/leveldb_files.hpp"
#include "support/process.hpp"

#include <nbtflow/jobs/info.hpp>
#include <nbtflow/world/visit.hpp>

#include <fstream>

namespace nbtflow::test {
namespace {

using CountsByName = std::map<std::string, std::int64_t>;

CountsByName counts_in(const rapidjson::Value& object) {
    CountsByName counts;
    for (const auto& member : object.GetObject())
        counts[member.name.GetString()] = member.value.GetInt64();
    return counts;
}

template <class Check>
void for_each_bedrock_world(const Check& check) {
    rapidjson::Document expected;
    expected.Parse(read_file(corpus("bedrock-worlds/expected.json")).c_str());
    BOOST_TEST(expected.MemberCount() == 5U);
    for (const auto& world : expected.GetObject()) {
        const std::string name = world.name.GetString();
        BOOST_TEST_CONTEXT(name) { check(corpus("bedrock-worlds/" + name), world.value); }
    }
}

struct BedrockCensus {
    CountsByName subchunk_versions;
    CountsByName block_entities;
    CountsByName entities;
    std::int64_t maps = 0;

    void add(const Document& document) {
        if (contains(document.file, "/db/map_")) ++maps;
        if (!document.chunk) return;
        // The name of the list in the root, and how many containers are open.
        std::string_view list;
        int depth = 0;
        Reader& reader = document.reader();
        for (const Event& event : reader) {
            if (depth == 1) list = event.name().bytes();
            if (depth == 3 && list == "SubChunks" && event.name() == "Version")
                ++subchunk_versions[std::to_string(event.integer())];
            if (depth == 3 && list == "BlockEntities" && event.name() == "id")
                ++block_entities[event.string().str()];
            if (depth == 3 && list == "Entities" && event.name() == "identifier")
                ++entities[event.string().str()];
            if (event.is_begin() &&
                (depth == 3 || event.name() == "Heights" || event.name() == "Biomes")) {
                reader.skip();
            } else {
                depth += event.is_begin() ? 1 : event.is_end() ? -1 : 0;
            }
        }
    }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(real_bedrock_worlds, *needs_corpus())

BOOST_AUTO_TEST_CASE(every_live_key_and_value_agrees) {
    for_each_bedrock_world([](const std::string& path, const rapidjson::Value& expected) {
        const detail::leveldb::Database database{path + "/db", 1U << 24U};
        detail::leveldb::Cursor cursor{database};
        const Scratch scratch;
        std::ofstream all{scratch.path("all"), std::ios::binary};
        std::uint64_t keys = 0;
        std::uint64_t bytes = 0;
        cursor.seek({});
        for (const detail::leveldb::Entry* entry = nullptr; (entry = cursor.next()) != nullptr;
             ++keys) {
            bytes += entry->value.size();
            all << little(entry->key.size(), 4) << entry->key << little(entry->value.size(), 4)
                << entry->value;
        }
        all.close();
        BOOST_TEST(keys == expected["live_keys"].GetUint64());
        BOOST_TEST(bytes == expected["value_bytes"].GetUint64());
        BOOST_TEST(database.manifest().tables.size() == expected["storage"]["tables"].GetUint64());
        BOOST_TEST(run_program({"sha256sum", scratch.path("all")}).out.substr(0, 64) ==
                   expected["sha256"].GetString());
    });
}

BOOST_AUTO_TEST_CASE(the_documents_agree) {
    for_each_bedrock_world([](const std::string& path, const rapidjson::Value& expected) {
        BedrockCensus census;
        std::string notes;
        const InputOptions options{
            .on_problem = [&](const Problem& note) { notes += note.message; }};
        const ScanStats stats =
            for_each_document({path}, options, [&](const Document& found) { census.add(found); });
        BOOST_TEST(stats.errors + stats.warnings == 0U, notes);
        BOOST_TEST((census.subchunk_versions == counts_in(expected["subchunk_versions"])));
        BOOST_TEST((census.block_entities == counts_in(expected["block_entities"])));
        BOOST_TEST((census.entities == counts_in(expected["entities"])));
        BOOST_TEST(census.maps == expected["maps"].GetInt64());
        std::int64_t orphans = 0;
        for (const auto& [id, count] : counts_in(expected["orphan_actors"])) orphans += count;
        BOOST_TEST(contains(notes, ": " + std::to_string(orphans) + " entities that no chunk") ==
                   (orphans > 0));

        const WorldInfo info = read_info(path).whole;
        CountsByName chunks;
        for (const DimensionInfo& dimension : info.dimensions)
            chunks[dimension.id.substr(10)] = static_cast<std::int64_t>(dimension.chunks);
        BOOST_TEST((chunks == counts_in(expected["chunks"])));
        BOOST_TEST(info.players == expected["players"].MemberCount());
        BOOST_TEST(info.name == expected["level_name"].GetString());
    });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
