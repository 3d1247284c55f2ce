// The one walk through a folder or an archive, and all that lies below it.
#pragma once

#include "io/volume.hpp"

#include <functional>

namespace nbtflow::detail {

struct FolderEntry {
    std::string name;
    std::string path;
    EntryStatus status;
};

/// Gets a folder and its entries, sorted by name, and returns the paths of those to enter.
using FolderSearch = std::function<std::vector<std::string>(
    const std::string& folder, const std::vector<FolderEntry>& entries)>;

/// Follows links, but enters no folder twice. One that cannot be listed goes to `on_failure`.
void walk_folders(const std::string& root, const FolderSearch& search,
                  const ProblemHandler& on_failure);

}  // namespace nbtflow::detail
