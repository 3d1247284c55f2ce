// Pulls a chunk's facts, subchunks and storages out of its events.
#include "game/bedrock/chunk.hpp"

#include "world/database_path.hpp"

#include <algorithm>
#include <bitset>

namespace nbtflow::detail {
namespace {

/// A subchunk's y is a byte, and so is the number of its layers.
constexpr std::size_t most_storages = 256;

std::int64_t whole_number(const Reader& reader, const Event& event) {
    if (!is_integer(event.tag())) fail_shape(reader, event, "a whole number");
    return event.integer();
}

[[noreturn]] void fail_subchunk(const Reader& reader, std::size_t index, std::string message) {
    reader.throw_if_failed();
    throw Exception{unknown_shape(std::move(message), "SubChunks[" + std::to_string(index) + ']')};
}

}  // namespace

bool take_bedrock_fact(ChunkFacts& facts, BedrockChunkKey key, const Event& event) {
    if (key == BedrockChunkKey::other || key > BedrockChunkKey::state) return true;
    if (!is_integer(event.tag())) return false;
    if (key == BedrockChunkKey::x) facts.x = event.integer();
    if (key == BedrockChunkKey::z) facts.z = event.integer();
    // Old versions and converters store no state, and their chunks are finished.
    if (key == BedrockChunkKey::version && !facts.status) facts.status = TextView{finished_status};
    if (key == BedrockChunkKey::state)
        facts.status =
            event.integer() == finalized_state ? TextView{finished_status} : "unpopulated";
    return true;
}

void BedrockChunk::read(const GameDocument& document, TerrainLayer part, ChunkFacts& facts) {
    bytes_ = document.bytes;
    part_ = part;
    dimension_ = document.origin.dimension.value_or("");
    subchunks.clear();
    storages.clear();
    palettes.clear();
    flat_biomes = columns = std::nullopt;
    heights = {};
    has_version = has_tall_biomes_ = has_old_biomes = false;

    Reader reader{bytes_, document.options};
    const Event* const root = reader.next();
    if (root != nullptr && root->tag() != Tag::compound) fail_shape(reader, *root, "compound");
    while (const Event* event = next_child(reader)) {
        const BedrockChunkKey key = meaning_of(event->name(), bedrock_chunk_keys);
        if (!take_bedrock_fact(facts, key, *event)) fail_shape(reader, *event, "a whole number");
        has_version = has_version || key == BedrockChunkKey::version;
        read_entry(reader, key, *event);
    }
    reader.throw_if_failed();
    has_old_biomes = has_old_biomes && !has_tall_biomes_ && !flat_biomes;
}

std::int64_t BedrockChunk::bottom() const {
    const std::int32_t dimension = bedrock_dimension_named(dimension_).value_or(0);
    const bool starts_at_zero =
        !has_tall_biomes_ || std::ranges::count(dimensions_from_zero, dimension) > 0;
    return starts_at_zero ? 0 : 16 * lowest_overworld_subchunk;
}

void BedrockChunk::read_entry(Reader& reader, BedrockChunkKey key, const Event& event) {
    switch (key) {
        case BedrockChunkKey::subchunks:
            if (part_ == TerrainLayer::blocks) return read_subchunks(reader, event);
            break;
        case BedrockChunkKey::heights: heights = reader.capture(); return;
        case BedrockChunkKey::biomes:
            has_tall_biomes_ = true;
            if (part_ != TerrainLayer::biomes) break;
            storages.clear();
            return read_storages(reader, event);
        case BedrockChunkKey::flat_biomes:
            if (part_ != TerrainLayer::biomes) break;
            flat_biomes = array_bytes(reader, event, Tag::byte_array);
            return;
        case BedrockChunkKey::columns:
            has_old_biomes = true;
            if (part_ != TerrainLayer::blocks) break;
            columns = array_bytes(reader, event, Tag::byte_array);
            return;
        case BedrockChunkKey::colours: has_old_biomes = true; break;
        default: break;
    }
    reader.skip();
}

void BedrockChunk::read_subchunks(Reader& reader, const Event& list) {
    require_compounds(reader, list);
    subchunks.clear();
    std::bitset<256> seen;
    while (next_child(reader) != nullptr) {
        read_subchunk(reader);
        const std::int64_t y = subchunks.back().y;
        const auto place = static_cast<std::uint8_t>(y);
        if (seen[place])
            fail_subchunk(reader, subchunks.size() - 1,
                          "two subchunks have the Y " + std::to_string(y));
        seen[place] = true;
    }
}

void BedrockChunk::read_subchunk(Reader& reader) {
    const std::size_t index = subchunks.size();
    Subchunk& subchunk = subchunks.emplace_back();
    bool has_y = false;
    bool has_layers = false;
    while (const Event* event = next_child(reader)) {
        switch (meaning_of(event->name(), subchunk_keys)) {
            case SubchunkKey::y:
                subchunk.y = whole_number(reader, *event);
                has_y = true;
                break;
            case SubchunkKey::version:
                if (const std::int64_t version = whole_number(reader, *event);
                    version < 0 || version > newest_subchunk_version) {
                    fail_subchunk(
                        reader, index,
                        "the subchunk version " + std::to_string(version) + " is unknown");
                }
                break;
            case SubchunkKey::layers:
                subchunk.first_layer = storages.size();
                read_storages(reader, *event);
                subchunk.layers = storages.size() - subchunk.first_layer;
                has_layers = true;
                break;
            case SubchunkKey::ids:
                subchunk.ids = array_bytes(reader, *event, Tag::byte_array);
                break;
            case SubchunkKey::variants:
                subchunk.variants = array_bytes(reader, *event, Tag::byte_array);
                break;
            default: reader.skip();
        }
    }
    if (!has_y) fail_subchunk(reader, index, "unknown shape: a subchunk has no Y");
    if (subchunk.y < -128 || subchunk.y > 127)
        fail_subchunk(reader, index, "Y is " + std::to_string(subchunk.y) + ", past any world");
    if (has_layers == subchunk.ids.has_value())
        fail_subchunk(reader, index, "unknown shape: a subchunk needs either Layers or Blocks");
}

void BedrockChunk::read_storages(Reader& reader, const Event& list) {
    require_compounds(reader, list);
    if (list.size() > most_storages) fail_shape(reader, list, "at most 256 storages");
    while (next_child(reader) != nullptr) read_storage(reader, storages.emplace_back());
}

void BedrockChunk::read_storage(Reader& reader, BedrockStorage& storage) {
    while (const Event* event = next_child(reader)) {
        storage.is_empty = false;
        switch (meaning_of(event->name(), storage_keys)) {
            case StorageKey::bits: storage.bits = whole_number(reader, *event); break;
            case StorageKey::indexes:
                storage.words = array_bytes(reader, *event, Tag::int_array);
                break;
            case StorageKey::palette:
                if (part_ == TerrainLayer::biomes) {
                    storage.numbers = array_bytes(reader, *event, Tag::int_array);
                    storage.entries = storage.numbers.size() / 4;
                } else {
                    storage.first_entry = palettes.entries.size();
                    palettes.read(reader, *event, bytes_);
                    storage.entries = palettes.entries.size() - storage.first_entry;
                }
                break;
            default: reader.skip();
        }
    }
}

}  // namespace nbtflow::detail
