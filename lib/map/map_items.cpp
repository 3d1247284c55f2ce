// Finds the colours of map items: Java's are numbers of the game's palette, and Bedrock's are RGBA.
#include "game/schematics/stored_value.hpp"
#include "io/paths.hpp"
#include "io/safe_files.hpp"
#include "map/canvas.hpp"
#include "map/map_inputs.hpp"
#include "world/folder_walk.hpp"
#include "world/store.hpp"

#include <nbtflow/jobs/map_items.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <algorithm>
#include <set>

namespace nbtflow {
namespace detail {
namespace {

/// A colour's number is 4 times its place here, plus its shade. The first is transparent.
constexpr std::uint32_t map_item_colors[]{
    0x000000, 0x7fb238, 0xf7e9a3, 0xc7c7c7, 0xff0000, 0xa0a0ff, 0xa7a7a7, 0x007c00, 0xffffff,
    0xa4a8b8, 0x976d4d, 0x707070, 0x4040ff, 0x8f7748, 0xfffcf5, 0xd87f33, 0xb24cd8, 0x6699d8,
    0xe5e533, 0x7fcc19, 0xf27fa5, 0x4c4c4c, 0x999999, 0x4c7f99, 0x7f3fb2, 0x334cb2, 0x664c33,
    0x667f33, 0x993333, 0x191919, 0xfaee4d, 0x5cdbd5, 0x4a80ff, 0x00d93a, 0x815631, 0x700200,
    0xd1b1a1, 0x9f5224, 0x95576c, 0x706c8a, 0xba8524, 0x677535, 0xa04d4e, 0x392923, 0x876b62,
    0x575c5c, 0x7a4958, 0x4c3e5c, 0x4c3223, 0x4c522a, 0x8e3c2e, 0x251610, 0xbd3031, 0x943f61,
    0x5c191d, 0x167e86, 0x3a8e8c, 0x562c3e, 0x14b485, 0x646464, 0xd8af93, 0x7fa796};
constexpr std::uint32_t map_item_shades[]{180, 220, 255, 135};

Bytes pixels_of_numbers(BytesView numbers, const Document& document) {
    Bytes pixels;
    pixels.reserve(4 * numbers.size());
    std::size_t unknown = 0;
    for (const std::byte stored : numbers) {
        const auto number = std::to_integer<std::size_t>(stored);
        const bool is_known = number / 4 < std::size(map_item_colors);
        unknown += is_known ? 0 : 1;
        const std::uint32_t color = is_known ? map_item_colors[number / 4] : 0;
        for (const unsigned shift : {16U, 8U, 0U})
            pixels.push_back(static_cast<std::byte>((color >> shift & 255U) *
                                                    map_item_shades[number % 4] / 255));
        pixels.push_back(color != 0 ? std::byte{255} : std::byte{0});
    }
    if (unknown > 0) {
        document.report({.severity = Severity::warning,
                         .message = "pixels whose colour is unknown are left transparent: " +
                                    std::to_string(unknown)});
    }
    return pixels;
}

/// None if the document is no map item.
std::optional<Bytes> png_of_map_item(const Document& document) {
    const GameDocument game{
        .bytes = document.bytes,
        .options = {.dialect = document.form.dialect, .limits = document.limits}};
    if (const Event* root = document.reader().next();
        root == nullptr || root->tag() != Tag::compound)
        return std::nullopt;
    const StoredValue root{game};
    const bool is_java = root["data"].tag() == Tag::compound;
    const auto [colors, stored_width, stored_height] =
        (is_java ? root["data"] : root).pick({"colors", "width", "height"});
    if (colors.tag() != Tag::byte_array) return std::nullopt;

    const auto side_in = [](const StoredValue& stored) -> std::size_t {
        if (!stored) return 128;
        if (stored.integer() <= 0 || stored.integer() > 4096) stored.fail("a size from 1 to 4096");
        return static_cast<std::size_t>(stored.integer());
    };
    const std::size_t width = side_in(stored_width);
    const std::size_t height = side_in(stored_height);
    const std::size_t size = width * height * (is_java ? 1 : 4);
    if (colors.bytes().size() != size) {
        colors.contradict("a map of " + std::to_string(width) + " x " + std::to_string(height) +
                          " pixels needs " + std::to_string(size) + " bytes, found " +
                          std::to_string(colors.bytes().size()));
    }
    const Bytes of_numbers = is_java ? pixels_of_numbers(colors.bytes(), document) : Bytes{};
    const BytesView pixels = is_java ? BytesView{of_numbers} : colors.bytes();
    Picture picture{width, height, Picture::rgba};
    for (std::size_t y = 0; y < height; ++y)
        std::ranges::copy(pixels.subspan(4 * width * y, 4 * width), picture.row(y));
    return picture.png();
}

/// Only the last extension goes, so that `map.1.dat` and `map.2.dat` stay apart.
std::string picture_name(std::string_view path) {
    const std::size_t name = path.rfind('/') + 1;
    const std::size_t dot = path.rfind('.');
    return std::string{dot > name ? path.substr(0, dot) : path} + ".png";
}

}  // namespace
}  // namespace detail

std::size_t convert_map_items(const std::string& input, const std::string& output,
                              const InputOptions& reading, const ReplaceOptions& options) {
    InputOptions scan = reading;
    const bool from_folder = detail::reads_as_folder(input);
    if (from_folder && (output == "-" || detail::lower_extension(output) == ".png")) {
        throw Exception{Errc::usage, "a folder needs a folder as its output",
                        "`nbtflow map --terrain` draws a world, and `nbtflow convert IN FOLDER "
                        "--to png` its map items"};
    }
    if (from_folder) scan.parts = {WorldPart::none, WorldPart::data};
    detail::Tally tally{scan};
    std::vector<InputFile> files = detail::list_inputs({input}, tally);
    std::erase_if(files, [&](const InputFile& file) {
        return detail::has_chunks(file) && !(from_folder && detail::is_database(file));
    });
    if (const auto stamp = FileStamp::of(output);
        !from_folder && stamp && stamp == FileStamp::of(input))
        throw Exception{Errc::usage, "the picture would replace its input", "give it another name"};

    WorldLock lock{reading.on_problem};
    std::set<std::string> written;
    const ScanStats stats = for_each_document(files, scan, [&](const Document& document) {
        const std::optional<Bytes> png = detail::png_of_map_item(document);
        if (!png) return;
        std::string path = output;
        if (from_folder) {
            const std::string_view within =
                document.file.substr(std::min(input.size(), document.file.size()));
            path = detail::join_path(
                output, detail::picture_name(within.substr(within.starts_with('/') ? 1 : 0)));
        } else if (detail::status_of(output).kind == detail::EntryKind::folder) {
            path = detail::join_path(output, detail::picture_name(detail::name_of(input)));
        }
        if (written.contains(path)) {
            throw Exception{Errc::usage,
                            "another map item has become " + printable(path) + " already",
                            "convert this one by itself"};
        }
        if (path != "-") lock.hold(path);
        if (from_folder) detail::make_folders(detail::folder_of(path), options.backup);
        AtomicFile file{path, options};
        file.write(*png);
        file.commit();
        written.insert(path);
    });
    if (written.empty() && stats.errors + tally.stats.errors == 0) {
        throw Exception{
            Problem{.error = {Errc::usage},
                    .message = from_folder ? "holds no map item"
                                           : "this is no map item, and only those become pictures",
                    .hint = "`nbtflow map --terrain` draws a world or a schematic",
                    .file = input}};
    }
    return written.size();
}

}  // namespace nbtflow
