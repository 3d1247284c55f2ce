// Writes chests, signs, spawners and beds, and the POI of the beds.
#include "documents.hpp"

#include <algorithm>

namespace nbtflow::sample {
namespace {

using SignLines = std::array<std::string_view, 4>;

void write_sign_face(Writer& out, std::string_view name, const SignLines& lines) {
    out.begin_compound(name).write("has_glowing_text", false).write("color", "black");
    out.begin_list("messages");
    for (const std::string_view line : lines) out.write(json_text(line));
    out.end_list().end_compound();
}

void write_sign(Writer& out, ChunkPosition chunk) {
    constexpr std::array<SignLines, 5> texts{{{"Welcome to", "the generated", "sample world", ""},
                                              {"Take what", "you need", "", ""},
                                              {"Добро", "пожаловать", "", ""},
                                              {"Diamonds", "at y -59", "", ""},
                                              {"ようこそ", "", "", ""}}};
    const int pick = chunk == ChunkPosition{} ? 0 : 1 + ((chunk.x + chunk.z) & 3);
    write_sign_face(out, "back_text", {});
    write_sign_face(out.write("is_waxed", false), "front_text", texts[pick]);
}

void write_spawner(Writer& out, Realm realm, Dice& dice) {
    constexpr std::array mobs{"zombie", "skeleton", "spider"};
    out.write("MaxNearbyEntities", std::int16_t{6}).write("RequiredPlayerRange", std::int16_t{16});
    out.write("SpawnCount", std::int16_t{4}).begin_compound("SpawnData").begin_compound("entity");
    out.write("id", game_id(realm == Realm::nether ? "blaze" : mobs[dice.between(0, 2)]));
    out.end_compound().end_compound().write("Delay", std::int16_t{20});
}

void write_chest(Writer& out, Fixture::Kind kind, ChunkPosition chunk, Dice& dice) {
    out.begin_list("Items");
    if (kind == Fixture::Kind::library) {
        write_box_of_books(out, 13);
    } else if (kind == Fixture::Kind::supplies) {
        write_supplies(out, 0, dice.between(2, 9), dice);
    } else if (chunk == ChunkPosition{}) {
        write_stack(out, 0, "elytra", 1);
        write_diary(out, 1);
    } else {
        write_box_of_elytras(out, 0, 5);
    }
    out.end_list();
}

}  // namespace

void write_block_entity(Writer& out, const Terrain& terrain, const Fixture& fixture) {
    Dice dice{Topic::loot, fixture.at.x, fixture.at.z};
    std::string_view id = "chest";
    out.begin_compound().write("keepPacked", false);
    out.write("x", fixture.at.x).write("y", fixture.at.y).write("z", fixture.at.z);
    if (fixture.kind == Fixture::Kind::sign) {
        id = "sign";
        write_sign(out, terrain.position);
    } else if (fixture.kind == Fixture::Kind::spawner) {
        id = "mob_spawner";
        write_spawner(out, terrain.realm, dice);
    } else if (fixture.kind == Fixture::Kind::bed) {
        id = "bed";
    } else if (fixture.kind == Fixture::Kind::loot) {
        out.write("LootTable", "minecraft:chests/simple_dungeon");
        out.write("LootTableSeed", static_cast<std::int64_t>(dice.next()));
    } else {
        write_chest(out, fixture.kind, terrain.position, dice);
    }
    out.write("id", game_id(id)).end_compound();
}

void write_poi_chunk(Writer& out, const Terrain& terrain) {
    const auto bed =
        std::find_if(terrain.fixtures.begin(), terrain.fixtures.end(),
                     [](const Fixture& fixture) { return fixture.kind == Fixture::Kind::bed; });
    if (bed == terrain.fixtures.end()) return;
    out.begin_compound().begin_compound("Sections").begin_compound(std::to_string(bed->at.y >> 4));
    out.write("Valid", true).begin_list("Records").begin_compound();
    out.write("pos", std::array{bed->at.x, bed->at.y, bed->at.z}).write("free_tickets", 1);
    out.write("type", "minecraft:home").end_compound().end_list().end_compound().end_compound();
    out.write("DataVersion", data_version).end_compound();
}

}  // namespace nbtflow::sample
