// Runs the programs of docs/examples.
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/region.hpp>

#include <sstream>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(examples)

std::string example(const std::string& name) { return build_path("docs/examples/example-" + name); }

RunOptions with_input(const std::string& digits) {
    return {.input = std::string{to_chars(hex(digits))}};
}

BOOST_AUTO_TEST_CASE(the_tutorial_reads_writes_and_edits_a_player) {
    const Scratch scratch;
    const RunResult result = run_program({example("tutorial")}, {.folder = scratch.path()});
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(result.out ==
               "minecraft:apple\nminecraft:torch\n42 items\nName: Alex\nHealth: 17.5\n"
               "12 minecraft:apple\n3 minecraft:bread\n"
               "byte 56, in Pos[2]: truncated: the next tag needs at least 8 bytes, 4 remain\n");
    BOOST_TEST(contains(trace(load_file(scratch.path("player.dat")).bytes), "Health=f:41a00000"));
}

BOOST_AUTO_TEST_CASE(the_first_program_sets_the_time_of_day) {
    const Scratch scratch;
    // {Data:{LevelName:"W",DayTime:0L}}
    const std::string start =
        "0a0000 0a0004 44617461 080009 4c6576656c4e616d65 0001 57 040007 44617954696d65";
    const std::string level =
        scratch.write("world/level.dat", hex(start + "0000000000000000 0000"));
    const RunResult result = run_program({example("morning")}, {.folder = scratch.path()});
    BOOST_TEST(result.out == "Good morning, W\n", result);
    BOOST_TEST((load_file(level).bytes == hex(start + "00000000000003e8 0000")));
}

BOOST_AUTO_TEST_CASE(a_message_is_read_whole_and_refused_when_cut) {
    const RunResult result = run_program({example("message")});
    BOOST_TEST(result.out.starts_with("minecraft:apple\n"), result);
    BOOST_TEST(contains(result.out, "in id: truncated"), result);
}

BOOST_AUTO_TEST_CASE(a_filter_copies_a_file_without_some_paths) {
    const Scratch scratch;
    const std::string in = scratch.write("in", hex("0a0000 01000161 01 01000162 02 00"));
    BOOST_TEST(run_program({example("filter"), in, scratch.path("out"), "a"}).exit_code == 0);
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("out")))) == "0a0000010001620200");
}

BOOST_AUTO_TEST_CASE(the_readme_counts_as_many_spawners_as_the_command) {
    const Scratch scratch;
    const RunResult listed = run_command({"list", "block-entities", make_sample_world(scratch),
                                          "--where", "id == mob_spawner", "--count"});
    BOOST_TEST(listed.exit_code == 0);
    BOOST_TEST(run_program({example("readme")}, {.folder = scratch.path()}).out == listed.out);
}

BOOST_AUTO_TEST_CASE(the_library_gives_the_rows_that_the_command_does) {
    const Scratch scratch;
    make_sample_world(scratch);
    const RunResult listed = run_shell(
        "nbtflow scan world --each 'block_entities[]' --select x --select y --select z --where 'id "
        "== mob_spawner' --format csv &&"
        "echo $(nbtflow list items world --where 'id == elytra' --count) elytras",
        {.folder = scratch.path()});
    BOOST_TEST(listed.exit_code == 0);
    BOOST_TEST(run_program({example("rows")}, {.folder = scratch.path()}).out == listed.out);
}

BOOST_AUTO_TEST_CASE(the_game_model_finds_what_the_tables_list) {
    const Scratch scratch;
    const std::string world = make_sample_world(scratch);
    const RunResult result = run_program({example("game_model")}, {.folder = scratch.path()});
    BOOST_TEST(result.exit_code == 0, result);
    std::size_t spawners = 0;
    std::size_t elytras = 0;
    std::size_t iron = 0;
    std::istringstream lines{result.out};
    for (std::string line; std::getline(lines, line);) {
        spawners += line.starts_with("spawner at ") ? 1 : 0;
        elytras += line.starts_with("elytra in minecraft:") ? 1 : 0;
        iron += contains(line, " iron ore ") ? std::stoul(line) : 0;
    }
    for (const auto& [found, table, condition] : {std::tuple{spawners, "blocks", "id == spawner"},
                                                  std::tuple{elytras, "items", "id == elytra"},
                                                  std::tuple{iron, "blocks", "id ~ iron_ore"}}) {
        BOOST_TEST(found > 0U);
        BOOST_TEST(run_command({"list", table, world, "--where", condition, "--count"}).out ==
                   std::to_string(found) + "\n");
    }
}

BOOST_AUTO_TEST_CASE(one_chunk_is_saved_and_the_others_stay) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    const std::string start = "0a0000 04 000d 496e6861626974656454696d65 00000000000000";
    RegionWriter writer{path};
    for (const int x : {0, 1}) writer.put({x, 0}, hex(start + "05 00"), Compression::zlib, 1);
    writer.commit();
    const RunResult result = run_program({example("live_region"), path, "1", "0", "16"});
    BOOST_TEST(result.exit_code == 0, result);
    const LiveRegion region{path};
    BOOST_TEST((region.read({0, 0}) == hex(start + "05 00")));
    BOOST_TEST((region.read({1, 0}) == hex(start + "15 00")));
    BOOST_TEST(contains(run_program({example("live_region"), path, "1", "0", "16"}).err,
                        "another writer has the file open"));
}

BOOST_AUTO_TEST_CASE(the_world_server_saves_blocks_and_items_and_keeps_the_rest) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca",
                 {"{DataVersion:3955,xPos:0,zPos:0,Status:full,mod:{kept:7},"
                  "sections:[{Y:-1b,block_states:{palette:[{Name:'minecraft:air'}]}}],"
                  "block_entities:[{x:1,y:2,z:3,id:'minecraft:chest',Items:[{Slot:0b,id:dirt}]},"
                  "{x:0,y:-16,z:9,id:'minecraft:sign'}]}"});
    // More than 16 kinds of block need wider indexes.
    std::ostringstream orders;
    std::ostringstream answers;
    std::ostringstream blocks;
    for (int i = 0; i < 20; ++i) {
        orders << "set " << i % 16 << ' ' << i / 16 - 16 << " 9 mod:b" << i << '\n';
        answers << "ok\n";
        blocks << '\n' << i % 16 << '|' << i / 16 - 16 << "|9|mod:b" << i << "|-";
    }
    orders << "save\nget 3 -15 9\ngive 1 2 3 apple\ngive 1 2 4 apple\nget 16 0 0\n";
    answers << "saved 1\nmod:b19\nok\nerror: there is no chest, or its loot has not been rolled\n"
               "error: that chunk has not been generated\n";
    const RunResult result =
        run_program({example("world_server"), world.path()}, {.input = orders.str()});
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(result.out == answers.str());

    const auto rows = [&](const char* table, const char* by) {
        return rows_as_text(list_table(table), {.by = {by}}, {world.path()});
    };
    BOOST_TEST(rows_as_text(list_table("blocks"), {}, {world.path()}) == blocks.str() + '\n');
    BOOST_TEST(rows("items", "Slot,id") == "\n0|dirt|1\n1|apple|1\n");
    BOOST_TEST(rows("block-entities", "id") == "\nminecraft:chest|1\n");
    BOOST_TEST(rows("chunks", "mod.kept") == "\n7|1\n");
}

BOOST_AUTO_TEST_CASE(a_pipe_is_streamed) {
    const std::string start = "0a0000 01000161 01 09000162 01 00000002 01";
    BOOST_TEST(run_program({example("streaming")}, with_input(start + "02 00")).out ==
               "3 values in 20 bytes\n");
    BOOST_TEST(contains(run_program({example("streaming")}, with_input(start)).err,
                        "byte 18, in b[1]: truncated"));
}

BOOST_AUTO_TEST_CASE(item_slots_are_read_with_a_named_and_a_nameless_root) {
    const std::string entries = "03 0006 44616d616765 00000011  01 000178 01 00";
    const std::string expected = "1 of item 797, damage 17\nempty\n64 of item 1\n";
    for (const auto& [protocol, root] : {std::pair{"763", "0a0000"}, {"764", "0a"}}) {
        const std::string packet = "01 9d06 01" + (root + entries) + "00  01 01 40 00";
        BOOST_TEST(run_program({example("item_slot"), protocol}, with_input(packet)).out ==
                   expected);
    }
    const RunResult cut = run_program({example("item_slot"), "764"}, with_input("01 01 01 0a 03"));
    BOOST_TEST((cut.exit_code == 1 && contains(cut.err, "truncated")), cut);
}

BOOST_AUTO_TEST_CASE(the_server_answers_an_independent_client, *needs_node()) {
    const RunResult result = run_node("server_client.mjs", {example("server")});
    BOOST_TEST(result.out == "108 connections were answered\n", result);
}

BOOST_AUTO_TEST_CASE(both_ways_to_scan_a_world_give_the_same_sum) {
    const Scratch scratch;
    make_sample_world(scratch, 9);
    const RunResult result = run_program({example("scan_world")}, {.folder = scratch.path()});
    BOOST_TEST((result.exit_code == 0 && result.out.ends_with(" ticks\n")), result);
}

BOOST_AUTO_TEST_SUITE_END()
