// Compares each file of a journal with what is there now, and then puts the old ones back.
#include <nbtflow/jobs/undo.hpp>

#include "io/journal.hpp"
#include "io/safe_files.hpp"
#include "write/write_session.hpp"

#include <algorithm>
#include <cerrno>
#include <map>

namespace nbtflow {
namespace {

using detail::Fingerprint;
using detail::JournalEntry;

/// All that a run did to one path.
struct UndoStep {
    /// The first change, whose old content is the one to put back.
    const JournalEntry* first;
    /// Every content that the run found or left there.
    std::vector<std::optional<Fingerprint>> contents{};
    /// Something else wrote the file between two changes of the run.
    bool was_disturbed = false;
    /// The file as it was when it was examined.
    std::optional<FileStamp> stamp{};

    [[nodiscard]] bool knows(const std::optional<Fingerprint>& content) const {
        return std::ranges::find(contents, content) != contents.end();
    }
};

/// The last change comes first. The run kept a region and its `.mcc` files readable at every
/// moment, and so does going the same way back.
std::vector<UndoStep> undo_steps(const std::vector<JournalEntry>& journal) {
    std::vector<UndoStep> steps;
    std::map<std::string_view, std::size_t> step_of_path;
    for (const JournalEntry& entry : journal) {
        const auto [found, is_new] = step_of_path.try_emplace(entry.path, steps.size());
        UndoStep& step = is_new ? steps.emplace_back(UndoStep{&entry}) : steps[found->second];
        step.was_disturbed = step.was_disturbed || (!is_new && !step.knows(entry.before));
        step.contents.insert(step.contents.end(), {entry.before, entry.after});
    }
    std::ranges::reverse(steps);
    return steps;
}

class Undoer {
public:
    Undoer(const InputOptions& options, const Destination& destination)
        : options_(options), destination_(destination), tally_(options) {}

    RewriteStats run(const std::string& backup) {
        const detail::JournalContent journal = detail::read_journal(
            backup, [this](const Problem& warning) { tally_.report(warning); });
        doubt_copied_world(journal, backup);
        const WorldLock lock = detail::lock_worlds(journal.places, destination_.mode, tally_);

        const std::set<std::string> moved_on = databases_that_moved_on(journal);
        std::vector<UndoStep> due;
        for (UndoStep& step : undo_steps(journal.entries)) {
            if (!moved_on.contains(detail::folder_of(step.first->path)) && examine(step))
                due.push_back(step);
        }
        if (tally_.stats.errors != 0 && !destination_.overwrite) refuse(backup);
        try {
            for (const std::string& place : journal.places) {
                if (writes() && FileStamp::of(place)) detail::remove_litter_in(place);
            }
            for (const auto& [folder, state] : journal.databases) {
                if (writes() && destination_.backup != nullptr && !moved_on.contains(folder))
                    detail::Journal::of(*destination_.backup).record_database(folder, state);
            }
            for (const UndoStep& step : due) take_back(step);
        } catch (const Exception& exception) {
            Problem problem = exception.problem();
            problem.hint = "the undo is not complete; run it again to finish";
            throw Exception{std::move(problem)};
        }
        stats_.scan = tally_.stats;
        return stats_;
    }

private:
    [[nodiscard]] bool writes() const { return destination_.mode == WriteMode::in_place; }

    /// Whoever copies a world with its backup, to try the undo there, does not mean the original.
    void doubt_copied_world(const detail::JournalContent& journal,
                            const std::string& backup) const {
        const std::string here = detail::resolved_path(backup);
        if (journal.entries.empty() || journal.home.empty() || here == journal.home) return;
        const std::string& original = journal.entries.back().path;
        const std::string copy = detail::moved_path(original, journal.home, here);
        if (!FileStamp::of(copy) || FileStamp::of(copy) == FileStamp::of(original)) return;
        detail::doubt({.message = "the backup was made in " + journal.home + ", and would change " +
                                  original + ", not " + copy,
                       .hint = "move both back to where they were",
                       .file = backup},
                      options_, destination_);
    }

    /// Reports and returns those in which removing the run's log would no longer undo it.
    std::set<std::string> databases_that_moved_on(const detail::JournalContent& journal) {
        std::set<std::string> moved_on;
        for (const auto& [folder, state] : journal.databases) {
            std::set<std::string> logs;
            for (const JournalEntry& entry : journal.entries) {
                if (detail::folder_of(entry.path) == folder) logs.insert(entry.path);
            }
            const bool is_there = FileStamp::of(folder).has_value();
            if (logs.empty() ||
                (is_there && detail::fingerprint_of_database(folder, logs) == state))
                continue;
            moved_on.insert(folder);
            Problem problem{.error = {Errc::changed}, .file = folder};
            if (!is_there) {
                problem.message = "cannot be undone: it is gone";
                problem.hint = "move the world back, or link it there";
            } else if (FileStamp::of(*logs.begin())) {
                problem.message = "cannot be undone: a later change builds on this one";
                problem.hint = "undo that first";
            } else {
                problem.message =
                    "cannot be undone: the game or another program has opened or changed the "
                    "database since";
                problem.hint = "edit the values back, or restore a copy of the world";
            }
            tally_.report(std::move(problem));
        }
        return moved_on;
    }

    /// Returns whether there is anything to take back, and reports what stands in the way.
    bool examine(UndoStep& step) {
        detail::check_cancel(options_);
        const JournalEntry& entry = *step.first;
        step.stamp = FileStamp::of(entry.path);
        if (entry.is_folder) return step.stamp.has_value();
        // The backup has the very file, so the run ended before it was replaced.
        if (entry.before && step.stamp && step.stamp == FileStamp::of(entry.old_file)) return false;
        const std::optional<Fingerprint> now = Fingerprint::of(entry.path);
        if (now == entry.before) return false;
        const std::string folder = detail::folder_of(entry.path);
        const bool has_changed = step.was_disturbed || !step.knows(now);
        if (entry.before && Fingerprint::of(entry.old_file) != entry.before)
            return give_up(entry, "its copy " + entry.old_file + " is missing or damaged");
        if (!FileStamp::of(folder)) {
            return !has_changed ||
                   give_up(entry, "its folder is gone; move the world back, or link it there");
        }
        if (!detail::may_write(folder) || (now && entry.before && !detail::may_write(entry.path)))
            return give_up(entry, "it or its folder is read-only");
        if (has_changed) {
            tally_.report({.severity = destination_.overwrite ? Severity::warning : Severity::error,
                           .error = {Errc::changed},
                           .message = now ? "it has changed since the run"
                                          : "it has been removed since the run",
                           .file = entry.path});
        }
        return true;
    }

    /// Returns false.
    bool give_up(const JournalEntry& entry, const std::string& cause) {
        tally_.report(
            {.error = {Errc::io}, .message = "cannot be undone: " + cause, .file = entry.path});
        return false;
    }

    [[noreturn]] static void refuse(const std::string& backup) {
        throw Exception{Problem{
            .error = {Errc::changed},
            .message = "nothing was undone",
            .hint = "--force puts back all that it can, and later changes to those files are lost",
            .file = backup}};
    }

    void take_back(const UndoStep& step) {
        detail::check_cancel(options_);
        const JournalEntry& entry = *step.first;
        if (entry.is_folder) {
            if (writes()) detail::remove_empty_folder(entry.path);
            return;
        }
        if (destination_.on_change) {
            destination_.on_change({entry.path, {}, entry.before ? "put back" : "removed"});
        }
        ++stats_.files;
        if (!writes()) return;
        if (FileStamp::of(entry.path) != step.stamp) detail::throw_changed(entry.path);
        entry.before ? put_back(step) : detail::remove_file(entry.path, destination_.backup);
    }

    /// It copies, since the game would write through a link into the backup. But the backup may be
    /// what has filled the disk, and then only a link fits.
    void put_back(const UndoStep& step) const {
        const JournalEntry& entry = *step.first;
        try {
            detail::make_folders(detail::folder_of(entry.path), destination_.backup);
            AtomicFile file{entry.path,
                            {.overwrite = step.stamp.has_value(),
                             .unchanged_since = step.stamp,
                             .permissions_of = step.stamp ? "" : entry.old_file,
                             .backup = destination_.backup}};
            detail::File::open(entry.old_file).for_each_piece(file.sink());
            file.commit();
        } catch (const Exception& exception) {
            const Error& error = exception.error();
            const bool is_full =
                error.code == Errc::io && (error.found == ENOSPC || error.found == EDQUOT);
            if (!is_full || destination_.backup != nullptr ||
                FileStamp::of(entry.path) != step.stamp ||
                !detail::replace_with_link(entry.old_file, entry.path)) {
                throw;
            }
        }
    }

    const InputOptions& options_;
    const Destination& destination_;
    detail::Tally tally_;
    RewriteStats stats_;
};

}  // namespace

RewriteStats undo(const std::string& backup, const InputOptions& options,
                  const Destination& destination) {
    if (destination.mode == WriteMode::copy)
        throw Exception{Errc::usage, "undo changes the files themselves, and makes no copy"};
    return Undoer{options, destination}.run(backup);
}

}  // namespace nbtflow
