// Signs that a query does not ask what its writer meant.
#pragma once

#include <nbtflow/core/problem.hpp>

#include <vector>

namespace nbtflow::detail {

struct RowPlan;

/// Gathered by each worker, and added up in the order of the input.
struct QueryRemarks {
    /// The first id that a condition cannot recognise, as it is spelled as in an old version.
    std::string old_id;
    /// For each of RowPlan::subject_paths(), whether it matched. Empty until a subject is read.
    std::vector<bool> matched;

    void add(const QueryRemarks& later);

    /// Gives the closing notes.
    void report(const RowPlan& plan, const ProblemHandler& on_problem) const;
};

}  // namespace nbtflow::detail
