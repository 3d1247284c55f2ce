// Joins the returning entities with the rows of `list entities`.
#include "amend/restoring/doubled_entities.hpp"

#include "io/paths.hpp"
#include "world/chunk_identity.hpp"

#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/rows.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool is_restored(std::span<const RegionPlan> plans, ChunkPosition chunk) {
    const auto key = [](RegionPosition region) { return std::pair{region.x, region.z}; };
    const RegionPosition region = RegionPosition::of(chunk);
    const auto plan = std::ranges::lower_bound(
        plans, key(region), {}, [&](const RegionPlan& one) { return key(one.position); });
    return plan != plans.end() && plan->position == region && plan->changed.contains(chunk);
}

/// Bukkit keeps the other dimensions of `world` in `world_nether` and `world_the_end`.
std::string_view main_world_of(std::string_view world) {
    for (const std::string_view ending : {"_nether", "_the_end"}) {
        if (world.ends_with(ending)) return world.substr(0, world.size() - ending.size());
    }
    return world;
}

std::string text_in(const CellView& cell) {
    return cell.tag() == Tag::string ? cell.scalar().string().str() : "";
}

}  // namespace

std::uint64_t warn_of_doubled_entities(WriteSession& session, const DimensionFiles& world,
                                       std::span<const RegionPlan> plans,
                                       ReturningEntities returning) {
    constexpr std::uint64_t most_named = 10;
    const bool reads_terrain = returning.are_old || !world.has_part(entities_part);
    std::vector<InputFile> files;
    for (const InputFile& file : session.files()) {
        const bool is_ours = main_world_of(file.world) == main_world_of(world.world);
        if (is_ours && (file.part == WorldPart::entities || file.part == WorldPart::players ||
                        name_of(file.path) == "level.dat" ||
                        (file.part == WorldPart::region && reads_terrain)))
            files.push_back(file);
    }
    if (returning.all.empty() || files.empty()) return 0;
    std::ranges::sort(returning.all, {}, &ReturningEntity::uuid);
    std::vector<bool> is_doubled(returning.all.size());
    std::uint64_t doubled = 0;

    // Damage outside the area is none of this job's business.
    InputOptions options = session.options();
    options.on_problem = [](const Problem& /*problem*/) {};
    options.strict = false;
    const Rows rows{list_table("entities"), {.columns = {"file,chunk_x,chunk_z,id,uuid"}}};
    rows.read(files, options, [&](const RowBatch& batch) {
        for (std::size_t index = 0; index < batch.size(); ++index) {
            const auto row = batch[index];
            const std::string spelling = text_in(row[4]);
            const std::optional<Uuid> uuid = parse_uuid(spelling);
            if (!uuid) continue;
            const auto twin =
                std::ranges::lower_bound(returning.all, *uuid, {}, &ReturningEntity::uuid);
            if (twin == returning.all.end() || twin->uuid != *uuid) continue;
            const std::string file = text_in(row[0]);
            std::optional<ChunkPosition> chunk;
            if (is_integer(row[1].tag())) {
                chunk = {static_cast<std::int32_t>(row[1].scalar().integer()),
                         static_cast<std::int32_t>(row[2].scalar().integer())};
            }
            if (chunk && folder_of(folder_of(file)) == world.folder && is_restored(plans, *chunk))
                continue;
            auto is_known = is_doubled[static_cast<std::size_t>(twin - returning.all.begin())];
            if (is_known) continue;
            is_known = true;
            if (++doubled > most_named) continue;
            session.tally().report(
                {.severity = Severity::warning,
                 .message = text_in(row[3])
                                .append(" ")
                                .append(spelling)
                                .append(" is here now, and also comes back in chunk ")
                                .append(spelled(twin->chunk)),
                 .file = file,
                 .chunk = chunk});
        }
        return Flow::proceed;
    });
    if (doubled == 0) return 0;
    session.tally().report({.severity = Severity::warning,
                            .message = std::to_string(doubled) +
                                       (doubled == 1 ? " entity" : " entities") +
                                       " would exist twice, with all that they carry",
                            .hint = "widen the area, or first run `nbtflow delete entities WORLD "
                                    "--where 'uuid == UUID'`"});
    return doubled;
}

}  // namespace nbtflow::detail
