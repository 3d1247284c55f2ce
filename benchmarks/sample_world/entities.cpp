// Writes the mobs and dropped items of a chunk.
#include "documents.hpp"

namespace nbtflow::sample {
namespace {

constexpr ChunkPosition egg_farm{2, -3};

void begin_entity(Writer& out, std::string_view id, BlockPosition at, Dice& dice) {
    std::array<std::int32_t, 4> uuid{};
    for (std::int32_t& part : uuid) part = static_cast<std::int32_t>(dice.next());
    out.begin_compound().begin_list("Motion").write(0.0).write(0.0).write(0.0).end_list();
    out.write("Air", std::int16_t{300}).write("OnGround", true).begin_list("Rotation");
    out.write(static_cast<float>(dice.between(0, 359))).write(0.0F).end_list();
    write_position(out, at);
    out.write("Fire", std::int16_t{-1}).write("id", game_id(id)).write("UUID", uuid);
}

void write_herd(Writer& out, const Terrain& terrain, Dice& dice) {
    constexpr std::array animals{"sheep", "cow", "pig", "chicken"};
    const char* const id =
        terrain.realm == Realm::nether ? "zombified_piglin" : animals[dice.between(0, 3)];
    for (int left = dice.between(1, 4); left > 0; --left) {
        const int column = dice.between(0, 255);
        begin_entity(out, id, terrain.standing_at(column % 16, column / 16), dice);
        out.write("Health", 10.0F).end_compound();
    }
}

void write_rider(Writer& out, const Terrain& terrain, Dice& dice) {
    const BlockPosition at = terrain.standing_at(4, 1);
    begin_entity(out, "boat", at, dice);
    begin_entity(out.write("Type", "oak").begin_list("Passengers"), "villager", at, dice);
    out.write("CustomName", json_text("Ferryman")).write("Health", 20.0F).end_compound();
    out.end_list().end_compound();
}

void write_eggs(Writer& out, const Terrain& terrain, Dice& dice) {
    for (int egg = 0; egg < 300; ++egg) {
        begin_entity(out, "item", terrain.standing_at(7 + egg % 2, 7), dice);
        out.write("Age", static_cast<std::int16_t>(egg * 19)).begin_compound("Item");
        out.write("count", 16).write("id", "minecraft:egg").end_compound().end_compound();
    }
}

}  // namespace

void write_position(Writer& out, BlockPosition at) {
    out.begin_list("Pos").write(at.x + 0.5).write(at.y + 0.0).write(at.z + 0.5).end_list();
}

void write_entity_chunk(Writer& out, const Terrain& terrain) {
    const ChunkPosition chunk = terrain.position;
    const bool is_overworld = terrain.realm == Realm::overworld;
    Dice dice{is_overworld ? Topic::mobs : Topic::uuid, chunk.x, chunk.z};
    const bool has_herd = dice.one_in(6) && terrain.biome(8, 8) != "minecraft:ocean";
    const bool has_rider = is_overworld && chunk == ChunkPosition{};
    const bool has_eggs = is_overworld && chunk == egg_farm;
    if (!has_herd && !has_rider && !has_eggs) return;

    out.begin_compound().write("Position", std::array{chunk.x, chunk.z});
    out.write("DataVersion", data_version).begin_list("Entities");
    if (has_herd) write_herd(out, terrain, dice);
    if (has_rider) write_rider(out, terrain, dice);
    if (has_eggs) write_eggs(out, terrain, dice);
    out.end_list().end_compound();
}

}  // namespace nbtflow::sample
