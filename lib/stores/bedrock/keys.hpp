// What the keys of a Bedrock world's database mean.
#pragma once

#include "leveldb/keys.hpp"

#include <nbtflow/world/input_options.hpp>

namespace nbtflow::detail::bedrock {

inline constexpr std::string_view actor_prefix = "actorprefix";
/// With a ChunkPlace after it, the key of the list of a chunk's actors.
inline constexpr std::string_view actor_list_prefix = "digp";
inline constexpr std::string_view local_player_key = "~local_player";
inline constexpr std::string_view player_prefix = "player_";
inline constexpr std::string_view dictionary_key = "LevelChunkMetaDataDictionary";

/// The keys of a position's chunks, in all dimensions, start with the same so many bytes.
inline constexpr std::size_t position_bytes = 8;

/// The tags that are not copied as bytes.
enum class ChunkTag : std::uint8_t {
    data_3d = 43,
    version = 44,
    data_2d = 45,
    subchunk = 47,
    block_entities = 49,
    entities = 50,
    pending_ticks = 51,
    finalized_state = 54,
    random_ticks = 58,
    legacy_version = 118,
};

/// Empty for a tag that no known version writes.
[[nodiscard]] std::string_view name_of_tag(ChunkTag tag) noexcept;

struct ChunkPlace {
    ChunkPosition position{};
    std::int32_t dimension = 0;

    /// Unset unless the bytes are exactly a place that a world can have.
    [[nodiscard]] static std::optional<ChunkPlace> parse(std::string_view bytes) noexcept;

    /// As keys spell it: the overworld is left out.
    [[nodiscard]] std::string bytes() const;

    /// Where the keys of its chunk lie.
    [[nodiscard]] leveldb::KeyRange keys() const;
};

struct ChunkKey {
    ChunkPlace place{};
    ChunkTag tag = ChunkTag::version;
    /// Of a subchunk.
    std::int8_t y = 0;

    /// Unset for every other key.
    [[nodiscard]] static std::optional<ChunkKey> parse(std::string_view key) noexcept;
};

/// The start of the key that no cut may pass through, lest it divide a chunk.
[[nodiscard]] std::string_view uncut_start(std::string_view key) noexcept;

/// `id` is as in ActorKeys.
[[nodiscard]] std::string actor_key(std::uint64_t id);

/// Whether the game keeps NBT under this key, so that anything else there is damage.
[[nodiscard]] bool is_nbt_key(std::string_view key) noexcept;

/// Of a key that is no chunk's.
[[nodiscard]] WorldPart part_of_key(std::string_view key) noexcept;

}  // namespace nbtflow::detail::bedrock
