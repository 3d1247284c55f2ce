// Changes some roots of a binary or text file, and keeps the rest of it.
#pragma once

#include "write/patch.hpp"

namespace nbtflow::detail {

/// It writes the file in the form that it has.
[[nodiscard]] std::unique_ptr<Patch> make_file_patch(WriteSession& session, const InputFile& file);

}  // namespace nbtflow::detail
