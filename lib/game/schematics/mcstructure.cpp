// The structure files of Bedrock Edition: two layers of indexes, stored by x, then y, then z.
#include "boxes.hpp"
#include "game/bedrock/palette.hpp"
#include "placing.hpp"

#include <charconv>

namespace nbtflow::detail {
namespace {

/// In their stored order, with the palette's size for -1, which is no block.
std::vector<std::uint16_t> mcstructure_indexes(const StoredValue& layer, std::size_t entries) {
    std::vector<std::uint16_t> indexes;
    indexes.reserve(layer.size());
    const auto add = [&](std::int64_t index) {
        const auto none = static_cast<std::int64_t>(entries);
        if (index < -1 || index >= none) fail_index(layer, index, entries);
        indexes.push_back(static_cast<std::uint16_t>(index < 0 ? none : index));
    };
    Reader reader{layer.raw()};
    const Event* const list = reader.next();
    if (list != nullptr && list->size() > 0 && !is_integer(list->element_tag()))
        layer.fail("list of int");
    for (const Event& event : reader) {
        if (event.kind() == EventKind::value) add(event.integer());
        if (event.kind() != EventKind::array_piece) continue;
        const ArrayView piece = event.elements();
        for (const std::int64_t index : piece) add(index);
    }
    reader.throw_if_failed();
    return indexes;
}

void read_mcstructure_palette(const StoredValue& list, BedrockPalettes& palette) {
    if (!list) return;
    require_small_palette(list, list.size());
    Reader reader{list.raw()};
    const Event* const begin = reader.next();
    try {
        if (begin != nullptr) palette.read(reader, *begin, list.document().bytes);
        reader.throw_if_failed();
    } catch (const Exception& exception) {
        // This reader's paths start at the list.
        Problem problem = exception.problem();
        problem.path = list.path() + (problem.path.starts_with('[') ? problem.path : "");
        throw Exception{std::move(problem)};
    }
}

void decode_mcstructure_blocks(const StoredValue& root, CellSink& sink) {
    const auto [stored_size, structure] = root.pick({"size", "structure"});
    const auto [layers, palettes] = structure.pick({"block_indices", "palette"});
    const Section::Size size = size_in(stored_size);
    if (layers.size() == 0) require_cells(layers, 0, size);
    if (layers.size() > 2) layers.fail("two layers");
    BedrockPalettes palette;
    read_mcstructure_palette(palettes["default"]["block_palette"], palette);
    const std::size_t entries = palette.entries.size();
    palette.entries.emplace_back();

    unsigned number = 0;
    for (const StoredValue& layer : layers.elements()) {
        if (!sink.begin_block_layer(number++)) continue;
        require_cells(layer, layer.size(), size);
        if (!offer_palette(sink, palette.entries)) continue;
        const std::vector<std::uint16_t> indexes = mcstructure_indexes(layer, entries);
        feed_box(sink, {.size = size}, [&](std::size_t cell) {
            const std::size_t row = cell / size.x;
            return indexes[(cell % size.x * size.y + row / size.z) * size.z + row % size.z];
        });
    }
}

/// A block entity's key is the number of its cell.
StoredPoint point_of_key(std::string_view key, const Section::Size& size) {
    std::uint64_t cell = 0;
    const auto [end, error] = std::from_chars(key.data(), key.data() + key.size(), cell);
    if (error != std::errc{} || end != key.data() + key.size() || cell >= cells_in(size))
        return std::nullopt;
    const std::uint64_t row = cell / size.z;
    return point_at({static_cast<std::int64_t>(row / size.y),
                     static_cast<std::int64_t>(row % size.y),
                     static_cast<std::int64_t>(cell % size.z)});
}

/// The positions in the objects themselves are those in the world where it was saved.
void place_mcstructure_objects(const StoredValue& root, PlacedObjects& objects) {
    const auto [stored_size, structure, stored_origin] =
        root.pick({"size", "structure", "structure_world_origin"});
    const auto [palettes, entities] = structure.pick({"palette", "entities"});
    const Section::Size size = size_in(stored_size);
    const StoredValue by_cell = palettes["default"]["block_position_data"];
    for (const StoredValue& cell : by_cell.entries()) {
        const StoredValue fields = cell["block_entity_data"];
        if (!fields) continue;
        place_object(objects, Role::block_entity, fields, point_of_key(cell.name().bytes(), size));
    }
    const StoredPoint origin = stored_origin.point();
    for (const StoredValue& each : entities.elements())
        place_object(objects, Role::entity, each, seen_from(origin, each["Pos"].point()));
}

}  // namespace

constinit const SchematicFormat mcstructure_format{.name = "mcstructure",
                                                   .size = size_in_root,
                                                   .decode_blocks = decode_mcstructure_blocks,
                                                   .place_objects = place_mcstructure_objects};

}  // namespace nbtflow::detail
