// Finds the files that one input stands for.
#pragma once

#include "io/volume.hpp"
#include "tally.hpp"

namespace nbtflow::detail {

class Coverage;

/// In lower case, with its dot; empty if there is none.
[[nodiscard]] std::string lower_extension(std::string_view path);

/// Those that concern the path.
void report_volume_problems(const Location& location, Tally& tally);

/// For an archive with one enclosing folder, that folder; else the input. It is what stands for the
/// folder from which the archive was made.
[[nodiscard]] std::string content_folder(const std::string& input);

/// Appends the file itself, or what a folder or archive holds, and reports what cannot be listed.
/// Returns whether the input is a folder.
bool find_files(const std::string& input, std::vector<InputFile>& files, Tally& tally,
                Coverage& coverage);

}  // namespace nbtflow::detail
