// Compares the chosen regions with the backup's, settles every doubt, and then writes.
#include <nbtflow/jobs/restore.hpp>

#include "amend/restoring/doubled_entities.hpp"
#include "amend/restoring/region_restore.hpp"
#include "io/paths.hpp"
#include "world/ordered_work.hpp"

#include <algorithm>

namespace nbtflow {
namespace detail {
namespace {

class Restorer {
public:
    Restorer(WriteSession& session, BackupMatch& match, const InputOptions& chosen)
        : session_(session), match_(match), chosen_(chosen), stats_{.dimension = match.world.id} {}

    RestoreStats run() {
        compare(chosen_regions());
        if (!session_.tally().has_ended()) {
            check_findings();
            stats_.doubled_entities =
                warn_of_doubled_entities(session_, match_.world, plans_, std::move(returning_));
        }
        for (std::size_t done = 0; done < plans_.size() && !session_.tally().has_ended(); ++done) {
            session_.attempt([&] { restore_region(session_, match_, plans_[done], stats_); });
            show_progress(done + 1, plans_.size());
        }
        stats_.written = session_.finish();
        return stats_;
    }

private:
    /// Those of either side.
    [[nodiscard]] std::vector<RegionPosition> chosen_regions() const {
        std::vector<RegionPosition> regions;
        for (const DimensionFiles* const side : {&match_.backup, &match_.world}) {
            for (const auto& [place, files] : side->regions) {
                const RegionPosition region{place.first, place.second};
                const bool is_new =
                    side == &match_.backup || !match_.backup.regions.contains(place);
                if (is_new && touches(chosen_, region)) regions.push_back(region);
            }
        }
        std::ranges::sort(regions, {}, [](RegionPosition one) { return std::pair{one.x, one.z}; });
        return regions;
    }

    void compare(const std::vector<RegionPosition>& regions) {
        const std::size_t threads = thread_count(chosen_);
        std::size_t begun = 0;
        OrderedWork::run(threads, 2 * threads, [&]() -> OrderedWork::Task {
            if (begun == regions.size()) return {};
            return [&, index = begun++](OrderedWork::Turn& /*turn*/) -> OrderedWork::Output {
                return [&, index, result = plan_region(match_, regions[index], chosen_)] {
                    take(result.first, result.second);
                    show_progress(index + 1, regions.size());
                    return session_.tally().has_ended() ? Flow::stop : Flow::proceed;
                };
            };
        });
    }

    void take(const RegionPlan& plan, const RegionFindings& findings) {
        for (const Problem& problem : findings.problems) session_.tally().report(problem);
        if (!plan.changed.is_empty()) plans_.push_back(plan);
        stats_.unchanged += findings.unchanged;
        newest_ = std::max(newest_, findings.newest);
        drops_entity_chunks_ |= findings.drops_entity_chunks;
        returning_.all.insert(returning_.all.end(), findings.returning.begin(),
                              findings.returning.end());
        returning_.are_old |= findings.has_old_entities;
    }

    void check_findings() {
        match_.doubt_newer_chunks(newest_);
        for (const RegionPlan& plan : plans_) {
            const RegionFiles theirs = match_.backup.at(plan.position);
            if (theirs[terrain_part] != nullptr || theirs == RegionFiles{} ||
                plan.parts[terrain_part].deleted.is_empty())
                continue;
            session_.doubt({.message = "the backup has entities or POI of this region but not its "
                                       "terrain, so the world's would be deleted",
                            .hint = "name a backup of the whole world",
                            .file = match_.backup.path_of(plan.position, terrain_part)});
        }
        if (!drops_entity_chunks_ || path_exists(join_path(match_.backup.folder, "entities")))
            return;
        session_.doubt({.message = "the backup has no entities/ folder, though its game kept "
                                   "entities there, so the area would lose all of them",
                        .hint = "name a backup of the whole world",
                        .file = match_.backup.folder});
    }

    void show_progress(std::size_t done, std::size_t total) const {
        if (chosen_.on_progress)
            chosen_.on_progress({.done_file_bytes = done, .total_file_bytes = total});
    }

    WriteSession& session_;
    BackupMatch& match_;
    const InputOptions& chosen_;
    RestoreStats stats_;
    /// Of the regions that change, sorted by x and then z.
    std::vector<RegionPlan> plans_;
    std::int64_t newest_ = 0;
    bool drops_entity_chunks_ = false;
    ReturningEntities returning_;
};

}  // namespace
}  // namespace detail

RestoreStats restore(const std::string& backup, const std::string& world,
                     const InputOptions& options, const Destination& destination) {
    if (!options.box && !options.selection && options.dimension.empty()) {
        throw Exception{
            Errc::usage, "restore needs an area",
            "give --box X1,Z1,X2,Z2 or --selection FILE, or --dimension ID for all of one"};
    }
    if (options.chunk || options.since || !options.parts.empty() || !options.player.empty()) {
        throw Exception{Errc::usage,
                        "restore takes whole chunks, by a box, a selection or a dimension"};
    }
    // The world may lack the area, or the whole dimension, and its entities may be anywhere.
    InputOptions whole = options;
    whole.box.reset();
    whole.selection.reset();
    // A mod's dimension that is known only by its folder is listed only if it is asked for.
    if (!detail::path_exists(detail::join_path(world, options.dimension + "/region")))
        whole.dimension.clear();
    detail::WriteSession session{{world}, whole, destination};
    if (session.files().empty()) return {session.finish()};

    const bool means_overworld = options.dimension.empty() && options.selection;
    detail::BackupMatch match{session, world, backup,
                              means_overworld ? "minecraft:overworld" : options.dimension};
    return detail::Restorer{session, match, options}.run();
}

}  // namespace nbtflow
