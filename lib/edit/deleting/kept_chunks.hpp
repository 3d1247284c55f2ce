// The selections and boxes that a prune must leave alone.
#pragma once

#include "write/chunk_mask.hpp"
#include "write/write_session.hpp"

#include <nbtflow/jobs/region_jobs.hpp>

namespace nbtflow::detail {

/// In InputOptions, it rules out only what a selection's dimension does.
[[nodiscard]] std::shared_ptr<const ChunkSelection> selection_of_everything();

/// The session and the rule must outlive it.
class KeptChunks {
public:
    /// Doubts an empty selection, and warns of a box that touches no region.
    KeptChunks(WriteSession& session, const PruneRule& rule, const InputOptions& options);

    /// Takes the kept chunks out of a region's doomed ones.
    void spare(ChunkMask& doomed, RegionPosition region, const std::string& dimension);

    /// Warns if spare() has left chunks of a dimension that the selections do not cover. With
    /// PruneRule::all, that is a doubt.
    void check_unprotected();

    /// Doubts what is kept of a whole dimension that goes, if spare() has met none of its chunks.
    void check_any_kept();

private:
    WriteSession& session_;
    const PruneRule& rule_;
    InputOptions of_selections_;
    std::string unprotected_;
    bool resets_dimension_;
    bool has_met_doomed_ = false;
    bool has_spared_ = false;
};

}  // namespace nbtflow::detail
