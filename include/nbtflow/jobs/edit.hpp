// Changes files, regions and worlds by path.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/query/edit.hpp>

namespace nbtflow {

/// Which documents and matches apply_edit() changes.
struct EditScope {
    /// Conditions, as in RowQuery, that a document must meet to be edited.
    std::vector<std::string> where{};
    /// Creates missing parts of the path in chunks and in the files of folders too, and not only in
    /// a file that is named.
    bool create_everywhere = false;
    /// Conditions that each match must meet to be edited. Their paths start at the match, which is
    /// itself the column `value`. With any, nothing is created.
    std::vector<std::string> only_if{};
};

/// What apply_edit() has done, or would do.
struct EditStats {
    /// The values that the edit applied to, those that were right already among them.
    std::uint64_t matched = 0;
    /// What really changed.
    RewriteStats written{};
    /// The documents that met EditScope::where.
    std::uint64_t chosen_documents = 0;
    /// The matches that were left alone because they did not meet EditScope::only_if.
    std::uint64_t skipped_matches = 0;
};

/// Applies an edit to every document of the inputs, through rewrite(). A document that refuses it
/// is reported and stays as it is. Each Change describes its values, old and new, a line for each.
NBTFLOW_API EditStats apply_edit(const Edit& edit, const std::vector<std::string>& inputs,
                                 const InputOptions& options, const Destination& destination,
                                 const EditScope& scope = {});

}  // namespace nbtflow
