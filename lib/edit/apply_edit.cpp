// Runs an edit by path through the safe rewrite.
#include "compare/difference_lines.hpp"
#include "edit/deleting/guard_removal.hpp"
#include "io/paths.hpp"
#include "query/stored_form.hpp"
#include "rows/row_filter.hpp"
#include "rows/unit_doubts.hpp"
#include "tables/era_spellings.hpp"
#include "tables/table_source.hpp"
#include "write/rewrite_pass.hpp"

#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/tree/tree_file.hpp>

#include <algorithm>
#include <deque>
#include <map>
#include <set>

namespace nbtflow {
namespace {

struct EditRequest {
    const Edit& edit;
    const std::vector<std::string>& inputs;
    detail::RowPlan conditions;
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

/// The names of the changed files of players, and of level.dat, by world.
using ChangedPlayers = std::map<std::string, std::set<std::string>>;

/// `UUID.dat` for the player whom level.dat holds, or empty.
std::string single_player_file(const std::string& level_path, const Limits& limits) {
    std::vector<std::uint32_t> words;
    try {
        const Tree level = load_tree(level_path, {.limits = limits});
        const Value& player = level.root.at("Data").at("Player");
        if (const Value* const uuid = player.find("UUID")) {
            for (const std::int32_t word : uuid->array<std::int32_t>())
                words.push_back(static_cast<std::uint32_t>(word));
        } else {
            for (const char* const half : {"UUIDMost", "UUIDLeast"}) {
                const auto bits = static_cast<std::uint64_t>(player.at(half).as<std::int64_t>());
                words.push_back(static_cast<std::uint32_t>(bits >> 32U));
                words.push_back(static_cast<std::uint32_t>(bits));
            }
        }
    } catch (const Exception&) {
        return {};  // A server's level.dat holds no player.
    }
    std::string name;
    for (std::size_t digit = 0; digit < 8 * words.size(); ++digit) {
        if (digit >= 8 && digit <= 20 && digit % 4 == 0) name += '-';
        name += "0123456789abcdef"[(words[digit / 8] >> (28 - 4 * (digit % 8))) & 15U];
    }
    return name + ".dat";
}

void note_single_players(const ChangedPlayers& changed, const InputOptions& options) {
    for (const auto& [world, names] : changed) {
        if (!options.on_problem || names.contains("level.dat")) continue;
        const std::string level = detail::join_path(world, "level.dat");
        const std::string name = single_player_file(level, options.limits);
        if (!names.contains(name)) continue;
        options.on_problem(
            {.severity = Severity::note,
             .message =
                 "in single player the game loads the copy of the player in this file, and not " +
                 name,
             .hint = "make the same edit here, with Data.Player. before the path",
             .file = level});
    }
}

/// The work of one thread.
class EditWorker {
public:
    EditWorker(const EditRequest& request, const detail::RootPaths& root_paths)
        : eras(root_paths), request_(request), filter_(request.conditions) {}

    Verdict operator()(const Document& document) {
        eras.look_at(document);
        if (!request_.conditions.conditions.empty()) {
            filter_.set_origin(detail::origin_of(document));
            if (!filter_.passes({}, document.reader())) return {};
        }
        const EditCount count = apply(document);
        matched += count.matched;
        mixed_lists += count.mixed_lists;
        if (count.changed == 0) return {};
        if (!document.world.empty() &&
            (document.part == WorldPart::players || document.file.ends_with("level.dat"))) {
            players[std::string{document.world}].insert(
                detail::name_of(std::string{document.file}));
        }
        std::string description = request_.describes ? described_changes(document, edited_) : "";
        return {ChangeKind::replace, std::exchange(edited_, {}), std::move(description),
                count.changed};
    }

    std::uint64_t matched = 0;
    std::uint64_t mixed_lists = 0;
    detail::EraSpellings eras;
    ChangedPlayers players;

private:
    EditCount apply(const Document& document) {
        const bool is_named =
            !document.chunk &&
            std::ranges::find(request_.inputs, document.file) != request_.inputs.end();
        try {
            return request_.edit.apply(document.bytes, edited_,
                                       {.dialect = document.form.dialect,
                                        .limits = document.limits,
                                        .create = request_.create || is_named});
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
};

}  // namespace

EditStats apply_edit(const Edit& edit, const std::vector<std::string>& inputs,
                     const InputOptions& options, const Destination& destination,
                     const EditScope& scope) {
    const EditRequest request{edit,
                              inputs,
                              {{.columns = {}, .has_subject = true}, {.where = scope.where}},
                              scope.create_everywhere,
                              destination.on_change != nullptr};
    const detail::RootPaths root_paths{{edit.path()},
                                       detail::RootPaths::of(request.conditions).required};

    detail::WriteSession session{inputs, options, destination, detail::WriteSession::Purpose::edit};
    if (!detail::guard_removal(session, edit, request.conditions))
        session.tally().stats.warnings +=
            detail::warn_of_units(request.conditions, options.on_problem);

    std::deque<EditWorker> workers;
    detail::run_rewrite_pass(session, session.files(), [&]() -> Rewriter {
        return std::ref(workers.emplace_back(request, root_paths));
    });
    EditStats stats{.written = session.finish()};
    detail::EraSpellings eras{root_paths};
    std::uint64_t mixed_lists = 0;
    ChangedPlayers players;
    for (EditWorker& worker : workers) {
        for (auto& [world, names] : worker.players) players[world].merge(names);
        mixed_lists += worker.mixed_lists;
        stats.matched += worker.matched;
        eras.add_counts(worker.eras.take_counts());
    }
    eras.report(options.on_problem, stats.written.scan);
    if (mixed_lists > 0 && options.on_problem) options.on_problem(mixed_list_warning(mixed_lists));
    note_single_players(players, options);
    return stats;
}

}  // namespace nbtflow
