// CellDecoder's part for Bedrock Edition: it checks each storage's sizes, and unpacks it.
#include "game/bedrock/words.hpp"
#include "game/cell_decoder.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace nbtflow::detail {
namespace {

/// What is wrong with the storage's sizes, if anything is.
std::optional<std::string> size_fault_of(const BedrockStorage& storage) {
    constexpr std::size_t most_entries = 1U << 16U;
    if (!storage.bits) return "a storage has no Bits";
    const std::int64_t bits = *storage.bits;
    if (!is_bedrock_width(bits))
        return "no known version stores " + std::to_string(bits) + " bits for an index";
    if (storage.entries == 0) return "a storage's palette is missing or empty";
    if (storage.entries > most_entries) return "a palette has over 65536 entries";
    const std::size_t expected = packed_words(static_cast<unsigned>(bits));
    if (storage.words.size() == 4 * expected) return std::nullopt;
    return "indexes of " + std::to_string(bits) + " bits need " + std::to_string(expected) +
           " ints, found " + std::to_string(storage.words.size() / 4);
}

bool is_all_zero(std::string_view bytes) noexcept {
    return bytes.empty() || (bytes[0] == 0 && bytes.starts_with(bytes.substr(1)));
}

std::string element_path(std::string list, std::size_t index) {
    return list.append("[").append(std::to_string(index)).append("]");
}

}  // namespace

/// The sizes are sound. Returns what is wrong with the indexes, if anything is.
std::optional<std::string> CellDecoder::add_storage(const BedrockStorage& storage,
                                                    std::span<const PaletteEntry> palette,
                                                    const Grid& grid, CellSink& sink) {
    // Converters store even a subchunk of air with indexes.
    if (is_all_zero(to_chars(storage.words))) {
        if (sink.set_palette(palette.first(1))) sink.add_uniform(grid);
        return std::nullopt;
    }
    if (!sink.set_palette(palette) && sink.is_search()) return std::nullopt;
    const auto bits = static_cast<unsigned>(storage.bits.value_or(0));
    unsigned most = 0;
    if (bits <= 8 && palette.size() <= 256 && sink.takes_bytes()) {
        most = unpack_words(storage.words, bits, bytes_);
        if (most < palette.size()) {
            if (sink.needs_places()) order_by_height(bytes_);
            sink.add_bytes(grid, bytes_);
            return std::nullopt;
        }
    } else {
        unpack_words_by_height(storage.words, bits, indexes_);
        if (sink.add(grid, indexes_)) return std::nullopt;
        most = largest_index({indexes_.data(), section_blocks});
    }
    return "index " + std::to_string(most) + " is past a palette of " +
           std::to_string(palette.size());
}

void CellDecoder::decode_bedrock_blocks(CellSink& sink) {
    const BedrockChunk& chunk = terrain_.bedrock;
    // The game drops the old array when it upgrades a chunk, so subchunks are the newer.
    if (chunk.columns && chunk.subchunks.empty() && sink.begin_block_layer(0)) {
        constexpr std::size_t height = 128;
        constexpr std::size_t blocks = 256 * height;
        // Light, heights and biomes follow the ids and their variants.
        constexpr std::size_t size = blocks + 3 * blocks / 2 + 256 + 1024;
        if (chunk.columns->size() != size) fail_size("LegacyTerrain", chunk.columns, size, {});
        add_columns(chunk.columns->first(blocks), chunk.columns->subspan(blocks, blocks / 2), 0,
                    sink);
    }
    // Each has a different y, which is a byte.
    std::array<std::uint8_t, 256> indexes;
    const std::span order = std::span{indexes}.first(chunk.subchunks.size());
    std::iota(order.begin(), order.end(), std::uint8_t{0});
    const auto y_of = [&](std::size_t index) { return chunk.subchunks[index].y; };
    if (sink.starts_at_top()) std::ranges::sort(order, std::greater{}, y_of);
    for (const std::size_t index : order) {
        if (sink.needs_section(16 * y_of(index))) add_subchunk(index, sink);
    }
}

void CellDecoder::add_subchunk(std::size_t index, CellSink& sink) {
    const BedrockChunk& chunk = terrain_.bedrock;
    const Subchunk& subchunk = chunk.subchunks[index];
    const auto path = [&] { return element_path("SubChunks", index); };
    if (subchunk.ids && sink.begin_block_layer(0)) {
        const BytesView variants = subchunk.variants.value_or(BytesView{});
        if (subchunk.ids->size() != section_blocks)
            fail_size("Blocks", subchunk.ids, section_blocks, path());
        if (variants.size() != section_blocks / 2)
            fail_size("Data", subchunk.variants, section_blocks / 2, path());
        add_columns(*subchunk.ids, variants, 16 * subchunk.y, sink);
    }
    for (unsigned layer = 0; layer < subchunk.layers; ++layer) {
        if (!sink.begin_block_layer(layer)) continue;
        const BedrockStorage& storage = chunk.storages[subchunk.first_layer + layer];
        std::optional<std::string> fault = size_fault_of(storage);
        if (!fault) {
            const auto palette =
                std::span{chunk.palettes.entries}.subspan(storage.first_entry, storage.entries);
            fault = add_storage(storage, palette, {.y = 16 * subchunk.y}, sink);
        }
        if (fault)
            throw Contradiction{unknown_shape(*fault, element_path(path() + ".Layers", layer))};
    }
}

void CellDecoder::decode_bedrock_biomes(CellSink& sink) {
    const BedrockChunk& chunk = terrain_.bedrock;
    if (chunk.has_old_biomes)
        throw Exception{unknown_shape("unknown shape: its biomes are from before Bedrock 1.0", {})};
    if (chunk.storages.empty() && chunk.flat_biomes) {
        std::array<std::int32_t, 256> ids{};
        if (chunk.flat_biomes->size() != ids.size())
            fail_size("Biomes2D", chunk.flat_biomes, ids.size(), {});
        std::ranges::transform(*chunk.flat_biomes, ids.begin(),
                               [](std::byte id) { return std::to_integer<std::int32_t>(id); });
        numbered_.set_biomes(ids);
        return add_numbered({.layers = 1}, sink);
    }

    const BedrockStorage* last = nullptr;
    const std::int64_t bottom = chunk.bottom();
    for (std::size_t index = 0; index < chunk.storages.size(); ++index) {
        std::optional<std::string> fault;
        if (!chunk.storages[index].is_empty) {
            last = &chunk.storages[index];
            fault = size_fault_of(*last);
            if (!fault) numbered_.set_bedrock_palette(last->numbers);
        }
        const Grid grid{.y = bottom + 16 * static_cast<std::int64_t>(index)};
        if (!fault && last != nullptr && sink.needs_section(grid.y.value_or(0)))
            fault = add_storage(*last, numbered_.palette, grid, sink);
        if (fault) throw Contradiction{unknown_shape(*fault, element_path("Biomes", index))};
    }
}

}  // namespace nbtflow::detail
