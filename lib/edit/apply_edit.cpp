// Runs an edit by path through the safe rewrite.
#include "compare/difference_lines.hpp"
#include "edit/changed_players.hpp"
#include "edit/deleting/guard_edit.hpp"
#include "edit/edit_doubts.hpp"
#include "edit/match_filter.hpp"
#include "query/editor.hpp"
#include "query/stored_form.hpp"
#include "rows/row_filter.hpp"
#include "rows/unit_doubts.hpp"
#include "tables/era_spellings.hpp"
#include "tables/table_source.hpp"
#include "write/rewrite_pass.hpp"

#include <nbtflow/jobs/edit.hpp>

#include <algorithm>
#include <deque>

namespace nbtflow {
namespace {

struct EditRequest {
    const Edit& edit;
    const std::vector<std::string>& inputs;
    detail::RowPlan conditions;
    detail::RowPlan match_conditions;
    bool create;
    bool describes;
};

std::string described_changes(const Document& document, BytesView edited) {
    const ReadOptions options{.dialect = document.form.dialect, .limits = document.limits};
    std::string lines;
    diff(detail::root_of(document.bytes, options), detail::root_of(edited, options),
         [&](const Difference& difference) {
             if (!lines.empty()) lines += '\n';
             detail::append_difference(lines, difference, {.abbreviate = true});
         });
    return lines;
}

Problem mixed_list_warning(std::uint64_t lists) {
    return {.severity = Severity::warning,
            .error = {Errc::wrong_element},
            .message = "the value differs in type from the other elements of " +
                       std::to_string(lists) + (lists == 1 ? " list" : " lists") +
                       ", and only Java Edition from 1.21.5 reads mixed lists",
            .hint = "a number without a suffix takes the type of the list"};
}

/// The work of one thread.
class EditWorker {
public:
    EditWorker(const EditRequest& request, const detail::RootPaths& root_paths)
        : eras(root_paths),
          matches(request.match_conditions),
          near_key(request.edit.path()),
          request_(request),
          filter_(request.conditions) {}

    Verdict operator()(const Document& document) {
        eras.look_at(document);
        if (!request_.conditions.conditions.empty()) {
            filter_.set_origin(detail::origin_of(document));
            if (!filter_.passes({}, document.reader())) return {};
        }
        ++chosen_documents;
        const EditCount count = apply(document);
        matched += count.matched;
        if (matched == 0 && document.file != sampled_file_) sample_keys(document);
        mixed_lists += count.mixed_lists;
        if (count.changed == 0) return {};
        players.add(document);
        std::string description = request_.describes ? described_changes(document, edited_) : "";
        return {ChangeKind::replace, std::exchange(edited_, {}), std::move(description),
                count.changed};
    }

    [[nodiscard]] detail::QueryRemarks take_where_remarks() { return filter_.take_remarks(); }

    std::uint64_t matched = 0;
    std::uint64_t mixed_lists = 0;
    std::uint64_t chosen_documents = 0;
    detail::EraSpellings eras;
    detail::MatchFilter matches;
    detail::KeyNearMiss near_key;
    detail::ChangedPlayers players;

private:
    /// One document stands for its file.
    void sample_keys(const Document& document) {
        sampled_file_ = document.file;
        near_key.look_at(detail::root_of(
            document.bytes, {.dialect = document.form.dialect, .limits = document.limits}));
    }

    EditCount apply(const Document& document) {
        const bool is_named =
            !document.chunk &&
            std::ranges::find(request_.inputs, document.file) != request_.inputs.end();
        detail::MatchTest test;
        if (!request_.match_conditions.conditions.empty()) {
            matches.set_origin(detail::origin_of(document));
            test = [this](const RawView& match) { return matches.passes(match); };
        }
        try {
            return detail::EditAccess::apply(request_.edit, document.bytes, edited_,
                                             {.dialect = document.form.dialect,
                                              .limits = document.limits,
                                              .create = request_.create || is_named},
                                             test);
        } catch (const Exception& failure) {
            if (failure.error().code != Errc::missing_entry) throw;
            if (is_named) {
                document.report({.severity = Severity::note, .message = failure.problem().message});
            }
            return {};
        }
    }

    const EditRequest& request_;
    detail::RowFilter filter_;
    Bytes edited_;
    std::string sampled_file_;
};

/// A removal is refused. Any other edit goes ahead with a warning.
void check_where_for_each(detail::WriteSession& session, const EditRequest& request) {
    if (!request.match_conditions.conditions.empty()) return;
    std::optional<Problem> doubt =
        detail::doubt_of_where_for_each(request.edit.path(), request.conditions);
    if (!doubt) return;
    if (detail::EditAccess::removes(request.edit)) return session.doubt(std::move(*doubt));
    doubt->severity = Severity::warning;
    session.tally().report(std::move(*doubt));
}

/// Tells of a key that may be mistyped, in the first of --where, the path and --if that left
/// nothing. A key of --if needs no note if the guard has spoken of it, or the edit adds it.
void note_near_misses(const EditRequest& request, std::deque<EditWorker>& workers,
                      const EditStats& stats, bool is_guarded, const ProblemHandler& on_problem) {
    if (!on_problem) return;
    detail::QueryRemarks of_documents;
    detail::QueryRemarks of_matches;
    detail::KeyNearMiss near_key{request.edit.path()};
    for (EditWorker& worker : workers) {
        of_documents.add(worker.take_where_remarks());
        of_matches.add(worker.matches.take_remarks());
        near_key.add(worker.near_key);
    }
    if (stats.chosen_documents == 0) return of_documents.report(request.conditions, on_problem);
    of_matches.report(request.match_conditions, [&](Problem note) {
        if (detail::is_missing_key_note(note)) {
            const std::string key = note.message.substr(0, note.message.find(' '));
            if (is_guarded || detail::EditAccess::brings_key(request.edit, key)) return;
            if (note.hint.starts_with("the columns")) note.hint = detail::hint_of_match_paths;
        }
        on_problem(note);
    });
    if (stats.matched > 0 || stats.skipped_matches > 0) return;
    if (const std::optional<Problem> note = near_key.note()) on_problem(*note);
}

}  // namespace

EditStats apply_edit(const Edit& edit, const std::vector<std::string>& inputs,
                     const InputOptions& options, const Destination& destination,
                     const EditScope& scope) {
    if (scope.create_everywhere && !scope.only_if.empty()) {
        throw Exception{Errc::usage, "--create and --if exclude each other",
                        "--if tests the matches that are there, so nothing would be created"};
    }
    const EditRequest request{edit,
                              inputs,
                              {{.columns = {}, .has_subject = true}, {.where = scope.where}},
                              detail::MatchFilter::plan_for(scope.only_if),
                              scope.create_everywhere,
                              destination.on_change != nullptr};
    const detail::RootPaths root_paths{{edit.path()},
                                       detail::RootPaths::of(request.conditions).required};

    detail::WriteSession session{inputs, options, destination, detail::WriteSession::Purpose::edit};
    check_where_for_each(session, request);
    const bool is_guarded =
        detail::guard_edit(session, edit, request.conditions, request.match_conditions);
    if (!is_guarded || !detail::EditAccess::removes(edit))
        session.tally().stats.warnings +=
            detail::warn_of_units(request.conditions, options.on_problem);
    if (!is_guarded) {
        session.tally().stats.warnings +=
            detail::warn_of_units(request.match_conditions, options.on_problem);
    }

    std::deque<EditWorker> workers;
    detail::run_rewrite_pass(session, session.files(), [&]() -> Rewriter {
        return std::ref(workers.emplace_back(request, root_paths));
    });
    EditStats stats{.written = session.finish()};
    detail::EraSpellings eras{root_paths};
    std::uint64_t mixed_lists = 0;
    detail::ChangedPlayers players;
    for (EditWorker& worker : workers) {
        players.add(worker.players);
        mixed_lists += worker.mixed_lists;
        stats.matched += worker.matched;
        stats.chosen_documents += worker.chosen_documents;
        stats.skipped_matches += worker.matches.failed();
        eras.add_counts(worker.eras.take_counts());
    }
    eras.report(options.on_problem, stats.written.scan);
    note_near_misses(request, workers, stats, is_guarded, options.on_problem);
    if (mixed_lists > 0 && options.on_problem) options.on_problem(mixed_list_warning(mixed_lists));
    players.report(
        "make the same edit here, with Data.Player. before the path; --player on the whole world "
        "changes both",
        options.on_problem);
    return stats;
}

}  // namespace nbtflow
