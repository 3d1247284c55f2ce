// Gives a new file the owner and mode of another.
#pragma once

#include "io/file.hpp"

namespace nbtflow::detail {

/// Also copies access control lists and other extended attributes, where it may. Does nothing if
/// there is no `model`. Returns false if the owner could not be set.
[[nodiscard]] bool copy_permissions(const std::string& model, const File& file);

/// For a copy, which is of use to its maker even if the model is read-only or somebody else's.
void inherit_permissions(const std::string& model, const File& file);

}  // namespace nbtflow::detail
