// A world's name, edition, version, seed and last play, wherever each era keeps them.
#pragma once

#include "world/tally.hpp"

#include <nbtflow/jobs/info.hpp>

namespace nbtflow::detail {

/// From the level.dat in WorldInfo::path, if there is one. Its player counts if there is no other.
void add_level_facts(WorldInfo& world, Tally& tally);

/// From the one file that the input is: a level.dat under any name, a schematic, or any other.
void add_file_facts(InputInfo& info, const InputFile& file, Tally& tally);

}  // namespace nbtflow::detail
