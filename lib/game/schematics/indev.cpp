// The levels of Indev, where one file is the whole world.
#include "boxes.hpp"
#include "game/forge_ids.hpp"
#include "placing.hpp"

namespace nbtflow::detail {
namespace {

Section::Size indev_size(const StoredValue& root) { return size_by_names(root["Map"]); }

void decode_indev_blocks(const StoredValue& root, CellSink& sink) {
    if (!sink.begin_block_layer(0)) return;
    const StoredValue map = root["Map"];
    const auto [blocks, data] = map.pick({"Blocks", "Data"});
    const Section::Size size = size_by_names(map);
    const BytesView ids = byte_for_each_cell(blocks, size);
    // Editors may leave it out. The low half of each byte is light.
    const BytesView variants = data ? byte_for_each_cell(data, size) : BytesView{};
    const ForgeIds names = names_before_alpha();
    sink.name_numbers(names);
    feed_numbered_box(sink, {.size = size}, [&](std::size_t cell) {
        const unsigned variant = variants.empty() ? 0 : std::to_integer<unsigned>(variants[cell]);
        return static_cast<std::uint16_t>(std::to_integer<unsigned>(ids[cell]) << 4U |
                                          variant >> 4U);
    });
}

/// One int has ten bits for each axis.
StoredPoint packed_point(const StoredValue& stored) {
    if (stored.tag() != Tag::int32) return std::nullopt;
    const auto bits = static_cast<std::uint32_t>(stored.integer());
    return point_at({bits & 1023U, bits >> 10U & 1023U, bits >> 20U & 1023U});
}

void place_indev_objects(const StoredValue& root, PlacedObjects& objects) {
    const auto [block_entities, entities] = root.pick({"TileEntities", "Entities"});
    for (const StoredValue& each : block_entities.elements())
        place_object(objects, Role::block_entity, each, packed_point(each["Pos"]));
    for (const StoredValue& each : entities.elements())
        place_object(objects, Role::entity, each, each["Pos"].point());
}

}  // namespace

constinit const SchematicFormat indev_format{.name = "indev",
                                             .size = indev_size,
                                             .decode_blocks = decode_indev_blocks,
                                             .place_objects = place_indev_objects};

}  // namespace nbtflow::detail
