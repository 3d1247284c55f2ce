// Finds the heightmaps, works out their width, and adds the bottom of the world.
#include "heightmaps.hpp"

#include "cell_decoder.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

namespace nbtflow::detail {

void Heightmaps::read(const GameDocument& document) {
    maps_.clear();
    if (!terrain_.read(document, Terrain::Layer::blocks)) return;
    if (terrain_.is_bedrock) return read_bedrock();
    find(document);
    heights_.resize(stored_.size() * columns);
    for (const Stored& stored : stored_) {
        const auto heights = std::span{heights_}.subspan(maps_.size() * columns, columns);
        decode(stored, heights);
        maps_.push_back({stored.name, heights});
    }
}

void Heightmaps::read_bedrock() {
    const BedrockChunk& chunk = terrain_.bedrock;
    if (chunk.heights.tag == Tag::end) return;
    Reader reader{chunk.heights};
    const Event* const list = reader.next();
    if (list == nullptr || list->tag() != Tag::list || list->element_tag() != Tag::int16 ||
        list->size() != columns) {
        throw Exception{unknown_shape("unknown shape: expected a list of 256 shorts",
                                      std::string{bedrock_heights_key})};
    }
    heights_.clear();
    const std::int64_t bottom = chunk.bottom();
    while (const Event* height = next_child(reader))
        heights_.push_back(static_cast<std::int32_t>(bottom + height->integer()));
    maps_.push_back({TextView{bedrock_heights_key}, heights_});
}

void Heightmaps::find(const GameDocument& document) {
    stored_.clear();
    lowest_section_.reset();
    biomes_ = 0;
    Reader reader{document.bytes, document.options};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.is_end()) continue;
        const ChunkKey key = meaning_of(event.name(), chunk_keys);
        if (key == ChunkKey::level) continue;
        if (key == ChunkKey::biome_numbers && event.is_begin()) biomes_ = event.size();
        switch (meaning_of(event.name(), height_keys)) {
            case HeightKey::lowest_section:
                if (!is_integer(event.tag()) || event.integer() < -128 || event.integer() > 127)
                    fail_shape(reader, event, "a whole number from -128 to 127");
                lowest_section_ = event.integer();
                break;
            case HeightKey::plain_map: take(reader, event); break;
            case HeightKey::packed_maps:
                if (event.tag() != Tag::compound) fail_shape(reader, event, "compound");
                for (const Event* map = reader.next(); map != nullptr && !map->is_end();
                     map = reader.next()) {
                    if (map->tag() != Tag::long_array) fail_shape(reader, *map, "long_array");
                    take(reader, *map);
                }
                break;
            default: reader.skip();
        }
    }
    reader.throw_if_failed();
}

/// An empty array is a map that the game has yet to work out.
void Heightmaps::take(Reader& reader, const Event& array) {
    if (!is_array(array.tag())) fail_shape(reader, array, "an array");
    const TextView name = array.name();
    const Event* const piece = reader.next();
    if (piece == nullptr || piece->is_end()) return;
    stored_.push_back({name, piece->elements()});
    (void)reader.next();
}

void Heightmaps::decode(const Stored& stored, std::span<std::int32_t> heights) const {
    const ArrayView& values = stored.values;
    const bool is_packed = values.element_tag() == Tag::int64;
    if (!is_packed && values.size() == columns) {
        const std::int64_t mask = values.element_tag() == Tag::int8 ? 0xff : -1;
        for (std::size_t i = 0; i < columns; ++i)
            heights[i] = static_cast<std::int32_t>(values[i] & mask);
        return;
    }

    const std::int64_t bottom =
        lowest_section_ ? 16 * *lowest_section_ : bottom_of_old_chunk(terrain_, biomes_);
    auto world_height = static_cast<std::int64_t>(biomes_ / 4);
    for (const StoredSection& section : terrain_.sections)
        world_height = std::max(world_height, 16 * (section.y.value_or(0) + 1) - bottom);

    // The width is not stored. The length gives it, except that 11 and 12 bits take the same room.
    PackedView packed{.longs = values.bytes(), .count = columns, .bits = 9};
    if (values.size() == packed_longs(columns, packed.bits, Packing::spanning)) {
        packed.packing = Packing::spanning;
    } else {
        packed.bits = world_height >= 2048 ? 12 : 11;
        while (packed.bits > 5 &&
               packed_longs(columns, packed.bits, packed.packing) > values.size()) {
            --packed.bits;
        }
    }
    if (!is_packed || values.size() != packed_longs(columns, packed.bits, packed.packing)) {
        std::string path = is_packed ? std::string{packed_heightmaps_key} : "";
        append_path_name(path, stored.name);
        throw Exception{unknown_shape("unknown shape: no version has a heightmap of " +
                                          std::to_string(values.size()) + " values of type " +
                                          std::string{to_string(values.element_tag())},
                                      terrain_.path_of(path))};
    }
    Indexes unpacked;
    portable_kernels().unpack(packed, unpacked);
    for (std::size_t i = 0; i < columns; ++i)
        heights[i] = static_cast<std::int32_t>(bottom + unpacked[i]);
}

}  // namespace nbtflow::detail
