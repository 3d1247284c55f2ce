// Decides which chunks of a region a restore changes.
#pragma once

#include "amend/restoring/backup_match.hpp"
#include "core/uuid_forms.hpp"
#include "write/chunk_mask.hpp"

namespace nbtflow::detail {

/// An entity that comes back with a chunk, and that none of its region's replaced chunks holds.
struct ReturningEntity {
    Uuid uuid;
    ChunkPosition chunk;
};

struct RegionPlan {
    struct Part {
        /// Taken from the backup, and deleted as the backup lacks them.
        ChunkMask copied{};
        ChunkMask deleted{};
        /// Of the backup's file, when its chunks were judged.
        std::optional<FileStamp> stamp{};

        [[nodiscard]] bool changes(ChunkPosition chunk) const noexcept {
            return copied.contains(chunk) || deleted.contains(chunk);
        }
    };

    RegionPosition position;
    std::array<Part, chunk_parts.size()> parts{};
    /// The chunks in which any part changes.
    ChunkMask changed{};
};

/// What else comparing a region has shown.
struct RegionFindings {
    std::uint64_t unchanged = 0;
    /// The greatest DataVersion among the copied chunks.
    std::int64_t newest = 0;
    /// Whether entities go from a chunk whose terrain in the backup would not hold them itself.
    bool drops_entity_chunks = false;
    std::vector<ReturningEntity> returning{};
    /// Whether any of those comes from a time when all entities lay in the terrain.
    bool has_old_entities = false;
    std::vector<Problem> problems{};
};

/// Compares the chunks that `chosen` admits. A chunk changes in all of its parts or in none, so
/// damage to one part in the backup keeps them all. Any thread may call it.
[[nodiscard]] std::pair<RegionPlan, RegionFindings> plan_region(const BackupMatch& match,
                                                                RegionPosition position,
                                                                const InputOptions& chosen);

}  // namespace nbtflow::detail
