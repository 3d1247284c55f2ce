// Litematica's schematics: any number of regions, each with a palette of its own.
#include "boxes.hpp"
#include "placing.hpp"

#include <bit>

namespace nbtflow::detail {
namespace {

struct LitematicRegion {
    /// The corner that the player picked first. A negative size extends downwards from it.
    BlockPosition position;
    Section box;

    explicit LitematicRegion(const StoredValue& region) {
        const auto [stored_position, stored_size] = region.pick({"Position", "Size"});
        const auto read = [](const StoredValue& compound) {
            const auto [x, y, z] = compound.pick({"x", "y", "z"});
            return BlockPosition{x.integer(), y.integer(), z.integer()};
        };
        const auto back = [](std::int64_t size) { return size < 0 ? size + 1 : 0; };
        const auto extent = [](std::int64_t size) {
            return static_cast<std::uint32_t>(size < 0 ? -size : size);
        };
        position = read(stored_position);
        const auto [x, y, z] = read(stored_size);
        box.corner = {position.x + back(x), position.y + back(y), position.z + back(z)};
        box.size = {extent(x), extent(y), extent(z)};
    }
};

Section::Size litematic_size(const StoredValue& root) {
    std::optional<BlockPosition> low;
    BlockPosition high;
    const StoredValue regions = root["Regions"];
    for (const StoredValue& region : regions.entries()) {
        const Section box = LitematicRegion{region}.box;
        if (cells_in(box.size) == 0) continue;
        const BlockPosition& at = box.corner;
        if (!low) low = high = at;
        low = {std::min(low->x, at.x), std::min(low->y, at.y), std::min(low->z, at.z)};
        high = {std::max(high.x, at.x + box.size.x), std::max(high.y, at.y + box.size.y),
                std::max(high.z, at.z + box.size.z)};
    }
    if (!low) return {};
    const auto side = [](std::int64_t length) {
        return static_cast<std::uint32_t>(std::min<std::int64_t>(length, UINT32_MAX));
    };
    return {side(high.x - low->x), side(high.y - low->y), side(high.z - low->z)};
}

void decode_litematic_region(const StoredValue& region, CellSink& sink) {
    const Section box = LitematicRegion{region}.box;
    const std::uint64_t cells = cells_in(box.size);
    if (cells == 0) return;
    const auto fields = region.pick({"BlockStatePalette", "BlockStates"});
    const StoredValue& data = fields[1];
    const std::vector<PaletteEntry> palette = read_block_palette(fields[0]);
    const ArrayView longs = data.array(Tag::long_array);
    const auto bits =
        static_cast<unsigned>(std::bit_width(std::max<std::size_t>(palette.size(), 4) - 1));
    const std::uint64_t room = std::uint64_t{64} * longs.size();
    if (cells > room / bits || room - cells * bits >= 64) {
        data.contradict("a size of " + spell_size(box.size) + " needs " + std::to_string(bits) +
                        " bits for each block, found " + std::to_string(longs.size()) + " longs");
    }
    if (!offer_palette(sink, palette)) return;

    // An index may start in one long and end in the next.
    ArrayView::Iterator next = longs.begin();
    std::uint64_t held = 0;
    unsigned held_bits = 0;
    feed_box(sink, box, [&](std::size_t /*cell*/) {
        std::uint64_t index = held;
        if (held_bits >= bits) {
            held >>= bits;
            held_bits -= bits;
        } else {
            const auto word = static_cast<std::uint64_t>(*next++);
            index |= word << held_bits;
            held = word >> (bits - held_bits);
            held_bits += 64 - bits;
        }
        index &= (1U << bits) - 1;
        if (index >= palette.size())
            fail_index(data, static_cast<std::int64_t>(index), palette.size());
        return index;
    });
}

void decode_litematic_blocks(const StoredValue& root, CellSink& sink) {
    if (!sink.begin_block_layer(0)) return;
    const StoredValue regions = root["Regions"];
    for (const StoredValue& region : regions.entries()) decode_litematic_region(region, sink);
}

/// Block entities count from their region's lowest corner, and entities from its position.
void place_litematic_objects(const StoredValue& root, PlacedObjects& objects) {
    const auto place_all = [&](const StoredValue& list, Role role, const BlockPosition& start) {
        const std::array<double, 3> origin = point_at({-start.x, -start.y, -start.z});
        for (const StoredValue& listed : list.elements()) {
            // Version 1 wraps the fields, and has the position beside them.
            const auto [position, wrapped] =
                listed.pick({"Pos", role == Role::entity ? "EntityData" : "TileNBT"});
            const bool has_pos = role == Role::entity && position;
            const bool is_wrapped = wrapped.tag() == Tag::compound && !has_pos && !listed["id"];
            const StoredPoint point =
                has_pos ? position.point() : point_by_names(listed, {"x", "y", "z"});
            place_object(objects, role, is_wrapped ? wrapped : listed, seen_from(origin, point));
        }
    };
    const StoredValue regions = root["Regions"];
    for (const StoredValue& stored : regions.entries()) {
        const LitematicRegion region{stored};
        const auto [block_entities, entities] = stored.pick({"TileEntities", "Entities"});
        place_all(block_entities, Role::block_entity, region.box.corner);
        place_all(entities, Role::entity, region.position);
    }
}

}  // namespace

constinit const SchematicFormat litematic_format{.name = "litematic",
                                                 .version_key = "MinecraftDataVersion",
                                                 .size = litematic_size,
                                                 .decode_blocks = decode_litematic_blocks,
                                                 .place_objects = place_litematic_objects};

}  // namespace nbtflow::detail
