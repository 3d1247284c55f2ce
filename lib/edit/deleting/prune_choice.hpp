// Reads a world's terrain, and finds the chunks that the conditions of a prune choose.
#pragma once

#include "edit/deleting/guard.hpp"

namespace nbtflow::detail {

struct ChosenChunk {
    ChunkPosition position;
    bool is_finished = false;
    bool has_block_entities = false;
    std::uint64_t inhabited_ticks = 0;
};

/// What becomes of a chunk whose data may be another's, or of one beside what cannot be read.
enum class DoubtfulChunks : bool { spared, judged };

/// Calls `take` for each chosen chunk, one at a time, and shows every chunk to the guard.
void choose_chunks(const std::vector<InputFile>& regions, const RowPlan& plan,
                   DoubtfulChunks doubtful, DeletionGuard& guard, Tally& tally,
                   const std::function<void(std::string_view file, const ChosenChunk&)>& take);

}  // namespace nbtflow::detail
