// Heat maps, terrain and map items, decoded with libpng and searched for their colours.
#include "support/bedrock_values.hpp"
#include "support/game_support.hpp"
#include "support/process.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <png.h>

#include <map>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(map_command)

// Viridis at 1/2 and 1, as its authors publish it.
constexpr std::uint32_t middle = 0x21918c;
constexpr std::uint32_t highest = 0xfde725;
constexpr std::uint32_t zero = 0xf0e8d0;
constexpr std::uint32_t damaged = 0xe63c00;
constexpr std::uint32_t no_value = 0xc8c8c8;
constexpr std::uint32_t absent = 0xffffff;

class Picture {
public:
    explicit Picture(const std::string& path) {
        png_image image{.version = PNG_IMAGE_VERSION};
        BOOST_TEST_REQUIRE(png_image_begin_read_from_file(&image, path.c_str()) != 0);
        image.format = PNG_FORMAT_RGBA;
        width = image.width;
        height = image.height;
        bytes_.resize(4 * width * height);
        BOOST_TEST_REQUIRE(png_image_finish_read(&image, nullptr, bytes_.data(), 0, nullptr) != 0);
    }

    [[nodiscard]] std::uint32_t at(std::size_t x, std::size_t y) const {
        const std::size_t i = 4 * (y * width + x);
        return std::uint32_t{bytes_.at(i)} << 16U | std::uint32_t{bytes_.at(i + 1)} << 8U |
               bytes_.at(i + 2);
    }

    [[nodiscard]] bool is_opaque(std::size_t x, std::size_t y) const {
        return bytes_.at(4 * (y * width + x) + 3) == 255;
    }

    struct Square {
        std::size_t left, top, side;
    };

    /// The leftmost patch of a colour. The legend lies to the right of every cell.
    [[nodiscard]] Square find(std::uint32_t color) const {
        for (std::size_t i = 0; i < width * height; ++i) {
            Square square{i / height, i % height, 0};
            while (at(square.left + square.side, square.top) == color &&
                   square.left + square.side + 1 < width)
                ++square.side;
            if (square.side > 0) return square;
        }
        throw std::runtime_error{"the colour is missing"};
    }

    std::size_t width = 0;
    std::size_t height = 0;

private:
    std::vector<std::uint8_t> bytes_;
};

/// An empty text stands for a damaged chunk.
std::string write_world(const Scratch& scratch,
                        const std::vector<std::pair<ChunkPosition, std::string>>& chunks) {
    std::map<std::string, RegionWriter> regions;
    for (const auto& [chunk, snbt] : chunks) {
        const std::string name = "w/region/r." + std::to_string(chunk.x >> 5) + '.' +
                                 std::to_string(chunk.z >> 5) + ".mca";
        RegionWriter& region = regions.try_emplace(name, scratch.write(name, "")).first->second;
        const Bytes document =
            snbt.empty() ? hex("ffff") : parse_text(snbt, {.format = TextFormat::snbt}).bytes;
        region.put_compressed(chunk, compress(document, Compression::zlib), Compression::zlib, 1);
    }
    for (auto& region : regions) region.second.commit();
    return scratch.path("w");
}

BOOST_AUTO_TEST_CASE(each_chunk_has_its_place_and_its_colour) {
    const Scratch scratch;
    const std::string world = write_world(scratch, {{{-3, -2}, "{t:0L}"},
                                                    {{1, -2}, "{Level:{t:50L}}"},
                                                    {{-1, 2}, "{t:100L}"},
                                                    {{0, 0}, ""},
                                                    {{1, 1}, "{}"}});
    const RunResult result =
        run_command({"map", world, "--value", "t", "-o", scratch.path("m.png")});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(contains(result.err, "chunk (0, 0)"), result.err);

    const Picture picture{scratch.path("m.png")};
    const Picture::Square corner = picture.find(zero);
    const auto color_of = [&](int x, int z) {
        return picture.at(
            corner.left + corner.side * static_cast<std::size_t>(x + 3) + corner.side / 2,
            corner.top + corner.side * static_cast<std::size_t>(z + 2) + 2);
    };
    BOOST_TEST(color_of(1, -2) == middle);
    BOOST_TEST(color_of(-1, 2) == highest);
    BOOST_TEST(color_of(0, 0) == damaged);
    BOOST_TEST(color_of(1, 1) == no_value);
    BOOST_TEST(color_of(-2, -2) == absent);
    BOOST_TEST(color_of(-1, 1) == absent);
    BOOST_TEST(contains(
        run_command({"map", world, "--value", "t", "-o", scratch.path("m.png")}).err, "--force"));
}

BOOST_AUTO_TEST_CASE(a_column_of_chunks_is_a_value) {
    const Scratch scratch;
    const std::string world = write_world(
        scratch, {{{0, 0}, "{Level:{xPos:0,zPos:0,TerrainPopulated:1b,InhabitedTime:0L}}"},
                  {{1, 0}, "{DataVersion:3955,xPos:1,zPos:0,Status:full,InhabitedTime:50L}"},
                  {{2, 0}, "{DataVersion:3955,xPos:2,zPos:0,Status:full,InhabitedTime:100L}"}});
    const RunResult result =
        run_command({"map", world, "--value", "inhabited_time", "-o", scratch.path("m.png")});
    BOOST_TEST_REQUIRE(result.exit_code == 0, result);
    const Picture picture{scratch.path("m.png")};
    const Picture::Square first = picture.find(zero);
    BOOST_TEST(picture.at(first.left + first.side * 3 / 2, first.top + 2) == middle);
    BOOST_TEST(picture.at(first.left + first.side * 5 / 2, first.top + 2) == highest);

    const RunResult slip =
        run_command({"map", world, "--value", "inhabited", "-o", scratch.path("n.png")});
    BOOST_TEST(slip.exit_code == 1);
    BOOST_TEST(contains(slip.err, "no chunk has inhabited"), slip.err);
}

BOOST_AUTO_TEST_CASE(a_key_is_called_missing_once_and_only_if_no_region_has_it) {
    const Scratch scratch;
    std::vector<std::pair<ChunkPosition, std::string>> chunks{{{0, 0}, "{t:1,rare:{a:1}}"}};
    for (int region = 1; region < 40; ++region) chunks.push_back({{32 * region, 0}, "{t:1}"});
    const std::string world = write_world(scratch, chunks);
    const auto notes_on = [&](const std::string& condition) {
        return run_command({"map", world, "--value", "t", "--where", condition, "--force", "-o",
                            scratch.path("m.png")})
            .err;
    };
    BOOST_TEST(notes_on("rare.a > 0") == "");
    const std::string notes = notes_on("rear.a > 0");
    BOOST_TEST(contains(notes, "rear.a is no column"), notes);
    BOOST_TEST(notes.find("is no column") == notes.rfind("is no column"));
    BOOST_TEST(contains(run_command({"scan", world, "--where", "rear.a > 0", "--count"}).err,
                        "rear.a is no column"));
}

BOOST_AUTO_TEST_CASE(a_table_is_counted_on_a_log_scale_and_far_chunks_stay_visible) {
    const Scratch scratch;
    const auto chests = [](int count) {
        std::string snbt =
            "{DataVersion:3955,Status:full,xPos:0,zPos:0,block_entities:[{id:sign,x:0,y:0,z:0}";
        for (int i = 0; i < count; ++i) snbt += ",{id:'minecraft:chest',x:0,y:0,z:0}";
        return snbt + "]}";
    };
    const std::string world = write_world(
        scratch,
        {{{-1800000, 0}, chests(0)}, {{0, 0}, chests(9)}, {{1800000, 1800000}, chests(99)}});
    const RunResult result =
        run_command({"map", world, "--table", "block-entities", "--where", "id == chest", "--scale",
                     "log", "-o", scratch.path("m.png")});
    BOOST_TEST_REQUIRE(result.exit_code == 0, result);
    const Picture picture{scratch.path("m.png")};
    const Picture::Square west = picture.find(zero);
    const Picture::Square centre = picture.find(middle);
    const Picture::Square south_east = picture.find(highest);
    BOOST_TEST((picture.width < 2000 && picture.height < 2000 && west.side > 20));
    BOOST_TEST((west.top == centre.top && west.left + west.side < centre.left));
    BOOST_TEST(
        (south_east.left > centre.left + centre.side && south_east.top > centre.top + centre.side));
}

BOOST_AUTO_TEST_CASE(a_terminal_is_drawn_on_and_a_pipe_is_not) {
    const Scratch scratch;
    const std::string world = write_world(scratch, {{{-1, 0}, "{t:0,s:x}"}, {{1, 0}, "{t:9}"}});
    const RunResult drawn =
        run_command({"map", world, "--value", "t", "--color", "never"}, {.terminal = true});
    BOOST_TEST(contains(drawn.out, " 0 00  ██\r\n"), drawn.out);
    BOOST_TEST(contains(run_command({"map", world, "--value", "t"}).err, "-o map.png"));
    BOOST_TEST(contains(run_command({"map", world, "--value", "s"}, {.terminal = true}).out,
                        "a map needs a number"));
}

BOOST_AUTO_TEST_CASE(a_damaged_poi_file_hides_no_value_of_the_terrain) {
    const Scratch scratch;
    const std::string world =
        write_world(scratch, {{{0, 0}, "{t:0}"}, {{1, 0}, "{t:5}"}, {{2, 0}, "{t:10}"}});
    scratch.write("w/poi/r.0.0.mca", "not a region");
    const RunResult result =
        run_command({"map", world, "--value", "t", "-o", scratch.path("m.png")});
    BOOST_TEST(result.exit_code == 2, result);
    const Picture picture{scratch.path("m.png")};
    const Picture::Square first = picture.find(zero);
    BOOST_TEST(picture.at(first.left + first.side * 3 / 2, first.top + 2) == middle);
}

BOOST_AUTO_TEST_CASE(a_map_on_which_nothing_matches_says_so) {
    const Scratch scratch;
    const std::string world = write_world(scratch, {{{0, 0}, "{Level:{t:1}}"}});
    const RunResult result = run_command(
        {"map", world, "--value", "t", "--where", "t > 0", "-o", scratch.path("m.png")});
    BOOST_TEST(result.exit_code == 1, result);
    BOOST_TEST(contains(result.err, "spells t as Level.t"), result);
}

std::string solid_chunk(const std::string& block, const std::string& more = "") {
    return "{DataVersion:3955,Status:full," + more + "sections:[{Y:0b,block_states:{palette:['" +
           block + "']}}]}";
}

BOOST_AUTO_TEST_CASE(the_terrain_has_a_pixel_for_each_column) {
    const Scratch scratch;
    const std::string world = write_world(scratch, {{{-1, -1}, solid_chunk("minecraft:snow_block")},
                                                    {{1, -1}, ""},
                                                    {{1, 0}, solid_chunk("minecraft:coal_block")}});
    const RunResult result =
        run_command({"map", world, "--terrain", "-o", "m.png"}, {.folder = scratch.path()});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(result.out == "m.png: x -16 to 31, z -16 to 15; a pixel is a block\n");
    BOOST_TEST(contains(result.err, "chunk (1, -1)"), result.err);
    const Picture picture{scratch.path("m.png")};
    BOOST_TEST_REQUIRE((picture.width == 48 && picture.height == 32));
    BOOST_TEST((picture.at(15, 15) > 0xe00000U && picture.is_opaque(15, 15)));
    BOOST_TEST((picture.at(32, 16) < 0x400000U && picture.is_opaque(32, 16)));
    BOOST_TEST(picture.at(32, 0) == damaged);
    BOOST_TEST((!picture.is_opaque(16, 15) && !picture.is_opaque(15, 16)));
}

BOOST_AUTO_TEST_CASE(the_terrain_is_the_same_for_any_number_of_threads) {
    const Scratch scratch;
    const std::string world = make_sample_world(scratch, 144);
    const auto drawn = [&](const char* threads) {
        return run_command(
                   {"map", world, "--terrain", "--max-side", "50", "-j", threads, "-o", "-"})
            .out;
    };
    const std::string alone = drawn("1");
    BOOST_TEST(Picture{scratch.write("m.png", alone)}.width == 48U);
    BOOST_TEST((drawn("4") == alone));
}

BOOST_AUTO_TEST_CASE(a_heat_map_lies_over_the_terrain_and_damage_is_told_once) {
    const Scratch scratch;
    const std::string world = write_world(scratch, {{{0, 0}, solid_chunk("stone", "t:0,")},
                                                    {{1, 0}, solid_chunk("stone", "t:9,")},
                                                    {{2, 0}, ""}});
    const RunResult result =
        run_command({"map", world, "--terrain", "--value", "t", "-o", scratch.path("m.png")});
    BOOST_TEST(result.exit_code == 2);
    BOOST_TEST(contains(result.err, "chunk (2, 0)"), result.err);
    BOOST_TEST(result.err.find("chunk (2, 0)") == result.err.rfind("chunk (2, 0)"), result.err);
    const Picture picture{scratch.path("m.png")};
    // The map is enlarged to 720 pixels, so a chunk has 240.
    const Picture::Square mark = picture.find(damaged);
    const std::uint32_t hot = picture.at(mark.left - 120, mark.top + 100);
    const std::uint32_t cold = picture.at(mark.left - 360, mark.top + 100);
    BOOST_TEST((hot >> 16U > 200 && (hot & 255U) < 60));
    BOOST_TEST((cold >> 16U) == (cold & 255U));
}

BOOST_AUTO_TEST_CASE(a_slip_with_the_terrain_gets_its_remedy) {
    const Scratch scratch;
    const std::string world = write_world(scratch, {{{0, 0}, solid_chunk("stone")}});
    const auto error_of = [&](std::vector<std::string> words) {
        words.insert(words.begin(), {"map", "-o", scratch.path("m.png")});
        const RunResult result = run_command(words);
        BOOST_TEST(result.exit_code == 2);
        return result.err;
    };
    BOOST_TEST(contains(error_of({world}), "--terrain"));
    BOOST_TEST(contains(error_of({world, "--terrain", "--where", "t > 0"}), "add --value"));
    BOOST_TEST(contains(error_of({world, "--value", "t", "--axes"}), "add --terrain"));
    BOOST_TEST(contains(error_of({world, "--terrain", "--max-side", "0"}), "from 16 to 32768"));
    BOOST_TEST(contains(error_of({world, "--terrain", "--box", "99,99,100,100"}), "no terrain"));
    BOOST_TEST(contains(error_of({scratch.write("a.snbt", "{}"), "--terrain"}), "no terrain"));
}

BOOST_AUTO_TEST_CASE(a_map_item_of_java_has_the_colours_of_the_game) {
    const Scratch scratch;
    const std::string colors =
        sparse_array('B', 16384, {{1, 4}, {2, 6}, {128, 51}, {129, 246 - 256}});
    scratch.write("w/data/map_0.dat", parse_text("{data:{colors:" + colors + "}}").bytes);
    scratch.write("w/data/raids.dat", parse_text("{data:{}}").bytes);
    scratch.write("short.dat", parse_text("{data:{colors:[B;1]}}").bytes);
    const auto convert = [&](std::vector<std::string> words) {
        words.insert(words.begin(), "convert");
        return run_command(words, {.folder = scratch.path()});
    };
    BOOST_TEST_REQUIRE(convert({"w/data/map_0.dat", "m.png"}).exit_code == 0);
    const Picture picture{scratch.path("m.png")};
    BOOST_TEST((picture.width == 128 && picture.height == 128 && !picture.is_opaque(0, 0)));
    // Dark and bright grass, the darkest water, and glow lichen.
    BOOST_TEST(picture.at(1, 0) == 0x597d27U);
    BOOST_TEST(picture.at(2, 0) == 0x7fb238U);
    BOOST_TEST(picture.at(0, 1) == 0x212187U);
    BOOST_TEST(picture.at(1, 1) == 0x7fa796U);

    BOOST_TEST(contains(convert({"w/data/map_0.dat", "m.png"}).err, "--force"));
    BOOST_TEST(contains(convert({"w/data/raids.dat", "r.png"}).err, "no map item"));
    BOOST_TEST(contains(convert({"short.dat", "s.png"}).err, "needs 16384 bytes, found 1"));
    BOOST_TEST(convert({"w", "all", "--to", "png"}).exit_code == 0);
    BOOST_TEST((read_file(scratch.path("all/data/map_0.png")) == read_file(scratch.path("m.png"))));
}

BOOST_AUTO_TEST_CASE(a_map_item_of_bedrock_holds_its_pixels) {
    const Scratch scratch;
    DatabaseFiles made;
    const std::string colors = sparse_array('B', 65536, {{4, 1}, {5, 2}, {6, 3}, {7, -1}});
    made.add_log({{{"map_-12", bedrock_nbt("{colors:" + colors + ",width:128s,height:128s}")}}});
    for (const auto& [name, content] : made.finish()) scratch.write("w/db/" + name, content);
    const RunOptions here{.folder = scratch.path()};
    BOOST_TEST_REQUIRE(run_command({"convert", "w/db/map_-12", "m.png"}, here).exit_code == 0);
    BOOST_TEST_REQUIRE(run_command({"convert", "w", "all", "--to", "png"}, here).exit_code == 0);
    for (const char* name : {"m.png", "all/db/map_-12.png"}) {
        const Picture picture{scratch.path(name)};
        BOOST_TEST(
            (picture.at(1, 0) == 0x010203U && picture.is_opaque(1, 0) && !picture.is_opaque(2, 0)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
