// The tables of known keys, and the layout of a chunk's.
#include "stores/bedrock/keys.hpp"

namespace nbtflow::detail::bedrock {
namespace {

using leveldb::load_little;

constexpr std::uint8_t first_tag = 43;
constexpr std::array<std::string_view, 23> tag_names{"Data3D",
                                                     "Version",
                                                     "Data2D",
                                                     "Data2DLegacy",
                                                     "SubChunks",
                                                     "LegacyTerrain",
                                                     "BlockEntities",
                                                     "Entities",
                                                     "PendingTicks",
                                                     "LegacyBlockExtraData",
                                                     "BiomeState",
                                                     "FinalizedState",
                                                     "ConversionData",
                                                     "BorderBlocks",
                                                     "HardcodedSpawners",
                                                     "RandomTicks",
                                                     "Checksums",
                                                     "GenerationSeed",
                                                     "GeneratedPreCavesAndCliffsBlending",
                                                     "BlendingBiomeHeight",
                                                     "MetaDataHash",
                                                     "BlendingData",
                                                     "ActorDigestVersion"};

constexpr std::uint8_t first_late_tag = 118;
constexpr std::array<std::string_view, 3> late_tag_names{"LegacyVersion", "AabbVolumes",
                                                         "JigsawStructureBlueprint"};

constexpr std::array<std::string_view, 11> nbt_keys{
    local_player_key, "Overworld", "Nether",      "TheEnd",     "AutonomousEntities", "BiomeData",
    "mobevents",      "portals",   "schedulerWT", "scoreboard", "mVillages"};

constexpr std::array<std::string_view, 6> nbt_key_prefixes{
    player_prefix, actor_prefix, "map_", "structuretemplate_", "VILLAGE_", "tickingarea_"};

/// Block coordinates have 32 bits. Four characters of text make a larger number than any chunk's,
/// which is what tells a name such as `map_12345` from a chunk's key.
bool starts_with_position(std::string_view key) noexcept {
    const auto is_coordinate = [&](std::size_t at) {
        const auto number = load_little<std::int32_t>(&key[at]);
        return number >= -(1 << 27) && number < (1 << 27);
    };
    return key.size() >= position_bytes && is_coordinate(0) && is_coordinate(4);
}

}  // namespace

std::string_view name_of_tag(ChunkTag tag) noexcept {
    const auto number = static_cast<std::size_t>(tag);
    if (number - first_tag < tag_names.size()) return tag_names[number - first_tag];
    if (number - first_late_tag < late_tag_names.size())
        return late_tag_names[number - first_late_tag];
    return {};
}

std::optional<ChunkPlace> ChunkPlace::parse(std::string_view bytes) noexcept {
    if (!starts_with_position(bytes)) return std::nullopt;
    ChunkPlace place{
        {load_little<std::int32_t>(bytes.data()), load_little<std::int32_t>(&bytes[4])}};
    if (bytes.size() == position_bytes) return place;
    if (bytes.size() != position_bytes + 4) return std::nullopt;
    place.dimension = load_little<std::int32_t>(&bytes[position_bytes]);
    return place.dimension > 0 ? std::optional{place} : std::nullopt;
}

std::string ChunkPlace::bytes() const {
    std::string spelled(position_bytes + 4, '\0');
    leveldb::store_little(spelled.data(), position.x);
    leveldb::store_little(&spelled[4], position.z);
    leveldb::store_little(&spelled[position_bytes], dimension);
    if (dimension == 0) spelled.resize(position_bytes);
    return spelled;
}

leveldb::KeyRange ChunkPlace::keys() const {
    return {bytes() + static_cast<char>(first_tag),
            bytes() + static_cast<char>(first_late_tag + late_tag_names.size())};
}

std::optional<ChunkKey> ChunkKey::parse(std::string_view key) noexcept {
    if (key.size() <= position_bytes) return std::nullopt;
    const std::size_t tag_at =
        key.size() > position_bytes + 4 ? position_bytes + 4 : position_bytes;
    const std::optional<ChunkPlace> place = ChunkPlace::parse(key.substr(0, tag_at));
    const auto tag = static_cast<ChunkTag>(key[tag_at]);
    if (!place || name_of_tag(tag).empty() ||
        key.size() != tag_at + (tag == ChunkTag::subchunk ? 2 : 1))
        return std::nullopt;
    return ChunkKey{*place, tag, static_cast<std::int8_t>(key.back())};
}

std::string_view uncut_start(std::string_view key) noexcept {
    return starts_with_position(key) ? key.substr(0, position_bytes) : key;
}

std::string actor_key(std::uint64_t id) {
    std::string key{actor_prefix};
    key.resize(actor_prefix.size() + sizeof id);
    leveldb::store_little(&key[actor_prefix.size()], id);
    return key;
}

bool is_nbt_key(std::string_view key) noexcept {
    return std::ranges::find(nbt_keys, key) != nbt_keys.end() ||
           std::ranges::any_of(nbt_key_prefixes,
                               [&](std::string_view prefix) { return key.starts_with(prefix); });
}

WorldPart part_of_key(std::string_view key) noexcept {
    return key == local_player_key || key.starts_with(player_prefix) ? WorldPart::players
                                                                     : WorldPart::data;
}

}  // namespace nbtflow::detail::bedrock
