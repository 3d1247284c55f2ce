// The region files of one dimension of one world, whatever the layout of its folders.
#pragma once

#include <nbtflow/region/position.hpp>
#include <nbtflow/world/input_file.hpp>

#include <array>
#include <map>
#include <set>

namespace nbtflow::detail {

/// In the order in which they are put in place.
inline constexpr std::array chunk_parts{WorldPart::entities, WorldPart::poi, WorldPart::region};
inline constexpr std::size_t entities_part = 0;
inline constexpr std::size_t poi_part = 1;
inline constexpr std::size_t terrain_part = 2;

/// A region's file for each of chunk_parts, or null.
using RegionFiles = std::array<const InputFile*, chunk_parts.size()>;

/// It borrows the listed files.
struct DimensionFiles {
    std::string id;
    /// The folder that holds level.dat, and the one that holds `region/`, or would.
    std::string world;
    std::string folder;
    /// `.mca` or `.mcr`.
    std::string extension;
    /// By their x and z.
    std::map<std::pair<std::int32_t, std::int32_t>, RegionFiles> regions{};

    [[nodiscard]] RegionFiles at(RegionPosition region) const;
    [[nodiscard]] bool has_part(std::size_t part) const;
    /// Whether or not the file exists.
    [[nodiscard]] std::string path_of(RegionPosition region, std::size_t part) const;
};

/// Throws for an input that is only a part of a world, or whose chunks lie in no regions of Java.
void require_java_world(const std::string& input, const std::vector<InputFile>& files);

[[nodiscard]] std::set<std::string> dimensions_among(const std::vector<InputFile>& files);

/// One for each world that has the dimension, which may lack "minecraft:".
[[nodiscard]] std::vector<DimensionFiles> find_dimension(const std::vector<InputFile>& files,
                                                         const std::string& dimension);

/// Where the backup's dimension belongs in a world that has no file of it.
[[nodiscard]] DimensionFiles place_dimension(const DimensionFiles& backup, const std::string& input,
                                             const std::vector<InputFile>& files);

/// The last part of a folder's whole path, so also of ".".
[[nodiscard]] std::string own_name_of(const std::string& folder);

}  // namespace nbtflow::detail
