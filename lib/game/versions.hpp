// What differs between game versions. A new release should need changes only here and in
// roles.hpp.
#pragma once

#include <nbtflow/core/text_view.hpp>

#include <array>

namespace nbtflow::detail {

/// The DataVersion from which the game writes each form.
namespace since {
inline constexpr std::int64_t named_blocks = 1451;
inline constexpr std::int64_t json_names = 1458;
inline constexpr std::int64_t smooth_stone_slabs = 1802;
inline constexpr std::int64_t light_on_load = 1952;
inline constexpr std::int64_t biome_cubes = 2202;
inline constexpr std::int64_t padded_indexes = 2527;
inline constexpr std::int64_t entity_files = 2681;
inline constexpr std::int64_t biome_palettes = 2832;
inline constexpr std::int64_t nbt_text = 4290;
inline constexpr std::int64_t short_block_entries = 5006;
inline constexpr std::int64_t biome_per_block = 5131;
}  // namespace since

/// Of 26.3. A later version may keep any value under another name.
inline constexpr std::int64_t newest_known_version = 5023;
inline constexpr std::string_view newest_known_release = "26.3";

inline constexpr std::string_view vanilla_prefix = "minecraft:";
inline constexpr std::string_view finished_status = "full";
inline constexpr std::array<std::string_view, 2> old_finished_statuses{"postprocessed",
                                                                       "fullchunk"};
/// What the column `status` can hold, in any version.
inline constexpr std::array<std::string_view, 23> known_statuses{
    "full",      "unpopulated",      "empty",
    "base",      "carved",           "liquid_carved",
    "decorated", "lighted",          "mobs_spawned",
    "finalized", "structure_starts", "structure_references",
    "biomes",    "noise_biomes",     "noise",
    "surface",   "carvers",          "liquid_carvers",
    "features",  "initialize_light", "light",
    "spawn",     "heightmaps"};
/// An upgrade marks a finished chunk as unfinished, and notes one of these as its target.
inline constexpr std::array<std::string_view, 3> finished_upgrade_targets{"heightmaps", "spawn",
                                                                          "full"};
inline constexpr std::string_view upgrade_target_key = "target_status";
inline constexpr std::array<std::string_view, 2> status_paths{"Status", "Level.Status"};
inline constexpr std::array<std::string_view, 3> entity_list_paths{"Level.Entities", "entities",
                                                                   "Entities"};
inline constexpr std::array<std::string_view, 3> air_ids{"minecraft:air", "air", "0"};
inline constexpr std::array<std::string_view, 2> writable_book_ids{"minecraft:writable_book",
                                                                   "386"};
inline constexpr std::array<std::string_view, 4> sign_line_keys{"Text1", "Text2", "Text3", "Text4"};
/// The end of every name that a chunk has had for its entities or block entities.
inline constexpr std::string_view holder_lists_suffix = "ntities";
inline constexpr std::string_view sign_lines_key = "messages";
/// By their number plus one, as players stored them before 1.16.
inline constexpr std::array<std::string_view, 3> numbered_dimensions{
    "minecraft:the_nether", "minecraft:overworld", "minecraft:the_end"};

template <std::size_t N>
constexpr bool is_one_of(std::string_view text, const std::array<std::string_view, N>& words) {
#pragma GCC unroll 8
    for (const std::string_view word : words) {
        if (text == word) return true;
    }
    return false;
}

template <class Meaning>
struct Spelling {
    std::string_view name;
    Meaning meaning;
};

/// The first enumerator of each Meaning stands for a name that is not in its table.
template <class Meaning, std::size_t N>
constexpr Meaning meaning_of(TextView name, const Spelling<Meaning> (&table)[N]) {
#pragma GCC unroll 32
    for (const Spelling<Meaning>& spelling : table) {
        if (name.bytes() == spelling.name) return spelling.meaning;
    }
    return {};
}

/// What a file outside a region is, by the names in its root. Of several, the greatest counts.
enum class RootKind : std::uint8_t { other, level, player, chunk, schematic };

inline constexpr Spelling<RootKind> root_keys[] = {
    {"Data", RootKind::level},          {"Inventory", RootKind::player},
    {"EnderItems", RootKind::player},   {"playerGameType", RootKind::player},
    {"Level", RootKind::chunk},         {"xPos", RootKind::chunk},
    {"sections", RootKind::chunk},      {"block_entities", RootKind::chunk},
    {"Entities", RootKind::chunk},      {"palette", RootKind::schematic},
    {"palettes", RootKind::schematic},  {"Palette", RootKind::schematic},
    {"Materials", RootKind::schematic}, {"Regions", RootKind::schematic},
    {"Schematic", RootKind::schematic},
};

/// In a chunk's root, or in its `Level` before 1.18.
enum class ChunkKey : std::uint8_t {
    other,
    data_version,
    status,
    populated,
    inhabited_time,
    x,
    z,
    level,
    sections,
    column_blocks,
    column_data,
    biome_numbers,
    entity_position,
    new_status,
    upgrade,
    block_entities,
    paired_biomes,
    split_biomes,
};

inline constexpr Spelling<ChunkKey> chunk_keys[] = {
    {"DataVersion", ChunkKey::data_version},
    {"Status", ChunkKey::status},
    {"TerrainPopulated", ChunkKey::populated},  // Before 1.13.
    {"InhabitedTime", ChunkKey::inhabited_time},
    {"xPos", ChunkKey::x},
    {"zPos", ChunkKey::z},
    {"Level", ChunkKey::level},
    {"sections", ChunkKey::sections},
    {"Sections", ChunkKey::sections},
    {"Blocks", ChunkKey::column_blocks},  // McRegion.
    {"Data", ChunkKey::column_data},
    {"Biomes", ChunkKey::biome_numbers},         // Before 1.18.
    {"Position", ChunkKey::entity_position},     // Only under entities/.
    {"status", ChunkKey::new_status},            // From 26.4.
    {"below_zero_retrogen", ChunkKey::upgrade},  // From 1.18.
    {"retrogen", ChunkKey::upgrade},             // From 26.4.
    {"block_entities", ChunkKey::block_entities},
    {"TileEntities", ChunkKey::block_entities},
    {"Biomes16v2", ChunkKey::paired_biomes},  // EndlessIDs: little-endian shorts.
    {"Biomes16", ChunkKey::split_biomes},     // Its forerunner: the low bytes, then the high ones.
};

/// The name in `Level`, and the name from 1.18 on.
inline constexpr std::array<std::pair<std::string_view, std::string_view>, 6> renamed_chunk_keys{{
    {"TileEntities", "block_entities"},
    {"Sections", "sections"},
    {"Entities", "entities"},
    {"TileTicks", "block_ticks"},
    {"LiquidTicks", "fluid_ticks"},
    {"Structures", "structures"},
}};

/// Beside the sections, for heightmaps.
enum class HeightKey : std::uint8_t { other, lowest_section, packed_maps, plain_map };

inline constexpr std::string_view packed_heightmaps_key = "Heightmaps";
inline constexpr Spelling<HeightKey> height_keys[] = {
    {"yPos", HeightKey::lowest_section},  // From 1.18.
    {packed_heightmaps_key, HeightKey::packed_maps},
    {"HeightMap", HeightKey::plain_map},  // Before 1.13.
};

enum class SectionKey : std::uint8_t {
    other,
    y,
    block_states,
    biomes,
    noise_biomes,
    light,
    palette,
    indexes,
    ids,
    high_ids,
    variants,
};

inline constexpr Spelling<SectionKey> section_keys[] = {
    {"Y", SectionKey::y},
    {"block_states", SectionKey::block_states},  // From 1.18.
    {"biomes", SectionKey::biomes},
    {"BlockLight", SectionKey::light},
    {"SkyLight", SectionKey::light},
    {"Palette", SectionKey::palette},  // 1.13 to 1.17.
    {"BlockStates", SectionKey::indexes},
    {"Blocks", SectionKey::ids},  // Before 1.13.
    {"Add", SectionKey::high_ids},
    {"Data", SectionKey::variants},
    {"noise_biomes", SectionKey::noise_biomes},  // From 26.4.
};

/// In the sections of mods that raise the limit on ids. `Blocks` is then not the whole truth.
enum class WideKey : std::uint8_t {
    other,
    palette,
    ids_16,
    variants_16,
    id_bits_12,
    id_bits_16,
    variant_bits_4,
    variant_bits_8,
};

inline constexpr Spelling<WideKey> wide_keys[] = {
    {"Palette", WideKey::palette},  // JustEnoughIDs, where it is an int array.
    {"Blocks16", WideKey::ids_16},  // NotEnoughIDs for 1.7.
    {"Data16", WideKey::variants_16},    {"Add2", WideKey::id_bits_12},  // NotEnoughIDs from 1.10.
    {"BlocksB2Hi", WideKey::id_bits_12},                                 // EndlessIDs.
    {"BlocksB3", WideKey::id_bits_16},   {"Data1High", WideKey::variant_bits_4},
    {"Data2", WideKey::variant_bits_8},
};

/// In `block_states` and `biomes`.
inline constexpr Spelling<SectionKey> paletted_keys[] = {
    {"palette", SectionKey::palette},
    {"data", SectionKey::indexes},
};

enum class PaletteKey : std::uint8_t { other, id, properties };

inline constexpr Spelling<PaletteKey> palette_keys[] = {
    {"Name", PaletteKey::id},
    {"Properties", PaletteKey::properties},
    {"id", PaletteKey::id},  // From 26.3.
    {"properties", PaletteKey::properties},
    {"", PaletteKey::id},  // A bare id in a mixed list.
};

}  // namespace nbtflow::detail
