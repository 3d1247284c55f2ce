// The passes of a replacement: one that only looks, where there is a doubt; then POI; then terrain.
#include <nbtflow/jobs/replace_cells.hpp>

#include "amend/cells/cell_doubts.hpp"
#include "amend/cells/cell_workers.hpp"
#include "amend/guard_rows.hpp"
#include "damage/game_version.hpp"
#include "io/safe_files.hpp"
#include "world/folder_layout.hpp"
#include "write/rewrite_pass.hpp"

#include <algorithm>
#include <deque>

namespace nbtflow {
namespace detail {
namespace {

class CellSurveyor final : public DocumentVisitor {
public:
    explicit CellSurveyor(TerrainWorker& worker) noexcept : worker_(worker) {}

    void visit(const Document& document) override { (void)worker_.choose(document); }

private:
    TerrainWorker& worker_;
};

/// The POI beside an input that is a dimension's `region/`, or a file in it.
std::optional<std::string> poi_beside(const std::string& input) {
    const bool is_folder = status_of(input).kind == EntryKind::folder;
    const std::string folder = is_folder ? without_closing_slashes(input) : folder_of(input);
    if (role_of_folder(folder).part != WorldPart::region) return std::nullopt;
    std::string poi = name_of(folder) == "region"
                          ? folder.substr(0, folder.size() - name_of(folder).size()) + "poi"
                          : join_path(folder, "../poi");
    if (!is_folder) poi = join_path(poi, name_of(input));
    const bool has_any = path_exists(poi) && (!is_folder || !names_in_folder(poi).empty());
    return has_any ? std::optional{poi} : std::nullopt;
}

/// POI must change with its terrain, also where only that was named.
std::vector<std::string> inputs_with_poi(const std::vector<std::string>& inputs,
                                         const InputOptions& options, WriteMode mode) {
    std::vector<std::string> all = inputs;
    for (const std::string& input : inputs) {
        std::optional<std::string> poi = poi_beside(input);
        if (poi && mode != WriteMode::copy) all.push_back(*poi);
        if (!poi || mode != WriteMode::copy || !options.on_problem) continue;
        options.on_problem({.severity = Severity::note,
                            .message = "these points of interest are not part of the copy, and "
                                       "may name blocks that are gone from it",
                            .hint = "copy the whole world, or use --in-place",
                            .file = std::move(*poi)});
    }
    return all;
}

class CellReplacer {
public:
    CellReplacer(const CellRequest& request, const std::vector<std::string>& inputs,
                 WriteSession& session, GameRun& game, bool describes)
        : request_(request),
          session_(session),
          job_{.request = request, .inputs = inputs, .game = game, .describes = describes} {
        sort_files();
    }

    CellReplacementStats run() {
        look_before_writing();
        CellReplacementStats stats;
        // POI goes first: if the terrain then stays, the game finds the lost records again.
        std::deque<PoiWorker> poi_workers;
        run_rewrite_pass(session_, poi_,
                         [&]() -> Rewriter { return std::ref(poi_workers.emplace_back(job_)); });
        for (const PoiWorker& worker : poi_workers) stats.points_of_interest += worker.removed;

        std::deque<TerrainWorker> workers;
        if (!session_.tally().has_ended()) {
            run_rewrite_pass(session_, terrain_,
                             [&]() -> Rewriter { return std::ref(workers.emplace_back(job_)); });
        }
        sum_up(workers, stats);
        stats.written = session_.finish();
        return stats;
    }

private:
    void sort_files() {
        // Files belong together if they have one name, in folders of one dimension.
        const auto place_of = [](const InputFile& file) {
            const std::string path = plain_path(file.path);
            return std::pair{folder_of(folder_of(path)), name_of(path)};
        };
        std::map<std::pair<std::string, std::string>, std::string_view> regions;
        for (const InputFile& file : session_.files()) {
            if (is_database(file)) refuse_bedrock(file);
            if (file.part == WorldPart::poi) continue;
            terrain_.push_back(file);
            if (file.part == WorldPart::region) regions.emplace(place_of(file), file.path);
            if (file.world.empty() ||
                !level_files_.insert(join_path(file.world, "level.dat")).second)
                continue;
            if (const DataVersion version = GameVersion{file.path}.of_world())
                job_.versions.emplace(file.world, *version);
        }
        for (const InputFile& file : session_.files()) {
            if (file.part != WorldPart::poi || !request_.is_blocks()) continue;
            const auto region = regions.find(place_of(file));
            if (region == regions.end()) continue;
            job_.terrain_of.emplace(file.path, region->second);
            poi_.push_back(file);
        }
    }

    [[noreturn]] void refuse_bedrock(const InputFile& file) const {
        throw Exception{Problem{
            .error = {Errc::unsupported},
            .message = "the " + request_.noun() + "s of a Bedrock Edition world cannot be replaced",
            .hint = "the game's own /fill replaces blocks",
            .file = file.world.empty() ? file.path : file.world}};
    }

    void look_before_writing() {
        if (takes_every_block(request_) && !names_a_place(session_.options())) {
            session_.doubt({.message = "without a condition, every block of the input would be " +
                                       request_.to.text,
                            .hint = "choose some with --box or --where"});
        }
        if (std::optional<Problem> doubt = doubt_of_properties(request_))
            session_.doubt(std::move(*doubt));
        DeletionGuard guard{session_, request_.plan};
        const bool has_guard = guard.may_doubt();
        if (has_guard) guard.check_request();
        if (!has_guard && is_new_id_listed(request_)) return;

        std::deque<TerrainWorker> workers;
        scan_before_writing(session_, [&] {
            return std::make_unique<CellSurveyor>(
                workers.emplace_back(job_, has_guard ? &guard.make_evidence() : nullptr));
        });
        if (has_guard) guard.check_choice();

        CellsSeen seen;
        for (const TerrainWorker& worker : workers) seen.add(worker.chooser.seen());
        std::optional<Problem> doubt = doubt_of_new_id(request_, seen, level_files_);
        if (!doubt) return;
        doubt->severity == Severity::warning ? session_.tally().report(std::move(*doubt))
                                             : session_.doubt(std::move(*doubt));
    }

    void sum_up(std::deque<TerrainWorker>& workers, CellReplacementStats& stats) {
        CellsSeen seen;
        QueryRemarks remarks;
        std::map<std::string, LeftAlone> left_alone;
        std::uint64_t with_old_light = 0;
        for (TerrainWorker& worker : workers) {
            seen.add(worker.chooser.seen());
            remarks.add(worker.chooser.take_remarks());
            for (const auto& [cause, chunks] : worker.left_alone) left_alone[cause].add(chunks);
            stats.block_entities += worker.block_entities;
            with_old_light += worker.chunks_with_old_light;
        }
        stats.matched = seen.chosen;

        Tally& tally = session_.tally();
        for (auto& [cause, chunks] : left_alone) {
            const std::string others = std::to_string(chunks.chunks - 1);
            chunks.problem.message.insert(0, chunks.chunks == 1
                                                 ? "left alone, as "
                                                 : "left alone, with " + others + " more, as ");
            tally.report(std::move(chunks.problem));
        }
        tally.stats.warnings += job_.game.rosters.report();
        remarks.report(request_.plan, session_.options().on_problem);
        // Only a pattern leaves the choice among ids to the conditions.
        if (request_.from.is_pattern() && !seen.ids.all().empty()) {
            note_unmatched_ids(request_.plan, with_modern_names(seen.ids, request_),
                               request_.noun(), [&](const Problem& note) { tally.report(note); });
        }
        if (seen.chosen == 0 && (!seen.ids.all().empty() || tally.stats.errors == 0))
            tally.report(note_of_no_match(request_, seen));
        if (!seen.loses_properties.empty() && left_alone.empty()) {
            tally.report({.severity = Severity::note,
                          .message = "the properties of " + seen.loses_properties +
                                     ", such as the way it faces, are not passed on",
                          .hint = "--keep-properties gives them to the new block"});
        }
        if (with_old_light == 0) return;
        tally.report({.severity = Severity::note,
                      .message = "light and heights stay as they are in " +
                                 std::to_string(with_old_light) +
                                 (with_old_light == 1 ? " chunk" : " chunks") +
                                 " from before 1.14, which cannot safely be marked to be lit again",
                      .hint = "the game mends them where a block changes, and 1.14 or later does "
                              "when it upgrades the chunk"});
    }

    const CellRequest& request_;
    WriteSession& session_;
    CellJob job_;
    std::vector<InputFile> terrain_;
    std::vector<InputFile> poi_;
    std::set<std::string> level_files_;
};

CellReplacementStats replace_cells(TerrainLayer layer, const CellReplacement& replacement,
                                   const std::vector<std::string>& inputs, InputOptions options,
                                   const Destination& destination) {
    const bool is_blocks = layer == TerrainLayer::blocks;
    const GameTable& table = game_table(is_blocks ? "blocks" : "biomes");
    CellRequest request{layer,
                        {replacement.from, CellName::Role::sought, layer},
                        {replacement.to, CellName::Role::stored, layer},
                        {table.shape, {.where = replacement.where}},
                        options.box,
                        replacement.keep_properties,
                        destination.unchecked};
    request.plan.show_nothing();
    if (options.since) {
        throw Exception{Errc::usage, "a replacement cannot choose chunks by their time",
                        "give it those chunks as a selection"};
    }
    options.parts = {WorldPart::none, WorldPart::region};
    if (is_blocks) options.parts.push_back(WorldPart::poi);

    const std::vector<std::string> all =
        is_blocks ? inputs_with_poi(inputs, options, destination.mode) : inputs;
    WriteSession session{all, options, destination, WriteSession::Purpose::amend};
    refuse_missing_input(session, inputs,
                         "OLD is one id, or a pattern in quotes; for several, write '*' and "
                         "--where 'id in (A, B)'");
    const Inputs named{inputs};
    GameRun game{table, request.plan, named, session.options()};
    game.needs_forge_ids = true;
    return CellReplacer{request, inputs, session, game, destination.on_change != nullptr}.run();
}

}  // namespace
}  // namespace detail

CellReplacementStats replace_blocks(const CellReplacement& replacement,
                                    const std::vector<std::string>& inputs,
                                    const InputOptions& options, const Destination& destination) {
    return detail::replace_cells(detail::TerrainLayer::blocks, replacement, inputs, options,
                                 destination);
}

CellReplacementStats replace_biomes(const CellReplacement& replacement,
                                    const std::vector<std::string>& inputs,
                                    const InputOptions& options, const Destination& destination) {
    return detail::replace_cells(detail::TerrainLayer::biomes, replacement, inputs, options,
                                 destination);
}

}  // namespace nbtflow
