// Picks the form of each section, checks its sizes, and unpacks it.
#include "cell_decoder.hpp"

#include <algorithm>
#include <bit>
#include <functional>

namespace nbtflow::detail {
namespace {

/// How a section's indexes are stored. The width is not in the file; it follows from the palette.
PackedView packing_of(const Terrain& terrain, const StoredSection& section, std::size_t count) {
    const bool is_blocks = count == section_blocks && !section.has_biome_per_block;
    const std::size_t entries = section.entries.value_or(0);
    const auto needed = static_cast<unsigned>(std::bit_width(entries - 1));
    PackedView packed{.longs = section.indexes.value_or(BytesView{}),
                      .count = count,
                      .bits = is_blocks ? std::max(needed, 4U) : needed};
    const std::size_t longs = packed.longs.size() / 8;
    const std::optional<std::int64_t> version = terrain.facts.data_version;
    const bool spans = version ? *version < since::padded_indexes : longs % 64 == 0;
    if (spans && !section.is_nested) {
        packed.packing = Packing::spanning;
        // These versions also load indexes that are wider than the palette needs.
        if (longs % 64 == 0 && longs / 64 <= 16) {
            packed.bits = std::max(packed.bits, static_cast<unsigned>(longs / 64));
        }
    }
    const std::size_t expected = packed_longs(count, packed.bits, packed.packing);
    if (longs != expected) {
        terrain.contradict(section, "a palette of " + std::to_string(entries) + " needs " +
                                        std::to_string(expected) + " longs of indexes, found " +
                                        std::to_string(longs));
    }
    return packed;
}

/// Puts half-bytes, the low one first, into the states.
void add_nibbles(Indexes& states, BytesView nibbles, unsigned shift) noexcept {
    const auto* const stored = reinterpret_cast<const std::uint8_t*>(nibbles.data());
    for (std::size_t i = 0; i < section_blocks / 2; ++i) {
        states[2 * i] |= static_cast<std::uint16_t>((stored[i] & 15U) << shift);
        states[2 * i + 1] |= static_cast<std::uint16_t>((stored[i] >> 4U) << shift);
    }
}

Grid cubes_at(std::int64_t y) { return {.y = y, .side = 4, .layers = 4}; }

}  // namespace

ChunkPosition place_of_chunk(const GameDocument& document, const ChunkFacts& facts) {
    const ChunkPosition slot = document.origin.chunk.value_or(ChunkPosition{});
    if (document.is_placed) return slot;
    return {static_cast<std::int32_t>(facts.x.value_or(slot.x)),
            static_cast<std::int32_t>(facts.z.value_or(slot.z))};
}

/// A chunk of 1.17 does not say where its world starts. The game's own tall preview starts at -64,
/// and any other world is taken to start at 0 or with its lowest blocks.
std::int64_t bottom_of_old_chunk(const Terrain& terrain, std::size_t biomes) {
    constexpr std::size_t tall_preview = 1536;
    return 16 *
           std::clamp<std::int64_t>(terrain.lowest_section, -128, biomes == tall_preview ? -4 : 0);
}

void CellDecoder::decode(CellSink& sink) {
    const bool is_blocks = layer_ == Terrain::Layer::blocks;
    if (terrain_.is_bedrock) {
        is_blocks ? decode_bedrock_blocks(sink) : decode_bedrock_biomes(sink);
    } else {
        is_blocks ? decode_blocks(sink) : decode_biomes(sink);
    }
}

void CellDecoder::add_paletted(const StoredSection& section, const Grid& grid, CellSink& sink) {
    const std::size_t entries = section.entries.value_or(0);
    if (entries == 0) {
        if (!section.is_nested && !section.indexes) return;
        terrain_.contradict(section, "unknown shape: a section's palette is missing or empty");
    }
    const bool is_wanted =
        sink.set_palette(std::span{terrain_.palettes}.subspan(section.first_entry, entries));
    if (entries == 1 && (section.is_nested || !section.indexes)) {
        if (is_wanted) sink.add_uniform(grid);
        return;
    }
    const PackedView packed = packing_of(terrain_, section, grid.cells());
    if (!is_wanted && sink.is_search()) return;
    unsigned most = 0;
    if (packed.count == section_blocks && packed.bits <= 8 && sink.takes_bytes()) {
        most = kernels_.unpack_bytes(packed, bytes_);
        if (most < entries) return sink.add_bytes(grid, bytes_);
    } else {
        kernels_.unpack(packed, indexes_);
        if (sink.add(grid, indexes_)) return;
        most = largest_index({indexes_.data(), packed.count});
    }
    terrain_.contradict(section, "index " + std::to_string(most) + " is past a palette of " +
                                     std::to_string(entries));
}

void CellDecoder::add_numbered(const Grid& grid, CellSink& sink) {
    if (!sink.set_palette(numbered_.palette)) return;
    if (grid.cells() == section_blocks && numbered_.palette.size() <= 256 && sink.takes_bytes()) {
        narrow_indexes(numbered_.indexes, bytes_);
        sink.add_bytes(grid, bytes_);
    } else {
        (void)sink.add(grid, numbered_.indexes);
    }
}

void CellDecoder::decode_blocks(CellSink& sink) {
    if (!sink.begin_block_layer(0)) return;
    if (!terrain_.has_sections) add_block_columns(sink);
    if (sink.starts_at_top())
        std::ranges::sort(terrain_.sections, std::greater{}, &StoredSection::y);
    for (const StoredSection& section : terrain_.sections) {
        const Grid grid{.y = 16 * section.y.value_or(0)};
        if (!sink.needs_section(16 * section.y.value_or(0))) continue;
        if (section.wide != 0 && !section.entries) {
            add_wide_blocks(section, grid, sink);
        } else if (section.ids && !section.entries) {
            add_numbered_blocks(section, grid, sink);
        } else {
            add_paletted(section, grid, sink);
        }
    }
}

void CellDecoder::add_numbered_blocks(const StoredSection& section, const Grid& grid,
                                      CellSink& sink) {
    const BytesView ids = terrain_.sized(section, "Blocks", section.ids, section_blocks);
    const BytesView variants =
        terrain_.sized(section, "Data", section.variants, section_blocks / 2);
    if (!section.high_ids && sink.take_plain_ids(ids)) return;
    for (std::size_t i = 0; i < section_blocks; ++i) {
        indexes_[i] = static_cast<std::uint16_t>(std::to_integer<unsigned>(ids[i]) << 4U);
    }
    if (section.high_ids) {
        add_nibbles(indexes_, terrain_.sized(section, "Add", section.high_ids, section_blocks / 2),
                    12);
    }
    if (sink.needs_variants()) add_nibbles(indexes_, variants, 0);
    numbered_.set_blocks(indexes_);
    add_numbered(grid, sink);
}

void CellDecoder::add_wide_blocks(const StoredSection& section, const Grid& grid, CellSink& sink) {
    if (!wide_states_) wide_states_ = std::make_unique<WideStates>();
    read_wide_blocks(terrain_, section, *wide_states_);
    numbered_.set_wide_blocks(*wide_states_);
    add_numbered(grid, sink);
}

void CellDecoder::add_block_columns(CellSink& sink) {
    constexpr std::size_t height = 128;
    const std::optional<TextView> status = terrain_.facts.status;
    if (!terrain_.column_ids) {
        if (status && *status != finished_status) return;
        throw Exception{unknown_shape("unknown shape: a chunk has no list of sections", {})};
    }
    const BytesView ids = terrain_.column_ids.value_or(BytesView{});
    const BytesView variants = terrain_.column_variants.value_or(BytesView{});
    if (ids.size() != 256 * height) fail_size("Blocks", ids, 256 * height, "Level");
    if (variants.size() != 128 * height)
        fail_size("Data", terrain_.column_variants, 128 * height, "Level");
    add_columns(ids, variants, 0, sink);
}

/// McRegion and old versions of Bedrock store blocks by x, then z, then y.
void CellDecoder::add_columns(BytesView ids, BytesView variants, std::int64_t bottom,
                              CellSink& sink) {
    const std::size_t height = ids.size() / layer_blocks;
    for (std::size_t done = 0; done < height; done += 16) {
        const std::size_t first = sink.starts_at_top() ? height - 16 - done : done;
        if (!sink.needs_section(bottom + static_cast<std::int64_t>(first))) continue;
        for (std::size_t i = 0; i < section_blocks; ++i) {
            const std::size_t at = (i % 16 * 16 + i / 16 % 16) * height + first + i / 256;
            const unsigned variant = std::to_integer<unsigned>(variants[at / 2]) >> (at % 2 * 4);
            indexes_[i] = static_cast<std::uint16_t>(std::to_integer<unsigned>(ids[at]) << 4U |
                                                     (variant & 15U));
        }
        numbered_.set_blocks(indexes_);
        add_numbered({.y = bottom + static_cast<std::int64_t>(first)}, sink);
    }
}

void CellDecoder::decode_biomes(CellSink& sink) {
    for (const StoredSection& section : terrain_.sections) {
        const std::int64_t y = 16 * section.y.value_or(0);
        if (!sink.needs_section(y)) continue;
        add_paletted(section, section.has_biome_per_block ? Grid{.y = y} : cubes_at(y), sink);
    }
    if (!terrain_.wide_biomes.empty()) {
        numbered_.set_biomes(terrain_.wide_biomes);
        add_numbered({.layers = 1}, sink);
    } else if (terrain_.sections.empty()) {
        add_biome_array(terrain_.biome_numbers.value_or(ArrayView{}), sink);
    }
}

void CellDecoder::add_biome_array(const ArrayView& numbers, CellSink& sink) {
    constexpr std::size_t most = std::size_t{64} * 256;
    const ChunkFacts& facts = terrain_.facts;
    const std::size_t size = numbers.size();
    if (size == 0) {
        // Older versions work out the biomes that a chunk lacks.
        if (facts.data_version < since::biome_palettes || facts.status != TextView{finished_status})
            return;
        throw Exception{unknown_shape("unknown shape: a finished chunk has no biomes", {})};
    }
    const bool has_cubes = numbers.element_tag() == Tag::int32 && size % 64 == 0 && size <= most &&
                           (size != 256 || facts.data_version >= since::biome_cubes);
    if (has_cubes) {
        const std::int64_t bottom = bottom_of_old_chunk(terrain_, size);
        for (std::size_t first = 0; first < size; first += 64) {
            const std::int64_t y = bottom + static_cast<std::int64_t>(first / 4);
            if (sink.needs_section(y)) add_numbered_biomes(numbers, first, cubes_at(y), sink);
        }
    } else if (size == 256 && numbers.element_tag() != Tag::int64) {
        add_numbered_biomes(numbers, 0, {.layers = 1}, sink);
    } else {
        throw Exception{unknown_shape("unknown shape: no version has " + std::to_string(size) +
                                          " biomes of type " +
                                          std::string{to_string(numbers.element_tag())},
                                      terrain_.path_of("Biomes"))};
    }
}

void CellDecoder::add_numbered_biomes(const ArrayView& numbers, std::size_t first, const Grid& grid,
                                      CellSink& sink) {
    std::array<std::int32_t, 256> ids{};
    for (std::size_t i = 0; i < grid.cells(); ++i) {
        ids[i] = static_cast<std::int32_t>(numbers[first + i]);
        // Bytes are unsigned, except that 255 stays -1: not set.
        if (numbers.element_tag() == Tag::int8 && ids[i] < -1) ids[i] += 256;
    }
    numbered_.set_biomes({ids.data(), grid.cells()});
    add_numbered(grid, sink);
}

}  // namespace nbtflow::detail
