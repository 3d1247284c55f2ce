// Requests that look sound, and would lose data if they were carried out to the letter.
#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/core/writer.hpp>
#include <nbtflow/io/load_file.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/convert.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/jobs/rows.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <filesystem>
#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(keeping_data)

const Destination in_place{.mode = WriteMode::in_place};
const Destination unchecked{.mode = WriteMode::in_place, .unchecked = true};

Bytes nbt(const std::string& snbt) { return parse_text(snbt, {.format = TextFormat::snbt}).bytes; }

/// Terrain as before 1.18. A version of 0 is left out, as before 1.9. Noise does not compress.
Bytes old_chunk(int version, int x = 0, std::size_t noise_bytes = 0) {
    std::vector<std::int8_t> noise(noise_bytes);
    std::mt19937 random{1};
    for (std::int8_t& byte : noise) byte = static_cast<std::int8_t>(random());
    Writer writer;
    writer.begin_compound();
    if (version != 0) writer.write("DataVersion", version);
    writer.begin_compound("Level").write("xPos", x).write("zPos", 0).write("noise", noise);
    writer.write("Status", "full").begin_list("Sections").end_list();
    writer.end_compound().end_compound().finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

/// A change that appends `mark:1b` to every root.
Rewriter marker() {
    return [](const Document& document) {
        Bytes bytes{document.bytes.begin(), document.bytes.end()};
        const Bytes entry = hex("01 0004 6d61726b 01");
        bytes.insert(bytes.end() - 1, entry.begin(), entry.end());
        return Verdict{ChangeKind::replace, bytes};
    };
}

struct World : Scratch {
    std::string told;
    InputOptions options{
        .on_problem = [this](const Problem& problem) { told += problem.describe(); }};
    std::string region = path("w/region/r.0.0.mca");

    void set_version(int version) const {
        write("w/level.dat", compress(nbt("{Data:{DataVersion:" + std::to_string(version) + "}}"),
                                      Compression::gzip));
    }

    /// The chunks go into the slots 0,0 and on, with the timestamp 7. Returns the file's bytes.
    std::string fill(
        const std::string& name, const std::vector<Bytes>& chunks,
        Compression compression = Compression::zlib) const {  // NOLINT(modernize-use-nodiscard)
        RegionWriter writer{write(name, "")};
        for (int x = 0; const Bytes& chunk : chunks) writer.put({x++, 0}, chunk, compression, 7);
        writer.commit();
        return read_file(path(name));
    }

    /// One chunk of over 255 sectors, as Spigot stores it.
    void fill_inline(const std::string& name, const Bytes& chunk) const {
        const Bytes data = compress(chunk, Compression::zlib);
        std::string bytes{to_chars(hex("000002ff"))};
        bytes.resize(4099);
        bytes += '\7';
        bytes.resize(8192);
        for (const int shift : {24, 16, 8, 0})
            bytes += static_cast<char>((data.size() + 1) >> shift);
        bytes.append(1, '\2').append(to_chars(data));
        bytes.resize((bytes.size() + 4095) / 4096 * 4096);
        write(name, bytes);
    }

    /// "severity problem;" for each finding.
    [[nodiscard]] std::string findings(const std::string& input = "w") const {
        std::string text;
        Rows{check_table(), {}}.read({path(input)}, options, [&](const RowBatch& rows) {
            for (std::size_t i = 0; i < rows.size(); ++i) {
                text.append(rows[i][4].scalar().string().str()).append(" ");
                text.append(rows[i][5].scalar().string().str()).append(";");
            }
            return Flow::proceed;
        });
        return text;
    }

    /// Empty if the chunk is absent.
    [[nodiscard]] Bytes chunk(ChunkPosition at,
                              const std::string& name = "w/region/r.0.0.mca") const {
        const RegionReader reader{path(name)};
        const RegionEntry* const entry = reader.find(at);
        return entry != nullptr ? reader.read(*entry) : Bytes{};
    }

    [[nodiscard]] bool has_external() const {
        return std::filesystem::exists(path("w/region/c.0.0.mcc"));
    }

    /// The message of a refusal that leaves every file as it was.
    [[nodiscard]] std::string refusal(const std::function<void()>& work) const {
        const Snapshot before = snapshot(path());
        const Problem problem = thrown_by(work);
        BOOST_TEST(differences(before, snapshot(path())) == "");
        BOOST_TEST(contains(problem.hint, "--unchecked"));
        return problem.message;
    }
};

BOOST_FIXTURE_TEST_CASE(an_oversized_chunk_stays_inline_until_a_game_reads_mcc_files, World) {
    const Bytes large = old_chunk(1343, 0, oversized_padding);
    fill_inline("w/region/r.0.0.mca", large);
    BOOST_TEST(rewrite({region}, options, in_place, marker).chunks == 1U);
    BOOST_TEST(chunk({0, 0}).size() == large.size() + 8);
    put_chunk(large, region, {0, 0}, options, in_place);
    recompress(Compression::gzip, {region}, options, in_place);
    put_chunk(old_chunk(1343, 1), region, {1, 0}, options, in_place);
    BOOST_TEST(!has_external());
    BOOST_TEST(to_hex(to_bytes(read_file(region).substr(0, 4))) == "000002ff");
    BOOST_TEST((chunk({0, 0}) == large));
    BOOST_TEST(findings() == "");

    set_version(2230);
    rewrite({region}, options, in_place, marker);
    BOOST_TEST(has_external());
    BOOST_TEST(findings() == "");
}

BOOST_FIXTURE_TEST_CASE(a_chunk_cannot_outgrow_an_old_region, World) {
    const Bytes large = old_chunk(1976, 0, oversized_padding);
    const auto grow = [&] {
        return Rewriter{[&](const Document&) { return Verdict{ChangeKind::replace, large}; }};
    };
    fill("w/region/r.0.0.mca", {old_chunk(1976)});
    for (const Destination& destination : {in_place, Destination{}}) {
        BOOST_TEST(contains(refusal([&] { rewrite({region}, {}, destination, grow); }), "1.15"));
        for (const std::string& file : {region, path("w/region/r.1.0.mca")}) {
            BOOST_TEST(contains(refusal([&] {
                                    put_chunk(large, file, {0, 0}, {}, destination);
                                }),
                                "1.15"));
        }
    }
    put_chunk(large, region, {0, 0}, options, unchecked);
    BOOST_TEST(has_external());
    BOOST_TEST(findings() == "error too_new_storage;");
    repair({region}, options, in_place);
    BOOST_TEST(!has_external());
    BOOST_TEST((chunk({0, 0}) == large));
    BOOST_TEST(findings() == "");
}

BOOST_FIXTURE_TEST_CASE(a_codec_needs_a_game_that_reads_it, World) {
    struct Case {
        Compression compression;
        int chunk;
        int world;
        bool is_read;
    };
    const std::vector<Case> cases{
#ifdef NBTFLOW_HAVE_LZ4
        {Compression::lz4, 2230, 0, false},   {Compression::lz4, 2230, 3700, false},
        {Compression::lz4, 2230, 3837, true},
#endif
        {Compression::none, 0, 0, false},     {Compression::none, 1976, 1976, false},
        {Compression::none, 0, 2225, true},   {Compression::none, 2225, 0, true},
        {Compression::gzip, 0, 0, true}};
    for (const Case& one : cases) {
        BOOST_TEST_INFO_SCOPE(to_string(one.compression) << ' ' << one.chunk << ' ' << one.world);
        std::filesystem::remove_all(path("w"));
        if (one.world != 0) set_version(one.world);
        // The file that comes first is fit for any codec, and must not change before the refusal.
        fill("w/entities/r.0.0.mca", {nbt("{DataVersion:3837,Position:[I;0,0]}")});
        fill("w/region/r.0.0.mca", {old_chunk(one.chunk)});
        const auto run = [&](const Destination& destination) {
            told.clear();
            return recompress(one.compression, {path("w")}, options, destination).chunks;
        };
        BOOST_TEST(run({.mode = WriteMode::copy, .path = path("copy")}) == 2U);
        BOOST_TEST(contains(told, "generate the chunk anew") == !one.is_read);
        std::filesystem::remove_all(path("copy"));
        if (!one.is_read) BOOST_TEST(contains(refusal([&] { run(in_place); }), "only from"));
        BOOST_TEST(run(one.is_read ? in_place : unchecked) == 2U);
        BOOST_TEST(findings() == (one.is_read ? "" : "error too_new_storage;"));
        BOOST_TEST(repair({path("w")}, options, in_place).chunks == (one.is_read ? 0U : 1U));
        BOOST_TEST(findings() == "");
        BOOST_TEST((chunk({0, 0}) == old_chunk(one.chunk)));
    }
}

BOOST_FIXTURE_TEST_CASE(what_is_put_or_restored_is_stored_for_the_worlds_game, World) {
    set_version(1343);
    fill("w/region/r.0.0.mca", {old_chunk(1343)}, Compression::none);
    put_chunk(old_chunk(1343), region, {0, 0}, options, in_place);
    BOOST_TEST(findings() == "");
    put_chunk(old_chunk(2230), region, {0, 0}, options, {});
    BOOST_TEST(contains(told, "the world only 1343"));

    const Bytes large = old_chunk(1343, 0, oversized_padding);
    fill("old/region/r.0.0.mca", {large}, Compression::none);
    write("w/region/r.0.0.mca", "text");
    repair({path("w")}, options, in_place, {path("old")});
    BOOST_TEST(!has_external());
    BOOST_TEST((chunk({0, 0}) == large));
    BOOST_TEST(findings() == "");
}

BOOST_FIXTURE_TEST_CASE(a_repair_does_not_write_over_its_backup, World) {
    write("w/level.dat", "");
    write("all/w/level.dat", compress(nbt("{a:1}"), Compression::gzip));
    write("w/w/keep.txt", "lets --force replace `all`");
    std::filesystem::create_directory_symlink("all/w", path("link"));
    const std::initializer_list<std::array<const char*, 3>> cases{
        {"w", "all/w", "all/w"},
        {"w", "all/w/", "link"},
        {"w", "link", "all/w/new/"},
        {"w", "all/w", "all"},
        {"w/level.dat", "all/w/level.dat", "all/w/level.dat"},
        {"w/level.dat", "all/w", "link/level.dat"}};
    for (const auto& one : cases) {
        BOOST_TEST_INFO_SCOPE(one[1] << ' ' << one[2]);
        const auto run = [&] {
            repair({path(one[0])}, options, {WriteMode::copy, path(one[2]), true}, {path(one[1])});
        };
        BOOST_TEST(contains(refusal(run), "backup"));
    }
    BOOST_TEST(
        repair({path("w")}, options, {WriteMode::copy, path("all/w2")}, {path("all/w")}).files ==
        1U);
}

BOOST_FIXTURE_TEST_CASE(a_zeroed_block_of_a_header_is_found_carried_over_and_restored, World) {
    const std::string name = "w/entities/r.0.0.mca";
    const auto entities = [](int x, int z) {
        return nbt("{Position:[I;" + std::to_string(x) + "," + std::to_string(z) +
                   "],Entities:[{}]}");
    };
    const auto points = [](int x, int z) {
        return nbt("{Sections:{'0':{Records:[{pos:[I;" + std::to_string(16 * x) + ",0," +
                   std::to_string(16 * z) + "]}]}}}");
    };
    for (const auto& make : std::vector<std::function<Bytes(int, int)>>{entities, points}) {
        fill(name, {make(0, 0), make(1, 0)});
        put_chunk(make(0, 9), path(name), {0, 9}, options, in_place);
        std::string bytes = read_file(path(name));
        write("old/entities/r.0.0.mca", bytes);
        // The game has emptied 1,0 since the backup, which shows in its timestamp.
        bytes[4096 + 7] = 8;
        write(name, bytes.replace(0, 512, 512, '\0'));
        BOOST_TEST(findings() == "warning unlisted;");

        BOOST_TEST(rewrite({path(name)}, options, in_place, marker).chunks == 1U);
        recompress(Compression::gzip, {path(name)}, options, in_place);
        BOOST_TEST(!contains(told, "carried over"));
        BOOST_TEST(findings() == "warning unlisted;");
        BOOST_TEST(repair({path("w")}, options, in_place).files == 0U);
        BOOST_TEST(repair({path("w")}, options, in_place, {path("old")}).chunks == 1U);
        BOOST_TEST((chunk({0, 0}, name) == make(0, 0)));
        BOOST_TEST(chunk({1, 0}, name).empty());

        write(name, bytes);
        rewrite({path(name)}, options, in_place, marker);
        BOOST_TEST(repair({path("w")}, options, in_place, {.undelete = true}).chunks == 2U);
        BOOST_TEST((chunk({1, 0}, name) == make(1, 0)));
    }
}

BOOST_FIXTURE_TEST_CASE(a_stranger_stays_unless_there_is_something_better, World) {
    const std::string bytes = fill("w/region/r.0.0.mca", {old_chunk(0, 0), old_chunk(0, 40),
                                                          old_chunk(0, 2), old_chunk(0, 2, 1)});
    BOOST_TEST(repair({region}, options, in_place).files == 0U);
    BOOST_TEST(contains(told, "chunk (40, 0), but stays"));

    write("w/region/r.0.0.mca", std::string{bytes}.replace(8200, 9, 9, '\xff'));
    BOOST_TEST(repair({region}, options, in_place).chunks == 1U);
    BOOST_TEST((chunk({1, 0}) == old_chunk(0, 40)));
    BOOST_TEST((chunk({3, 0}) == old_chunk(0, 2, 1)));

    fill("old/region/r.0.0.mca", {old_chunk(0, 0), old_chunk(0, 1)});
    repair({path("w")}, options, in_place, {path("old")});
    BOOST_TEST((chunk({1, 0}) == old_chunk(0, 1)));
    repair({region}, options, unchecked);
    BOOST_TEST(chunk({3, 0}).empty());
}

BOOST_FIXTURE_TEST_CASE(trimmed_chunks_come_back_only_when_asked, World) {
    std::string bytes = fill("w/region/r.0.0.mca",
                             {old_chunk(0, 0), old_chunk(0, 1), old_chunk(0, 2), old_chunk(0, 3)});
    write("old/region/r.0.0.mca", bytes);
    write("w/region/r.0.0.mca", bytes.replace(4, 8, 8, '\0').replace(4100, 8, 8, '\0'));
    BOOST_TEST(findings() == "warning unlisted;");
    BOOST_TEST(repair({path("w")}, options, in_place, {path("old")}).files == 0U);
    BOOST_TEST(contains(told, "--undelete"));
    BOOST_TEST(repair({region}, options, {.unchecked = true}).chunks == 2U);

    // The repair of another chunk neither lists them nor drops them.
    write("w/region/r.0.0.mca", bytes.replace(8200, 9, 9, '\xff'));
    BOOST_TEST(repair({region}, options, in_place).chunks == 1U);
    BOOST_TEST(chunk({1, 0}).empty());
    BOOST_TEST(repair({region}, options, in_place, {.undelete = true}).chunks == 2U);
    BOOST_TEST((chunk({2, 0}) == old_chunk(0, 2)));
}

BOOST_FIXTURE_TEST_CASE(a_header_that_prune_emptied_is_not_damaged, World) {
    std::string bytes = fill("w/region/r.0.0.mca", {old_chunk(0, 0), old_chunk(0, 1)});
    write("w/region/r.0.0.mca", bytes.replace(4, 4, 4, '\0'));
    prune({{"bytes > 0"}}, path("w"), options, in_place);
    BOOST_TEST(findings() == "warning unlisted;");
    BOOST_TEST(repair({region}, options, in_place).files == 0U);
    BOOST_TEST(repair({region}, options, in_place, {.undelete = true}).chunks == 1U);
}

BOOST_FIXTURE_TEST_CASE(a_sole_stranger_stays, World) {
    fill("w/region/r.0.0.mca", {old_chunk(0, 40)});
    BOOST_TEST(repair({region}, options, in_place).files == 0U);
    BOOST_TEST(contains(told, "but stays"));
}

BOOST_FIXTURE_TEST_CASE(options_that_make_sound_files_look_damaged_are_refused, World,
                        *needs_json()) {
    write("w/a.dat", hex("0a0000 0100016101 01"));
    set_version(1343);
    write("w/b.dat", nbt("{first:[1,2],second:{a:300}}"));
    const auto as_bedrock = [&] { repair({path("w")}, {.dialect = Dialect::bedrock}, in_place); };
    BOOST_TEST(contains(refusal(as_bedrock), "--dialect"));
    const std::string text = write("t.snbt", "{a:1b}");
    BOOST_TEST(contains(refusal([&] {
                            repair({text}, {.input_format = TextFormat::json}, in_place,
                                   {path("w/b.dat")});
                        }),
                        "--input-format"));
    // Without its name, the root seems to end at once.
    const auto replace = [] {
        return Rewriter{[](const Document&) {
            return Verdict{ChangeKind::replace, hex("0a 0100016101 00")};
        }};
    };
    BOOST_TEST(contains(refusal([&] {
                            rewrite({path("w/level.dat")}, {.dialect = Dialect::java_network},
                                    in_place, replace);
                        }),
                        "all of it as java"));
    BOOST_TEST(repair({path("w")}, {.dialect = Dialect::java}, in_place).files == 1U);
}

BOOST_FIXTURE_TEST_CASE(a_file_gets_the_compression_that_the_game_reads_it_in, World) {
    const std::initializer_list<std::tuple<const char*, const char*, Compression>> cases{
        {"servers.dat", "{servers:[]}", Compression::none},
        {"hotbar.nbt", "{DataVersion:3837}", Compression::none},
        {"old/idcounts.dat", "{map:3s}", Compression::none},
        {"level.dat", "{Data:{}}", Compression::gzip},
        {"playerdata/11111111-2222-4333-8444-555555555555.dat", "{a:1}", Compression::gzip}};
    for (const auto& [name, snbt, required] : cases) {
        BOOST_TEST_INFO_SCOPE(name);
        const std::string output = write(name, "");
        for (const std::string& input :
             {write("in.snbt", snbt), write("in.nbt", compress(nbt(snbt), Compression::zlib))}) {
            convert(input, output, options, {.overwrite = true});
            BOOST_TEST((load_file(output).form.compression == required));
        }
        told.clear();
        convert(path("in.nbt"), output, options,
                {.compression = Compression::zlib, .overwrite = true});
        BOOST_TEST(contains(told, "reads this file only as"));
        BOOST_TEST(findings(name) == "error wrong_format;");
        repair({output}, options, in_place);
        BOOST_TEST((load_file(output).form.compression == required));
        BOOST_TEST((load_file(output).bytes == nbt(snbt)));
    }
    write("idcounts.dat", compress(nbt("{data:{map:3},DataVersion:3837}"), Compression::gzip));
    BOOST_TEST(findings("idcounts.dat") == "");
}

BOOST_FIXTURE_TEST_CASE(convert_warns_that_it_keeps_the_layout, World) {
    const std::initializer_list<std::tuple<std::string, const char*, bool>> cases{
        {"a.nbt", "a.mcstructure", true},   {"a.schem", "a.litematic", true},
        {"b.schem", "b.nbt", true},         {"c.schem.snbt", "c.schematic", true},
        {"d.schem.snbt", "d.schem", false}, {"e.snbt", "e.mcstructure", false},
        {"f.dat", "f.nbt", false},          {"g.schem", "g.snbt", false}};
    for (const auto& [input, output, warns] : cases) {
        told.clear();
        convert(input.ends_with(".snbt") ? write(input, "{a:1}") : write(input, nbt("{a:1}")),
                path(output), options);
        BOOST_TEST(contains(told, "layout is not converted") == warns, input);
    }
}

BOOST_FIXTURE_TEST_CASE(bytes_after_compressed_data_outlast_an_edit_and_a_repair, World) {
    for (const Compression compression : {Compression::gzip, Compression::zlib}) {
        const std::string stream{
            to_chars(compress(hex("0a0000 08000173 0004 f09f9880 00"), compression))};
        const std::string file = write("a.dat", stream + "signature");
        BOOST_TEST(repair({file}, options, in_place).files == 1U);
        BOOST_TEST(rewrite({file}, options, in_place, marker).files == 1U);
        BOOST_TEST(read_file(file).ends_with("signature"));
        BOOST_TEST(to_hex(load_file(file).bytes) ==
                   to_hex(hex("0a0000 08000173 0006 eda0bdedb880 0100046d61726b01 00")));
        BOOST_TEST(findings("a.dat") == "warning trailing_bytes;");
    }
}

BOOST_AUTO_TEST_SUITE_END()
