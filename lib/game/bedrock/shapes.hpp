// The names in the documents of Bedrock Edition. Those inside its objects are in roles.cpp.
#pragma once

#include "game/versions.hpp"

namespace nbtflow::detail {

inline constexpr Spelling<RootKind> bedrock_root_keys[] = {
    {"AutonomousEntityList", RootKind::level},  // Those that no chunk holds, such as the dragon.
    {"EnderChestInventory", RootKind::player},
    {"xPos", RootKind::chunk},
    {"structure_world_origin", RootKind::schematic},
};

/// A record under a player's key is only an identity unless it has this.
inline constexpr std::string_view bedrock_position_key = "Pos";
/// What comes before a player's UUID in its key, the longer one first.
inline constexpr std::array<std::string_view, 2> bedrock_player_prefixes{"player_server_",
                                                                         "player_"};
inline constexpr std::string_view bedrock_template_prefix = "structuretemplate_";
inline constexpr std::string_view bedrock_entity_id_key = "identifier";
/// In a sign, and from 1.19.80 in each of its faces.
inline constexpr std::string_view bedrock_sign_key = "Text";

inline constexpr std::int64_t newest_subchunk_version = 9;
/// The `FinalizedState` of a chunk that is fully generated.
inline constexpr std::int64_t finalized_state = 2;
/// From 1.18.
inline constexpr std::int64_t lowest_overworld_subchunk = -4;
/// The numbers of the Nether and the End, which still start at 0.
inline constexpr std::array<std::int32_t, 2> dimensions_from_zero{1, 2};

enum class BedrockChunkKey : std::uint8_t {
    other,
    x,
    z,
    version,
    state,
    subchunks,
    heights,
    biomes,
    flat_biomes,
    columns,
    colours,
};

inline constexpr std::string_view bedrock_heights_key = "Heights";
inline constexpr Spelling<BedrockChunkKey> bedrock_chunk_keys[] = {
    {"xPos", BedrockChunkKey::x},
    {"zPos", BedrockChunkKey::z},
    {"Version", BedrockChunkKey::version},
    {"FinalizedState", BedrockChunkKey::state},
    {"SubChunks", BedrockChunkKey::subchunks},
    {bedrock_heights_key, BedrockChunkKey::heights},
    {"Biomes", BedrockChunkKey::biomes},  // From 1.18.
    {"Biomes2D", BedrockChunkKey::flat_biomes},
    {"LegacyTerrain", BedrockChunkKey::columns},  // Before 1.0.
    {"Data2DLegacy", BedrockChunkKey::colours},
};

enum class SubchunkKey : std::uint8_t { other, y, version, layers, ids, variants };

inline constexpr Spelling<SubchunkKey> subchunk_keys[] = {
    {"Y", SubchunkKey::y},           {"Version", SubchunkKey::version},
    {"Layers", SubchunkKey::layers},  // Versions 1, 8 and 9.
    {"Blocks", SubchunkKey::ids},    {"Data", SubchunkKey::variants},
};

enum class StorageKey : std::uint8_t { other, bits, indexes, palette };

inline constexpr Spelling<StorageKey> storage_keys[] = {
    {"Bits", StorageKey::bits},
    {"Indexes", StorageKey::indexes},
    {"Palette", StorageKey::palette},
};

enum class BlockStateKey : std::uint8_t { other, id, properties, variant };

inline constexpr Spelling<BlockStateKey> block_state_keys[] = {
    {"name", BlockStateKey::id},
    {"states", BlockStateKey::properties},
    {"val", BlockStateKey::variant},  // Up to 1.12.
};

}  // namespace nbtflow::detail
