// The layout of a PNG file, and the names that the pictures of map items get.
#include "map/canvas.hpp"
#include "map/png_feature.hpp"
#include "support/game_support.hpp"

#include <nbtflow/io/compression.hpp>
#include <nbtflow/jobs/map_items.hpp>
#include <nbtflow/text/parse.hpp>

#include <filesystem>
#include <random>

#ifdef NBTFLOW_HAVE_PNG

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(pictures)

BOOST_AUTO_TEST_CASE(a_large_picture_is_one_stream_in_several_chunks) {
    constexpr std::size_t side = 600;
    detail::Picture picture{side, side, detail::Picture::rgba};
    std::minstd_rand random{1};
    std::string rows;
    for (std::size_t y = 0; y < side; ++y) {
        rows += {'\0', '\xff', '\xff', '\xff', '\0'};  // No filter, and a transparent pixel.
        for (std::size_t x = 1; x < side; ++x) {
            const auto color = detail::Rgb::of(static_cast<std::uint32_t>(random()));
            picture.set(x, y, color);
            rows += {static_cast<char>(color.red), static_cast<char>(color.green),
                     static_cast<char>(color.blue), '\xff'};
        }
    }
    const Bytes png = picture.png();
    std::string types;
    std::string stream;
    for (std::string_view rest = to_chars(png).substr(8); !rest.empty();) {
        std::size_t size = 0;
        for (const char c : rest.substr(0, 4)) size = size << 8U | static_cast<unsigned char>(c);
        types.append(rest.substr(4, 4)) += ' ';
        if (rest.substr(4, 4) == "IDAT") stream += rest.substr(8, size);
        rest = rest.substr(size + 12);
    }
    BOOST_TEST(types == "IHDR IDAT IDAT IEND ");
    BOOST_TEST((to_chars(Decompressor{}.decompress(to_bytes(stream), Compression::zlib)) == rows));
}

struct FolderOfMapItems {
    void add(const std::string& name) const {
        scratch.write("in/" + name, parse_text("{data:{colors:[B;4],width:1s,height:1s}}").bytes);
    }
    [[nodiscard]] std::size_t convert(const std::string& output) const {
        return convert_map_items(scratch.path("in"), scratch.path(output), {}, {.overwrite = true});
    }

    Scratch scratch;
};

BOOST_FIXTURE_TEST_CASE(no_picture_replaces_that_of_another_item, FolderOfMapItems) {
    add("map.1.dat");
    add("map.2.dat");
    BOOST_TEST(convert("out") == 2U);
    BOOST_TEST(std::filesystem::exists(scratch.path("out/map.1.png")));
    BOOST_TEST(std::filesystem::exists(scratch.path("out/map.2.png")));
    add("map.1.nbt");
    BOOST_TEST(contains(thrown_by([&] { static_cast<void>(convert("out")); }).message,
                        "another map item"));
}

BOOST_FIXTURE_TEST_CASE(a_folder_does_not_become_one_picture, FolderOfMapItems) {
    add("map_0.dat");
    BOOST_TEST(contains(thrown_by([&] { static_cast<void>(convert("world.png")); }).hint,
                        "map --terrain"));
    BOOST_TEST(!std::filesystem::exists(scratch.path("world.png")));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test

#endif
