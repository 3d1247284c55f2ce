// One thread's part of `delete`: finds a document's chosen rows as `list` does, and cuts them out.
#pragma once

#include "amend/chosen_rows.hpp"
#include "amend/deleting/row_words.hpp"
#include "edit/changed_players.hpp"
#include "tables/game_run.hpp"

namespace nbtflow::detail {

struct DeleteRequest {
    const GameTable& table;
    CutKind kind;
    const RowPlan& plan;
    GameRun& run;
    std::optional<BlockBox> box;
    bool describes;
};

class RowDeleter {
public:
    /// The request must outlive it.
    explicit RowDeleter(const DeleteRequest& request);

    Verdict operator()(const Document& document);

    [[nodiscard]] QueryRemarks take_remarks() { return rows_.take_remarks(); }
    [[nodiscard]] std::int64_t newest_version() const noexcept {
        return documents_.newest_version();
    }

    SeenIds ids;
    SideEffects effects;
    ChangedPlayers players;

private:
    struct Row {
        std::uint64_t offset;
        std::string words;
        SideEffects effects;
    };

    bool read_rows(const Document& document, GameDocument& game);

    const DeleteRequest& request_;
    RowWords words_;
    std::vector<Row> found_;
    ChosenRows rows_;
    std::unique_ptr<GameReader> reader_;
    GameDocuments documents_;
};

}  // namespace nbtflow::detail
