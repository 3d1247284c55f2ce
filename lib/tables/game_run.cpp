// Turns a scan's document into the game's.
#include "tables/game_run.hpp"

#include "game/game_folder.hpp"
#include "tables/table_source.hpp"
#include "world/alpha_chunks.hpp"

#include <nbtflow/region/position.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool has_rows_in(const GameTable& table, Folder folder) {
    return std::ranges::count(table.folders, folder) > 0;
}

bool needs_todays_names(const RowPlan::Slot& slot) {
    const std::string& name = slot.column.name;
    return slot.needed && (name == modern_id_name || name == "enchantments" || name == "max_stack");
}

/// None if it is not there, or the document is damaged before it.
std::optional<std::int64_t> data_version_of(const GameDocument& document) {
    Reader reader{document.bytes, document.options};
    (void)reader.next();
    for (const Event& event : reader) {
        if (event.name() == "DataVersion" && is_integer(event.tag())) return event.integer();
        reader.skip();
    }
    return std::nullopt;
}

}  // namespace

InputOptions with_parts_of(const GameTable& table, InputOptions options) {
    if (!options.parts.empty()) return options;
    for (const WorldPart part : {WorldPart::none, WorldPart::region, WorldPart::entities,
                                 WorldPart::poi, WorldPart::players, WorldPart::data}) {
        if (has_rows_in(table, game_folder(part))) options.parts.push_back(part);
    }
    return options;
}

GameRun::GameRun(const GameTable& table, const RowPlan& plan, const Inputs& inputs,
                 const InputOptions& options)
    : rosters(inputs, options),
      data_schematics(table, inputs, options),
      has_players(has_rows_in(table, Folder::players)),
      needs_forge_ids(std::ranges::any_of(plan.slots, needs_todays_names)) {}

GameDocument GameDocuments::of(const Document& document) {
    const bool is_new_file = document.file != file_;
    if (is_new_file) {
        file_ = document.file;
        is_placed_ = RegionPosition::from_name(file_) || alpha_chunk_at(file_);
    }
    GameDocument game{.bytes = document.bytes,
                      .options = {.dialect = document.form.dialect, .limits = document.limits},
                      .origin = origin_of(document),
                      .folder = game_folder(document.part),
                      .is_placed = is_placed_ && document.chunk,
                      .saved_at = document.saved_at,
                      .stored_bytes = document.stored_bytes,
                      .report = [&document](const Problem& problem) { document.report(problem); }};
    if (run_.data_schematics.is_asked_for(game)) game.folder = Folder::none;

    // The names of players and of Forge's numbers are in files of Java Edition.
    const bool has_world = !document.world.empty() && !game.is_bedrock();
    if (run_.has_players && has_world && !document.chunk)
        game.roster = &run_.rosters.of(document.world);
    game.newest_version = &newest_version_;
    if (is_new_file) {
        forge_ =
            run_.needs_forge_ids && has_world ? run_.rosters.forge_ids_of(document.world) : nullptr;
        // A table may stop before the version, or fail on a new shape before it gets there.
        if (document.chunk) game.meet_version(data_version_of(game));
    }
    game.forge = forge_;
    return game;
}

void note_newer_version(std::int64_t version, const ProblemHandler& on_problem) {
    if (version <= newest_known_version || !on_problem) return;
    on_problem({.severity = Severity::note,
                .message = "DataVersion " + std::to_string(version) + " is newer than " +
                           std::string{newest_known_release} + " (" +
                           std::to_string(newest_known_version) +
                           "), the newest that is known, so rows may be missing",
                .hint = "a later nbtflow may know it"});
}

}  // namespace nbtflow::detail
