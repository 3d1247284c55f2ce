// The options of the commands that give rows, and the running of such a command.
#pragma once

#include "command.hpp"

#include <nbtflow/jobs/rows.hpp>

namespace nbtflow::cli {

/// --select [NAME=]PATH, for tables whose rows have a tag of their own.
[[nodiscard]] Option select_option();

/// --where CONDITION
[[nodiscard]] Option where_option();

/// --where, and the options that count, group, sort and format rows.
[[nodiscard]] OptionGroup row_group();

/// From whichever of the above the command has.
[[nodiscard]] RowQuery row_query(const Arguments& arguments);

/// Prints the rows, or with --count their number, and then the figures of --stats.
RowStats print_rows(const Rows& rows, const Inputs& inputs, const Arguments& arguments,
                    Console& console);

/// The whole of an ordinary row command over INPUT...: no row is a negative result.
Exit run_table(const Table& table, const Arguments& arguments, Console& console);

}  // namespace nbtflow::cli
