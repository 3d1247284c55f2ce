// Loads what can be had of a damaged file.
#pragma once

#include "io/file.hpp"

#include <nbtflow/io/load_file.hpp>

namespace nbtflow::detail {

/// As load_file(), but damage goes to LoadOptions::on_problem as an error: first that of the
/// compression, then that of the NBT. The result has the bytes that came out, in their most
/// plausible form. It still throws for a file that cannot be read or is past a limit.
[[nodiscard]] FileContent salvage_file(File file, const LoadOptions& options = {});

}  // namespace nbtflow::detail
