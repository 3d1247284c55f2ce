// What set, merge, insert and remove share.
#pragma once

#include "command.hpp"

#include <nbtflow/query/edit.hpp>

namespace nbtflow::cli {

/// Adds INPUT..., --where, --chunk and the groups for writing to a command that has its PATH and
/// VALUE. One with a VALUE gets --create too.
[[nodiscard]] Command with_edit_options(Command command);

/// The whole of such a command: no match is a negative result.
Exit run_path_edit(const Edit& edit, const Arguments& arguments, Console& console);

}  // namespace nbtflow::cli
