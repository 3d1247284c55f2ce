// Writes the files of the sample world that are not regions.
#include "documents.hpp"

namespace nbtflow::sample {

void write_player(Writer& out, const Player& player) {
    constexpr int chest_slot = 102;
    Dice dice{Topic::loot, player.uuid_ints[3], 0};
    out.begin_compound().write("Health", 20.0F).write("foodLevel", 20).write("playerGameType", 0);
    out.write("XpLevel", dice.between(5, 40)).write("Dimension", "minecraft:overworld");
    write_position(out, Terrain{Realm::overworld, player.chunk}.standing_at(0, 0));
    out.begin_list("Rotation").write(90.0F).write(0.0F).end_list().write("UUID", player.uuid_ints);
    out.begin_compound("abilities").write("mayfly", false).write("walkSpeed", 0.1F).end_compound();

    out.begin_list("Inventory");
    if (!player.hoards_elytras) write_named_sword(out, 0);
    write_supplies(out, 1, 3, dice);
    write_stack(out, chest_slot, player.hoards_elytras ? "elytra" : "iron_chestplate", 1);
    out.end_list().begin_list("EnderItems");
    if (player.hoards_elytras) write_box_of_elytras(out, 0, 27);
    out.end_list().write("DataVersion", data_version).end_compound();
}

void write_level(Writer& out) {
    const BlockPosition spawn = Terrain{Realm::overworld, {}}.standing_at(0, 0);
    out.begin_compound().begin_compound("Data").write("LevelName", "Generated sample world");
    out.write("Difficulty", std::int8_t{2}).write("GameType", 0).write("hardcore", false);
    out.write("allowCommands", false).write("raining", false).write("version", 19133);
    out.write("SpawnX", spawn.x).write("SpawnY", spawn.y).write("SpawnZ", spawn.z);
    out.write("Time", game_ticks).write("DayTime", std::int64_t{6000});
    out.write("LastPlayed", last_saved * 1000).begin_compound("GameRules");
    out.write("doDaylightCycle", "true").write("keepInventory", "false").end_compound();
    out.begin_compound("WorldGenSettings").write("seed", std::int64_t{20240901}).end_compound();
    out.begin_compound("Version").write("Snapshot", false).write("Series", "main");
    out.write("Id", data_version).write("Name", "1.21.1").end_compound();
    out.write("DataVersion", data_version).end_compound().end_compound();
}

void write_raids(Writer& out) {
    out.begin_compound().begin_compound("data").begin_list("Raids").end_list();
    out.write("NextAvailableID", 1).write("Tick", static_cast<std::int32_t>(game_ticks));
    out.end_compound().write("DataVersion", data_version).end_compound();
}

}  // namespace nbtflow::sample
