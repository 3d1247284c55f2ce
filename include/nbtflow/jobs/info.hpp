// Tells what an unknown world, server folder, archive or file is.
#pragma once

#include <nbtflow/world/input_options.hpp>

#include <array>

namespace nbtflow {

/// How much terrain a dimension has, and where.
struct DimensionInfo {
    /// Such as "minecraft:overworld". Empty for regions that lie in no `region/` folder.
    std::string id{};
    /// Its chunks of terrain, as the headers of its regions list them.
    std::uint64_t chunks = 0;
    /// The least x and z of any of them.
    ChunkPosition min{};
    /// The greatest x and z of any of them.
    ChunkPosition max{};
};

/// The plain facts of a world. A text is empty, and a number unset, where the files do not tell.
struct WorldInfo {
    /// Its folder.
    std::string path{};
    /// The name that the game shows for it.
    std::string name{};
    /// "java" or "bedrock".
    std::string edition{};
    /// A release such as "1.20.4", or else a range such as "1.2 to 1.8".
    std::string version{};
    /// The number of the game version that saved it.
    std::optional<std::int64_t> data_version{};
    /// What its terrain is generated from.
    std::optional<std::int64_t> seed{};
    /// When the game last saved it, in Unix seconds.
    std::optional<std::int64_t> last_played{};
    /// How many players it stores.
    std::uint64_t players = 0;
    /// The dimensions that have chunks: the game's three first, and then by id.
    std::vector<DimensionInfo> dimensions{};
};

/// What a structure, a schematic or an Indev level is.
struct SchematicInfo {
    /// "structure", "sponge", "mcedit", "litematic", "mcstructure" or "indev".
    std::string format{};
    /// In blocks, along x, y and z. Of several regions, it is the smallest box around them.
    std::array<std::uint32_t, 3> size{};
};

/// What read_info() returns.
struct InputInfo {
    /// The one world. Of several worlds: the sums, the latest play, and what they agree on.
    WorldInfo whole{};
    /// Each world by itself, if there are several.
    std::vector<WorldInfo> worlds{};
    /// The size of all files; for an archive, unpacked.
    std::uint64_t bytes = 0;
    /// The files that may hold game data, and that no job reads as a part of this input.
    std::vector<std::string> unread{};
    /// Set if the input is one file, and that is a schematic.
    std::optional<SchematicInfo> schematic{};
};

/// Tells what a world, a server's folder, an archive or a file is. Reads `level.dat` and the
/// headers of regions, in parallel. A `.linear` region has no such header, and is read whole.
/// Problems go to InputOptions::on_problem, as in a scan.
[[nodiscard]] NBTFLOW_API InputInfo read_info(const std::string& input,
                                              const InputOptions& options = {});

/// How format_info() writes.
enum class InfoFormat : std::uint8_t {
    text,  ///< Lines for people.
    json,  ///< One line of JSON.
};

/// The facts as `nbtflow info` prints them.
[[nodiscard]] NBTFLOW_API std::string format_info(const InputInfo& info,
                                                  InfoFormat format = InfoFormat::text);

}  // namespace nbtflow
