// Checks files of any kind, in parallel.
#pragma once

#include "damage/region_survey.hpp"
#include "world/store.hpp"

#include <nbtflow/io/load_file.hpp>

namespace nbtflow::detail {

struct FileReport {
    Findings findings;
    /// What kept the file, or a chunk, from being judged, and warnings that are no findings.
    std::vector<Problem> problems;
    ScanStats stats;
};

/// What can be had of a plain file. Throws what is no damage.
[[nodiscard]] FileContent survey_document(File opened, const InputFile& file,
                                          const InputOptions& options, Findings& findings);

// For StoreType::survey.
void survey_plain_file(File opened, const InputFile& file, const ExternalFiles& externals,
                       const InputOptions& options, FileReport& report);
void survey_region(File opened, const InputFile& file, const ExternalFiles& externals,
                   const InputOptions& options, FileReport& report);

/// Gives each file's report to `deliver`, one at a time and in order, until it answers stop.
void survey_files(const std::vector<InputFile>& files, const ExternalFiles& externals,
                  const InputOptions& options,
                  const std::function<Flow(const InputFile&, FileReport&)>& deliver);

}  // namespace nbtflow::detail
