// Heat maps, decoded with libpng and searched for their colours.
#include "support/process.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>

#include <png.h>

#include <map>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(map_command)

// Viridis at 0, 1/2 and 1, as its authors publish it.
constexpr std::uint32_t lowest = 0x440154;
constexpr std::uint32_t middle = 0x21918c;
constexpr std::uint32_t highest = 0xfde725;
constexpr std::uint32_t damaged = 0xe63c00;
constexpr std::uint32_t no_value = 0xc8c8c8;
constexpr std::uint32_t absent = 0xffffff;

class Picture {
public:
    explicit Picture(const std::string& path) {
        png_image image{.version = PNG_IMAGE_VERSION};
        BOOST_TEST_REQUIRE(png_image_begin_read_from_file(&image, path.c_str()) != 0);
        image.format = PNG_FORMAT_RGB;
        width = image.width;
        height = image.height;
        bytes_.resize(3 * width * height);
        BOOST_TEST_REQUIRE(png_image_finish_read(&image, nullptr, bytes_.data(), 0, nullptr) != 0);
    }

    [[nodiscard]] std::uint32_t at(std::size_t x, std::size_t y) const {
        const std::size_t i = 3 * (y * width + x);
        return std::uint32_t{bytes_.at(i)} << 16U | std::uint32_t{bytes_.at(i + 1)} << 8U |
               bytes_.at(i + 2);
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
    const Picture::Square corner = picture.find(lowest);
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
    const Picture::Square first = picture.find(lowest);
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
    const Picture::Square west = picture.find(lowest);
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
    BOOST_TEST(contains(drawn.out, " 0 ░░  ██\r\n"), drawn.out);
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
    const Picture::Square first = picture.find(lowest);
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

BOOST_AUTO_TEST_SUITE_END()
