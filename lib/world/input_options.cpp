// The names of a world's parts, and the filters on chunks.
#include "cpu_count.hpp"

#include <nbtflow/world/input_options.hpp>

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

}  // namespace

std::string_view to_string(WorldPart part) noexcept {
    return part_names[static_cast<std::size_t>(part)];
}

std::optional<WorldPart> world_part_named(std::string_view name) noexcept {
    const auto* const found = std::find(part_names.begin() + 1, part_names.end(), name);
    if (found == part_names.end()) return std::nullopt;
    return static_cast<WorldPart>(found - part_names.begin());
}

bool InputOptions::admits(ChunkPosition position, std::int64_t saved_at) const noexcept {
    if (since && saved_at < *since) return false;
    return !box || (chunk_touches(position.x, box->x1, box->x2) &&
                    chunk_touches(position.z, box->z1, box->z2));
}

unsigned InputOptions::thread_count() const {
    return threads != 0 ? threads : detail::allowed_cpus();
}

}  // namespace nbtflow
