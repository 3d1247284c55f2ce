// Saving as files that are handed to the user.
#include "shown_rows.hpp"
#include "support/edited_bedrock.hpp"

#include <nbtflow/io/load_file.hpp>

#include <filesystem>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_handing)

using detail::HandedFile;
using detail::HandedFiles;

/// Each followed by a space, and with a dash before one that is removed.
std::string paths_of(const HandedFiles& handed) {
    std::string paths;
    for (const HandedFile& file : handed.files)
        paths.append(file.is_removed ? "-" : "").append(file.path).append(" ");
    return paths;
}

/// As the user would put them into a folder.
void lay_out(const HandedFiles& handed, const Scratch& scratch, const std::string& folder) {
    for (const HandedFile& file : handed.files) {
        const std::string path = folder + '/' + file.path;
        scratch.write(path, file.bytes);
        if (file.is_removed) std::filesystem::remove(scratch.path(path));
    }
}

BOOST_AUTO_TEST_CASE(one_file_keeps_its_form_and_every_other_byte) {
    const Scratch scratch;
    const Scratch spare;
    // A Bedrock level.dat: its header, then {a:1b, l: an empty list of shorts}.
    const std::string before =
        "0a00000012000000"
        "0a0000"
        "01010061";
    const std::string after =
        "0901006c0200000000"
        "00";
    const std::string path = scratch.write("level.dat", hex(before + "01" + after));
    BrowserModel model{path, {}};
    const auto handed = [&] {
        const HandedFiles files = model.changed_files(spare.path());
        BOOST_TEST_REQUIRE(paths_of(files) == "level.dat ");
        return to_hex(files.files[0].bytes);
    };
    BOOST_TEST(handed() == before + "01" + after);
    model.set("2");
    BOOST_TEST(handed() == before + "02" + after);
    BOOST_TEST(model.has_unsaved());
    model.mark_saved();
    BOOST_TEST(!model.has_unsaved());
    model.set("3");
    model.mark_saved();
    BOOST_TEST(model.has_unsaved(), "the user was never given this version");
    BOOST_TEST(to_hex(to_bytes(read_file(path))) == before + "01" + after);
    BOOST_TEST(std::filesystem::is_empty(spare.path()));
}

BOOST_AUTO_TEST_CASE(a_world_gives_its_changed_regions_with_their_external_chunks) {
    const Scratch scratch;
    const Scratch spare;
    const std::string world =
        write_small_world(scratch, {{{0, 0}, 5, Compression::none, oversized_padding},
                                    {{1, 0}, 5, Compression::none, oversized_padding},
                                    {{2, 0}, 5, Compression::none, oversized_padding},
                                    {{40, 0}}});
    const Snapshot before = snapshot(world);
    BrowserModel model{world, {}};
    BOOST_TEST(paths_of(model.changed_files(spare.path())) == "");
    const std::string region = world + "/region/r.0.0.mca";
    model.go_to({region, ChunkPosition{0, 0}, "InhabitedTime"});
    model.set("6");
    model.go_to({region, ChunkPosition{1, 0}, "padding"});
    model.remove();
    const HandedFiles handed = model.changed_files(spare.path());
    BOOST_TEST(paths_of(handed) == "region/c.0.0.mcc -region/c.1.0.mcc region/r.0.0.mca ");
    model.mark_saved();
    BOOST_TEST(differences(before, snapshot(world)) == "");

    std::filesystem::copy(world, scratch.path("user"), std::filesystem::copy_options::recursive);
    lay_out(handed, scratch, "user");
    BrowserModel user{scratch.path("user"), {}};
    const Bytes expected[] = {small_chunk({0, 0}, 6, oversized_padding), small_chunk({1, 0}, 5),
                              small_chunk({2, 0}, 5, oversized_padding)};
    for (int x = 0; x < 3; ++x) {
        user.go_to_chunk({x, 0});
        BOOST_TEST(std::ranges::equal(user.document_bytes(0, SIZE_MAX), expected[x]), x);
    }

    // The files that take back what the user has been given.
    model.undo();
    model.undo();
    lay_out(model.changed_files(spare.path()), scratch, "user");
    BOOST_TEST(differences(before, snapshot(scratch.path("user"))) == "");
}

BOOST_FIXTURE_TEST_CASE(a_database_gives_one_new_log, EditedBedrock) {
    const Scratch scratch;
    const Scratch spare;
    const Snapshot before = snapshot(write(scratch, "w"));
    for (const std::string input : {"w", "w/db"}) {
        BrowserModel model{scratch.path(input), {}};
        const std::string folder = input == "w/db" ? "" : "db/";
        const std::string database = scratch.path(input) + '/' + folder;
        model.go_to({database + "chunks/overworld", ChunkPosition{1, -2}, "Entities[1].Health"});
        model.set("1");
        const std::string pig = bedrock_nbt(entity_text(-2, "pig", 1));
        BOOST_TEST((to_chars(model.changed_files(spare.path()).files.at(0).bytes) ==
                    log_of(4, {{actor_key_of(8), pig}})));
        model.go_to({database + "map_7", {}, "scale"});
        model.set("2");
        const HandedFiles handed = model.changed_files(spare.path());
        BOOST_TEST_REQUIRE(paths_of(handed) == folder + "000012.log ");
        BOOST_TEST((to_chars(handed.files[0].bytes) ==
                    log_of(4, {{actor_key_of(8), pig}, {"map_7", bedrock_nbt("{scale:2b}")}})));
        model.mark_saved();
        model.undo();
        model.undo();
        BOOST_TEST(paths_of(model.changed_files(spare.path())) == '-' + folder + "000012.log ");
    }
    BOOST_TEST(differences(before, snapshot(scratch.path("w"))) == "");
}

BOOST_AUTO_TEST_CASE(a_file_or_a_chunk_is_converted_with_its_edits) {
    const Scratch scratch;
    const Scratch spare;
    const std::string world = write_small_world(scratch, {{{0, 0}, 5}});
    scratch.write("world/x.nbt", small_file());
    BrowserModel model{world, {}};
    const auto converted = [&](const char* name, const ConvertOptions& options) {
        const HandedFiles handed = model.converted(name, options, spare.path());
        BOOST_TEST_REQUIRE(paths_of(handed) == name + std::string{" "});
        return handed.files[0].bytes;
    };
    BOOST_TEST(thrown_by([&] { converted("y.nbt", {}); }).message ==
               "select a file or a chunk first");

    model.go_to({world + "/x.nbt", {}, "a"});
    model.set("2");
    BOOST_TEST(to_chars(converted("y.snbt", {.style = {.compact = true}})) ==
               "{a:2b,l:[1s],s:\"Hi\"}\n");
    BOOST_TEST(to_hex(converted("y.nbt", {.dialect = Dialect::bedrock})) ==
               to_hex(hex("0a0000 0101006102 0901006c 02 01000000 0100 08010073 0200 4869 00")));
    thrown_by([&] { converted("../y.nbt", {}); });
    BOOST_TEST(!contains(thrown_by([&] { converted("y.mca", {}); }).describe(), spare.path()));

    model.go_to({world + "/region/r.0.0.mca", ChunkPosition{0, 0}, "InhabitedTime"});
    model.set("6");
    const FileContent chunk = load_file(scratch.write("c.nbt", converted("c.nbt", {})));
    BOOST_TEST((chunk.form.compression == Compression::gzip));
    BOOST_TEST(to_hex(chunk.bytes) == to_hex(small_chunk({0, 0}, 6)));
    BOOST_TEST(std::filesystem::is_empty(spare.path()));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
