// Whether and where the browser saves.
#pragma once

#include <nbtflow/io/backup.hpp>

namespace nbtflow {

struct BrowseOptions {
    bool read_only = false;
    /// If set, saving writes a complete copy of the input there, and not the input itself.
    std::string output{};
    /// Lets that copy replace what is there.
    bool overwrite = false;
    /// For saving the input itself, as in Destination.
    bool unchecked = false;
    Backup* backup = nullptr;
    /// Makes the input itself the first row, which is always open.
    bool shows_root = false;
};

}  // namespace nbtflow
