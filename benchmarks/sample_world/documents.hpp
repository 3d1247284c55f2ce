// Writes each kind of document of the sample world, with entries in the game's order.
#pragma once

#include "noise.hpp"
#include "terrain.hpp"

#include <nbtflow/core/writer.hpp>

namespace nbtflow::sample {

/// Of 1.21.1.
constexpr std::int32_t data_version = 3955;
constexpr std::int64_t game_ticks = 9'000'000;
/// The last save, in Unix seconds: 1 September 2024.
constexpr std::int64_t last_saved = 1'725'148'800;

/// Ticks that players have spent near a chunk.
[[nodiscard]] std::int64_t inhabited_time(Realm realm, ChunkPosition chunk);

void write_terrain_chunk(Writer& out, const Terrain& terrain);
void write_block_entity(Writer& out, const Terrain& terrain, const Fixture& fixture);

// These two write nothing for a chunk that has none.

void write_entity_chunk(Writer& out, const Terrain& terrain);
void write_poi_chunk(Writer& out, const Terrain& terrain);

struct Player {
    std::string_view name;
    std::string_view uuid;
    std::array<std::int32_t, 4> uuid_ints;
    ChunkPosition chunk;
    bool hoards_elytras;
};

constexpr std::array<Player, 2> players{{
    {"Alex", "00000000-0000-4000-8000-00000000a1e5", {0, 0x4000, INT32_MIN, 0xa1e5}, {0, 0}, false},
    {"Steve",
     "00000000-0000-4000-8000-00000005737e",
     {0, 0x4000, INT32_MIN, 0x5737e},
     {-3, 2},
     true},
}};

void write_player(Writer& out, const Player& player);
void write_level(Writer& out);
void write_raids(Writer& out);

/// In the middle of the block.
void write_position(Writer& out, BlockPosition at);

// Item stacks, as elements of a list of slots.

void write_stack(Writer& out, int slot, std::string_view id, int count);
void write_supplies(Writer& out, int first_slot, int stacks, Dice& dice);
void write_named_sword(Writer& out, int slot);
void write_diary(Writer& out, int slot);
void write_box_of_elytras(Writer& out, int slot, int elytras);
/// The game counts it as over 2 MiB, which is more than a packet may hold.
void write_box_of_books(Writer& out, int slot);

/// A text component as the JSON of 1.21.1. The text must need no escapes.
[[nodiscard]] inline std::string json_text(std::string_view text) {
    return '"' + std::string{text} + '"';
}

[[nodiscard]] inline std::string game_id(std::string_view name) {
    return "minecraft:" + std::string{name};
}

}  // namespace nbtflow::sample
