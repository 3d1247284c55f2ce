// `scan` and `get`, as a user runs them.
#include "support/process.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(scan_command)

/// Writes w/region/r.0.0.mca with these chunks in a row. "!" is one that does not inflate.
void write_chunks(const Scratch& scratch, const std::vector<std::string>& chunks) {
    RegionWriter region{scratch.write("w/region/r.0.0.mca", "")};
    for (int x = 0; const std::string& snbt : chunks) {
        if (snbt == "!") {
            region.put_compressed({x++, 0}, hex("789c ffffffff"), Compression::zlib, 1);
        } else {
            region.put({x++, 0}, parse_text(snbt, {.format = TextFormat::snbt}).bytes,
                       Compression::zlib, 1);
        }
    }
    region.commit();
}

RunResult run_in(const Scratch& scratch, const std::string& line) {
    return run_shell("nbtflow " + line, {.folder = scratch.path()});
}

BOOST_AUTO_TEST_CASE(a_real_world_has_36_block_entities_on_any_number_of_threads, *needs_corpus()) {
    const auto scan = [](std::vector<std::string> more) {
        more.insert(more.begin(),
                    {"scan", corpus("world-1.18"), "--each", "block_entities[]", "--select", "id"});
        return run_command(more);
    };
    const RunResult groups = scan({"--by", "id", "-j", "1"});
    BOOST_TEST(groups.out == R"({"id":"minecraft:chest","rows":19}
{"id":"minecraft:mob_spawner","rows":12}
{"id":"minecraft:beehive","rows":5}
)");
    BOOST_TEST(groups.err == "");
    BOOST_TEST(scan({"--by", "id", "-j", "2"}).out == groups.out);
    BOOST_TEST(scan({"--count"}).out == "36\n");
    BOOST_TEST(scan({"-j", "1"}).out == scan({"-j", "5", "--quick"}).out);
}

BOOST_AUTO_TEST_CASE(rows_start_with_their_place) {
    const Scratch scratch;
    write_chunks(scratch, {"{l:[{a:1b},{a:2b,b:x}]}", "{l:[]}"});
    BOOST_TEST(run_in(scratch, "scan w --each 'l[]' --select a --select n=b --format csv").out ==
               "file,dimension,chunk_x,chunk_z,a,n\n"
               "w/region/r.0.0.mca,minecraft:overworld,0,0,1,\n"
               "w/region/r.0.0.mca,minecraft:overworld,0,0,2,x\n");
    BOOST_TEST(
        run_in(scratch, "scan w --each 'l[].a' --where 'value > 1'").out ==
        R"({"file":"w/region/r.0.0.mca","dimension":"minecraft:overworld","chunk_x":0,"chunk_z":0,"value":2})"
        "\n");
}

BOOST_AUTO_TEST_CASE(without_each_a_document_needs_a_selected_value) {
    const Scratch scratch;
    write_chunks(scratch, {"{a:1}", "{b:2}", "{}"});
    BOOST_TEST(run_in(scratch, "scan w --count").out == "3\n");
    BOOST_TEST(run_in(scratch, "scan w --select a --select b --count").out == "2\n");
    BOOST_TEST(run_in(scratch, "scan w --where '!a' --count").out == "2\n");
    BOOST_TEST(run_in(scratch, "scan w --limit 2 --count").out == "2\n");
    BOOST_TEST(run_in(scratch, "scan w --select c").exit_code == 1);
}

BOOST_AUTO_TEST_CASE(a_damaged_chunk_costs_only_its_own_rows) {
    const Scratch scratch;
    write_chunks(scratch, {"{a:1}", "!", "{a:3}"});
    for (const char* line : {"scan w --select a", "get a w"}) {
        const RunResult result = run_in(scratch, line);
        BOOST_TEST(result.exit_code == 2);
        BOOST_TEST(result.lines().size() == 2U);
        BOOST_TEST(result.err.starts_with("nbtflow: w/region/r.0.0.mca: chunk (1, 0): "),
                   result.err);
    }
    BOOST_TEST(run_in(scratch, "get a w --strict").out == "1\n");
}

BOOST_AUTO_TEST_CASE(a_file_that_is_cut_after_its_match_gives_no_row) {
    const Scratch scratch;
    scratch.write("x.nbt", hex("0a0000 0100016101 0a000162 03000163 0000"));
    for (const char* line : {"scan x.nbt --select a", "scan x.nbt --each a", "get a x.nbt"}) {
        const RunResult result = run_in(scratch, line);
        BOOST_TEST(result.out == "");
        BOOST_TEST(result.exit_code == 2);
        BOOST_TEST(contains(result.err, "byte 12, in b.c: truncated"), result.err);
    }
}

BOOST_AUTO_TEST_CASE(chunks_of_another_era_get_a_closing_note) {
    const Scratch scratch;
    write_chunks(scratch, {"{InhabitedTime:1L,block_entities:[{}]}",
                           "{Level:{InhabitedTime:2L,TileEntities:[{}]}}",
                           "{DataVersion:1,Level:{InhabitedTime:3L,TileEntities:[]}}"});
    const RunResult modern = run_in(scratch, "scan w --each 'block_entities[]' --count");
    BOOST_TEST(modern.exit_code == 0);
    BOOST_TEST(contains(modern.err,
                        "2 chunks from before 1.18 spell block_entities[] as Level.TileEntities[]"),
               modern.err);
    BOOST_TEST(contains(run_in(scratch, "scan w --select Level.InhabitedTime").err,
                        "1 chunk of a later version spells Level.InhabitedTime as InhabitedTime"));
    const RunResult both =
        run_in(scratch, "scan w --select t=InhabitedTime --select t=Level.InhabitedTime --sum t");
    BOOST_TEST(both.out == "{\"rows\":3,\"sum\":6}\n");
    BOOST_TEST(both.err == "");
    BOOST_TEST(contains(run_in(scratch,
                               "scan w --select t=InhabitedTime --select t=Level.InhabitedTime "
                               "--where 'InhabitedTime > 0'")
                            .err,
                        "2 chunks from before 1.18 spell InhabitedTime as Level.InhabitedTime"));
    BOOST_TEST(run_in(scratch, "scan w --select DataVersion").err == "");
}

BOOST_AUTO_TEST_CASE(a_mistake_in_a_condition_gets_a_caret) {
    const RunResult result = run_command({"scan", "-", "--where", "a = 5"});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(contains(result.err, "\n  a = 5\n    ^\n"), result.err);
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_a_table) {
    const Scratch scratch;
    write_chunks(scratch, {"{a:'x\\x1b'}"});
    const RunResult result = run_command(
        {"scan", scratch.path("w"), "--by", "a", "--color", "never"}, {.terminal = true});
    BOOST_TEST(result.out == "a      rows\r\nx\\x1b     1\r\n");
}

BOOST_AUTO_TEST_CASE(get_prints_each_match_on_a_line) {
    const auto get = [](std::vector<std::string> words) {
        words.insert(words.begin(), "get");
        words.emplace_back("-");
        return run_command(words, {.input = R"({l:[1b,{a:2b}],s:"a\"b",n:9007199254740993L})"});
    };
    BOOST_TEST(get({"l[]"}).out == "1b\n{a:2b}\n");
    BOOST_TEST(get({"l[]", "--format", "json"}).out == "1\n{\"a\":2}\n");
    BOOST_TEST(get({"s"}).out == "'a\"b'\n");
    BOOST_TEST(get({"s", "--raw"}).out == "a\"b\n");
    BOOST_TEST(get({"n"}).out == "9007199254740993L\n");
    BOOST_TEST(get({"nothing"}).exit_code == 1);
    BOOST_TEST(get({"l["}).exit_code == 2);
}

BOOST_AUTO_TEST_CASE(get_notes_the_chunks_of_another_era) {
    const Scratch scratch;
    write_chunks(scratch, {"{Level:{InhabitedTime:1L}}", "{InhabitedTime:2L}"});
    const RunResult result = run_in(scratch, "get InhabitedTime w");
    BOOST_TEST(result.out == "2L\n");
    BOOST_TEST(contains(result.err, "1 chunk from before 1.18 spells InhabitedTime as Level."));
}

BOOST_AUTO_TEST_CASE(a_word_that_looks_like_more_syntax_needs_quotes) {
    const Scratch scratch;
    write_chunks(scratch, {R"({a:1,s:"x,y"})"});
    for (const std::string where : {"a==1&&s==x", "a==1,s==x", "a != 1,5", "s ~ x|y", "s == x*"}) {
        BOOST_TEST(run_in(scratch, "scan w --where '" + where + "'").exit_code == 2, where);
    }
    BOOST_TEST(run_in(scratch, R"(scan w --where 's == "x,y"' --count)").out == "1\n");
}

BOOST_AUTO_TEST_CASE(columns_of_ids_need_no_namespace) {
    const Scratch scratch;
    write_chunks(
        scratch,
        {R"({block_entities:[{id:"minecraft:chest",Items:[{id:"minecraft:egg",count:2}]}]})"});
    BOOST_TEST(
        run_in(scratch,
               "list items w --where 'holder == chest' --where 'dimension == overworld' --count")
            .out == "1\n");
    BOOST_TEST(run_in(scratch, "list items w --where 'holder != chest' --count").out == "0\n");
}

BOOST_AUTO_TEST_CASE(a_condition_that_cannot_match_old_ids_gets_a_note) {
    const Scratch scratch;
    write_chunks(scratch, {"{Level:{TileEntities:[{id:Chest,Items:[{id:5000s,Count:1b}]}]}}"});
    const auto note = [&](const std::string& table, const std::string& where) {
        return run_in(scratch, "list " + table + " w --where '" + where + "'").err;
    };
    BOOST_TEST(note("block-entities", "id == chest") == "");
    BOOST_TEST(contains(note("items", "id ~ diamond"), "ids such as 5000"));
    BOOST_TEST(note("block-entities", "id == Furnace") == "");
    BOOST_TEST(note("block-entities", "id ~ chest") == "");
    BOOST_TEST(note("items", "id == 264") == "");
}

BOOST_AUTO_TEST_CASE(the_rows_of_a_stream_do_not_wait_for_its_end) {
    // {l:[I;...]} claims two billion elements, and the pipe ends after twenty million bytes.
    const RunResult result = run_shell(
        R"({ printf '\012\000\000\013\000\001l\177\377\377\377'; head -c 20000000 /dev/zero || true; })"
        " | nbtflow scan - --dialect java --each 'l[]' --limit 2 --count");
    BOOST_TEST(result.exit_code == 0, result);
    BOOST_TEST(result.out == "2\n");
}

BOOST_AUTO_TEST_CASE(a_quick_scan_that_has_to_inflate_more_gives_each_row_once) {
    std::string chunk = "{a:1,noise:[I;";
    for (std::uint32_t i = 0, noise = 1; i < 8000; ++i) {
        noise = noise * 1664525U + 1013904223U;
        chunk += std::to_string(noise >> 1U) + ',';
    }
    const Scratch scratch;
    write_chunks(scratch, std::vector<std::string>(3, chunk + "]}"));
    BOOST_TEST(run_in(scratch, "scan w --select a --quick --count").out == "3\n");
    BOOST_TEST(run_in(scratch, "get a w --quick").out == "1\n1\n1\n");
}

BOOST_AUTO_TEST_SUITE_END()
