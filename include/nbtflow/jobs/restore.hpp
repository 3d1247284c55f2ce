// Brings an area of a world back from a backup.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// What restore() has done, or would do. A chunk counts once, together with its entities and POI.
struct RestoreStats {
    /// The files and chunks that changed.
    RewriteStats written{};
    /// The one dimension that was worked on, such as "minecraft:overworld".
    std::string dimension{};
    /// The written chunks whose terrain only the backup had.
    std::uint64_t added = 0;
    /// The written chunks whose terrain only the world had.
    std::uint64_t deleted = 0;
    /// Chosen chunks that were as in the backup already.
    std::uint64_t unchanged = 0;
    /// Restored entities that also live on outside the restored chunks. A warning names some.
    std::uint64_t doubled_entities = 0;
};

/// Makes the chunks that `options` choose, with their entities and POI, what they are in the
/// backup, which is an older copy of the world, as a folder or an archive. Those that it lacks are
/// deleted. One that is damaged there is reported, and stays as it is in the world. It gives the
/// guarantees of rewrite().
///
/// It needs InputOptions::box, `selection` or `dimension`, and without the last it works on the
/// overworld. It throws Errc::usage, before it writes anything, for a backup of another world or
/// from a newer game; see Destination::unchecked.
///
///     restore("night.zip", "world", {.box = BlockBox{0, 0, 99, 99}}, {WriteMode::in_place});
NBTFLOW_API RestoreStats restore(const std::string& backup, const std::string& world,
                                 const InputOptions& options, const Destination& destination);

}  // namespace nbtflow
