// Swaps a UUID in a world's documents, and then renames the player's files.
#include "amend/names/player_files.hpp"
#include "io/safe_files.hpp"
#include "world/players.hpp"
#include "write/rewrite_pass.hpp"

#include <nbtflow/jobs/replace_names.hpp>

#include <algorithm>

namespace nbtflow {
namespace detail {
namespace {

void check_whole_world(const std::string& world, const InputOptions& options) {
    if (wants_only_chunks(options) || !options.parts.empty() || !options.player.empty())
        throw Exception{Errc::usage, "a UUID is replaced in a whole world, and not in a part"};
    if (!path_exists(world) || reads_as_folder(world)) return;
    throw Exception{Problem{.error = {Errc::usage},
                            .message = "a UUID is replaced in a whole world, and this is a file",
                            .hint = "name the folder that holds level.dat",
                            .file = world}};
}

void refuse_bedrock(const std::vector<InputFile>& files) {
    const auto database = std::ranges::find_if(files, is_database);
    if (database == files.end()) return;
    throw Exception{Problem{.error = {Errc::unsupported},
                            .message = "a UUID cannot be replaced in a world of Bedrock Edition",
                            .file = database->path}};
}

/// What would leave the player with a part of what is theirs.
void doubt_extent(WriteSession& session, const std::string& input) {
    const std::string folder = plain_path(input);
    for (const InputFile& file : session.files()) {
        if (file.world.empty() || lies_within(plain_path(file.world), folder)) continue;
        session.doubt({.message = "this is only a part of the world " + file.world,
                       .hint = "name that folder, so that all its files agree",
                       .file = input});
        break;
    }
    for (const char* const ending : {"_nether", "_the_end"}) {
        if (!path_exists(join_path(folder + ending, "level.dat"))) continue;
        session.tally().report({.severity = Severity::note,
                                .message = "a dimension that the server keeps as a world of its "
                                           "own is not changed",
                                .hint = "run this on it too, or on the folder that holds both",
                                .file = without_closing_slashes(input) + ending});
    }
}

void warn_of_single_player(WriteSession& session, const Uuid& to) {
    for (const InputFile& file : session.files()) {
        if (name_of(file.path) != "level.dat" || single_player_of(file.path) != to) continue;
        session.tally().report(
            {.severity = Severity::warning,
             .message = "its player has the new UUID already, and in single player the game loads "
                        "this copy and no file",
             .hint = "`nbtflow remove Data.Player` on this file makes it load the player's file",
             .file = file.path});
    }
}

}  // namespace
}  // namespace detail

UuidReplacementStats replace_uuid(std::string_view old_uuid, std::string_view new_uuid,
                                  const std::string& world, const InputOptions& options,
                                  const Destination& destination) {
    using namespace detail;
    check_whole_world(world, options);
    WriteSession session{{world}, options, destination, WriteSession::Purpose::amend};
    if (session.files().empty()) return {.written = session.finish()};
    refuse_bedrock(session.files());
    const Uuid from = uuid_of_player(old_uuid, session.files());
    const Uuid to = uuid_of_player(new_uuid, session.files());
    if (from == to)
        throw Exception{Errc::usage, "the old and the new UUID are both " + spell_uuid(to)};
    if (from == Uuid{} || to == Uuid{}) {
        session.doubt(
            {.message = "a UUID of zeros stands for nobody, and any four zeros pass for it",
             .hint = "`nbtflow list players` shows the UUIDs"});
    }
    doubt_extent(session, world);

    const UuidSwap swap{from, to};
    PlayerFiles files{session, world, swap};
    if (files.renames_any()) warn_of_single_player(session, to);
    UuidReplacementStats stats{.other_files = files.other_holders()};
    run_rewrite_pass(session, files.files_that_stay(), [&swap] {
        return [&swap](const Document& document) {
            if (document.form.dialect > Dialect::java_network) return Verdict{};
            return swap.apply(document.bytes,
                              {.dialect = document.form.dialect, .limits = document.limits},
                              [&](const Problem& warning) { document.report(warning); });
        };
    });
    const RewriteStats moved = session.tally().has_ended() ? RewriteStats{} : files.move();
    stats.renamed_files = files.renamed();
    stats.written = session.finish();
    stats.written.files += moved.files;
    stats.written.documents += moved.documents;
    stats.written.values += moved.values;
    if (stats.written.files == 0 && stats.written.scan.errors == 0 && options.on_problem) {
        options.on_problem(
            {.severity = Severity::note,
             .message = "nothing in the world's NBT has the UUID " + spell_uuid(from),
             .hint = hint_at_players(spell_uuid(from), session.files())});
    }
    return stats;
}

}  // namespace nbtflow
