// Checks files of any kind, in parallel.
#pragma once

#include "damage/region_survey.hpp"

#include <nbtflow/io/load_file.hpp>

namespace nbtflow::detail {

struct FileReport {
    Findings findings;
    /// What kept the file, or a chunk, from being judged, and warnings that are no findings.
    std::vector<Problem> problems;
    ScanStats stats;
};

/// What can be had of a file that is no region. Throws what is no damage. `piped` is what was read
/// of a pipe.
[[nodiscard]] FileContent survey_document(const InputFile& file, const InputOptions& options,
                                          Findings& findings, std::optional<BytesView> piped = {});

/// Gives each file's report to `deliver` on the calling thread, in order, until it answers stop.
void survey_files(const std::vector<InputFile>& files, const ExternalFiles& externals,
                  const InputOptions& options,
                  const std::function<Flow(const InputFile&, FileReport&)>& deliver);

}  // namespace nbtflow::detail
