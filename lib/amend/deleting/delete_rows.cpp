// Runs `delete`: the doubts before it, the pass that writes, and the closing notes.
#include <nbtflow/jobs/delete_rows.hpp>

#include "amend/deleting/row_deleter.hpp"
#include "amend/guard_rows.hpp"
#include "tables/value_notes.hpp"
#include "write/rewrite_pass.hpp"

#include <algorithm>
#include <deque>

namespace nbtflow {
namespace detail {
namespace {

struct DeletableTable {
    std::string_view name;
    std::string_view row;
    CutKind kind;
};

const DeletableTable& deletable_table(std::string_view name) {
    static constexpr std::array<DeletableTable, 3> tables{
        {{"items", "item", CutKind::stack},
         {"entities", "entity", CutKind::entity},
         {"block-entities", "block entity", CutKind::block_entity}}};
    const auto found = std::ranges::find(tables, name, &DeletableTable::name);
    if (found != tables.end()) return *found;
    throw Exception{Errc::usage, "there are no rows of " + std::string{name} + " to delete",
                    "delete takes items, entities and block-entities"};
}

void refuse_bedrock_worlds(const WriteSession& session) {
    const auto found = std::ranges::find_if(session.files(), is_database);
    if (found == session.files().end()) return;
    throw Exception{Problem{.error = {Errc::unsupported},
                            .message = "delete does not change worlds of Bedrock Edition",
                            .hint = "`remove PATH --if CONDITION` removes values by their path",
                            .file = found->path}};
}

}  // namespace
}  // namespace detail

RewriteStats delete_rows(std::string_view table, const std::vector<std::string>& where,
                         const std::vector<std::string>& inputs, const InputOptions& options,
                         const Destination& destination) {
    using namespace detail;
    const DeletableTable& deletable = deletable_table(table);
    const GameTable& rows = game_table(table);
    const bool describes = destination.on_change != nullptr;
    const RowPlan plan{rows.shape,
                       {.where = where, .columns = {RowWords::columns(deletable.kind, describes)}}};
    WriteSession session{inputs, with_parts_of(rows, options), destination,
                         WriteSession::Purpose::amend};
    refuse_bedrock_worlds(session);
    refuse_missing_input(session, inputs, "if it is an id, write it as in --where 'id == tnt'");
    if (where.empty() && !names_a_place(options)) {
        session.doubt(
            {.message = "without a condition, every " + std::string{deletable.row} + " would go",
             .hint = "choose some with --where, as for `list " + std::string{table} + '`'});
    }
    const Inputs named{inputs};
    GameRun run{rows, plan, named, session.options()};
    const DeleteRequest request{rows, deletable.kind, plan, run, options.box, describes};
    const bool is_guarded = guard_rows(session, rows, plan, run);

    std::deque<RowDeleter> deleters;
    run_rewrite_pass(session, session.files(),
                     [&]() -> Rewriter { return std::ref(deleters.emplace_back(request)); });
    RewriteStats stats = session.finish();

    SeenIds ids;
    SideEffects effects;
    ChangedPlayers players;
    QueryRemarks remarks;
    std::int64_t newest_version = 0;
    for (RowDeleter& deleter : deleters) {
        ids.add(deleter.ids);
        effects.add(deleter.effects);
        players.add(deleter.players);
        remarks.add(deleter.take_remarks());
        newest_version = std::max(newest_version, deleter.newest_version());
    }
    stats.scan.warnings += run.rosters.report() + effects.report(options.on_problem);
    if (!options.on_problem) return stats;
    players.report("run it on this file too, or on the whole world", options.on_problem);
    if (!is_guarded) note_impossible_values(plan, options.on_problem);
    note_unmatched_ids(plan, ids, deletable.row, options.on_problem);
    remarks.report(plan, [&](const Problem& note) {
        // The guard has spoken of keys that no row has.
        if (!is_guarded || !is_missing_key_note(note)) options.on_problem(note);
    });
    note_newer_version(newest_version, options.on_problem);
    return stats;
}

}  // namespace nbtflow
