// Small worlds of three eras, and what a prune would delete of them.
#pragma once

#include "support/game_support.hpp"
#include "support/small_world.hpp"

#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::test {

enum class Era : std::uint8_t { v1_12, v1_15, v1_20 };

/// A chunk at x,0, with one block entity unless `holds` is empty.
inline std::string era_chunk(Era era, int x, bool is_finished, int ticks,
                             const std::string& holds = {}) {
    const std::string common =
        "xPos:" + std::to_string(x) + ",zPos:0,InhabitedTime:" + std::to_string(ticks) + "L,";
    const std::string list =
        holds.empty() ? "[]"
                      : "[{id:'minecraft:" + holds + (holds == "chest" ? "',Items:[{}]}]" : "'}]");
    if (era == Era::v1_20) {
        return "{Status:'minecraft:" + std::string{is_finished ? "full" : "carvers"} + "'," +
               common + "block_entities:" + list + ",DataVersion:3837}";
    }
    if (era == Era::v1_15) {
        return "{Level:{" + common + "Status:" + (is_finished ? "full" : "carvers") +
               ",TileEntities:" + list + "},DataVersion:2230}";
    }
    return "{Level:{" + common + "TerrainPopulated:" + (is_finished ? "1b" : "0b") +
           ",TileEntities:" + list + "},DataVersion:1343}";
}

/// 0 is lived in and has a chest, 1 has a sign, 2 is finished and bare, and 3 is unfinished.
inline std::vector<std::string> era_chunks(Era era) {
    return {era_chunk(era, 0, true, 90000, "chest"), era_chunk(era, 1, true, 100, "sign"),
            era_chunk(era, 2, true, 0), era_chunk(era, 3, false, 0)};
}

/// The x of each chunk that a dry run would delete, as "1 2 ", or "refused: " and the reason.
inline std::string pruned(const std::string& world, const PruneRule& rule, bool unchecked = false) {
    std::string text;
    const Destination dry_run{
        .on_change =
            [&](const Change& change) {
                (text += std::to_string(change.chunk.value_or(ChunkPosition{}).x)) += ' ';
            },
        .unchecked = unchecked};
    try {
        prune(rule, world, {.threads = 1, .on_problem = [](const Problem&) {}}, dry_run);
    } catch (const Exception& refusal) {
        BOOST_TEST(refusal.error().code == Errc::usage);
        BOOST_TEST(text == "");
        return "refused: " + refusal.problem().describe();
    }
    return text;
}

}  // namespace nbtflow::test
