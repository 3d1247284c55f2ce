// What `replace blocks` and `replace biomes` share.
#pragma once

#include "command.hpp"

#include <nbtflow/jobs/replace_cells.hpp>

namespace nbtflow::cli {

/// Adds INPUT, --where, and the options for places, reading and writing.
[[nodiscard]] Command with_cell_options(Command command);

/// `thing` is what is counted, such as "block".
Exit run_cell_replacement(decltype(&replace_blocks) replace, std::string_view thing,
                          const Arguments& arguments, Console& console);

}  // namespace nbtflow::cli
