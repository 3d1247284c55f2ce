// Copies of files that can only be read in one order, such as the members of a compressed tar.
#pragma once

#include "io/file.hpp"

#include <vector>

namespace nbtflow::detail::leveldb {

/// Reads them in the order of their volume into one nameless file in $TMPDIR. The result has each
/// under its own name, and null for one that is missing.
[[nodiscard]] std::vector<std::shared_ptr<const File>> copy_in_stored_order(
    const std::vector<std::string>& paths);

}  // namespace nbtflow::detail::leveldb
