// Changes some roots of a binary or text file, and keeps the rest of it.
#pragma once

#include "write/write_session.hpp"

namespace nbtflow::detail {

/// The new roots by their number in the file, from 0. An empty one is removed.
using NewRoots = std::map<std::size_t, Bytes>;

/// Writes the file in the form that it has. Not for a dry run.
void patch_file(WriteSession& session, const InputFile& file, const NewRoots& roots);

}  // namespace nbtflow::detail
