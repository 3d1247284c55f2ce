// GameModel against an independent reader's counts, and against the game's own redundancy.
#include "game/object_table.hpp"
#include "support/game_support.hpp"

#include <nbtflow/game.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/world.hpp>

#include <cmath>
#include <map>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(game_model_corpus)

using Counts = std::map<std::string, std::int64_t>;

Counts counts_in(const RawView& file, std::string_view name) {
    Counts counts;
    const RawView listed = detail::entry_named(file, name);
    if (listed.tag == Tag::end) return counts;
    Reader reader{listed};
    for (const Event& event : reader) {
        if (is_integer(event.tag())) counts[event.name().str()] = event.integer();
    }
    return counts;
}

void count_blocks(const Section& section, Counts& counts) {
    std::vector<std::int64_t> of_entry(section.palette.size());
    std::int64_t* const totals = of_entry.data();
    const std::uint16_t* const indexes = section.indexes.data();
    for (std::size_t cell = 0; cell < 4096; ++cell) ++totals[indexes[cell]];
    for (std::size_t entry = 0; entry < of_entry.size(); ++entry) {
        const std::string id = section.palette[entry].id.str();
        if (of_entry[entry] > 0 && id != "minecraft:air" && id != "0")
            counts[id] += of_entry[entry];
    }
}

/// The tables' test counts the large worlds, through the same decoder.
bool is_small_sample(std::string_view name) {
    return name.starts_with("regions/") || name.starts_with("villages/");
}

BOOST_AUTO_TEST_CASE(regions_of_every_era_have_the_expected_counts,
                     *needs_corpus() * needs_json()) {
    const ParsedText json =
        parse_text(read_file(corpus("expected.json")), {.format = TextFormat::json});
    Reader reader{json.bytes};
    (void)reader.next();
    GameModel model;
    std::size_t checked = 0;
    for (const Event& event : reader) {
        if (event.is_end()) break;
        const std::string name = event.name().str();
        const RawView expected = reader.capture();
        if (!is_small_sample(name)) continue;
        ++checked;
        Counts blocks;
        Counts block_entities;
        Counts entities;
        for_each_document({corpus(name)}, {}, [&](const Document& document) {
            model.open(document);
            for (const Section& section : model.blocks()) count_blocks(section, blocks);
            for (const ObjectView& object : model.objects()) {
                if (object.kind == ObjectKind::block_entity) ++block_entities[object.id];
                if (object.kind == ObjectKind::entity && object.parent == nullptr)
                    ++entities[object.id];
            }
        });
        BOOST_TEST((blocks == counts_in(expected, "blocks")), name);
        BOOST_TEST((block_entities == counts_in(expected, "block_entities")), name);
        BOOST_TEST((entities == counts_in(expected, "entities")), name);
    }
    BOOST_TEST(checked > 15U);
}

/// The game wrote these three parts apart, so they agree only if each is placed rightly.
BOOST_AUTO_TEST_CASE(heights_blocks_and_block_entities_agree, *needs_corpus() * needs_json()) {
    std::size_t columns = 0;
    std::size_t chests = 0;
    std::size_t chunks = 0;
    GameModel model;
    const auto is_air = [&](const BlockPosition& at) {
        const PaletteEntry& block = model.block_at(at);
        return block.number == 0 || block.id.bytes().ends_with("air");
    };
    const auto check = [&](const Document& document) {
        model.open(document);
        const std::optional<ChunkHeader> chunk = model.chunk();
        if (!chunk || chunk->status != "full") return;
        for (const ObjectView& object : model.objects()) {
            if (!object.position || (object.id != "minecraft:chest" && object.id != "Chest"))
                continue;
            if (object.kind != ObjectKind::block_entity) continue;
            const auto [x, y, z] = *object.position;
            const PaletteEntry& block =
                model.block_at({std::llround(x), std::llround(y), std::llround(z)});
            BOOST_TEST((block.number == 54 || block.id == "minecraft:chest"), document.file);
            ++chests;
        }
        if (++chunks % 4 != 0) return;
        for (const Heightmap& map : model.heightmaps()) {
            if (map.name != "WORLD_SURFACE" && map.name != "HeightMap") continue;
            for (std::size_t column = chunks % 37; column < 256; column += 37, ++columns) {
                BlockPosition at{
                    16 * std::int64_t{chunk->position.x} + static_cast<int>(column % 16),
                    map.heights[column],
                    16 * std::int64_t{chunk->position.z} + static_cast<int>(column / 16)};
                // The old map is of light, and passes over flowers and glass.
                BOOST_TEST((map.name == "HeightMap" || is_air(at)), document.file);
                if (--at.y == -1)
                    continue;  // A void.
                               // 1.13 counts the air of caves as a block.
                BOOST_TEST((!is_air(at) || model.block_at(at).id == "minecraft:cave_air"),
                           document.file);
                BOOST_TEST((model.biomes().empty() || !model.biome_at(at).id.empty()));
            }
        }
    };
    for_each_document({corpus("regions"), corpus("villages"), corpus("world-26.2")}, {}, check);
    BOOST_TEST(columns > 500U);
    BOOST_TEST(chests > 10U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
