// The tables behind `list`, `grep` and `du`. docs/tables.md gives their columns.
#pragma once

#include <nbtflow/jobs/table.hpp>

#include <cstdint>
#include <vector>

namespace nbtflow {

/// Rows that look the same for every version of Java Edition. Throws Errc::usage for a name that is
/// not one of list_table_names().
///
///     Rows rows{list_table("items"), {.where = {"id == elytra"}, .by = {"holder"}}};
[[nodiscard]] NBTFLOW_API Table list_table(std::string_view name);

/// "chunks", "blocks", "biomes", "block-entities", "entities", "items", "text" and "players".
[[nodiscard]] NBTFLOW_API std::vector<std::string_view> list_table_names();

/// The rows of list_table() that were added, removed or changed between two inputs, the older of
/// which comes first. They are paired as by write_differences(). docs/fixing.md has the columns.
///
///     Rows{diff_table("items"), {.by = {"id"}, .sum = "count_change"}}.read({"old", "new"}, ...);
[[nodiscard]] NBTFLOW_API Table diff_table(std::string_view name);

/// How grep_table() compares.
struct GrepOptions {
    /// Capital and small letters match each other.
    bool ignore_case = false;
};

/// A row for each name or string that contains the UTF-8 `text`. Throws Errc::usage if it is empty.
[[nodiscard]] NBTFLOW_API Table grep_table(std::string_view text, const GrepOptions& options = {});

/// How du_table() adds sizes up.
struct DuOptions {
    /// One row for all the values of a path, in every document and in every element of a list.
    bool by_path = false;
};

/// A row for each value and its size, the largest first. The rows are held to be sorted, so give
/// the query a limit. A query that groups gets whole documents only, so that nothing counts twice.
[[nodiscard]] NBTFLOW_API Table du_table(const DuOptions& options = {});

}  // namespace nbtflow
