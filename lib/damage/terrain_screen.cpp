// Reads the sections once, tests their indexes without unpacking them, and inspects each
// different section once.
#include "damage/terrain_screen.hpp"

#include "game/indexes.hpp"

#include <algorithm>
#include <bit>

namespace nbtflow::detail {
namespace {

bool is_screened_version(std::optional<std::int64_t> version) noexcept {
    return version >= since::biome_palettes && version <= newest_known_version;
}

/// For the usual width, in a loop that compilers vectorize. The size is a multiple of 16.
std::size_t highest_nibble(BytesView bytes) noexcept {
    constexpr std::size_t lanes = 16;
    std::array<std::uint8_t, lanes> high{};
    std::array<std::uint8_t, lanes> low{};
    for (std::size_t first = 0; first < bytes.size(); first += lanes) {
        for (std::size_t i = 0; i < lanes; ++i) {
            const auto byte = std::to_integer<std::uint8_t>(bytes[first + i]);
            high[i] = std::max(high[i], byte);
            low[i] = std::max<std::uint8_t>(low[i], byte & 15U);
        }
    }
    std::uint8_t highest = 0;
    for (std::size_t i = 0; i < lanes; ++i)
        highest = std::max(highest, std::max<std::uint8_t>(high[i] >> 4U, low[i]));
    return highest;
}

/// Whether every padded index is below `entries`. Adding what `entries` lacks of 2^bits makes a
/// greater one carry. Every other index of a long is taken at once, so that the carries have room.
bool are_all_below(const PackedView& packed, std::size_t entries) noexcept {
    const unsigned bits = packed.bits;
    const std::size_t per_long = 64 / bits;
    std::uint64_t ones = 0;
    for (std::size_t i = 0; i < per_long; i += 2) ones |= std::uint64_t{1} << (i * bits);
    const std::uint64_t evens = (ones << bits) - ones;
    const std::uint64_t lack = ones * ((std::uint64_t{1} << bits) - entries);
    std::uint64_t sums = 0;
    const auto add = [&](std::size_t at, std::size_t indexes) {
        const std::uint64_t word =
            load_fixed<Numbers::big, std::uint64_t>(packed.longs.data() + 8 * at) &
            (~std::uint64_t{0} >> (64 - indexes * bits));
        sums |= ((word & evens) + lack) | ((word >> bits & evens) + lack);
    };
    const std::size_t full_longs = packed.count / per_long;
    for (std::size_t at = 0; at < full_longs; ++at) add(at, per_long);
    if (packed.count % per_long != 0) add(full_longs, packed.count % per_long);
    return (sums & ones << bits) == 0;
}

bool is_sound(const StoredSection& section, std::size_t cells, unsigned fewest_bits) noexcept {
    const std::size_t entries = section.entries.value_or(0);
    if (!section.is_nested || entries == 0 || entries > cells) return false;
    if (entries == 1) return true;
    const PackedView packed{
        .longs = section.indexes.value_or(BytesView{}),
        .count = cells,
        .bits = std::max(fewest_bits, static_cast<unsigned>(std::bit_width(entries - 1)))};
    return packed.longs.size() == 8 * packed_longs(cells, packed.bits, packed.packing) &&
           (packed.bits == 4 ? highest_nibble(packed.longs) < entries
                             : are_all_below(packed, entries));
}

}  // namespace

std::optional<ChunkIdentity> TerrainScreen::pass(BytesView chunk) {
    if (!is_worth_trying_) return std::nullopt;
    const GameDocument document{.bytes = chunk,
                                .options = {.limits = limits_},
                                .origin = {.chunk = ChunkPosition{}},
                                .folder = Folder::region};
    try {
        if (!terrain_.read(document, Terrain::Layer::blocks) || !has_sound_sections())
            return std::nullopt;
    } catch (const Exception&) {
        return std::nullopt;
    }

    const BytesView shortened = without_repeats(chunk);
    Reader reader{shortened, document.options};
    Findings findings;
    ChunkIdentifier identifier;
    inspect_root(reader, shortened, findings, &identifier);
    if (reader.error() || !findings.empty() || reader.consumed() != shortened.size())
        return std::nullopt;
    ChunkIdentity identity = identifier.identity();
    identity.has_sound_terrain = true;
    return identity;
}

void TerrainScreen::meet(const ChunkIdentity& identity) noexcept {
    is_worth_trying_ = identity.is_terrain && is_screened_version(identity.data_version);
}

bool TerrainScreen::has_sound_sections() {
    constexpr std::size_t biome_cells = 64;
    if (!is_screened_version(terrain_.facts.data_version) || !terrain_.facts.status ||
        terrain_.sections.empty() || terrain_.has_other_biomes) {
        return false;
    }
    std::string_view last_biomes;
    for (const StoredSection& section : terrain_.sections) {
        if (section.ids || section.biomes.empty() || !is_sound(section, section_blocks, 4))
            return false;
        const std::string_view biomes = to_chars(section.biomes);
        const bool is_known = biomes.data() == last_biomes.data() || biomes == last_biomes;
        last_biomes = biomes;
        if (!is_known && !is_sound(terrain_.biomes_of(section), biome_cells, 1)) return false;
    }
    return true;
}

/// The chunk, or a copy of it less the sections that differ from the one before only in their Y.
BytesView TerrainScreen::without_repeats(BytesView chunk) {
    const Terrain::Repeats& repeats = terrain_.repeats;
    // Inspecting a byte of air takes about as long as copying five.
    std::size_t repeated = 0;
    for (const BytesView run : repeats.runs) repeated += run.size();
    if (5 * repeated < chunk.size()) return chunk;
    shortened_.clear();
    const std::byte* from = chunk.data();
    for (const BytesView run : repeats.runs) {
        shortened_.insert(shortened_.end(), from, run.data());
        from = run.data() + run.size();
    }
    shortened_.insert(shortened_.end(), from, chunk.data() + chunk.size());
    for (std::size_t i = 0; i < 4; ++i)
        shortened_[repeats.list_start - 1 - i] = static_cast<std::byte>(repeats.others >> 8 * i);
    return shortened_;
}

}  // namespace nbtflow::detail
