// Tells what an unknown world, server folder, archive or file is.
#pragma once

#include <nbtflow/world/input_options.hpp>

namespace nbtflow {

struct DimensionInfo {
    /// Empty for regions that lie in no `region/` folder.
    std::string id{};
    /// Of terrain, by the headers of its regions.
    std::uint64_t chunks = 0;
    /// The corners of the smallest box around them.
    ChunkPosition min{};
    ChunkPosition max{};
};

/// A text is empty, and a number unset, where the files do not tell.
struct WorldInfo {
    std::string path{};
    std::string name{};
    /// "java" or "bedrock".
    std::string edition{};
    /// A release such as "1.20.4", or else a range such as "1.2 to 1.8".
    std::string version{};
    std::optional<std::int64_t> data_version{};
    std::optional<std::int64_t> seed{};
    /// Unix seconds.
    std::optional<std::int64_t> last_played{};
    std::uint64_t players = 0;
    /// Those with chunks: the game's three first, and then by id.
    std::vector<DimensionInfo> dimensions{};
};

struct InputInfo {
    /// Of several worlds: the sums, the latest play, and what they agree on.
    WorldInfo whole{};
    /// Each world by itself, if there are several.
    std::vector<WorldInfo> worlds{};
    /// Of all files; for an archive, unpacked.
    std::uint64_t bytes = 0;
    /// The files that may hold game data, and that no job reads as a part of this input.
    std::vector<std::string> unread{};
};

/// Reads `level.dat` and the headers of regions, in parallel. A `.linear` region has no such
/// header, and is read whole. Problems go to InputOptions::on_problem, as in a scan.
[[nodiscard]] NBTFLOW_API InputInfo read_info(const std::string& input,
                                              const InputOptions& options = {});

enum class InfoFormat : std::uint8_t { text, json };

/// Lines for people, or one line of JSON.
[[nodiscard]] NBTFLOW_API std::string format_info(const InputInfo& info,
                                                  InfoFormat format = InfoFormat::text);

}  // namespace nbtflow
