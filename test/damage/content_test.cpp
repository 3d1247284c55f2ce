// Chunks that are whole NBT and that the game would discard, and files and shapes that are a mod's.
#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/jobs/check.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(chunk_content)

std::string palette_of(int entries) {
    std::string text = "[";
    for (int i = 0; i < entries; ++i) ((text += "{Name:b") += std::to_string(i)) += "},";
    return text + "]";
}

std::string nested(int entries, const std::string& indexes) {
    return "block_states:{palette:" + palette_of(entries) + ",data:" + indexes + "},";
}

const std::string plains = "biomes:{palette:[plains]}";
const std::string sound = nested(2, sparse_array('L', 256, {{3, 1}})) + plains;
const std::string past_palette = nested(2, sparse_array('L', 256, {{255, 2}})) + plains;

std::string modern(const std::string& section,
                   const std::string& rest = "DataVersion:3700,Status:full", int x = 0) {
    return "{xPos:" + std::to_string(x) + ",zPos:0," + rest + ",sections:[{Y:0b," + section + "}]}";
}

std::string old(int version, const std::string& section,
                const std::string& status = "Status:full,") {
    return "{DataVersion:" + std::to_string(version) + ",Level:{" + status +
           "xPos:0,zPos:0,Sections:[{Y:0b," + section + "}]}}";
}

struct World : SnbtWorld {
    std::string told;
    InputOptions options{
        .on_problem = [this](const Problem& problem) { told += problem.describe(); }};

    World() { gzip("level.dat", "{Data:{}}"); }

    void gzip(const std::string& name, const std::string& snbt) const {
        scratch.write("world/" + name, compress(parse_text(snbt).bytes, Compression::gzip));
    }

    /// "severity problem;" for each finding.
    [[nodiscard]] std::string findings(const std::string& name = {}) {
        std::string text;
        Rows{check_table(), {}}.read({path(name)}, options, [&](const RowBatch& rows) {
            for (std::size_t i = 0; i < rows.size(); ++i) {
                (text += rows[i][4].scalar().string().str()) += ' ';
                (text += rows[i][5].scalar().string().str()) += ';';
            }
            return Flow::proceed;
        });
        return text;
    }

    RewriteStats mend(const std::string& backup = {}) {
        return repair({path()}, options, {.mode = WriteMode::in_place}, {backup});
    }

    [[nodiscard]] std::string blocks() const {
        return rows_as_text(list_table("blocks"), {.by = {"chunk_x", "id"}}, {path()});
    }
};

std::string findings_of(const std::string& chunk) {
    World world;
    world.region("region/r.0.0.mca", {chunk});
    return world.findings();
}

BOOST_AUTO_TEST_CASE(what_the_game_discards_is_an_error) {
    BOOST_TEST(findings_of(modern(sound)) == "");
    for (const std::string& chunk :
         {modern(past_palette), modern(nested(2, sparse_array('L', 255)) + plains),
          modern(nested(17, sparse_array('L', 256)) + plains),
          modern("block_states:{palette:[{Name:a},{Name:b}]}," + plains),
          modern("block_states:{palette:[]}," + plains),
          old(2586, "Palette:" + palette_of(17) + ",BlockStates:" + sparse_array('L', 320)),
          old(2230,
              "Palette:" + palette_of(2) + ",BlockStates:" + sparse_array('L', 256, {{0, 7}})),
          old(1343, "Blocks:" + sparse_array('B', 4096) + ",Data:" + sparse_array('B', 100))}) {
        BOOST_TEST(findings_of(chunk) == "error bad_blocks;", chunk.substr(0, 200)
                                                                  << findings_of(chunk));
    }
    const std::string blocks = nested(2, sparse_array('L', 256));
    for (const char* biomes :
         {"biomes:{palette:[a,b,c],data:[L;3L,0L]}", "biomes:{palette:[a,b,c],data:[L;0L]}"})
        BOOST_TEST(findings_of(modern(blocks + biomes)) == "error bad_biomes;");
    BOOST_TEST(findings_of(modern(sound, "DataVersion:2860")) == "error no_status;");
    BOOST_TEST(findings_of(old(2586, "", "")) == "error no_status;");
    BOOST_TEST(findings_of(old(1343, "", "")) == "");
}

BOOST_AUTO_TEST_CASE(what_is_only_unknown_is_one_warning_and_is_not_repaired) {
    const std::string future = "DataVersion:99999";
    const std::string modded = "packed_by_a_mod:[I;1,2]," + plains;
    for (const std::vector<std::string>& chunks : std::vector<std::vector<std::string>>{
             {modern(past_palette, future), modern(past_palette, future, 1)},
             {modern(modded), modern(modded, "DataVersion:3700,Status:full", 1)},
             {modern(sound, "DataVersion:3700,Status:full,block_entities:[{x:1,y:2,z:3}]")}}) {
        World world;
        const World backup;
        world.region("region/r.0.0.mca", chunks);
        backup.region("region/r.0.0.mca", {modern(sound)});
        BOOST_TEST(world.findings() == "warning unknown_shape;");
        const Snapshot before = snapshot(world.path());
        world.mend(backup.path());
        BOOST_TEST(differences(before, snapshot(world.path())) == "");
    }
}

BOOST_AUTO_TEST_CASE(check_and_list_agree_on_every_width_of_index) {
    std::mt19937 random{16};
    for (int round = 0; round < 45; ++round) {
        const int bits = 4 + round / 5;
        const int entries = (1 << bits) - static_cast<int>(random() % 8);
        const std::size_t per_long = 64 / bits;
        const std::size_t cell = round % 3 == 0 ? 4095 : random() % 4096;
        const std::uint64_t index =
            std::min<std::uint64_t>(entries - random() % 2, (1U << bits) - 1);
        const auto packed = static_cast<std::int64_t>(index << (cell % per_long * bits));
        World world;
        world.region("region/r.0.0.mca",
                     {modern(nested(entries, sparse_array('L', (4095 + per_long) / per_long,
                                                          {{cell / per_long, packed}})) +
                             plains)});
        const bool is_past = index >= static_cast<std::uint64_t>(entries);
        BOOST_TEST(world.findings() == (is_past ? "error bad_blocks;" : ""));
        BOOST_TEST(contains(world.blocks(), "error: ") == is_past);
    }
}

// A usual chunk takes a quicker way, unless the one before it is old.
BOOST_AUTO_TEST_CASE(the_quick_way_finds_what_the_plain_way_finds) {
    const std::string air = "block_states:{palette:[{Name:air}]}," + plains;
    const std::string mixed =
        nested(5, sparse_array('L', 256, {{9, 4}})) + "biomes:{palette:[a,b,c],data:[L;2L,1L]}";
    std::string text = "{xPos:1,zPos:0,DataVersion:3700,Status:full,sections:[";
    int y = 0;
    for (const std::string& section : {air, air, mixed, air, air, air})
        text.append("{Y:").append(std::to_string(y++)).append("b,").append(section).append("},");
    const Bytes whole = parse_text(text + "],marks:[1s,2s,3s,4s,5s,6s],none:[],ab:1,ac:2}").bytes;

    const auto findings_after = [](const std::string& first, const Bytes& chunk) {
        const World world;
        std::filesystem::create_directories(world.path("region"));
        RegionWriter region{world.path("region/r.0.0.mca")};
        region.put({0, 0}, parse_text(first).bytes, Compression::zlib, 1);
        region.put_compressed({1, 0}, compress(chunk, Compression::zlib), Compression::zlib, 1);
        region.commit();
        return rows_as_text(check_table(), {.by = {"chunk_x", "severity", "problem", "detail"}},
                            {world.path()});
    };
    const std::string none = findings_after(modern(sound), whole);
    std::mt19937 random{16};
    int faulty = 0;
    for (std::size_t at = 0; at < whole.size(); at += whole[at] == std::byte{0} ? 23 : 1) {
        Bytes chunk = whole;
        chunk[at] ^= static_cast<std::byte>(1U << random() % 8);
        const std::string plain = findings_after(old(1343, "", ""), chunk);
        BOOST_TEST(findings_after(modern(sound), chunk) == plain, "byte " << at << ": " << plain);
        faulty += plain != none ? 1 : 0;
    }
    BOOST_TEST(faulty > 40);
}

BOOST_AUTO_TEST_CASE(a_backup_mends_a_chunk_that_the_game_would_discard) {
    const std::string newer = "DataVersion:3700,LastUpdate:9L";
    World world;
    const World backup;
    world.region("region/r.0.0.mca",
                 {modern(past_palette, newer + ",Status:full"), modern(sound, newer, 1)});
    backup.region("region/r.0.0.mca",
                  {modern(sound), modern(sound, "DataVersion:3700,Status:full", 1)});
    BOOST_TEST(world.mend(backup.path()).scan.errors == 0U);
    BOOST_TEST(world.findings() == "");
    BOOST_TEST(world.blocks() ==
               "\n0|minecraft:b0|4095\n1|minecraft:b0|4095\n0|minecraft:b1|1\n1|minecraft:b1|1\n");
}

BOOST_AUTO_TEST_CASE(without_a_sound_copy_such_a_chunk_stays) {
    World world;
    const World backup;
    backup.region("region/r.0.0.mca", {modern(sound, "DataVersion:3700,LastUpdate:9L")});
    // An earlier save of the chunk lies in a free sector.
    world.region("region/r.0.0.mca", {modern(past_palette), modern(sound)});
    world.scratch.write("world/region/r.0.0.mca",
                        read_file(world.path("region/r.0.0.mca")).replace(4, 4, 4, '\0'));
    const Snapshot before = snapshot(world.path());
    BOOST_TEST(world.mend().scan.errors == 1U);
    BOOST_TEST(world.mend(backup.path()).scan.errors == 1U);
    BOOST_TEST(contains(world.told, "no sound copy"), world.told);
    BOOST_TEST(differences(before, snapshot(world.path())) == "");

    // It also outlasts the repair of its neighbour.
    world.scratch.write(
        "world/region/r.0.0.mca",
        read_file(world.path("region/r.0.0.mca")).replace(8, 4, to_chars(hex("00000101"))));
    world.mend();
    BOOST_TEST(world.findings().starts_with("error bad_blocks;"), world.findings());
    BOOST_TEST(!contains(world.findings(), "inside_header"));
}

const std::string player_file = "playerdata/11111111-2222-4333-8444-555555555555.dat";

BOOST_AUTO_TEST_CASE(a_mods_own_file_is_a_warning) {
    const std::string numbers{to_chars(hex("00000002 00000000 00000007"))};
    for (const auto& [name, content] : std::map<std::string, std::string>{
             {"data/modstore.dat", numbers},
             {"data/settings.dat", "speed=3\n"},
             {"playerdata/11111111-2222-4333-8444-555555555555_mod.dat", numbers},
             {"data/moved.snbt", "# These settings live elsewhere now.\n"}}) {
        World world;
        world.gzip(player_file, "{Inventory:[]}");
        world.scratch.write("world/" + name, content);
        // In a world, the note on unread files may account for it instead.
        const std::string named = rows_as_text(check_table(), {}, {world.path(name)});
        BOOST_TEST(named.starts_with("\nwarning|"), name << ": " << named);
        BOOST_TEST(!contains(world.findings(), "error"), name);
        const std::string players = rows_as_text(list_table("players"), {}, {world.path()});
        BOOST_TEST((contains(players, "11111111-") && contains(players, "warning: ") &&
                    !contains(players, "error: ")),
                   players);
        const Snapshot before = snapshot(world.path());
        BOOST_TEST(world.mend().scan.errors == 0U);
        BOOST_TEST(differences(before, snapshot(world.path())) == "");
    }
    World paper;
    paper.scratch.write("world/r.0.0.oversized.nbt", '\1' + std::string(1023, '\0'));
    BOOST_TEST(paper.findings("r.0.0.oversized.nbt") == "warning foreign_file;");
}

BOOST_AUTO_TEST_CASE(the_games_own_file_is_never_taken_for_a_mods) {
    for (const std::string name :
         {player_file.c_str(), "level.dat", "data/map_3.dat", "players/Notch.dat"}) {
        World world;
        world.region("region/r.0.0.mca", {});
        world.scratch.write("world/" + name, std::string(300, '\0'));
        BOOST_TEST(world.findings() == "error not_nbt;", name << ": " << world.findings());
    }
}

BOOST_AUTO_TEST_CASE(a_mods_file_that_was_nbt_comes_back_from_the_backup) {
    World world;
    const World backup;
    backup.gzip("data/claims.dat", "{data:{owner:7}}");
    world.scratch.write("world/data/claims.dat", std::string(300, '\0'));
    world.mend(backup.path());
    BOOST_TEST(world.findings() == "");
}

BOOST_AUTO_TEST_SUITE_END()
