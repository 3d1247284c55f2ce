// Which files an input stands for, and their shares.
#include "journal.hpp"

#include <unistd.h>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(listing)

using Lines = std::vector<std::string>;

void write_files(const Scratch& scratch, const Lines& names) {
    for (const std::string& name : names) {
        const bool is_region = name.ends_with(".mca") || name.ends_with(".mcr");
        scratch.write(name, is_region ? one_chunk_region() : gzip_a());
    }
}

/// "path part dimension world", with paths from the scratch folder.
Lines listed(const Scratch& scratch, const std::string& input, const InputOptions& options = {}) {
    const std::size_t skipped = scratch.path("x").size() - 1;
    Lines lines;
    for (const InputFile& file : list_inputs({scratch.path(input)}, options)) {
        lines.push_back(file.path.substr(skipped) + " " + std::string{to_string(file.part)});
        if (!file.dimension.empty()) lines.back() += " " + file.dimension;
        if (!file.world.empty()) lines.back() += " in " + file.world.substr(skipped);
    }
    return lines;
}

void check_listed(const Lines& found, const Lines& expected) {
    BOOST_TEST(found == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_world_up_to_1_21_gives_its_parts_and_nothing_else) {
    const Scratch scratch;
    write_files(scratch, {"w/level.dat", "w/level.dat_old", "w/uid.dat", "w/region/r.0.0.mca",
                          "w/region/r.0.0.mcr", "w/region/r.1.0.mcr", "w/region/._r.0.0.mca",
                          "w/region/c.0.0.mcc", "w/entities/r.0.0.mca", "w/poi/r.0.0.mca",
                          "w/DIM-1/region/r.0.0.mca", "w/DIM1/data/raids_end.dat",
                          "w/DIM1/region/r.0.0.mca", "w/DIM7/region/r.0.0.mca", "w/data/map_0.dat",
                          "w/dimensions/ns/a/b/region/r.0.0.mca", "w/playerdata/u.dat",
                          "w/playerdata/u.dat_old", "w/datapacks/p/data/ns/structure/s.nbt"});
    check_listed(listed(scratch, "w"),
                 {"w/DIM-1/region/r.0.0.mca region minecraft:the_nether in w",
                  "w/DIM1/data/raids_end.dat data in w",
                  "w/DIM1/region/r.0.0.mca region minecraft:the_end in w",
                  "w/DIM7/region/r.0.0.mca region DIM7 in w", "w/data/map_0.dat data in w",
                  "w/dimensions/ns/a/b/region/r.0.0.mca region ns:a/b in w",
                  "w/entities/r.0.0.mca entities minecraft:overworld in w", "w/level.dat data in w",
                  "w/playerdata/u.dat players in w", "w/poi/r.0.0.mca poi minecraft:overworld in w",
                  "w/region/r.0.0.mca region minecraft:overworld in w",
                  "w/region/r.1.0.mcr region minecraft:overworld in w"});
    check_listed(
        listed(scratch, "w/", {.parts = {WorldPart::poi, WorldPart::players}}),
        {"w/playerdata/u.dat players in w", "w/poi/r.0.0.mca poi minecraft:overworld in w"});
    check_listed(listed(scratch, "w", {.dimension = "the_end"}),
                 {"w/DIM1/region/r.0.0.mca region minecraft:the_end in w"});
    BOOST_TEST(contains(thrown_by([&] { listed(scratch, "w", {.dimension = "nether"}); }).hint,
                        "minecraft:the_nether"));
}

BOOST_AUTO_TEST_CASE(the_layout_of_26_1_is_known_with_or_without_a_level_dat) {
    const Scratch scratch;
    write_files(scratch,
                {"w/dimensions/minecraft/overworld/region/r.0.0.mca", "w/players/data/u.dat",
                 "w/dimensions/minecraft/overworld/data/minecraft/raids.dat"});
    Lines expected{
        "w/dimensions/minecraft/overworld/data/minecraft/raids.dat data in w",
        "w/dimensions/minecraft/overworld/region/r.0.0.mca region minecraft:overworld in w",
        "w/players/data/u.dat players in w"};
    check_listed(listed(scratch, "w"), expected);
    write_files(scratch, {"w/level.dat", "w/data/minecraft/maps/0.dat"});
    expected.insert(expected.begin() + 2, "w/level.dat data in w");
    expected.insert(expected.begin(), "w/data/minecraft/maps/0.dat data in w");
    check_listed(listed(scratch, "w"), expected);
}

BOOST_AUTO_TEST_CASE(a_server_folder_holds_several_worlds_and_loose_files) {
    const Scratch scratch;
    write_files(scratch,
                {"dimensions/s/world/level.dat", "dimensions/s/world/region/r.0.0.mca",
                 "dimensions/s/world_nether/level.dat", "dimensions/s/ops.json",
                 "dimensions/s/world_nether/DIM-1/region/r.0.0.mca", "dimensions/s/A.SCHEM"});
    check_listed(
        listed(scratch, "dimensions/s"),
        {"dimensions/s/A.SCHEM none", "dimensions/s/world/level.dat data in dimensions/s/world",
         "dimensions/s/world/region/r.0.0.mca region minecraft:overworld in dimensions/s/world",
         ("dimensions/s/world_nether/DIM-1/region/r.0.0.mca region minecraft:the_nether in "
          "dimensions/s/world_nether"),
         "dimensions/s/world_nether/level.dat data in dimensions/s/world_nether"});
}

BOOST_AUTO_TEST_CASE(a_level_dat_alone_hides_no_neighbours) {
    const Scratch scratch;
    write_files(scratch, {"f/level.dat", "f/house.nbt"});
    check_listed(listed(scratch, "f"), {"f/house.nbt none", "f/level.dat data in f"});
}

BOOST_AUTO_TEST_CASE(a_named_file_is_placed_by_the_folders_around_it_and_always_read) {
    const Scratch scratch;
    write_files(scratch, {"w/DIM-1/poi/r.0.0.mca"});
    check_listed(listed(scratch, "w/DIM-1/poi/../poi/./r.0.0.mca", {.parts = {WorldPart::data}}),
                 {"w/DIM-1/poi/../poi/./r.0.0.mca poi minecraft:the_nether in w"});
}

BOOST_AUTO_TEST_CASE(links_are_followed_once) {
    const Scratch scratch;
    write_files(scratch, {"w/level.dat", "disk/r.0.0.mca"});
    BOOST_REQUIRE(symlink("../disk", scratch.path("w/region").c_str()) == 0);
    BOOST_REQUIRE(symlink("../w", scratch.path("disk/loop").c_str()) == 0);
    check_listed(listed(scratch, "w"),
                 {"w/level.dat data in w", "w/region/r.0.0.mca region minecraft:overworld in w"});
    BOOST_REQUIRE(symlink("unmounted", scratch.path("w/entities").c_str()) == 0);
    BOOST_TEST(thrown_by([&] { listed(scratch, "w"); }).file == scratch.path("w/entities"));
}

BOOST_AUTO_TEST_CASE(finding_nothing_is_an_error) {
    const Scratch scratch;
    write_files(scratch, {"empty/notes.txt", "a.nbt"});
    BOOST_TEST(thrown_by([&] { listed(scratch, "missing"); }).error.code == Errc::io);
    BOOST_TEST(contains(thrown_by([&] { listed(scratch, "empty"); }).message, "no input"));
    BOOST_TEST(
        contains(thrown_by([&] { listed(scratch, "a.nbt", {.since = 0}); }).message, "no input"));
}

BOOST_AUTO_TEST_CASE(splits_give_every_document_once_and_in_order) {
    const Scratch scratch;
    scratch.write("w/a.nbt", gzip_a());
    scratch.write("w/r.0.0.mca", patched(many_chunks(200, 50), 4000, "00ffff01 00000101"));
    scratch.write("w/r.1.0.mca", "");
    scratch.write("w/r.2.0.mca", "text");
    scratch.write("w/unnamed.mca", many_chunks(40));
    const std::vector<InputFile> files = list_inputs({scratch.path("w")});
    const Journal whole = scan_files(files);
    BOOST_TEST(whole.stats.documents == 237U);

    for (const std::uint32_t count : {1, 2, 7, 300}) {
        const std::vector<std::vector<InputFile>> splits = split_inputs(files, count);
        BOOST_REQUIRE(splits.size() == count);
        Lines joined;
        std::uint64_t files_read = 0;
        for (const std::vector<InputFile>& split : splits) {
            const Journal share = scan_files(split);
            BOOST_TEST(share.stats.chunks <= 245 / count + 1);
            joined.insert(joined.end(), share.lines.begin(), share.lines.end());
            files_read += share.stats.files;
        }
        BOOST_TEST(joined == whole.lines);
        BOOST_TEST(files_read == 5U);
        BOOST_TEST(
            (list_inputs({scratch.path("w")}, {.shard = {count - 1, count}}) == splits.back()));
    }
    BOOST_TEST(thrown_by([&] {
                   listed(scratch, "w", {.shard = {2, 2}});
               }).hint == "shards count from 0");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
