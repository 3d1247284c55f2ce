// Gives the game's tables their documents, with what each one's world knows. `list` and the jobs
// that change its rows share it, so that they find the same rows.
#pragma once

#include "game/tables.hpp"
#include "rows/row_plan.hpp"
#include "tables/data_schematics.hpp"
#include "tables/rosters.hpp"

#include <nbtflow/world/document.hpp>

namespace nbtflow::detail {

/// Throws Errc::usage unless `list` has a table of that name.
[[nodiscard]] const GameTable& game_table(std::string_view name);

/// The options, narrowed to the parts of a world that hold the table's rows unless they name parts.
[[nodiscard]] InputOptions with_parts_of(const GameTable& table, InputOptions options);

/// What the workers of one run share. The arguments must outlive it.
struct GameRun {
    GameRun(const GameTable& table, const RowPlan& plan, const Inputs& inputs,
            const InputOptions& options);

    Rosters rosters;
    DataSchematics data_schematics;
    bool has_players;
    bool needs_forge_ids;
};

/// One for each thread.
class GameDocuments {
public:
    explicit GameDocuments(GameRun& run) noexcept : run_(run) {}

    /// For GameReader::read(). It borrows from the document and from this object.
    [[nodiscard]] GameDocument of(const Document& document);

    /// The highest DataVersion that was met.
    [[nodiscard]] std::int64_t newest_version() const noexcept { return newest_version_; }

private:
    GameRun& run_;
    std::string file_;
    bool is_placed_ = false;
    const ForgeIds* forge_ = nullptr;
    std::int64_t newest_version_ = 0;
};

/// Says that rows may be missing, if the version is newer than any that is known.
void note_newer_version(std::int64_t version, const ProblemHandler& on_problem);

}  // namespace nbtflow::detail
