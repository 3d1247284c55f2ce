// Shows how regions store their chunks.
#pragma once

#include <nbtflow/jobs/table.hpp>

namespace nbtflow {

/// A row for each used slot, with `sector`, `sectors`, `compression`, `stored_bytes`, `saved_at`
/// and `external` (1 for a chunk in an `.mcc` file). Nothing is inflated. A damaged chunk is
/// reported, and its row has null for what is unknown. Chunks of a `.linear` file have no sectors
/// or size.
[[nodiscard]] NBTFLOW_API Table region_table();

}  // namespace nbtflow
