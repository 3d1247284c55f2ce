// Doubts the request of a job that changes a table's rows, before it writes.
#pragma once

#include "amend/chosen_rows.hpp"
#include "io/volume.hpp"
#include "tables/game_run.hpp"

namespace nbtflow::detail {

inline bool names_a_place(const InputOptions& options) {
    return options.box || options.chunk || options.selection || !options.player.empty();
}

/// A word that names no file was probably meant to choose rows, and without it other rows would
/// change than were meant. So the other inputs stay as they are too.
inline void refuse_missing_input(WriteSession& session, const std::vector<std::string>& inputs,
                                 std::string hint) {
    if (session.tally().stats.errors == 0) return;
    for (const std::string& input : inputs) {
        if (input == "-" || path_exists(input)) continue;
        throw Exception{Errc::usage, "nothing is changed, as there is no input " + input,
                        std::move(hint)};
    }
}

/// Shows every row to the guard, and changes nothing.
class GuardVisitor final : public DocumentVisitor {
public:
    GuardVisitor(const GameTable& table, const RowPlan& plan, GameRun& run, Evidence& evidence)
        : rows_(
              plan, [](std::span<const CellView> /*slots*/, const RawView& /*subject*/) {},
              &evidence),
          reader_(table.make_reader(rows_)),
          documents_(run) {}

    void visit(const Document& document) override {
        const GameDocument game = documents_.of(document);
        rows_.begin(game.origin);
        reader_->read(game);
    }

private:
    ChosenRows rows_;
    std::unique_ptr<GameReader> reader_;
    GameDocuments documents_;
};

/// Returns whether the conditions left room for a doubt, and so were checked against the rows.
inline bool guard_rows(WriteSession& session, const GameTable& table, const RowPlan& plan,
                       GameRun& run) {
    DeletionGuard guard{session, plan};
    if (!guard.may_doubt()) return false;
    guard.check_request();
    scan_before_writing(session, [&] {
        return std::make_unique<GuardVisitor>(table, plan, run, guard.make_evidence());
    });
    guard.check_choice();
    return true;
}

}  // namespace nbtflow::detail
