// Replaces blocks and biomes, in the chunks of every version of Java Edition.
#pragma once

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow {

/// Which blocks or biomes to replace, and with what. docs/fixing.md has the rules.
struct CellReplacement {
    /// An id, in which `*` matches anything, and any properties that must match: `*_log[axis=y]`.
    /// Blocks before 1.13 may also be named by number, as `35` or `35:14`.
    std::string from{};
    /// An id and any properties, such as `oak_log[axis=x]`, or a number.
    std::string to{};
    /// Conditions on the rows of list_table("blocks") or list_table("biomes"). All must hold.
    std::vector<std::string> where{};
    /// Gives each new block the properties of the old one, but for those that `to` names.
    bool keep_properties = false;
};

/// What replace_blocks() or replace_biomes() has done, or would do.
struct CellReplacementStats {
    /// Its `values` are the blocks or the biome cells. Its chunks include those of POI.
    RewriteStats written{};
    /// The blocks or biome cells that were chosen, whether or not they had to change.
    std::uint64_t matched = 0;
    /// The block entities that were removed with the old blocks.
    std::uint64_t block_entities = 0;
    /// The points of interest, such as beds and workstations, that were removed with them.
    std::uint64_t points_of_interest = 0;
};

/// Replaces blocks, with the guarantees of rewrite(), and keeps each chunk and its POI consistent
/// with the new ones. InputOptions::box chooses single blocks, and InputOptions::parts is not used.
/// Chunks that cannot store the new block are left alone, with one error for each cause.
///
/// Throws Errc::usage for a mistake in the request, for InputOptions::since, and, unless
/// Destination::unchecked, for what looks like a mistake. Throws Errc::unsupported for a Bedrock
/// world.
///
///     replace_blocks({.from = "deadmod:*", .to = "stone"}, {"world"}, {}, {WriteMode::in_place});
NBTFLOW_API CellReplacementStats replace_blocks(const CellReplacement& replacement,
                                                const std::vector<std::string>& inputs,
                                                const InputOptions& options,
                                                const Destination& destination);

/// The same for biomes. A cell is in the box if its row's x and z are.
NBTFLOW_API CellReplacementStats replace_biomes(const CellReplacement& replacement,
                                                const std::vector<std::string>& inputs,
                                                const InputOptions& options,
                                                const Destination& destination);

}  // namespace nbtflow
