// The names of a world's parts, and the filters on chunks.
#include "core/enum_names.hpp"
#include "io/os/cpu_count.hpp"
#include "tally.hpp"

#include <nbtflow/world/chunk_selection.hpp>

#include <algorithm>
#include <array>

namespace nbtflow {
namespace {

constexpr std::array<std::string_view, 6> part_names{"none", "region",  "entities",
                                                     "poi",  "players", "data"};

bool chunk_touches(std::int32_t chunk, std::int32_t one_block, std::int32_t other_block) {
    return chunk >= std::min(one_block, other_block) >> 4 &&
           chunk <= std::max(one_block, other_block) >> 4;
}

bool region_touches(std::int32_t region, std::int32_t one_block, std::int32_t other_block) {
    return region >= std::min(one_block, other_block) >> 9 &&
           region <= std::max(one_block, other_block) >> 9;
}

}  // namespace

std::string_view to_string(WorldPart part) noexcept {
    return part_names[static_cast<std::size_t>(part)];
}

std::optional<WorldPart> world_part_named(std::string_view name) noexcept {
    return name == part_names[0] ? std::nullopt
                                 : detail::enumerator_named<WorldPart>(part_names, name);
}

bool detail::admits(const InputOptions& options, ChunkPosition position,
                    std::int64_t saved_at) noexcept {
    if (options.since && saved_at < *options.since) return false;
    if (options.selection && !options.selection->contains(position)) return false;
    const std::optional<BlockBox>& box = options.box;
    return !box || (chunk_touches(position.x, box->x1, box->x2) &&
                    chunk_touches(position.z, box->z1, box->z2));
}

bool detail::touches(const InputOptions& options, RegionPosition region) noexcept {
    if (options.selection && !options.selection->touches(region)) return false;
    const std::optional<BlockBox>& box = options.box;
    return !box || (region_touches(region.x, box->x1, box->x2) &&
                    region_touches(region.z, box->z1, box->z2));
}

unsigned detail::thread_count(const InputOptions& options) {
    return options.threads != 0 ? options.threads : allowed_cpus();
}

}  // namespace nbtflow
