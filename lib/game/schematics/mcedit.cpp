// MCEdit's schematics, which WorldEdit and Schematica also wrote up to 1.12: blocks by number.
#include "boxes.hpp"
#include "game/forge_ids.hpp"
#include "placing.hpp"

#include <bitset>
#include <numeric>

namespace nbtflow::detail {
namespace {

/// A block's id is its byte of `Blocks`, with four more bits from `AddBlocks` or `Add`.
struct McEditIds {
    /// Where a block's four bits lie. Writers disagree about which half of a byte comes first.
    enum class Form : std::uint8_t { high_half_first, low_half_first, whole_bytes };

    BytesView low;
    /// It may end early.
    BytesView high{};
    Form form = Form::high_half_first;

    [[nodiscard]] unsigned operator[](std::size_t cell) const noexcept {
        const std::size_t at = form == Form::whole_bytes ? cell : cell / 2;
        unsigned bits = at < high.size() ? std::to_integer<unsigned>(high[at]) : 0;
        if (form == (cell % 2 == 0 ? Form::high_half_first : Form::low_half_first)) bits >>= 4U;
        return (bits & 15U) << 8U | std::to_integer<unsigned>(low[cell]);
    }

    [[nodiscard]] std::size_t distinct() const noexcept {
        std::bitset<4096> seen;
        for (std::size_t cell = 0; cell < low.size(); ++cell) seen[(*this)[cell]] = true;
        return seen.count();
    }
};

McEditIds mcedit_ids(const StoredValue& root, const Section::Size& size) {
    const auto [blocks, halves, bytes, mapping, origin] =
        root.pick({"Blocks", "AddBlocks", "Add", "SchematicaMapping", "WEOriginX"});
    const BytesView low = byte_for_each_cell(blocks, size);
    if (!halves) return {low, bytes ? bytes.bytes() : BytesView{}, McEditIds::Form::whole_bytes};
    const McEditIds of_mcedit{low, halves.bytes(), McEditIds::Form::high_half_first};
    const McEditIds of_worldedit{low, halves.bytes(), McEditIds::Form::low_half_first};
    if (mapping || origin) return mapping ? of_mcedit : of_worldedit;
    // The wrong order gives ordinary blocks their neighbours' bits, and so makes up ids.
    return of_worldedit.distinct() < of_mcedit.distinct() ? of_worldedit : of_mcedit;
}

ForgeIds mcedit_names(const StoredValue& root) {
    const auto [materials, mapping] = root.pick({"Materials", "SchematicaMapping"});
    ForgeIds names;
    const TextView edition = materials.tag() == Tag::string ? materials.text() : TextView{};
    if (edition == "Classic") names = names_before_alpha();
    // Pocket Edition gave many numbers to other blocks.
    for (std::int64_t number = 0; edition == "Pocket" && number < 256; ++number)
        names.name_block(number, {});
    for (const StoredValue& entry : mapping.entries())
        names.name_block(entry.integer(), entry.name().str());
    return names;
}

void decode_mcedit_blocks(const StoredValue& root, CellSink& sink) {
    if (!sink.begin_block_layer(0)) return;
    const Section::Size size = size_by_names(root);
    const McEditIds ids = mcedit_ids(root, size);
    const BytesView variants = byte_for_each_cell(root["Data"], size);
    const ForgeIds names = mcedit_names(root);
    sink.name_numbers(names);
    feed_numbered_box(sink, {.size = size}, [&](std::size_t cell) {
        return static_cast<std::uint16_t>(ids[cell] << 4U |
                                          (std::to_integer<unsigned>(variants[cell]) & 15U));
    });
}

void decode_mcedit_biomes(const StoredValue& root, CellSink& sink) {
    const StoredValue stored = root["Biomes"];
    if (!stored || stored.bytes().empty()) return;
    const Section box = columns_of(size_by_names(root));
    const BytesView biomes = byte_for_each_cell(stored, box.size);
    std::array<std::int32_t, 256> ids{};
    std::iota(ids.begin(), ids.end(), 0);
    ids.back() = -1;  // Not set, as in a chunk.
    NumberedCells numbered;
    numbered.set_biomes(ids);
    if (!offer_palette(sink, numbered.palette)) return;
    feed_box(sink, box, [&](std::size_t cell) { return std::to_integer<unsigned>(biomes[cell]); });
}

void place_mcedit_objects(const StoredValue& root, PlacedObjects& objects) {
    const auto [block_entities, entities] = root.pick({"TileEntities", "Entities"});
    for (const StoredValue& each : block_entities.elements())
        place_object(objects, Role::block_entity, each, point_by_names(each, {"x", "y", "z"}));
    // WorldEdit keeps the world's positions of entities and of the corner.
    const StoredPoint origin = point_by_names(root, {"WEOriginX", "WEOriginY", "WEOriginZ"});
    for (const StoredValue& each : entities.elements())
        place_object(objects, Role::entity, each, seen_from(origin, each["Pos"].point()));
}

}  // namespace

constinit const SchematicFormat mcedit_format{.name = "mcedit",
                                              .size = size_by_names,
                                              .decode_blocks = decode_mcedit_blocks,
                                              .decode_biomes = decode_mcedit_biomes,
                                              .place_objects = place_mcedit_objects};

}  // namespace nbtflow::detail
