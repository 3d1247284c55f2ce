// Sorts listed files by world and region, and knows where each layout keeps a dimension.
#include "amend/restoring/dimension_files.hpp"

#include "io/safe_files.hpp"
#include "world/alpha_chunks.hpp"
#include "world/folder_search.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::string region_stem(RegionPosition region) {
    return "r." + std::to_string(region.x) + "." + std::to_string(region.z);
}

[[noreturn]] void refuse_world(Errc code, const std::string& file, std::string message,
                               std::string hint) {
    throw Exception{Problem{
        .error = {code}, .message = std::move(message), .hint = std::move(hint), .file = file}};
}

/// From the root of a world. From 26.1, the game's own dimensions lie among the others.
std::string usual_folder_of(const std::string& dimension, const std::string& world) {
    if (!path_exists(join_path(world, "dimensions/minecraft/overworld")) &&
        !path_exists(join_path(world, "data/minecraft/world_gen_settings.dat"))) {
        if (dimension == "minecraft:overworld") return "";
        if (dimension == "minecraft:the_nether") return "DIM-1";
        if (dimension == "minecraft:the_end") return "DIM1";
    }
    const std::size_t colon = dimension.find(':');
    if (colon == std::string::npos) return dimension;
    return "dimensions/" + dimension.substr(0, colon) + "/" + dimension.substr(colon + 1);
}

}  // namespace

RegionFiles DimensionFiles::at(RegionPosition region) const {
    const auto found = regions.find({region.x, region.z});
    return found == regions.end() ? RegionFiles{} : found->second;
}

bool DimensionFiles::has_part(std::size_t part) const {
    return std::ranges::any_of(regions,
                               [&](const auto& one) { return one.second[part] != nullptr; });
}

std::string DimensionFiles::path_of(RegionPosition region, std::size_t part) const {
    if (const InputFile* const file = at(region)[part]) return file->path;
    return join_path(join_path(folder, to_string(chunk_parts[part])),
                     region_stem(region) + extension);
}

std::string own_name_of(const std::string& folder) { return name_of(plain_path(folder)); }

void require_java_world(const std::string& input, const std::vector<InputFile>& files) {
    for (const InputFile& file : files) {
        const char* const kind = is_database(file)               ? "a Bedrock world"
                                 : file.kind == FileKind::linear ? "a .linear region"
                                 : alpha_chunk_of(file)          ? "a chunk of Alpha"
                                                                 : nullptr;
        if (kind == nullptr) continue;
        refuse_world(
            Errc::unsupported, file.path,
            std::string{"restore needs the regions of Java Edition, and this is "} + kind,
            std::string{store_type_of(file).patch == nullptr ? store_type_of(file).refusal_hint
                                                             : ""});
    }
    const auto lies_in_input = [&](const InputFile& file) {
        return is_region_file(file) && file.part != WorldPart::none &&
               plain_path(folder_of(file.path)) == plain_path(input);
    };
    if (reads_as_folder(input) && std::ranges::none_of(files, lies_in_input)) return;
    refuse_world(Errc::usage, input,
                 "restore needs a whole world, to keep terrain, entities and POI in step",
                 "name the world's folder, and narrow it with --dimension, --box or --selection");
}

std::set<std::string> dimensions_among(const std::vector<InputFile>& files) {
    std::set<std::string> dimensions;
    for (const InputFile& file : files) {
        if (!file.dimension.empty()) dimensions.insert(file.dimension);
    }
    return dimensions;
}

std::vector<DimensionFiles> find_dimension(const std::vector<InputFile>& files,
                                           const std::string& dimension) {
    const InputOptions wanted{.dimension = dimension};
    std::vector<DimensionFiles> found;
    // The game loads no other name, and no `.mcr` once it has converted a world.
    for (const std::string_view extension : {".mca", ".mcr"}) {
        for (const InputFile& file : files) {
            const std::optional<RegionPosition> region = RegionPosition::from_name(file.path);
            const auto* const part = std::ranges::find(chunk_parts, file.part);
            if (!region || part == chunk_parts.end() || !wants_dimension(wanted, file.dimension) ||
                name_of(file.path) != region_stem(*region).append(extension))
                continue;
            const std::string folder = folder_of(folder_of(file.path));
            auto home = std::ranges::find(found, folder, &DimensionFiles::folder);
            if (home == found.end())
                home = found.insert(home,
                                    {file.dimension, file.world, folder, std::string{extension}});
            if (home->extension != extension) continue;
            home->regions[{region->x, region->z}]
                         [static_cast<std::size_t>(part - chunk_parts.begin())] = &file;
        }
    }
    return found;
}

DimensionFiles place_dimension(const DimensionFiles& backup, const std::string& input,
                               const std::vector<InputFile>& files) {
    std::set<std::string> worlds;
    for (const InputFile& file : files) {
        if (!file.world.empty() && lies_within(plain_path(file.world), plain_path(input)))
            worlds.insert(file.world);
    }
    if (worlds.size() > 1) {
        std::erase_if(worlds, [&](const std::string& world) {
            return own_name_of(world) != own_name_of(backup.world);
        });
    }
    if (worlds.size() != 1) {
        refuse_world(Errc::usage, input, "it has no " + backup.id + ", and no one world to take it",
                     "name the folder that holds the world's level.dat");
    }
    const std::string& world = *worlds.begin();
    const std::string inner = usual_folder_of(backup.id, world);
    if (inner == "DIM-1" || inner == "DIM1") {
        const std::string beside = plain_path(world) + (inner == "DIM1" ? "_the_end" : "_nether");
        if (path_exists(join_path(beside, "level.dat"))) {
            refuse_world(Errc::usage, input, "its server keeps " + backup.id + " in " + beside,
                         "name that folder, or the server's");
        }
    }
    return {backup.id, world, inner.empty() ? world : join_path(world, inner), backup.extension};
}

}  // namespace nbtflow::detail
