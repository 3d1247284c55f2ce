// Reading and writing region files.
#pragma once

#include <nbtflow/region/linear_reader.hpp>
#include <nbtflow/region/live_region.hpp>
#include <nbtflow/region/position.hpp>
#include <nbtflow/region/region_reader.hpp>
#include <nbtflow/region/region_writer.hpp>
