// The commands on a Bedrock world that is made by hand.
#include "support/bedrock_values.hpp"
#include "support/process.hpp"

namespace nbtflow::test {
namespace {

struct TwoBedrockWorlds {
    Scratch scratch;
    DatabaseFiles made;

    /// `w`, and `later`, in which a log has changed, added and removed something.
    TwoBedrockWorlds() {
        const std::string home = chunk_place(1, -2);
        const std::string nether = chunk_place(1, -2, 1);
        made.add_table(1,
                       {chunk_key(home, 44, "\x28"),
                        subchunk_key(home, 0, subchunk_of_one_block(0, "minecraft:stone")),
                        chunk_key(nether, 44, "\x28"),
                        chunk_key(nether, 49, bedrock_nbt("{id:Sign,Text:'Keep out'}")),
                        {"player_a", bedrock_nbt("{ServerId:player_server_b}")},
                        {"player_server_b", bedrock_nbt("{Pos:[1f,2f,3f]}")},
                        {"map_7", bedrock_nbt("{scale:1b}")}},
                       {.block_bytes = 1, .type = 0});
        store("w", DatabaseFiles{made});
        DatabaseFiles later = made;
        later.add_log({{chunk_key(nether, 49, bedrock_nbt("{id:Sign,Text:'Come in'}")),
                        chunk_key(chunk_place(9, 9), 44, "\x28"),
                        {"map_7"}}});
        store("later", later);
    }

    void store(const std::string& world, DatabaseFiles files) const {
        const std::string level = bedrock_nbt("{LevelName:Home}");
        scratch.write(world + "/level.dat", little(10, 4) + little(level.size(), 4) + level);
        const std::string folder = world + "/db/";
        for (const auto& [name, content] : files.finish()) scratch.write(folder + name, content);
    }

    [[nodiscard]] RunResult run(const std::string& line) const {
        return run_shell("nbtflow " + line, {.folder = scratch.path()});
    }

    void expect(const std::string& line, int exit_code, const std::string& part) const {
        const RunResult result = run(line);
        BOOST_TEST((result.exit_code == exit_code && contains(result.out + result.err, part)),
                   line << ": " << result);
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(bedrock_commands, TwoBedrockWorlds)

BOOST_AUTO_TEST_CASE(every_reading_command_takes_it_and_changes_nothing) {
    const std::string listing = "find w -type f -exec cksum {} + | sort";
    const std::string before = run_shell(listing, {.folder = scratch.path()}).out;
    expect("get 'SubChunks[{Y:0b}].Layers[0].Palette[].name' w", 0, "minecraft:stone");
    expect("get 'Pos[1]' w/db/player_server_b", 0, "2.0f");
    expect("scan w --each 'BlockEntities[]' --select id --format csv", 0,
           "w/db/chunks/the_nether,minecraft:the_nether,1,-2,Sign");
    expect("scan w/db --by file --format csv", 0, "w/db/map_7,1");
    expect("grep 'keep out' w -i --format csv", 0, "BlockEntities[0].Text");
    expect("du w --format csv", 0, "SubChunks");
    expect("print w/db/chunks/the_nether --chunk 1,-2", 0, "Keep out");
    expect("convert w/db/map_7 map.snbt && cat map.snbt", 0, "scale");
    expect("info w --format json | tr -d ' \\n'", 0, "\"edition\":\"bedrock\"");
    expect("info w --format json | tr -d ' \\n'", 0, "\"players\":1,");
    expect("info w --format json", 0, "minecraft:the_nether");
    expect("check w", 0, "");
    BOOST_TEST(run_shell(listing, {.folder = scratch.path()}).out == before);
}

BOOST_AUTO_TEST_CASE(a_spelling_of_java_edition_gets_a_hint) {
    expect("scan w --each 'block_entities[]'", 1, "try BlockEntities");
    expect("get 'Level.Sections[]' w", 1, "try SubChunks");
    expect("get Data.LevelName w/level.dat", 1, "try LevelName");
    expect("get Data.Player.Pos w", 1, "db/~local_player");
    expect("set Data.GameType 1 w/level.dat", 0, "try GameType");
    expect("list blocks w --where 'id == cobweb'", 1, "Bedrock Edition has ids of its own");
    BOOST_TEST(run("scan w --select 'a=BlockEntities' --select 'a=block_entities'").err == "");
}

BOOST_AUTO_TEST_CASE(diff_pairs_documents_by_their_names) {
    const RunResult result = run("diff w later");
    BOOST_TEST(result.exit_code == 1);
    BOOST_TEST(result.out ==
               "db/chunks/overworld: chunk (9, 9): added\n"
               "db/chunks/the_nether: chunk (1, -2): BlockEntities[0].Text: \"Keep out\" -> "
               "\"Come in\"\n"
               "db/map_7: removed\n");
    expect("diff w/db later/db --dimension overworld", 1, "chunks/overworld: chunk (9, 9): added");
    expect("diff w w", 0, "");
    expect("diff w/db w/level.dat", 2, "only with another database");
}

BOOST_AUTO_TEST_CASE(damage_is_named_and_never_passes_for_a_change) {
    std::string& table = made.files.begin()->second;
    table[table.find("scale")] = 'S';
    store("hurt", made);
    expect("scan hurt --count", 2, "hurt/db/000010.ldb: cannot read the block at byte");
    expect("get scale hurt/db/map_7", 2, "fails its checksum");
    expect("check hurt --format csv", 1, "hurt/db/000010.ldb,,,,error,bad_checksum");
    const RunResult result = run("diff w hurt");
    BOOST_TEST((result.exit_code == 2 && result.out.empty()), result);

    made.add_log({{subchunk_key(chunk_place(1, -2, 1), 0, "\x0b")}});
    store("hurt", made);
    expect("check hurt --format csv", 1,
           "hurt/db/chunks/the_nether,minecraft:the_nether,1,-2,error,unknown_version");
}

BOOST_AUTO_TEST_CASE(a_database_that_cannot_be_opened_is_an_error) {
    scratch.write("w/db/CURRENT", "");
    for (const char* const line : {"info w", "scan w", "diff w later"})
        expect(line, 2, "w/db/CURRENT: it should name the database's manifest");
    expect("check w --format csv", 1, "bad_database");
}

BOOST_AUTO_TEST_CASE(commands_that_change_terrain_refuse_it) {
    for (const char* const line :
         {"prune w --where 'xPos > 0' --in-place", "repair w --in-place",
          "region recompress w --compression gzip --in-place", "region delete w/db 1,2 --in-place",
          "region ls w", "region get w/db 1,-2 -o a.nbt"})
        expect(line, 2, "Bedrock");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
