// Finds the chunks to prune, spares those near a chunk that stays, and deletes the rest.
#include <nbtflow/jobs/region_jobs.hpp>

#include "io/safe_files.hpp"
#include "jobs/chunk_mask.hpp"
#include "jobs/region_patch.hpp"
#include "world/folder_layout.hpp"

#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/rows.hpp>

#include <algorithm>
#include <deque>
#include <tuple>

namespace nbtflow {
namespace {

using detail::ChunkMask;
using detail::RegionPatch;
using detail::WriteSession;

struct TerrainRegion {
    const InputFile* file = nullptr;
    ChunkMask doomed{};
    ChunkMask staying{};
};

class Pruner {
public:
    Pruner(WriteSession& session, const std::string& world) : session_(session) {
        for (const InputFile& file : session.files()) {
            if (file.kind != FileKind::region) continue;
            const std::string folder = detail::folder_of(file.path);
            if (file.part != WorldPart::none &&
                detail::real_path(folder) == detail::real_path(world)) {
                refuse_part_of_world(world);
            }
            const std::optional<RegionPosition> position = RegionPosition::from_name(file.path);
            if (file.part == WorldPart::entities || file.part == WorldPart::poi) {
                if (position)
                    companions_.emplace(place_of(detail::folder_of(folder), *position), &file);
            } else if (position) {
                const auto added =
                    terrain_.emplace(place_of(folder, *position), TerrainRegion{&file});
                by_path_[file.path] = &added->second;
            } else {
                session.tally().report({.severity = Severity::warning,
                                        .message = "passed over, as its name gives no position",
                                        .file = file.path});
            }
        }
    }

    [[noreturn]] static void refuse_part_of_world(const std::string& world) {
        throw Exception{Problem{
            .error = {Errc::usage},
            .message = "prune needs a whole world, to keep terrain, entities and POI in step",
            .hint = "name the world's folder, and narrow it with --dimension or --box",
            .file = world}};
    }

    void find_matches(const Rows& rows, const InputOptions& options) {
        std::vector<InputFile> files;
        for (const InputFile& file : session_.files()) {
            if (by_path_.contains(file.path)) files.push_back(file);
        }
        const auto take = [&](const RowBatch& batch) {
            for (std::size_t at = 0; at < batch.size(); ++at) {
                const std::span<const CellView> row = batch[at];
                const auto coordinate = [&](std::size_t column) {
                    return static_cast<std::int32_t>(row[column].scalar().integer());
                };
                by_path_.at(row[0].scalar().string().bytes())
                    ->doomed.add({coordinate(2), coordinate(3)});
            }
            return Flow::proceed;
        };
        const ScanStats scan = rows.read(std::move(files), options, take).scan;
        detail::Tally& tally = session_.tally();
        tally.add(scan);
        tally.stats.errors += scan.errors;
        tally.stats.warnings += scan.warnings;
    }

    /// What matched for a chunk that shares its sectors may have been another chunk's data.
    void spare_doubtful() {
        for (auto& item : terrain_) {
            TerrainRegion& region = item.second;
            if (region.doomed.is_empty()) continue;
            session_.attempt([&] {
                const RegionReader reader{region.file->path};
                for (const RegionEntry& entry : reader.entries()) {
                    if (entry.shares_sectors) region.doomed.remove(entry.position);
                }
            });
        }
    }

    void spare_neighbours(std::uint32_t radius) {
        if (radius == 0) return;
        for (auto& [place, region] : terrain_) region.staying = staying_in(region);
        const std::int64_t reach = radius / 32 + 1;
        for (auto& [place, region] : terrain_) {
            const auto& [folder, x, z] = place;
            auto other = terrain_.lower_bound({folder, x - reach, z - reach});
            const auto end = terrain_.upper_bound({folder, x + reach, z + reach});
            for (; other != end && !region.doomed.is_empty(); ++other) {
                const auto& [same_folder, other_x, other_z] = other->first;
                if (std::abs(other_z - z) > reach) continue;
                region.doomed.remove_near(other->second.staying, 32 * (other_x - x),
                                          32 * (other_z - z), radius);
            }
        }
    }

    void delete_doomed() {
        const auto is_due = [](const auto& item) { return !item.second.doomed.is_empty(); };
        const auto total =
            static_cast<std::uint64_t>(std::count_if(terrain_.begin(), terrain_.end(), is_due));
        ScanStats progress{.total_file_bytes = total};
        for (const auto& item : terrain_) {
            if (!is_due(item) || session_.tally().has_ended()) continue;
            session_.attempt([&] { delete_in(item.first, item.second); });
            ++progress.done_file_bytes;
            if (session_.options().on_progress) session_.options().on_progress(progress);
        }
    }

private:
    /// A folder, and a region's x and z.
    using Place = std::tuple<std::string, std::int64_t, std::int64_t>;

    static Place place_of(const std::string& folder, RegionPosition position) {
        return {folder, position.x, position.z};
    }

    [[nodiscard]] ChunkMask staying_in(const TerrainRegion& region) const {
        detail::check_cancel(session_.options());
        ChunkMask staying;
        try {
            const RegionReader reader{region.file->path};
            for (const RegionEntry& entry : reader.entries()) {
                if (!region.doomed.contains(entry.position)) staying.add(entry.position);
            }
        } catch (const Exception&) {
            return ChunkMask::full();  // Any of its chunks may exist.
        }
        return staying;
    }

    /// All files are ready before the first is replaced. Terrain goes last: after a kill it still
    /// matches, so a rerun finishes the job.
    void delete_in(const Place& place, const TerrainRegion& region) {
        std::vector<const InputFile*> files;
        if (region.file->part == WorldPart::region) {
            Place around = place;
            std::get<0>(around) = detail::folder_of(std::get<0>(place));
            const auto range = companions_.equal_range(around);
            for (auto at = range.first; at != range.second; ++at) {
                if (name_of(*at->second) == name_of(*region.file)) files.push_back(at->second);
            }
        }
        files.push_back(region.file);

        std::deque<RegionPatch> patches;
        for (const InputFile* const file : files) {
            RegionPatch& patch = patches.emplace_back(session_, *file);
            for (const RegionEntry& entry : patch.region().entries()) {
                if (!region.doomed.contains(entry.position)) continue;
                patch.remove(entry.position);
                if (file == region.file) session_.announce(*file, entry.position, "deleted");
            }
            if (patch.changed.chunks == 0) {
                patches.pop_back();
                continue;
            }
            patch.prepare();
            if (file != region.file) patch.changed = {};  // A chunk counts once.
        }
        for (RegionPatch& patch : patches) patch.commit();
    }

    static std::string_view name_of(const InputFile& file) {
        return std::string_view{file.path}.substr(file.path.rfind('/') + 1);
    }

    WriteSession& session_;
    std::multimap<Place, TerrainRegion> terrain_;
    std::multimap<Place, const InputFile*> companions_;
    std::map<std::string_view, TerrainRegion*> by_path_;
};

}  // namespace

RewriteStats prune(const PruneRule& rule, const std::string& world, const InputOptions& options,
                   const Destination& destination) {
    if (rule.where.empty()) throw Exception{Errc::usage, "prune needs a condition"};
    const Rows rows{list_table("chunks"), {.where = rule.where}};
    if (options.chunk) throw Exception{Errc::usage, "prune takes a box, not one chunk"};
    if (world == "-" || (detail::path_exists(world) && !detail::path_exists(world + "/"))) {
        Pruner::refuse_part_of_world(world);
    }
    // What the options leave out stays, and so spares its neighbours: every region must be known.
    InputOptions whole = options;
    whole.parts = {WorldPart::region, WorldPart::entities, WorldPart::poi};
    whole.box.reset();
    WriteSession session{{world}, whole, destination};

    InputOptions chosen = options;
    chosen.quick = false;
    Pruner pruner{session, world};
    pruner.find_matches(rows, chosen);
    pruner.spare_doubtful();
    pruner.spare_neighbours(rule.keep_radius);
    pruner.delete_doomed();
    return session.finish();
}

}  // namespace nbtflow
