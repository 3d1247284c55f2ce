// Deletes items, entities and block entities.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// Deletes the rows that list_table() gives for the conditions, through rewrite(). The table is
/// "items", "entities" or "block-entities", and RewriteStats::values counts the rows.
///
///     delete_rows("items", {"enchantments.sharpness > 5"}, {"world"}, {}, {WriteMode::in_place});
///
/// A stack goes with its slot and with what it holds, and a dropped stack with its entity. Riders
/// and mounts stay. A row that cannot go without another loss is reported as an error and stays.
/// It throws Errc::usage for conditions that look like a mistake, and Errc::unsupported for a
/// Bedrock world, before it writes anything.
NBTFLOW_API RewriteStats delete_rows(std::string_view table, const std::vector<std::string>& where,
                                     const std::vector<std::string>& inputs,
                                     const InputOptions& options, const Destination& destination);

}  // namespace nbtflow
