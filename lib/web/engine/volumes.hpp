// The page's files as a volume, and unsaved edits as a layer over it.
#pragma once

#include "io/volume.hpp"

#include <map>

namespace nbtflow::web {

/// Makes every relative path name one of the files that the user has given to the page.
[[nodiscard]] detail::Mount mount_page_files();

/// By their paths below the input, or beside it if it is one file. A removed file is null.
using EditedFiles = std::map<std::string, std::shared_ptr<const Bytes>>;

/// Shows these files in place of the input's own, also inside an archive.
[[nodiscard]] detail::Mount mount_edits(const std::string& input, const EditedFiles& files);

}  // namespace nbtflow::web
