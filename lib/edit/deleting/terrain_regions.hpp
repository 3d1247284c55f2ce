// The regions of a world that is pruned, each with its files of entities and POI.
#pragma once

#include "edit/deleting/prune_choice.hpp"
#include "write/chunk_mask.hpp"
#include "write/write_session.hpp"

#include <nbtflow/region/region_reader.hpp>

#include <map>
#include <tuple>

namespace nbtflow::detail {

struct TerrainRegion {
    /// Null where a region has only entities or POI.
    const InputFile* file = nullptr;
    RegionPosition position{};
    ChunkMask doomed{};
    ChunkMask staying{};
    /// What the conditions chose, also if it is spared later.
    std::vector<ChosenChunk> chosen{};
    /// Its files of entities and POI.
    std::vector<const InputFile*> companions{};

    [[nodiscard]] const InputFile& any_file() const {
        return file != nullptr ? *file : *companions.front();
    }
};

/// By the terrain's folder, and the region's x and z. An `.mcr` file may lie beside the `.mca`.
using TerrainRegions =
    std::multimap<std::tuple<std::string, std::int64_t, std::int64_t>, TerrainRegion>;

/// They borrow the session's files. Throws for chunks of Alpha, and for a part of a world.
[[nodiscard]] TerrainRegions terrain_regions_of(WriteSession& session, const std::string& world);

[[noreturn]] void refuse_part_of_world(const std::string& world);

/// A file of no bytes is an empty region, as the game leaves them.
[[nodiscard]] bool has_cut_header(const RegionReader& region);

/// The slots whose chunks a damaged header may have lost, and a repair may bring back.
[[nodiscard]] ChunkMask unlisted_chunks(const RegionReader& region);

}  // namespace nbtflow::detail
