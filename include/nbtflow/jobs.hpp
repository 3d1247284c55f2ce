// Whole jobs over files, regions and worlds. Their arguments come in one order: what to do, the
// inputs, how to read them, where the result goes, and options that may be left out.
#pragma once

#include <nbtflow/jobs/arrow.hpp>
#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/convert.hpp>
#include <nbtflow/jobs/delete_rows.hpp>
#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/jobs/edit.hpp>
#include <nbtflow/jobs/extract_chunk.hpp>
#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/get.hpp>
#include <nbtflow/jobs/heat_map.hpp>
#include <nbtflow/jobs/info.hpp>
#include <nbtflow/jobs/map_items.hpp>
#include <nbtflow/jobs/print.hpp>
#include <nbtflow/jobs/region_jobs.hpp>
#include <nbtflow/jobs/region_table.hpp>
#include <nbtflow/jobs/replace_cells.hpp>
#include <nbtflow/jobs/replace_names.hpp>
#include <nbtflow/jobs/restore.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/jobs/rows.hpp>
#include <nbtflow/jobs/table.hpp>
#include <nbtflow/jobs/terrain_map.hpp>
#include <nbtflow/jobs/undo.hpp>
#include <nbtflow/jobs/world_chunks.hpp>
