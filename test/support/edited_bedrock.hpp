// A small Bedrock world to edit, and what a log in it says.
#pragma once

#include "bedrock_values.hpp"
#include "small_world.hpp"

namespace nbtflow::test {

/// The values of keys. An unset one is a deletion.
using KeyValues = std::map<std::string, std::optional<std::string>>;

inline std::string entity_text(int id, const std::string& name, int health) {
    return "{identifier:" + name + ",UniqueID:" + std::to_string(id) +
           "L,Health:" + std::to_string(health) +
           "s,internalComponents:{EntityStorageKeyComponent:{StorageKey:k" + name + "}}}";
}

inline std::string actor_key_of(std::uint64_t id) { return "actorprefix" + little(id, 8); }

/// Its table is 000010.ldb. Its log, 000011.log, has taken the sequence numbers 2 and 3.
struct EditedBedrock {
    const std::string home = chunk_place(1, -2);
    /// As before 1.18.30, it has its entities under a key of its own.
    const std::string nether = chunk_place(1, -2, 1);
    const std::string chest = bedrock_nbt("{id:Chest,Items:[{Name:coal}]}");
    const std::string sign = bedrock_nbt("{id:Sign,Text:Home}");

    const std::vector<Write> in_table{
        chunk_key(home, 44, "\x28"),
        subchunk_key(home, 0, subchunk_of_one_block(0, "minecraft:stone")),
        chunk_key(home, 49, chest + sign),
        chunk_key(home, 54, little(2, 4)),
        // No actor has the id 9.
        {"digp" + home, little(7, 8) + little(9, 8) + little(8, 8)},
        actor_record(7, entity_text(-1, "cow", 10)),
        actor_record(8, entity_text(-2, "pig", 5)),
        chunk_key(nether, 44, "\x28"),
        chunk_key(
            nether, 50,
            bedrock_nbt(entity_text(-3, "ghast", 6)) + bedrock_nbt(entity_text(-4, "pig", 7))),
        {"~local_player", bedrock_nbt("{Health:1s,Pos:[0f,0f,0f]}")},
        {"scoreboard", bedrock_nbt("{Entries:[]}")}};
    const std::vector<Write> in_log{{"map_7", bedrock_nbt("{scale:1b}")},
                                    {"~local_player", bedrock_nbt("{Health:2s,Pos:[0f,0f,0f]}")}};

    /// By their paths, which start with `world`.
    [[nodiscard]] Snapshot files(const std::string& world) const {
        DatabaseFiles made;
        made.add_table(1, in_table, {.block_bytes = 1, .type = 0});
        made.add_log({in_log});
        const std::string level = bedrock_nbt("{LevelName:Home}");
        Snapshot all{{world + "/level.dat", little(10, 4) + little(level.size(), 4) + level}};
        const std::string folder = world + "/db/";
        for (const auto& [name, content] : made.finish()) all[folder + name] = content;
        return all;
    }

    std::string write(const Scratch& scratch, const std::string& world) const {
        for (const auto& [path, content] : files(world)) scratch.write(path, content);
        return scratch.path(world);
    }
};

/// A log of one batch with just these writes.
inline std::string log_of(std::uint64_t sequence, const KeyValues& values) {
    std::vector<Write> writes;
    for (const auto& [key, value] : values) writes.push_back({key, value});
    return framed_log({batch_of(sequence, writes)});
}

}  // namespace nbtflow::test
