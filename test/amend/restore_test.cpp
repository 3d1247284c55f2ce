// A restore makes just the chosen chunks what the backup has, in all three parts.
#include "support/small_world.hpp"

#include <nbtflow/jobs/restore.hpp>
#include <nbtflow/jobs/undo.hpp>
#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/world.hpp>

#include <filesystem>
#include <random>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(restoring)

namespace fs = std::filesystem;

const BlockBox first_region{0, 0, 511, 511};

/// The codec and the stored bytes of each chunk, by folder, x and z.
using StoredChunks = std::map<std::tuple<std::string, int, int>, std::string>;

StoredChunks stored_in(const std::string& world) {
    StoredChunks chunks;
    for (const auto& file : fs::recursive_directory_iterator{world}) {
        if (file.path().extension() != ".mca") continue;
        const RegionReader region{file.path()};
        Bytes buffer;
        for (const RegionEntry& entry : region.entries()) {
            const StoredChunk chunk = region.read_stored(entry, buffer);
            chunks[{file.path().parent_path().lexically_relative(world), entry.position.x,
                    entry.position.z}] =
                std::to_string(chunk.compression_id).append(to_chars(chunk.data));
        }
    }
    return chunks;
}

struct TwoWorlds {
    Scratch scratch;
    std::string world = scratch.path("world");
    std::string backup = scratch.path("backup");
    std::string said;

    TwoWorlds() {
        write_level("world");
        write_level("backup");
    }

    static Bytes nbt(const std::string& snbt) { return parse_text(snbt).bytes; }

    void write_level(const std::string& folder, int seed = 7, int version = 3465) const {
        const Bytes level = nbt("{Data:{DataVersion:" + std::to_string(version) +
                                ",RandomSeed:" + std::to_string(seed) + "L}}");
        scratch.write(folder + "/level.dat", compress(level, Compression::gzip));
    }

    /// The whole of r.0.0.mca, as chunks along x.
    void write_row(const std::string& folder, const std::vector<std::string>& chunks) const {
        fs::create_directories(scratch.path(folder));
        RegionWriter region{scratch.path(folder + "/r.0.0.mca")};
        std::int32_t x = 0;
        for (const std::string& chunk : chunks)
            region.put({x++, 0}, nbt(chunk), Compression::zlib, 1000);
        region.commit();
    }

    RestoreStats run(InputOptions options = {.box = first_region},
                     const Destination& destination = {WriteMode::in_place}) {
        said.clear();
        options.on_problem = [&](const Problem& problem) {
            said.append(problem.message).append("\n");
        };
        return restore(backup, world, options, destination);
    }

    /// Nothing may be written.
    std::string refusal(const InputOptions& options = {.box = first_region}) {
        const Snapshot before = snapshot(scratch.path());
        const Problem problem = thrown_by([&] { run(options); });
        BOOST_TEST(differences(before, snapshot(scratch.path())) == "");
        return problem.message;
    }
};

BOOST_AUTO_TEST_CASE(inside_is_the_backup_and_outside_stays_for_random_worlds) {
    std::mt19937 random{11};
    const auto below = [&](unsigned end) { return static_cast<std::int32_t>(random() % end); };
    for (int round = 0; round < 6; ++round) {
        TwoWorlds two;
        for (const std::string side : {"world/", "backup/"}) {
            for (const char* const part : {"region", "entities", "poi", "DIM1/region"}) {
                // Each file is missing half of the time.
                std::vector<SmallChunk> chunks{{{99, 99}}};
                for (const std::int32_t corner : {-4, 0, 32}) {
                    for (std::int32_t i = 0, end = below(2) * 12; i < end; ++i) {
                        if (below(4) != 0)
                            chunks.push_back(
                                {{corner + i % 4, i / 4},
                                 below(2),
                                 below(4) == 0 ? Compression::gzip : Compression::zlib});
                    }
                }
                write_regions(two.scratch, side + part, chunks);
            }
        }
        const BlockBox box{below(80) - 80, below(20), below(600), below(60)};
        const auto is_chosen = [&](const auto& item) {
            const auto& [folder, x, z] = item.first;
            return folder != "DIM1/region" && x * 16 + 15 >= box.x1 && x * 16 <= box.x2 &&
                   z * 16 + 15 >= std::min(box.z1, box.z2) && z * 16 <= std::max(box.z1, box.z2);
        };
        StoredChunks expected = stored_in(two.world);
        std::erase_if(expected, is_chosen);
        for (const auto& item : stored_in(two.backup)) {
            if (is_chosen(item)) expected.insert(item);
        }

        // A region that has only entities or POI is doubted.
        const auto unchecked = [](Destination destination) {
            destination.unchecked = true;
            return destination;
        };
        const Snapshot before = snapshot(two.world);
        const std::string copy = two.scratch.path("copy");
        const RestoreStats planned = two.run({.box = box}, unchecked({}));
        two.run({.box = box}, unchecked({WriteMode::copy, copy}));
        BOOST_TEST(differences(before, snapshot(two.world)) == "");
        BOOST_TEST((stored_in(copy) == expected));
        {
            Backup kept{two.scratch.path("kept")};
            const RestoreStats done =
                two.run({.box = box}, unchecked({.mode = WriteMode::in_place, .backup = &kept}));
            BOOST_TEST(done.written.scan.errors == 0U, two.said);
            BOOST_TEST(done.written.chunks == planned.written.chunks);
            BOOST_TEST(done.written.files == planned.written.files);
        }
        BOOST_TEST((stored_in(two.world) == expected));
        BOOST_TEST(two.run({.box = box}).written.files == 0U);
        undo(two.scratch.path("kept"), {}, {WriteMode::in_place});
        BOOST_TEST(differences(before, snapshot(two.world)) == "");
    }
}

BOOST_FIXTURE_TEST_CASE(a_chunk_counts_once_and_gets_a_new_timestamp, TwoWorlds) {
    for (const std::string part : {"/region", "/poi"}) {
        write_regions(scratch, "world" + part, {{{0, 0}}, {{1, 0}, 5}, {{2, 0}}, {{3, 0}}});
        write_regions(scratch, "backup" + part, {{{0, 0}}, {{1, 0}}, {{4, 0}}});
    }
    const RestoreStats stats = run();
    BOOST_TEST(stats.written.chunks == 4U);
    BOOST_TEST(stats.written.files == 2U);
    BOOST_TEST((stats.added == 1 && stats.deleted == 2 && stats.unchanged == 1));
    const RegionReader region{world + "/region/r.0.0.mca"};
    BOOST_TEST(region.saved_at(0) == 1000);
    BOOST_TEST(region.saved_at(1) > 1000);
}

BOOST_FIXTURE_TEST_CASE(external_chunks_come_and_go_with_their_files, TwoWorlds) {
    const auto large = [](std::int32_t x, std::int64_t time) {
        return SmallChunk{{x, 0}, time, Compression::none, oversized_padding};
    };
    write_regions(scratch, "world/region",
                  {large(0, 1), large(1, 1), {{2, 0}}, large(3, 1), large(9, 1)});
    write_regions(scratch, "backup/region",
                  {large(0, 2), {{1, 0}}, large(2, 2), large(9, 1), large(-1, 2)});
    const InputOptions options{.box = BlockBox{-16, 0, 63, 0}};
    run(options, {WriteMode::copy, scratch.path("copy")});
    run(options);
    for (const std::string& result : {world, scratch.path("copy")}) {
        BOOST_TEST((stored_in(result) == stored_in(backup)));
        BOOST_TEST(differences(snapshot(result), snapshot(backup)) ==
                   "region/r.-1.0.mca region/r.0.0.mca ");
    }
}

BOOST_FIXTURE_TEST_CASE(a_codec_that_the_game_lacks_becomes_zlib, TwoWorlds) {
    const std::string chunk = "{DataVersion:1343,Level:{xPos:0,zPos:0}}";
    for (const char* const side : {"world", "backup"}) write_level(side, 7, 1343);
    write_row("world/region", {});
    fs::create_directories(backup + "/region");
    RegionWriter writer{backup + "/region/r.0.0.mca"};
    writer.put({0, 0}, nbt(chunk), Compression::none, 1000);
    writer.commit();
    run();
    BOOST_TEST(stored_in(world).at({"region", 0, 0}).front() == '2');
    const RegionReader region{world + "/region/r.0.0.mca"};
    BOOST_TEST((region.read(region.entries().front()) == nbt(chunk)));
}

BOOST_FIXTURE_TEST_CASE(damage_in_the_backup_keeps_all_parts_of_that_chunk, TwoWorlds) {
    for (const std::string part : {"/region", "/entities"}) {
        write_regions(
            scratch, "world" + part,
            {{{0, 0}, 1}, {{1, 0}, 1}, {{2, 0}, 1}, {{3, 0}, 1}, {{32, 0}, 1}, {{64, 0}, 1}});
        write_regions(scratch, "backup" + part,
                      {{{0, 0}}, {{1, 0}}, {{2, 0}}, {{3, 0}}, {{32, 0}}, {{64, 0}}});
    }
    StoredChunks expected = stored_in(world);
    for (const char* const part : {"region", "entities"})
        expected[{part, 3, 0}] = stored_in(backup).at({part, 3, 0});
    const auto damage = [&](const std::string& file, const std::function<void(std::string&)>& how) {
        std::string bytes = read_file(scratch.path(file));
        how(bytes);
        scratch.write(file, bytes);
    };
    damage("backup/entities/r.0.0.mca", [](std::string& bytes) { bytes[8192 + 20] ^= 1; });
    damage("backup/region/r.0.0.mca", [](std::string& bytes) {
        bytes.replace(4, 4, 4, '\0');  // The header loses chunk 1, and chunk 2 leads to 0's data.
        bytes.replace(8, 4, bytes, 0, 4);
    });
    damage("backup/region/r.1.0.mca",
           [](std::string& bytes) { bytes.replace(0, 8192, 8192, '\0'); });
    damage("backup/region/r.2.0.mca", [](std::string& bytes) { bytes.resize(100); });
    // Damage in the world is mended.
    damage("world/region/r.0.0.mca", [](std::string& bytes) { bytes[5 * 4096 + 20] ^= 1; });

    const RestoreStats stats = run({.dimension = "overworld"});
    BOOST_TEST(stats.written.chunks == 1U);
    BOOST_TEST(stats.written.scan.errors == 5U, said);
    BOOST_TEST((stored_in(world) == expected));
}

BOOST_FIXTURE_TEST_CASE(entities_do_not_come_back_without_their_lost_terrain, TwoWorlds) {
    write_regions(scratch, "world/region", {{{5, 0}}});
    for (const std::string part : {"region", "entities"})
        write_regions(scratch, "backup/" + part, {{{0, 0}}, {{5, 0}}});
    scratch.write("backup/region/r.0.0.mca",
                  read_file(backup + "/region/r.0.0.mca").replace(0, 4, 4, '\0'));
    BOOST_TEST(run({.box = BlockBox{}}).written.scan.errors == 1U);
    BOOST_TEST(!fs::exists(world + "/entities"));
}

BOOST_FIXTURE_TEST_CASE(entities_that_the_game_had_deleted_are_no_damage, TwoWorlds) {
    const auto empty = [](const std::string& x) {
        return "{DataVersion:3465,Position:[I;" + x + ",0],Entities:[]}";
    };
    for (const std::string side : {"world", "backup"}) {
        write_regions(scratch, side + "/region", {{{0, 0}}});
        write_row(side + "/entities", {empty("0"), empty("1")});
    }
    scratch.write("backup/entities/r.0.0.mca",
                  read_file(backup + "/entities/r.0.0.mca").replace(0, 8, 8, '\0'));
    run();
    BOOST_TEST(said == "");
    BOOST_TEST((stored_in(world) == stored_in(backup)));
}

BOOST_FIXTURE_TEST_CASE(entities_from_before_their_own_files_come_back_in_the_terrain, TwoWorlds) {
    const std::string cow = "{id:\"minecraft:cow\",Pos:[1d,2d,3d],UUID:[I;0,0,0,1]}";
    const std::string pig = "{id:\"minecraft:pig\",Pos:[1d,2d,3d],UUID:[I;0,0,0,2]}";
    write_level("backup", 7, 2586);
    write_row("backup/region", {"{DataVersion:2586,Level:{xPos:0,zPos:0,Status:full,Entities:[" +
                                cow + "," + pig + "]}}"});
    write_row("world/region", {"{DataVersion:3465,xPos:0,zPos:0}"});
    write_row("world/entities", {"{DataVersion:3465,Position:[I;0,0],Entities:[" + cow + "]}",
                                 "{DataVersion:3465,Position:[I;1,0],Entities:[" + pig + "]}"});
    StoredChunks expected = stored_in(backup);
    expected[{"entities", 1, 0}] = stored_in(world).at({"entities", 1, 0});
    BOOST_TEST(run({.box = BlockBox{}}).doubled_entities == 1U);
    BOOST_TEST(contains(said, "minecraft:pig 00000000-0000-0000-0000-000000000002"), said);
    BOOST_TEST((stored_in(world) == expected));
}

BOOST_FIXTURE_TEST_CASE(an_entity_is_doubled_only_if_it_has_left_the_restored_chunks, TwoWorlds) {
    const auto cow = [](int number) {
        return "{id:\"minecraft:cow\",Pos:[1d,2d,3d],UUID:[I;0,0,0," + std::to_string(number) +
               "]}";
    };
    const auto herd = [&](int x, std::initializer_list<int> numbers) {
        std::string text = "{DataVersion:3465,Position:[I;" + std::to_string(x) + ",0],Entities:[";
        for (const int number : numbers) text.append(cow(number)).append(",");
        return text + "]}";
    };
    for (const std::string side : {"world", "backup"})
        write_regions(scratch, side + "/region", {{{0, 0}}});
    // They stay, move within the area, leave it, go to the Nether, are ridden away, and die.
    write_row("backup/entities", {herd(0, {1, 2, 3, 4, 5, 6}), herd(1, {})});
    write_row("world/entities", {herd(0, {1}), herd(1, {2}), herd(2, {3, 9})});
    write_row("world/DIM-1/entities", {herd(0, {4})});
    scratch.write("world/playerdata/00000000-0000-0000-0000-0000000000aa.dat",
                  compress(nbt("{Inventory:[],Pos:[1d,2d,3d],RootVehicle:{Entity:" + cow(5) + "}}"),
                           Compression::gzip));
    BOOST_TEST(run({.box = BlockBox{0, 0, 31, 0}}).doubled_entities == 3U);
    for (const char* const end : {"03 is here", "04 is here", "05 is here"})
        BOOST_TEST(contains(said, end), said);
}

BOOST_FIXTURE_TEST_CASE(the_entities_of_a_copy_beside_the_world_are_not_doubled, TwoWorlds) {
    const std::string cow =
        "{DataVersion:3465,Position:[I;0,0],Entities:[{id:cow,Pos:[1d,2d,3d],UUID:[I;0,0,0,1]}]}";
    world = scratch.path("server");
    backup = scratch.path("server/world_backup");
    for (const std::string name : {"server/world", "server/world_backup"}) {
        write_level(name);
        write_regions(scratch, name + "/region", {{{0, 0}}});
    }
    write_row("server/world_backup/entities", {cow});
    const RestoreStats stats = run({.box = BlockBox{}}, {});
    BOOST_TEST((stats.written.chunks == 1 && stats.doubled_entities == 0), said);
    write_level("server/world_nether");
    write_row("server/world_nether/DIM-1/entities", {cow});
    BOOST_TEST(run({.box = BlockBox{}}, {}).doubled_entities == 1U);
}

BOOST_FIXTURE_TEST_CASE(a_chunk_that_spigot_stored_inline_comes_back_so, TwoWorlds) {
    for (const char* const side : {"world", "backup"}) write_level(side, 7, 1343);
    const std::string start = "{DataVersion:1343,Level:{xPos:0,zPos:0},Noise:[L;";
    write_row("world/region", {start + "]}"});
    std::mt19937_64 random{5};
    std::string large = start + "0L";
    for (std::size_t bytes = 0; bytes < oversized_padding; bytes += 8)
        large.append(",").append(std::to_string(static_cast<std::int64_t>(random()))) += 'L';
    const Bytes data = compress(nbt(large + "]}"), Compression::zlib);
    std::string region{to_chars(hex("000002ff"))};
    region.resize(8192);
    for (const int shift : {24, 16, 8, 0}) region += static_cast<char>((data.size() + 1) >> shift);
    region.append(1, '\2').append(to_chars(data));
    region.resize((region.size() + 4095) / 4096 * 4096);
    scratch.write("backup/region/r.0.0.mca", region);

    run();
    BOOST_TEST(said == "");
    BOOST_TEST((stored_in(world) == stored_in(backup)));
    BOOST_TEST(!fs::exists(world + "/region/c.0.0.mcc"));
}

BOOST_FIXTURE_TEST_CASE(a_backup_that_does_not_fit_is_refused, TwoWorlds) {
    write_regions(scratch, "world/region", {{{0, 0}, 1}});
    write_regions(scratch, "backup/region", {{{0, 0}}});
    BOOST_TEST(contains(refusal({}), "needs an area"));
    BOOST_TEST(contains(refusal({.dimension = "the_end"}), "no regions of the dimension the_end"));
    write_level("backup", 8);
    BOOST_TEST(contains(refusal(), "another world"));
    write_level("backup", 7, 3466);
    BOOST_TEST(contains(refusal(), "newer game"));
    fs::remove(backup + "/level.dat");
    write_level("world", 7, 3464);
    BOOST_TEST(contains(refusal(), "newer game"));
    write_level("world");
    write_regions(scratch, "world/entities", {{{0, 0}}});
    BOOST_TEST(contains(refusal(), "no entities/ folder"));
    fs::rename(backup + "/region", backup + "/poi");
    BOOST_TEST(contains(refusal(), "but not its terrain"));
    fs::rename(backup + "/poi", backup + "/region");
    fs::rename(backup + "/region/r.0.0.mca", backup + "/region/r.0.0.mcr");
    BOOST_TEST(contains(refusal(), ".mcr regions"));
    fs::rename(backup + "/region/r.0.0.mcr", backup + "/region/r.0.0.linear");
    BOOST_TEST(contains(refusal(), ".linear"));
    fs::rename(backup + "/region/r.0.0.linear", backup + "/region/r.0.0.mca");

    write_level("backup", 8, 3466);
    run({.box = first_region}, {.mode = WriteMode::in_place, .unchecked = true});
    BOOST_TEST((stored_in(world) == stored_in(backup)));
    backup = world + "/.";
    BOOST_TEST(contains(refusal(), "the world itself"));
    backup = scratch.path("backup/region");
    BOOST_TEST(contains(refusal(), "a whole world"));
}

BOOST_FIXTURE_TEST_CASE(a_dimension_is_found_in_any_layout_and_made_in_the_worlds_own, TwoWorlds) {
    backup = scratch.path("night");
    for (const char* const name : {"lobby", "world", "world_nether"})
        write_level("night/srv/" + std::string{name});
    write_regions(scratch, "night/srv/lobby/region", {{{0, 0}, 1}});
    write_regions(scratch, "night/srv/world/region", {{{0, 0}, 2}});
    write_regions(scratch, "night/srv/world_nether/DIM-1/region", {{{0, 0}, 3}});
    const StoredChunks all = stored_in(backup + "/srv");
    const std::string overworld = all.at({"world/region", 0, 0});
    const std::string nether = all.at({"world_nether/DIM-1/region", 0, 0});

    write_regions(scratch, "world/region", {{{0, 0}}});
    {
        Backup kept{scratch.path("kept")};
        run({.dimension = "the_nether"}, {.mode = WriteMode::in_place, .backup = &kept});
    }
    BOOST_TEST((stored_in(world).at({"DIM-1/region", 0, 0}) == nether));
    undo(scratch.path("kept"), {}, {WriteMode::in_place});
    BOOST_TEST(!fs::exists(world + "/DIM-1"));
    run();
    BOOST_TEST((stored_in(world) == StoredChunks{{{"region", 0, 0}, overworld}}));

    write_level("world_nether");
    BOOST_TEST(contains(refusal({.dimension = "the_nether"}), "world_nether"));
    world = scratch.path("new");
    write_level("new");
    write_regions(scratch, "new/dimensions/minecraft/overworld/region", {{{0, 0}}});
    BOOST_TEST(contains(refusal(), "several worlds"));
    run({.dimension = "the_nether"});
    BOOST_TEST((stored_in(world).at({"dimensions/minecraft/the_nether/region", 0, 0}) == nether));
}

BOOST_FIXTURE_TEST_CASE(an_empty_selection_restores_nothing, TwoWorlds) {
    write_regions(scratch, "world/region", {{{0, 0}, 1}, {{1, 0}, 1}});
    write_regions(scratch, "backup/region", {{{0, 0}}, {{1, 0}}});
    scratch.write("backup/region/r.5.5.mca", "no region, and never opened");
    BOOST_TEST(run({.selection = std::make_shared<ChunkSelection>()}).written.files == 0U);
    const auto one = std::make_shared<ChunkSelection>(ChunkSelection::parse("0;0;1;0"));
    BOOST_TEST(run({.selection = one}).written.chunks == 1U);
    BOOST_TEST(said == "");
}

BOOST_AUTO_TEST_SUITE_END()
