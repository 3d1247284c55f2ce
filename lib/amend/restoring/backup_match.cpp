// Pairs the folders of a world and its backup, and compares their level.dat files.
#include "amend/restoring/backup_match.hpp"

#include "info/level_facts.hpp"
#include "io/safe_files.hpp"
#include "world/folder_layout.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

[[noreturn]] void refuse_match(const std::string& file, std::string message, std::string hint) {
    throw Exception{Problem{.error = {Errc::usage},
                            .message = std::move(message),
                            .hint = std::move(hint),
                            .file = file}};
}

[[noreturn]] void refuse_several(const std::string& input, const std::vector<DimensionFiles>& all) {
    std::string worlds;
    for (const DimensionFiles& one : all)
        worlds.append(worlds.empty() ? "" : ", ").append(one.world);
    refuse_match(input, "it holds " + all.front().id + " of several worlds",
                 "name one of " + worlds);
}

/// Damage only leaves facts unknown.
WorldInfo level_facts_of(const std::string& world, const Limits& limits) {
    const InputOptions quiet{.limits = limits, .on_problem = [](const Problem& /*problem*/) {}};
    Tally tally{quiet};
    WorldInfo facts{.path = world};
    add_level_facts(facts, tally);
    return facts;
}

std::string game_of(const WorldInfo& facts) {
    if (!facts.data_version) return facts.version;
    const std::string number = "DataVersion " + std::to_string(*facts.data_version);
    return facts.version.empty() ? number : facts.version + " (" + number + ")";
}

}  // namespace

BackupMatch::BackupMatch(WriteSession& session, const std::string& world_input,
                         const std::string& backup_input, std::string dimension)
    : session_(session), input_(backup_input) {
    require_java_world(world_input, session.files());
    if (session.tally().stats.errors > 0) {
        session.doubt({.message = "a part of the world could not be listed, so terrain, entities "
                                  "and POI might not stay in step",
                       .hint = "make it readable, or move it out of the way"});
    }
    list_backup();
    if (dimension.empty()) {
        const std::set<std::string> all = dimensions_among(session.files());
        dimension = all.size() == 1 ? *all.begin() : "minecraft:overworld";
    }
    choose_sides(world_input, dimension);
    compare_levels();
}

void BackupMatch::list_backup() {
    if (path_exists(join_path(input_, "journal")) && !is_world_root(input_)) {
        refuse_match(input_, "this is what --backup keeps of one run, and no copy of a world",
                     "`nbtflow undo` takes that run back");
    }
    const InputOptions& given = session_.options();
    mount_ = mount(input_, given.cancel).volume;
    std::optional<Problem> failure;
    const InputOptions listing{.limits = given.limits,
                               .parts = {chunk_parts.begin(), chunk_parts.end()},
                               .on_problem =
                                   [&](const Problem& problem) {
                                       if (problem.severity == Severity::error && !failure)
                                           failure = problem;
                                   },
                               .cancel = given.cancel};
    files_ = list_inputs({input_}, listing);
    if (failure && files_.empty()) throw Exception{*failure};
    require_java_world(input_, files_);
    if (!failure) return;
    is_listed_in_part = true;
    session_.tally().report(*failure);
    session_.doubt({.message = "the backup could not be listed in full, so it may lack chunks "
                               "that it once had",
                    .hint = "use a whole one",
                    .file = input_});
}

void BackupMatch::choose_sides(const std::string& world_input, const std::string& dimension) {
    std::vector<DimensionFiles> theirs = find_dimension(files_, dimension);
    if (theirs.empty()) {
        std::string hint;
        for (const std::string& other : dimensions_among(files_))
            hint.append(hint.empty() ? "--dimension chooses among " : ", ").append(other);
        refuse_match(input_, "the backup has no regions of the dimension " + dimension,
                     hint.empty() ? "name a copy of the world, with its region/ folder" : hint);
    }
    std::vector<DimensionFiles> ours = find_dimension(session_.files(), dimension);
    // A server's folder may hold the backup, and a backup may be that of a whole server.
    if (ours.size() > 1) {
        std::erase_if(ours, [&](const DimensionFiles& one) {
            return lies_within(plain_path(one.folder), plain_path(input_));
        });
        if (ours.empty()) refuse_match(input_, "the backup holds the world itself", "name a copy");
    }
    if (ours.size() > 1) refuse_several(world_input, ours);
    if (theirs.size() > 1) {
        const std::string name = own_name_of(ours.empty() ? world_input : ours.front().world);
        const auto is_other = [&](const DimensionFiles& one) {
            return own_name_of(one.world) != name;
        };
        if (!std::ranges::all_of(theirs, is_other)) std::erase_if(theirs, is_other);
    }
    if (theirs.size() > 1) refuse_several(input_, theirs);

    backup = std::move(theirs.front());
    world = ours.empty() ? place_dimension(backup, world_input, session_.files())
                         : std::move(ours.front());
    if (resolved_path(world.folder) == resolved_path(backup.folder))
        refuse_match(input_, "the backup is the world itself", "name a copy");
    if (world.extension != backup.extension) {
        refuse_match(input_,
                     "the backup has " + backup.extension + " regions and the world " +
                         world.extension + ", whose chunks the game does not mix",
                     "let the game convert a copy of the older one first");
    }
}

void BackupMatch::compare_levels() {
    const WorldInfo ours = level_facts_of(world.world, session_.options().limits);
    const WorldInfo theirs = level_facts_of(backup.world, session_.options().limits);
    if (!ours.seed || !theirs.seed) {
        session_.tally().report(
            {.severity = Severity::warning,
             .message =
                 "no level.dat gives its seed, so nothing shows that the backup is of this world",
             .file = theirs.seed ? world.world : backup.world});
    } else if (ours.seed != theirs.seed) {
        session_.doubt({.message = "the backup is of another world: its seed is " +
                                   std::to_string(*theirs.seed) + ", and this world's " +
                                   std::to_string(*ours.seed),
                        .hint = "name a backup of this world",
                        .file = backup.world});
    }
    if (ours.data_version || !ours.version.empty()) world_version_ = ours.data_version.value_or(0);
    world_game_ = game_of(ours);
    if (world_version_ && theirs.data_version > world_version_) doubt_newer(game_of(theirs));
    if (ours.last_played && theirs.last_played > ours.last_played) {
        session_.tally().report(
            {.severity = Severity::warning,
             .message = "the backup was played later than the world",
             .hint = "the world to change comes first, and the backup after --from",
             .file = backup.world});
    }
}

void BackupMatch::doubt_newer_chunks(std::int64_t data_version) {
    if (world_version_ && data_version > *world_version_)
        doubt_newer("DataVersion " + std::to_string(data_version));
}

void BackupMatch::doubt_newer(const std::string& found) {
    if (std::exchange(has_doubted_game_, true)) return;
    session_.doubt({.message = "the backup is from a newer game, " + found + ", than this world, " +
                               world_game_ + ", whose game would lose what it cannot read",
                    .hint = "open the world with the newer game first",
                    .file = backup.world});
}

}  // namespace nbtflow::detail
