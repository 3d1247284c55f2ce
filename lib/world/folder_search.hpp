// Decides of each file under a folder whether it is read, and accounts for the others.
#pragma once

#include "world/coverage.hpp"
#include "world/folder_layout.hpp"
#include "world/store.hpp"

namespace nbtflow::detail {

/// By InputOptions::parts, which lets through whatever lies in no part.
[[nodiscard]] bool wants_part(const InputOptions& options, WorldPart part);
[[nodiscard]] bool wants_dimension(const InputOptions& options, const std::string& dimension);

/// The file `name` in a folder that has this role.
[[nodiscard]] InputFile placed_file(const std::string& folder, const FolderRole& role,
                                    const std::string& name, const StoreType& type,
                                    const EntryStatus& status);

/// Searches one volume, and appends the files to read. Returns the paths of the archives it met.
[[nodiscard]] std::vector<std::string> search_folder(const std::string& root,
                                                     std::vector<InputFile>& files, Tally& tally,
                                                     Coverage& coverage);

}  // namespace nbtflow::detail
