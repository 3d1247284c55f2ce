// Sponge schematics of the versions 1 to 3, as WorldEdit writes them from 1.13.
#include "boxes.hpp"
#include "placing.hpp"

#include <deque>

namespace nbtflow::detail {
namespace {

/// A compound from texts such as `minecraft:oak_log[axis=y]` to numbers, which may have gaps.
class SpongePalette {
public:
    explicit SpongePalette(const StoredValue& compound) {
        if (!compound) compound.fail("compound");
        std::vector<std::pair<std::int32_t, PaletteEntry>> numbered;
        for (const StoredValue& stored : compound.entries()) {
            numbered.emplace_back(stored.integer(), parse(stored));
            require_small_palette(compound, numbered.size());
        }
        std::ranges::sort(numbered, {}, [](const auto& each) { return each.first; });
        for (const auto& [number, entry] : numbered) {
            if (!numbers_.empty() && numbers_.back() == number)
                compound.contradict("two entries have the number " + std::to_string(number));
            numbers_.push_back(number);
            entries.push_back(entry);
        }
    }

    /// The size of `entries` for a number that is not in it.
    [[nodiscard]] std::size_t entry_of(std::int64_t number) const noexcept {
        const auto place = static_cast<std::size_t>(number);
        if (place < numbers_.size() && numbers_[place] == number) return place;
        const auto found = std::lower_bound(numbers_.begin(), numbers_.end(), number);
        if (found == numbers_.end() || *found != number) return numbers_.size();
        return static_cast<std::size_t>(found - numbers_.begin());
    }

    std::vector<PaletteEntry> entries;

private:
    PaletteEntry parse(const StoredValue& stored) {
        const std::string_view text = stored.name().bytes();
        const std::size_t open = std::min(text.find('['), text.size());
        PaletteEntry entry{.id = {text.substr(0, open), stored.name().encoding()}};
        const auto fail = [&] {
            throw Exception{unknown_shape(
                "unknown shape: expected a name such as minecraft:oak_log[axis=y]", stored.path())};
        };
        if (open == 0 || (open < text.size() && !text.ends_with(']')) || text.size() > 0xffff)
            fail();
        if (open + 2 >= text.size()) return entry;

        std::string& payload = properties_.emplace_back();
        for (std::string_view rest = text.substr(open + 1); !rest.empty();) {
            const std::string_view pair = rest.substr(0, std::min(rest.find(','), rest.size() - 1));
            const std::size_t equals = pair.find('=');
            if (equals == std::string_view::npos) fail();
            payload += static_cast<char>(Tag::string);
            for (const std::string_view part : {pair.substr(0, equals), pair.substr(equals + 1)}) {
                payload += static_cast<char>(part.size() >> 8U);
                payload += static_cast<char>(part.size());
                payload += part;
            }
            rest.remove_prefix(pair.size() + 1);
        }
        payload += static_cast<char>(Tag::end);
        entry.properties = {.tag = Tag::compound, .bytes = to_bytes(payload)};
        return entry;
    }

    std::vector<std::int32_t> numbers_;
    std::deque<std::string> properties_;  // Each is a compound's payload.
};

void feed_varints(CellSink& sink, const Section& box, const StoredValue& stored_palette,
                  const StoredValue& data) {
    const BytesView bytes = data.bytes();
    const auto is_last = [](std::byte byte) { return byte < std::byte{0x80}; };
    if (!bytes.empty() && !is_last(bytes.back())) data.contradict("its last varint is cut short");
    require_cells(data, static_cast<std::size_t>(std::ranges::count_if(bytes, is_last)), box.size);
    const SpongePalette palette{stored_palette};
    if (!offer_palette(sink, palette.entries)) return;
    const std::byte* at = bytes.data();
    feed_box(sink, box, [&](std::size_t /*cell*/) {
        std::int64_t number = 0;
        for (unsigned shift = 0;; shift += 7) {
            if (shift > 28) data.contradict("a varint is longer than 5 bytes");
            number |= std::to_integer<std::int64_t>(*at & std::byte{0x7f}) << shift;
            if (is_last(*at++)) break;
        }
        const std::size_t entry = palette.entry_of(number);
        if (entry == palette.entries.size()) fail_index(data, number, entry);
        return entry;
    });
}

/// Whether it keeps blocks and biomes in compounds of their own, as version 3 does.
bool is_sponge_3(const StoredValue& root) {
    const StoredValue version = root["Version"];
    const std::int32_t number = version ? version.integer() : 1;
    if (number >= 1 && number <= 3) return number == 3;
    throw Exception{
        unknown_shape("unknown shape: Sponge schematics have the versions 1 to 3, "
                      "and this is " +
                          std::to_string(number),
                      version.path())};
}

void feed_sponge_3(const StoredValue& root, std::string_view name, CellSink& sink) {
    const StoredValue container = root[name];
    if (!container) return;
    const auto [palette, data] = container.pick({"Palette", "Data"});
    feed_varints(sink, {.size = size_by_names(root)}, palette, data);
}

void decode_sponge_blocks(const StoredValue& root, CellSink& sink) {
    if (!sink.begin_block_layer(0)) return;
    if (is_sponge_3(root) && !root["BlockData"]) return feed_sponge_3(root, "Blocks", sink);
    const auto [palette, data] = root.pick({"Palette", "BlockData"});
    feed_varints(sink, {.size = size_by_names(root)}, palette, data);
}

void decode_sponge_biomes(const StoredValue& root, CellSink& sink) {
    const auto [palette, data] = root.pick({"BiomePalette", "BiomeData"});
    if (is_sponge_3(root) && !data) return feed_sponge_3(root, "Biomes", sink);
    if (data) feed_varints(sink, columns_of(size_by_names(root)), palette, data);
}

void place_sponge_objects(const StoredValue& root, PlacedObjects& objects) {
    const bool is_nested = is_sponge_3(root);
    const auto place_all = [&](const StoredValue& list, Role role, const StoredPoint& origin) {
        for (const StoredValue& listed : list.elements()) {
            const auto [id, position, data] = listed.pick({"Id", "Pos", "Data"});
            PlacedObject& object = place_object(objects, role, is_nested && data ? data : listed,
                                                seen_from(origin, position.point()));
            if (id) object.id = id.text();
        }
    };
    const auto [blocks, entities, offset, metadata] =
        root.pick({"Blocks", "Entities", "Offset", "Metadata"});
    const StoredValue& holder = is_nested && blocks ? blocks : root;
    const auto [newer, older] = holder.pick({"BlockEntities", "TileEntities"});
    place_all(newer && (!older || newer.size() > 0) ? newer : older, Role::block_entity, {});
    // Before version 3, WorldEdit keeps the world's positions of entities and of the corner.
    const bool is_in_world = !is_nested && metadata.tag() == Tag::compound && metadata["WEOffsetX"];
    place_all(entities, Role::entity, is_in_world ? offset.point() : StoredPoint{});
}

}  // namespace

constinit const SchematicFormat sponge_format{.name = "sponge",
                                              .version_key = "DataVersion",
                                              .size = size_by_names,
                                              .decode_blocks = decode_sponge_blocks,
                                              .decode_biomes = decode_sponge_biomes,
                                              .place_objects = place_sponge_objects};

}  // namespace nbtflow::detail
