// Sorts listed files by region, and tells what a damaged header may hide.
#include "edit/deleting/terrain_regions.hpp"

#include "io/safe_files.hpp"
#include "world/alpha_chunks.hpp"
#include "world/folder_layout.hpp"

namespace nbtflow::detail {
namespace {

/// It goes with the terrain of the same name.
void add_companion(TerrainRegions& terrain, const InputFile& file, RegionPosition position) {
    const std::string folder = folder_of(folder_of(file.path));
    const TerrainRegions::key_type place{join_path(folder, "region"), position.x, position.z};
    const auto [first, last] = terrain.equal_range(place);
    if (first == last) {
        terrain.emplace(place, TerrainRegion{.position = position, .companions = {&file}});
        return;
    }
    for (auto at = first; at != last; ++at) {
        TerrainRegion& region = at->second;
        if (region.file == nullptr || name_of(region.file->path) == name_of(file.path))
            region.companions.push_back(&file);
    }
}

}  // namespace

TerrainRegions terrain_regions_of(WriteSession& session, const std::string& world) {
    TerrainRegions terrain;
    std::vector<std::pair<const InputFile*, RegionPosition>> companions;
    for (const InputFile& file : session.files()) {
        if (alpha_chunk_of(file)) {
            throw Exception{Problem{.error = {Errc::unsupported},
                                    .message = "prune needs regions, and this is a chunk of Alpha",
                                    .hint = "`list chunks` names the file of each chunk",
                                    .file = file.path}};
        }
        if (!is_region_file(file)) continue;
        const std::string folder = folder_of(file.path);
        if (file.part != WorldPart::none && resolved_path(folder) == resolved_path(world)) {
            refuse_part_of_world(world);
        }
        const std::optional<RegionPosition> position = RegionPosition::from_name(file.path);
        if (file.part == WorldPart::entities || file.part == WorldPart::poi) {
            if (position) companions.emplace_back(&file, *position);
        } else if (position) {
            terrain.emplace(std::tuple{folder, position->x, position->z},
                            TerrainRegion{&file, *position});
        } else {
            session.tally().report({.severity = Severity::warning,
                                    .message = "passed over, as its name gives no position",
                                    .file = file.path});
        }
    }
    for (const auto& [file, position] : companions) add_companion(terrain, *file, position);
    return terrain;
}

void refuse_part_of_world(const std::string& world) {
    throw Exception{Problem{
        .error = {Errc::usage},
        .message = "prune needs a whole world, to keep terrain, entities and POI in step",
        .hint = "name the world's folder, and narrow it with --dimension, --box or --selection",
        .file = world}};
}

bool has_cut_header(const RegionReader& region) {
    return region.size() != 0 && region.size() < RegionReader::header_bytes;
}

ChunkMask unlisted_chunks(const RegionReader& region) {
    if (has_cut_header(region)) return ChunkMask::full();
    std::uint64_t listed_bytes = RegionReader::header_bytes;
    for (const RegionEntry& entry : region.entries())
        listed_bytes += entry.sectors * RegionReader::sector_bytes;
    if (region.size() <= listed_bytes) return {};
    if (region.entries().empty()) return ChunkMask::full();

    ChunkMask stamped;
    for (std::int32_t slot = 0; slot < 32 * 32; ++slot) {
        if (region.saved_at(static_cast<std::uint32_t>(slot)) != 0)
            stamped.add({slot % 32, slot / 32});
    }
    for (const RegionEntry& entry : region.entries()) stamped.remove(entry.position);
    return stamped;
}

}  // namespace nbtflow::detail
