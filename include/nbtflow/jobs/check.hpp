// Finds damage in files and worlds, and mends it.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/jobs/table.hpp>

namespace nbtflow {

/// A row for each finding, with `severity`, `problem` and `detail`. An `error` is what the game
/// would refuse or lose; a `warning` is odd but loads. `on_finding` hears of each, in order,
/// whether or not the query keeps its row.
[[nodiscard]] NBTFLOW_API Table check_table(ProblemHandler on_finding = {});

/// Where repair() may look for what is lost.
struct RepairOptions {
    /// An older copy of the one input, for what the input has lost. Empty for none.
    std::string backup{};
    /// Also lists again the chunks that a header lacks although their data is still there. They may
    /// have been deleted on purpose, so check_table() only warns of them.
    bool undelete = false;
};

/// Mends the errors that check_table() finds, with the guarantees of rewrite(). Before a file
/// changes, all of its bytes are set aside in a file of the same name with `.damaged` added. What
/// cannot be mended or set aside is reported and left alone.
NBTFLOW_API RewriteStats repair(const std::vector<std::string>& inputs, const InputOptions& options,
                                const Destination& destination,
                                const RepairOptions& repair_options = {});

}  // namespace nbtflow
