// Signs that a query does not ask what its writer meant.
#pragma once

#include <nbtflow/core/problem.hpp>
#include <nbtflow/query/path.hpp>

#include <algorithm>
#include <set>
#include <vector>

namespace nbtflow::detail {

struct RowPlan;

/// Gathered by each worker, and added up in the order of the input.
struct QueryRemarks {
    /// What a path inside a column has met. A later one outweighs an earlier one.
    enum class Inside : std::uint8_t { only_nulls, no_match, match };

    /// The first number without a known name that a condition on a name has met.
    std::string old_id;
    /// The first id that an expression would have matched without its namespace.
    std::string namespaced_id;
    /// For each of RowPlan::subject_paths(), whether its keys were found. Empty until a subject
    /// is read.
    std::vector<bool> matched;
    /// The paths whose first match stood for several in some row.
    std::set<std::string> several;
    /// For each of the plan's conditions, and then each of its column_selects. It may end early.
    std::vector<Inside> inside;

    void look_inside(std::size_t place, Inside met) {
        if (inside.size() <= place) inside.resize(place + 1);
        inside[place] = std::max(inside[place], met);
    }
    void add(const QueryRemarks& later);

    /// Gives the closing notes.
    void report(const RowPlan& plan, const ProblemHandler& on_problem) const;
};

/// Whether this is the note on a key that no row had, which holds only for the rows that were read.
[[nodiscard]] bool is_missing_key_note(const Problem& note);

/// The keys that lead to a path's first filter, which may match nothing for a good reason. Nothing
/// for a path without a filter, or without a key before it.
[[nodiscard]] std::optional<Path> keys_before_filter(const Path& path);

}  // namespace nbtflow::detail
