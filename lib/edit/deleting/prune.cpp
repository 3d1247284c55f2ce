// Finds the chunks to prune, spares those near a chunk that stays, and deletes the rest.
#include <nbtflow/jobs/region_jobs.hpp>

#include "edit/deleting/kept_chunks.hpp"
#include "edit/deleting/prune_choice.hpp"
#include "edit/deleting/terrain_regions.hpp"
#include "game/tables.hpp"
#include "io/safe_files.hpp"
#include "write/chunk_mask.hpp"
#include "write/region_patch.hpp"

#include <algorithm>
#include <deque>

namespace nbtflow {
namespace {

using detail::ChosenChunk;
using detail::ChunkMask;
using detail::DoubtfulChunks;
using detail::RegionPatch;
using detail::TerrainRegion;
using detail::WriteSession;

void require_header(const RegionReader& region) {
    if (!detail::has_cut_header(region)) return;
    throw Exception{
        Problem{.error = {Errc::bad_region},
                .message = "it ends within its header, so the terrain of this region is kept",
                .hint = "repair the world first",
                .file = region.path()}};
}

class Pruner {
public:
    Pruner(WriteSession& session, const std::string& world, DoubtfulChunks doubtful)
        : session_(session),
          doubtful_(doubtful),
          terrain_(detail::terrain_regions_of(session, world)) {
        for (auto& [place, region] : terrain_) {
            if (region.file != nullptr) by_path_[region.file->path] = &region;
        }
    }

    void find_matches(const detail::RowPlan& plan, detail::DeletionGuard& guard,
                      const InputOptions& options) {
        std::vector<InputFile> files;
        for (const InputFile& file : session_.files()) {
            const auto region = by_path_.find(file.path);
            if (region != by_path_.end() && detail::touches(options, region->second->position))
                files.push_back(file);
        }
        detail::Tally scan{options};
        choose_chunks(files, plan, doubtful_, guard, scan,
                      [&](std::string_view file, const ChosenChunk& chunk) {
                          TerrainRegion& region = *by_path_.at(file);
                          region.doomed.add(chunk.position);
                          region.chosen.push_back(chunk);
                      });
        chunks_met_ = scan.stats.chunks + scan.stats.failed_chunks;
        detail::Tally& tally = session_.tally();
        tally.add(scan.stats);
        tally.stats.errors += scan.stats.errors;
        tally.stats.warnings += scan.stats.warnings;
    }

    /// Entities and POI where there is no terrain, and no damaged header may have lost any.
    void find_orphans(const InputOptions& options) {
        for (auto& item : terrain_) {
            TerrainRegion& region = item.second;
            if (region.companions.empty() || !detail::touches(options, region.position)) continue;
            std::vector<ChunkPosition> found;
            const bool is_readable = session_.attempt([&] {
                for (const InputFile* const file : region.companions) {
                    const RegionReader reader{file->path};
                    for (const RegionEntry& entry : reader.entries()) {
                        if (detail::admits(options, entry.position, entry.saved_at))
                            found.push_back(entry.position);
                    }
                }
            });
            const ChunkMask staying = staying_in(region);
            for (const ChunkPosition chunk : found) {
                if (!staying.contains(chunk)) region.doomed.add(chunk);
            }
            if (!is_readable) region.doomed = {};
        }
    }

    void spare_kept(detail::KeptChunks& kept) {
        for (auto& [place, region] : terrain_)
            kept.spare(region.doomed, region.position, region.any_file().dimension);
        kept.check_unprotected();
        kept.check_any_kept();
    }

    /// What matched for a chunk that shares its sectors may have been another chunk's data. And
    /// terrain stays, and spares its neighbours, if its entities and POI cannot go with it.
    void spare_doubtful() {
        for (auto& item : terrain_) {
            TerrainRegion& region = item.second;
            if (region.doomed.is_empty() || region.file == nullptr) continue;
            const bool is_readable = session_.attempt([&] {
                const RegionReader reader{region.file->path};
                for (const RegionEntry& entry : reader.entries()) {
                    if (entry.shares_sectors) region.doomed.remove(entry.position);
                }
                if (doubtful_ == DoubtfulChunks::judged) return;
                for (const InputFile* const file : region.companions)
                    require_header(RegionReader{file->path});
            });
            if (!is_readable) region.doomed = {};
        }
    }

    /// A box also covers the same place in the Nether, and in a copy beside the world.
    void doubt_several_dimensions() {
        const std::string* first = nullptr;
        for (const auto& [place, region] : terrain_) {
            const std::string& folder = std::get<0>(place);
            if (region.doomed.is_empty()) continue;
            if (first == nullptr) first = &folder;
            if (folder == *first) continue;
            return session_.doubt(
                {.message = std::string{"--all would delete chunks both in "}
                                .append(*first)
                                .append(" and in ")
                                .append(folder),
                 .hint = "name one world, and choose one dimension with --dimension"});
        }
    }

    void spare_neighbours(std::uint32_t radius) {
        if (radius == 0) return;
        for (auto& [place, region] : terrain_) region.staying = staying_in(region);
        const std::int64_t reach = (std::int64_t{radius} + 31) / 32;
        for (auto& [place, region] : terrain_) {
            const auto& [folder, x, z] = place;
            auto other = terrain_.lower_bound({folder, x - reach, z - reach});
            while (other != terrain_.end() && !region.doomed.is_empty()) {
                const auto& [other_folder, other_x, other_z] = other->first;
                if (other_folder != folder || other_x > x + reach) break;
                // The regions are sorted by x and then z, so those out of reach in z are jumped
                // over.
                if (other_z < z - reach) {
                    other = terrain_.lower_bound({folder, other_x, z - reach});
                } else if (other_z > z + reach) {
                    other = terrain_.lower_bound({folder, other_x + 1, z - reach});
                } else {
                    region.doomed.remove_near(other->second.staying, 32 * (other_x - x),
                                              32 * (other_z - z), radius);
                    ++other;
                }
            }
        }
    }

    [[nodiscard]] PruneStakes stakes() const {
        PruneStakes stakes{.total_chunks = chunks_met_};
        for (const auto& [place, region] : terrain_) {
            for (const ChosenChunk& chunk : region.chosen) {
                if (!region.doomed.contains(chunk.position)) continue;
                ++stakes.chunks;
                stakes.finished += chunk.is_finished ? 1 : 0;
                stakes.with_block_entities += chunk.has_block_entities ? 1 : 0;
                stakes.inhabited_ticks += std::min(chunk.inhabited_ticks, ~stakes.inhabited_ticks);
                stakes.most_inhabited_ticks =
                    std::max(stakes.most_inhabited_ticks, chunk.inhabited_ticks);
            }
        }
        return stakes;
    }

    void delete_doomed() {
        const auto is_due = [](const auto& item) { return !item.second.doomed.is_empty(); };
        const auto total =
            static_cast<std::uint64_t>(std::count_if(terrain_.begin(), terrain_.end(), is_due));
        ScanStats progress{.total_file_bytes = total};
        for (const auto& item : terrain_) {
            if (!is_due(item) || session_.tally().has_ended()) continue;
            session_.attempt([&] { delete_in(item.second); });
            ++progress.done_file_bytes;
            if (session_.options().on_progress) session_.options().on_progress(progress);
        }
    }

private:
    [[nodiscard]] ChunkMask staying_in(const TerrainRegion& region) const {
        detail::check_cancel(session_.options());
        ChunkMask staying;
        if (region.file == nullptr) return staying;
        try {
            const RegionReader reader{region.file->path};
            if (doubtful_ == DoubtfulChunks::spared) staying = detail::unlisted_chunks(reader);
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
    void delete_in(const TerrainRegion& region) {
        std::vector<const InputFile*> files = region.companions;
        if (region.file != nullptr) files.push_back(region.file);
        ChunkMask has_terrain;
        for (const ChosenChunk& chunk : region.chosen) has_terrain.add(chunk.position);

        std::deque<RegionPatch> patches;
        ChunkMask counted;
        for (const InputFile* const file : files) {
            RegionPatch& patch = patches.emplace_back(session_, *file);
            std::uint64_t chunks = 0;
            for (const RegionEntry& entry : patch.region().entries()) {
                if (!region.doomed.contains(entry.position)) continue;
                patch.remove(entry.position);
                // A chunk counts once: with its terrain, if it has any.
                if (file != region.file && has_terrain.contains(entry.position)) continue;
                session_.announce(
                    *file, entry.position,
                    file == region.file ? "deleted" : "deleted, as it has no terrain");
                chunks += counted.contains(entry.position) ? 0 : 1;
                counted.add(entry.position);
            }
            if (patch.changed.chunks == 0) {
                patches.pop_back();
                continue;
            }
            patch.prepare();
            patch.changed = {.documents = chunks, .chunks = chunks};
        }
        for (RegionPatch& patch : patches) patch.commit();
    }

    WriteSession& session_;
    DoubtfulChunks doubtful_;
    std::uint64_t chunks_met_ = 0;
    detail::TerrainRegions terrain_;
    std::map<std::string_view, TerrainRegion*> by_path_;
};

}  // namespace

RewriteStats prune(const PruneRule& rule, const std::string& world, const InputOptions& options,
                   const Destination& destination) {
    if (rule.where.empty() && !rule.all) {
        throw Exception{Errc::usage, "prune needs a condition",
                        "give --where, or --all for every chunk of a box, selection or dimension"};
    }
    if (!rule.where.empty() && rule.all)
        throw Exception{Errc::usage, "--all is in place of --where", "leave out one of them"};
    const detail::RowPlan plan{detail::chunks_table().shape, {.where = rule.where}};
    if (options.chunk) throw Exception{Errc::usage, "prune takes a box, not one chunk"};
    if (world == "-" || (detail::path_exists(world) && !detail::path_exists(world + "/"))) {
        detail::refuse_part_of_world(world);
    }
    // What the options leave out stays, and so spares its neighbours: every region must be known.
    InputOptions whole = options;
    whole.parts = {WorldPart::region, WorldPart::entities, WorldPart::poi};
    whole.box.reset();
    if (options.selection) whole.selection = detail::selection_of_everything();
    WriteSession session{{world}, whole, destination};
    detail::DeletionGuard guard{session, plan};
    guard.check_request();
    if (rule.all && !detail::wants_only_chunks(options) && rule.keep.empty() &&
        rule.keep_boxes.empty() && !session.files().empty()) {
        session.doubt({.message = "--all without an area would delete every chunk of the world",
                       .hint = "choose with --dimension, --box or --selection"});
    }
    detail::KeptChunks kept{session, rule, options};

    InputOptions chosen = options;
    chosen.quick = false;
    Pruner pruner{session, world,
                  destination.unchecked ? DoubtfulChunks::judged : DoubtfulChunks::spared};
    pruner.find_matches(plan, guard, chosen);
    guard.check_choice();
    if (rule.all) pruner.find_orphans(chosen);
    pruner.spare_kept(kept);
    if (rule.all) pruner.doubt_several_dimensions();
    pruner.spare_doubtful();
    pruner.spare_neighbours(rule.keep_radius);
    if (rule.on_decided && !session.tally().has_ended()) rule.on_decided(pruner.stakes());
    pruner.delete_doomed();
    return session.finish();
}

}  // namespace nbtflow
