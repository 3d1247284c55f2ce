// Finds the files that one input stands for.
#pragma once

#include "tally.hpp"

namespace nbtflow::detail {

/// In lower case, with its dot; empty if there is none.
[[nodiscard]] std::string lower_extension(std::string_view path);

/// Appends the file itself, or what a folder holds, and reports what cannot be listed. Returns
/// whether the input is a folder.
bool find_files(const std::string& input, std::vector<InputFile>& files, Tally& tally);

}  // namespace nbtflow::detail
