// The options that say where changes go, and the summary of what changed.
#pragma once

#include "command.hpp"

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow::cli {

[[nodiscard]] Option backup_option();
[[nodiscard]] Option unchecked_option();

/// Null without --backup.
[[nodiscard]] std::unique_ptr<Backup> backup_given(const Arguments& arguments);

/// "1 file", "2 files", "3 entities"
[[nodiscard]] std::string number_of(std::uint64_t count, std::string_view thing);

/// -o, --in-place, --force and the two above.
[[nodiscard]] OptionGroup write_group();

struct WriteRequest {
    InputOptions options;
    std::unique_ptr<Backup> backup;
    Destination destination;
};

/// Prints each change on standard output.
[[nodiscard]] std::function<void(const Change&)> change_printer(Console& console);

/// input_options() and the above. A dry run prints each change on standard output; otherwise Ctrl-C
/// now cancels the work cleanly.
[[nodiscard]] WriteRequest write_request(const Arguments& arguments, Console& console);

/// Sums up on standard error, as in "deleted 3 chunks in 2 files" or "would delete ...". The verbs
/// are such as "delete" and "deleted", and `thing` is what RewriteStats::values counts.
void report_written(const WriteRequest& request, Console& console, const RewriteStats& stats,
                    std::string_view verb = "change", std::string_view past = "changed",
                    std::string_view thing = "value");

}  // namespace nbtflow::cli
