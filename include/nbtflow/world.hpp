// Finding and visiting the documents of files, folders and worlds.
#pragma once

#include <nbtflow/world/chunk_selection.hpp>
#include <nbtflow/world/document.hpp>
#include <nbtflow/world/input_file.hpp>
#include <nbtflow/world/input_options.hpp>
#include <nbtflow/world/visit.hpp>
#include <nbtflow/world/world_lock.hpp>
