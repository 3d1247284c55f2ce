// What `info` tells of each era's worlds, and how little it reads.
#include "info/releases.hpp"
#include "io/volume.hpp"
#include "region/fixtures.hpp"
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/jobs/info.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(info)

std::string facts_of(const WorldInfo& world) {
    return world.name + '|' + world.edition + '|' + world.version + '|' +
           std::to_string(world.seed.value_or(0)) + '|' +
           std::to_string(world.last_played.value_or(0)) + '|' + std::to_string(world.players);
}

BOOST_AUTO_TEST_CASE(each_era_gives_its_version_and_seed) {
    const std::vector<std::pair<std::string, std::string>> levels{
        {"RandomSeed:-5L,LastPlayed:7999L,Player:{}", "|java|before Beta 1.3|-5|7|1"},
        {"LevelName:b,version:19132,RandomSeed:1L", "b|java|Beta 1.3 to 1.1|1|0|0"},
        {"LevelName:c,version:19133,RandomSeed:2L", "c|java|1.2 to 1.8|2|0|0"},
        {"DataVersion:3700,WorldGenSettings:{seed:3L}", "|java|1.20.4|3|0|0"},
        {"DataVersion:3806,Version:{Name:'24w04a'}", "|java|24w04a|9|0|0"},
        {"DataVersion:3806", "|java|before 1.20.5|9|0|0"},
        {"DataVersion:99999", "|java|after 26.3|9|0|0"}};
    for (const auto& [data, expected] : levels) {
        const SnbtWorld world;
        world.file("level.dat", "{Data:{" + data + "}}");
        world.file("data/minecraft/world_gen_settings.dat", "{data:{seed:9L}}");
        BOOST_TEST(facts_of(read_info(world.path()).whole) == expected);
        BOOST_TEST(facts_of(read_info(world.path("level.dat")).whole) == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_schematic_gives_its_format_and_size) {
    const std::vector<std::pair<std::string, std::string>> files{
        {"{size:[2,3,4],blocks:[]}", R"("structure","size":[2,3,4])"},
        {"{Schematic:{Version:3,Width:-1s,Height:3s,Length:4s}}", R"("sponge","size":[65535,3,4])"},
        {"{Width:1s,Height:1s,Length:2s,Blocks:[B;0b,0b]}", R"("mcedit","size":[1,1,2])"},
        {"{Map:{Width:1s,Height:2s,Length:1s,Blocks:[B;0b,0b]}}", R"("indev","size":[1,2,1])"},
        // From x -2 to 6.
        {"{Metadata:{},Regions:{a:{Position:{x:0,y:0,z:0},Size:{x:-3,y:1,z:1}},"
         "b:{Position:{x:5,y:0,z:0},Size:{x:2,y:4,z:1}}}}",
         R"("litematic","size":[9,4,1])"}};
    for (const auto& [snbt, expected] : files) {
        const SnbtWorld folder;
        folder.file("house.nbt", snbt);
        const std::string json = format_info(read_info(folder.path("house.nbt")), InfoFormat::json);
        BOOST_TEST(contains(json, R"("schematic":{"format":)" + expected), json);
    }
}

BOOST_AUTO_TEST_CASE(release_names_are_those_of_minecraft_data, *needs_node()) {
    const RunResult peer = run_node("releases.mjs", {});
    BOOST_REQUIRE(peer.lines().size() > 50U);
    for (const std::string& line : peer.lines()) {
        const std::string name = detail::release_name(std::stoll(line));
        if (!name.starts_with("after")) BOOST_TEST(name == line.substr(line.find(' ') + 1));
    }
}

BOOST_AUTO_TEST_CASE(a_server_gives_its_worlds_and_their_sum) {
    const SnbtWorld server;
    const std::string level = "DataVersion:3700,RandomSeed:4L}}";
    server.file("s/a/level.dat", "{Data:{LevelName:a,LastPlayed:1000L," + level);
    server.file("s/a_nether/level.dat", "{Data:{LevelName:a_nether,LastPlayed:2000L," + level);
    server.file("s/a/playerdata/11111111-2222-4333-8444-555555555555.dat", "{}");
    server.file("s/a/playerdata/a_mod.dat", "{}");
    server.region("s/a/region/r.-1.2.mca", {"{}", "{}"});
    server.region("s/a/entities/r.9.9.mca", {"{}"});
    server.region("s/a_nether/DIM-1/region/r.0.0.mca", {"{}"});
    server.file("s/a/quests/book.dat", "{}");
    server.file("s/a/stats/x.json", "{}");
    InputInfo found = read_info(server.path("s"));
    BOOST_TEST(facts_of(found.whole) == "a|java|1.20.4|4|2|1");
    BOOST_TEST(found.worlds.size() == 2U);
    BOOST_TEST(found.unread == std::vector{server.path("s/a/quests/book.dat")});
    const RunResult sizes =
        run_shell("find . -type f -exec cat {} + | wc -c", {.folder = server.path("s")});
    BOOST_TEST(found.bytes == std::stoull(sizes.out));
    BOOST_TEST(contains(
        format_info(found, InfoFormat::json),
        R"("dimensions":{"minecraft:overworld":{"chunks":2,"min_chunk_x":-32,"min_chunk_z":64,"max_chunk_x":-31,"max_chunk_z":64},"minecraft:the_nether":{"chunks":1,)"));
    BOOST_TEST(contains(format_info(found), "2 chunks, x -512 to -481, z 1024 to 1039\n"));
}

/// A folder of one region, which notes how far it is read.
class WatchedRegion final : public detail::Volume, public detail::FileBackend {
public:
    explicit WatchedRegion(std::size_t& reach) : reach_(reach) {}

    [[nodiscard]] detail::EntryStatus status(const std::string& path) const override {
        if (path.empty()) return {detail::EntryKind::folder};
        return path == "r.0.0.mca" ? detail::EntryStatus{detail::EntryKind::file, stamp()}
                                   : detail::EntryStatus{};
    }
    [[nodiscard]] std::vector<std::string> names(const std::string& /*folder*/) const override {
        return {"r.0.0.mca"};
    }
    [[nodiscard]] std::shared_ptr<const FileBackend> open(
        const std::string& /*path*/) const override {
        return {std::shared_ptr<void>{}, this};
    }
    [[nodiscard]] FileStamp stamp() const override { return {.size = bytes_.size()}; }
    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        const std::size_t size =
            bytes_.copy(reinterpret_cast<char*>(buffer.data()), buffer.size(), offset);
        reach_ = std::max<std::size_t>(reach_, offset + size);
        return size;
    }

private:
    std::string bytes_ =
        region_of({{0, zlib_a(), 2, 1}, {1, zlib_a(), 2, 1}, {40, zlib_a(), 2, 1}});
    std::size_t& reach_;
};

BOOST_AUTO_TEST_CASE(only_the_header_of_a_region_is_read) {
    const Scratch scratch;
    std::size_t reach = 0;
    const detail::Mount mounted =
        detail::mount_at(scratch.path("v"), std::make_unique<WatchedRegion>(reach));
    BOOST_TEST(read_info(scratch.path("v")).whole.dimensions.at(0).chunks == 3U);
    // The five bytes after it tell a region from other data.
    BOOST_TEST((reach >= 4096U && reach <= 8192U + 5), reach);
}

BOOST_AUTO_TEST_CASE(the_threads_make_no_difference) {
    const Scratch scratch;
    for (int x = 0; x < 150; ++x)
        scratch.write("region/r." + std::to_string(x) + ".0.mca", one_chunk_region());
    for (const unsigned threads : {1U, 3U}) {
        const DimensionInfo found =
            read_info(scratch.path(), {.threads = threads}).whole.dimensions.at(0);
        BOOST_TEST((found.chunks == 150 && found.min.x == 0 && found.max.x == 149 * 32));
    }
}

BOOST_AUTO_TEST_CASE(a_bedrock_level_gives_its_facts, *needs_corpus()) {
    BOOST_TEST(facts_of(read_info(corpus("bedrock/level.dat")).whole) ==
               "§eWitch Farm Spawn|bedrock|1.17.41|2491799674|1638602615|0");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
