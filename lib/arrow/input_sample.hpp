// The part of the inputs whose values decide the types of columns.
#pragma once

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// Each file once, in order of path, so that nothing is left of the order of the inputs.
[[nodiscard]] std::vector<InputFile> files_by_path(const Inputs& inputs,
                                                   const InputOptions& options);

/// All of a small input, or pieces from all over a large one. It is divided into runs, so that a
/// limit on the rows of each keeps one file from filling the sample.
[[nodiscard]] std::vector<std::vector<InputFile>> sample_runs(const std::vector<InputFile>& files);

}  // namespace nbtflow::detail
