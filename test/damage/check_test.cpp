// Finding damage, and mending it without losing a byte.
#include "support/small_world.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/get.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <filesystem>
#include <map>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(check_and_repair)

const InputOptions lenient{.on_problem = [](const Problem&) {}};

/// "x,z severity problem" for each finding.
std::string findings(const std::string& input, const RowQuery& query = {}) {
    std::string text;
    Rows{check_table(), query}.read({input}, lenient, [&](const RowBatch& rows) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const auto row = rows[i];
            if (!row[2].is_null()) {
                text += std::to_string(row[2].scalar().integer()) + ',' +
                        std::to_string(row[3].scalar().integer()) + ' ';
            }
            text += row[4].scalar().string().str() + ' ' + row[5].scalar().string().str() + ';';
        }
        return Flow::proceed;
    });
    return text;
}

std::string errors(const std::string& input) {
    return findings(input, {.where = {"severity == error"}});
}

std::string values(const std::string& input, const char* path) {
    std::string text;
    write_matches(Path{path}, {input}, lenient, {}, [&](BytesView bytes) {
        text += to_chars(bytes);
        return true;
    });
    return text;
}

RewriteStats mend(const std::string& input, const std::string& backup = {}) {
    return repair({input}, lenient, {.mode = WriteMode::in_place}, {backup});
}

Bytes nbt(const std::string& snbt) { return parse_text(snbt, {.format = TextFormat::snbt}).bytes; }

Bytes terrain(int x, int mark) {
    return nbt("{xPos:" + std::to_string(x) + ",zPos:0,sections:[],mark:" + std::to_string(mark) +
               "}");
}

/// A region with these documents in the slots 0,0 and on, one sector each. Returns its bytes.
std::string write_region(const std::string& path, const std::vector<Bytes>& chunks) {
    std::filesystem::create_directories(std::filesystem::path{path}.parent_path());
    RegionWriter region{path};
    for (int x = 0; const Bytes& chunk : chunks) region.put({x++, 0}, chunk, Compression::zlib, 7);
    region.commit();
    return read_file(path);
}

BOOST_AUTO_TEST_CASE(the_undamaged_corpus_has_no_error, *needs_corpus()) {
    for (const char* folder : {"bedrock", "codecs", "java", "linear", "regions", "snbt", "villages",
                               "world-1.15", "world-1.18", "world-1.20.5", "world-26.2"}) {
        BOOST_TEST(errors(corpus(folder)) == "", folder << ": " << errors(corpus(folder)));
    }
}

BOOST_AUTO_TEST_CASE(every_chunk_of_a_damaged_real_region_is_classified, *needs_corpus()) {
    BOOST_TEST(
        findings(corpus("damaged/regiontest.mca")) ==
        "14,0 error inside_header;11,0 error not_nbt;2,0 error unknown_compression;3,0 error "
        "bad_compression;"
        "4,0 error shared_sectors;12,0 error shared_sectors;16,0 error misplaced;5,1 error not_nbt;"
        "13,0 error no_sectors;7,1 error misplaced;7,1 warning no_timestamp;4,1 error bad_length;"
        "8,1 error truncated;3,1 error too_few_sectors;15,0 error past_end;17,0 warning no_data;");
    BOOST_TEST(findings(corpus("damaged/max_depth_reached.dat")) == "error too_deep;");
}

BOOST_AUTO_TEST_CASE(a_damaged_real_region_is_rebuilt_and_nothing_is_gone, *needs_corpus()) {
    const Scratch scratch;
    const std::string original = read_file(corpus("damaged/regiontest.mca"));
    const std::string path = scratch.write("regiontest.mca", original);
    BOOST_TEST(mend(path).files == 1U);
    BOOST_TEST(findings(path) == "");
    BOOST_TEST((read_file(path + ".damaged") == original));
    BOOST_TEST(values(path, "Level.xPos") == "1\n3\n4\n6\n7\n8\n9\n10\n11\n12\n15\n3\n5\n6\n");
    const RegionReader before{path + ".damaged"};
    const RegionReader after{path};
    for (const auto& [from, to] :
         std::map<int, int>{{1, 1}, {4, 4}, {10, 10}, {12, 12}, {16, 37}, {39, 35}, {38, 38}}) {
        BOOST_TEST((before.read(*before.find({from % 32, from / 32})) ==
                    after.read(*after.find({to % 32, to / 32}))));
    }
    BOOST_TEST(mend(path).files == 0U);
}

BOOST_AUTO_TEST_CASE(what_the_game_refuses_is_an_error_and_what_it_loads_a_warning) {
    const std::initializer_list<std::tuple<const char*, const char*, const char*>> cases{
        {"0a0000 0100016101 00", "", "{a:1b}"},
        {"0a0000 08000173 0003 eda0bd 00", "", R"({s:"\ud83d"})"},
        {"0a0000 08000173 0004 f09f9880 00", "error bad_string;", "{s:\"\xf0\x9f\x98\x80\"}"},
        {"0a0000 010002 61ff 01 00", "error bad_string;", "{\"a\xef\xbf\xbd\":1b}"},
        {"0a0000 0900016c 01 ffffffff 00", "error negative_list_size;", "{l:[]}"},
        {"0a0000 0100016101 0100016102 00", "warning duplicate_key;", "{a:1b,a:2b}"},
        {"0a0000 0100016101 07000162 ffffffff 00", "error bad_nbt;", "{a:1b}"},
        {"789ce362606064604c646400000192006e", "error bad_checksum;", "{a:1b}"},
        {"1f8b0800000000000003e362606064604c64640000", "warning truncated;", "{a:1b}"},
        {"1f8b0800000000000003e362606064604c64640000a6bac950090000004a554e4b",
         "warning trailing_bytes;", "{a:1b}"}};
    for (const auto& [digits, expected, mended] : cases) {
        BOOST_TEST_INFO_SCOPE(digits);
        const Scratch scratch;
        const std::string path = scratch.write("x.dat", hex(digits));
        BOOST_TEST(findings(path) == expected);
        BOOST_TEST(mend(path).files == (contains(expected, "error") ? 1U : 0U));
        BOOST_TEST(errors(path) == "");
        BOOST_TEST(values(path, "{}") == mended + std::string{"\n"});
    }
}

BOOST_AUTO_TEST_CASE(a_truncated_file_keeps_its_start_and_takes_the_rest_from_a_backup) {
    const Bytes whole = nbt("{Data:{a:1,Inventory:[{id:x},{id:y}],Pos:[1d,2d],z:1},v:1}");
    const std::size_t in_inventory = to_chars(whole).find("\x01y");
    const std::size_t in_pos = to_chars(whole).find("Pos") + 18;
    const std::initializer_list<std::tuple<std::size_t, bool, const char*>> cases{
        {in_inventory, false, R"({Data:{a:1,Inventory:[{id:"x"}]}})"},
        {in_inventory, true, R"({Data:{a:1,Inventory:[{id:"old"}],Pos:[8.0d,9.0d],z:0},v:0})"},
        {in_pos, false, R"({Data:{a:1,Inventory:[{id:"x"},{id:"y"}]}})"},
        {in_pos, true, R"({Data:{a:1,Inventory:[{id:"x"},{id:"y"}],Pos:[8.0d,9.0d],z:0},v:0})"},
        {0, true, R"({Data:{a:0,Inventory:[{id:"old"}],Pos:[8.0d,9.0d],z:0},v:0})"}};
    for (const auto& [size, has_backup, expected] : cases) {
        const Scratch scratch;
        const std::string backup = scratch.write(
            "level.dat_old", nbt("{Data:{a:0,Inventory:[{id:old}],Pos:[8d,9d],z:0},v:0}"));
        const std::string path = scratch.write("level.dat", BytesView{whole}.first(size));
        BOOST_TEST(mend(path, has_backup ? backup : "").scan.errors == 0U);
        BOOST_TEST(values(path, "{}") == expected + std::string{"\n"});
        BOOST_TEST(read_file(path + ".damaged") == to_chars(whole).substr(0, size));
    }
}

BOOST_AUTO_TEST_CASE(a_truncated_gzip_file_is_salvaged_as_gzip, *needs_corpus()) {
    const Scratch scratch;
    const std::string whole = corpus("java/level.dat");
    const std::string path = scratch.write("level.dat", read_file(whole).substr(0, 1200));
    mend(path, whole);
    BOOST_TEST(findings(path) == "");
    BOOST_TEST(values(path, "{}") == values(whole, "{}"));
    BOOST_TEST((load_file(path).form.compression == Compression::gzip));
}

BOOST_AUTO_TEST_CASE(a_file_with_nothing_to_salvage_is_left_alone) {
    const Scratch scratch;
    const std::string path = scratch.write("level.dat", std::string(100, '\0'));
    BOOST_TEST(contains(errors(path), "error"));
    const RewriteStats stats = mend(path);
    BOOST_TEST(stats.files == 0U);
    BOOST_TEST(stats.scan.errors == 1U);
    BOOST_TEST(read_file(path) == std::string(100, '\0'));
}

BOOST_AUTO_TEST_CASE(a_lost_header_is_rebuilt_from_the_newest_copy_of_each_chunk) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    std::string bytes =
        write_region(path, {nbt("{xPos:5,zPos:0,sections:[],LastUpdate:9L,mark:1}"), terrain(6, 2),
                            nbt("{xPos:5,zPos:0,LastUpdate:8L,mark:3}")});
    scratch.write("r.0.0.mca", bytes.replace(0, 8192, 8192, '\0'));
    BOOST_TEST(findings(path) == "5,0 error unlisted;6,0 error unlisted;");
    BOOST_TEST(repair({path}, lenient, {}).chunks == 2U);
    BOOST_TEST((read_file(path) == bytes));
    mend(path);
    BOOST_TEST(findings(path) == "");
    BOOST_TEST(values(path, "mark") == "1\n2\n");
}

BOOST_AUTO_TEST_CASE(entities_that_the_game_deleted_stay_deleted) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    std::string bytes = write_region(path, {nbt("{Position:[I;0,0],Entities:[{}]}")});
    scratch.write("r.0.0.mca", bytes.replace(0, 4, 4, '\0'));
    BOOST_TEST(findings(path) == "");
    BOOST_TEST(mend(path).files == 0U);
}

BOOST_AUTO_TEST_CASE(swapped_chunks_go_home_and_a_stranger_stays) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    write_region(path, {terrain(1, 1), terrain(0, 0), terrain(40, 2), terrain(3, 3)});
    BOOST_TEST(findings(path) == "0,0 error misplaced;1,0 error misplaced;2,0 error misplaced;");
    mend(path);
    BOOST_TEST(findings(path) == "2,0 error misplaced;");
    BOOST_TEST(values(path, "mark") == "0\n1\n2\n3\n");
    BOOST_TEST(values(path + ".damaged", "mark") == "1\n0\n2\n3\n");
}

BOOST_AUTO_TEST_CASE(a_renamed_region_is_not_emptied) {
    const Scratch scratch;
    const std::string path = scratch.path("r.1.0.mca");
    const std::string bytes = write_region(path, {terrain(0, 0), terrain(1, 1)});
    BOOST_TEST(
        contains(thrown_by([&] { repair({path}, {}, {.mode = WriteMode::in_place}); }).message,
                 "belong in r.0.0.mca"));
    BOOST_TEST((read_file(path) == bytes));
}

BOOST_AUTO_TEST_CASE(a_backup_fills_only_the_slots_that_were_lost) {
    const Scratch scratch;
    write_region(scratch.path("old/region/r.0.0.mca"),
                 {terrain(0, 10), terrain(1, 11), terrain(2, 12)});
    std::string bytes =
        write_region(scratch.path("w/region/r.0.0.mca"), {terrain(0, 0), terrain(1, 1)});
    scratch.write("w/region/r.0.0.mca", bytes.replace(3 * 4096 + 8, 20, 20, '\xff'));
    repair({scratch.path("w")}, lenient, {.mode = WriteMode::copy, .path = scratch.path("new")},
           {scratch.path("old")});
    BOOST_TEST(values(scratch.path("new"), "mark") == "0\n11\n");
    BOOST_TEST((read_file(scratch.path("new/region/r.0.0.mca.damaged")) == bytes));
    BOOST_TEST((read_file(scratch.path("w/region/r.0.0.mca")) == bytes));
}

BOOST_AUTO_TEST_CASE(external_files_that_are_missing_orphaned_or_damaged_are_found) {
    const Scratch scratch;
    std::string bytes =
        write_region(scratch.path("w/r.0.0.mca"), {terrain(0, 0), terrain(1, 1), terrain(2, 2)});
    const std::string stub = std::string{to_chars(hex("00000001 82"))} + std::string(100, '\0');
    scratch.write("w/r.0.0.mca",
                  bytes.replace(2 * 4096, stub.size(), stub).replace(3 * 4096, stub.size(), stub));
    scratch.write("w/c.1.0.mcc", "damaged");
    scratch.write("w/c.2.0.mcc", "stale");
    scratch.write("w/c.-1.0.mcc", "homeless");
    BOOST_TEST(findings(scratch.path("w")) ==
               "0,0 error missing_external;1,0 error bad_compression;2,0 warning "
               "orphaned_external;-1,0 warning orphaned_external;");
    mend(scratch.path("w"));
    BOOST_TEST(errors(scratch.path("w")) == "");
    BOOST_TEST(read_file(scratch.path("w/c.1.0.mcc.damaged")) == "damaged");
    BOOST_TEST(read_file(scratch.path("w/c.2.0.mcc")) == "stale");
}

BOOST_AUTO_TEST_CASE(a_second_repair_keeps_what_the_first_set_aside) {
    const Scratch scratch;
    for (const char* digits : {"0a0000 0100016101 01", "0a0000 0100016102 01"})
        mend(scratch.write("x.dat", hex(digits)));
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("x.dat.damaged")))) == "0a0000010001610101");
    BOOST_TEST(to_hex(to_bytes(read_file(scratch.path("x.dat.damaged2")))) == "0a0000010001610201");
}

BOOST_AUTO_TEST_CASE(what_a_damaged_header_has_lost_outlasts_other_changes) {
    const std::initializer_list<std::pair<std::size_t, std::string>> damages{
        {4, std::string(4, '\0')},     {4, {"\0\0\1\1", 4}},         {4, {"\0\xff\xff\1", 4}},
        {4, {"\0\0\2\1", 4}},          {0, std::string(4096, '\0')}, {0, std::string(8192, '\0')},
        {0, std::string(8192, '\xff')}};
    const Destination in_place{WriteMode::in_place};
    for (const auto& [at, damage] : damages) {
        BOOST_TEST_INFO_SCOPE(at << ": " << to_hex(to_bytes(damage.substr(0, 4))));
        const Scratch scratch;
        const std::string path = scratch.path("r.0.0.mca");
        std::string bytes = write_region(path, {terrain(0, 0), terrain(1, 1), terrain(2, 2)});
        scratch.write("r.0.0.mca", bytes.replace(at, damage.size(), damage));
        put_chunk(terrain(3, 3), path, {3, 0}, lenient, in_place);
        recompress(Compression::gzip, {path}, lenient, in_place);
        BOOST_TEST(recompress(Compression::gzip, {path}, lenient, in_place).files == 0U);
        repair({path}, lenient, in_place, {.undelete = true});
        BOOST_TEST(values(path, "mark") == "0\n1\n2\n3\n");
    }
}

BOOST_AUTO_TEST_CASE(old_copies_of_sound_and_deleted_chunks_are_not_carried_over) {
    const Scratch scratch;
    const std::string path = scratch.path("r.0.0.mca");
    std::string bytes =
        write_region(path, {terrain(0, 0), terrain(1, 1), terrain(0, 8), terrain(1, 9)});
    scratch.write("r.0.0.mca", bytes.replace(8, 8, 8, '\0'));
    BOOST_TEST(delete_chunk(path, {1, 0}, {}, {WriteMode::in_place}).bytes_after == 3U * 4096);
}

BOOST_AUTO_TEST_CASE(prune_keeps_a_chunk_whose_entry_leads_to_another) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}, 0}, {{1, 0}, 99}, {{2, 0}, 0}});
    std::string bytes = read_file(world + "/region/r.0.0.mca");
    scratch.write("world/region/r.0.0.mca", bytes.replace(4, 4, bytes.substr(0, 4)));
    BOOST_TEST(prune({{"inhabited_time < 9"}}, world, lenient, {WriteMode::in_place}).chunks == 1U);
    mend(world);
    BOOST_TEST(values(world + "/region", "InhabitedTime") == "0L\n99L\n");
}

BOOST_AUTO_TEST_CASE(put_warns_of_a_chunk_from_another_place_or_folder) {
    const Scratch scratch;
    const std::string world = write_small_world(scratch, {{{0, 0}}});
    const auto warning = [&](const char* part, const char* snbt) {
        std::string text;
        put_chunk(nbt(snbt), world + part + "/r.0.0.mca", {0, 0},
                  {.on_problem = [&](const Problem& problem) { text += problem.message; }}, {});
        return text;
    };
    BOOST_TEST(warning("/entities", "{Position:[I;0,0]}") == "");
    BOOST_TEST(contains(warning("/entities", "{Position:[I;9,8]}"), "lies at (9, 8)"));
    BOOST_TEST(contains(warning("/entities", "{xPos:0,zPos:0}"), "is terrain"));
    BOOST_TEST(contains(warning("/region", "{Position:[I;0,0]}"), "no terrain"));
}

BOOST_AUTO_TEST_CASE(a_backup_of_another_dimension_is_not_used) {
    const Scratch scratch;
    for (const char* world : {"w", "old"})
        scratch.write(world + std::string{"/level.dat"}, compress(nbt("{}"), Compression::gzip));
    write_region(scratch.path("old/region/r.0.0.mca"), {terrain(0, 10)});
    const std::string path = scratch.path("w/DIM-1/region/r.0.0.mca");
    const std::string damaged = write_region(path, {terrain(0, 0)}).replace(8200, 9, 9, '\xff');
    const auto restored = [&](const char* input, const char* backup) {
        scratch.write("w/DIM-1/region/r.0.0.mca", damaged);
        mend(scratch.path(input), scratch.path(backup));
        return values(path, "mark");
    };
    BOOST_TEST(restored("w/DIM-1", "old") == "");
    BOOST_TEST(restored("w/DIM-1/region/r.0.0.mca", "old/region/r.0.0.mca") == "");
    BOOST_TEST((read_file(path) == damaged));
    write_region(scratch.path("old/DIM-1/region/r.0.0.mca"), {terrain(0, 20)});
    BOOST_TEST(restored("w/DIM-1", "old") == "20\n");
    BOOST_TEST(restored("w/DIM-1", "old/DIM-1") == "20\n");
    BOOST_TEST(restored("w/DIM-1/region/r.0.0.mca", "old") == "20\n");
    BOOST_TEST(restored("w/DIM-1/region/r.0.0.mca", "old/DIM-1/region") == "20\n");
}

BOOST_AUTO_TEST_CASE(a_wiped_or_emptied_region_comes_from_its_backup) {
    const Scratch scratch;
    const std::string backup = scratch.path("old/r.0.0.mca");
    const std::string whole = write_region(backup, {terrain(0, 0), terrain(1, 1)});
    const std::string zeros(whole.size(), '\0');
    for (const std::string& damaged : {zeros, whole.substr(0, 4), std::string{}}) {
        const std::string path = scratch.write("r.0.0.mca", damaged);
        mend(path, backup);
        BOOST_TEST(values(path, "mark") == "0\n1\n");
    }
    const std::string path = scratch.write("r.0.0.mca", zeros);
    BOOST_TEST(findings(path) == "error bad_region;");
    mend(path);
    BOOST_TEST(findings(path) == "");
}

BOOST_AUTO_TEST_CASE(garbage_from_damaged_compression_is_not_kept, *needs_corpus()) {
    const Scratch scratch;
    const std::string backup = corpus("java/level.dat");
    const std::string whole = read_file(backup);
    const std::string expected = values(backup, "{}");
    for (std::size_t at = 300; at < whole.size() - 40; at += 97) {
        BOOST_TEST_INFO_SCOPE("zeros from " << at);
        const std::string path =
            scratch.write("x.dat", whole.substr(0, at) + std::string(whole.size() - at, '\0'));
        mend(path, backup);
        BOOST_TEST((values(path, "{}") == expected));
    }
    for (std::size_t at = 100; at < whole.size(); at += 13) {
        BOOST_TEST_INFO_SCOPE("a flipped bit at " << at);
        std::string flipped = whole;
        flipped[at] = static_cast<char>(flipped[at] ^ (1 << at % 8));
        const Scratch own;
        const std::string path = own.write("x.dat", flipped);
        mend(path, backup);
        BOOST_TEST((values(path, "{}") == expected));
    }
}

BOOST_AUTO_TEST_CASE(the_first_bytes_of_a_file_do_not_pass_for_an_empty_document) {
    const Bytes whole = compress(nbt("{Data:{a:1}}"), Compression::gzip);
    for (std::size_t size = 11; size < 20; ++size) {
        BOOST_TEST_INFO_SCOPE(size);
        const Scratch scratch;
        const std::string path = scratch.write("x.dat", BytesView{whole}.first(size));
        BOOST_TEST(mend(path).files == 0U);
        mend(path, scratch.write("old.dat", whole));
        BOOST_TEST(values(path, "{}") == "{Data:{a:1}}\n");
    }
}

BOOST_AUTO_TEST_CASE(what_follows_a_mended_root_stays) {
    const Scratch scratch;
    const std::string path =
        scratch.write("x.dat", hex("0a0000 08000173 0004 f09f9880 00  0a0000 0100016101 00"));
    mend(path);
    BOOST_TEST(to_hex(to_bytes(read_file(path))) ==
               to_hex(hex("0a0000 08000173 0006 eda0bdedb880 00  0a0000 0100016101 00")));
}

BOOST_AUTO_TEST_CASE(level_and_player_files_must_be_gzip) {
    const Scratch scratch;
    const std::string level = scratch.write("w/level.dat", nbt("{a:1}"));
    scratch.write("w/playerdata/11111111-2222-4333-8444-555555555555.dat",
                  compress(nbt("{a:2}"), Compression::zlib));
    scratch.write("w/data/map_0.dat", nbt("{a:3}"));
    BOOST_TEST(findings(scratch.path("w")) == "error wrong_format;error wrong_format;");
    BOOST_TEST(mend(scratch.path("w")).files == 2U);
    BOOST_TEST(findings(scratch.path("w")) == "");
    BOOST_TEST(values(scratch.path("w"), "a") == "3\n1\n2\n");
    scratch.write("w/level.dat", "{a:1}");
    BOOST_TEST(findings(level) == "error wrong_format;");
}

BOOST_AUTO_TEST_SUITE_END()
