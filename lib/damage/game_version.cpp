// Reads a world's DataVersion, and compares the game's with what a way of storing needs.
#include "damage/game_version.hpp"

#include "io/safe_files.hpp"
#include "world/folder_layout.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/query/path_matcher.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

DataVersion version_in_level(const std::string& path) {
    DataVersion version;
    try {
        const FileContent level = load_file(path);
        Reader reader{level.bytes, {.dialect = level.form.dialect}};
        PathMatcher matcher{std::vector{Path{"Data.DataVersion"}}};
        static_cast<void>(matcher.run(reader, [&](std::size_t, const RawView& match) {
            if (is_integer(match.tag)) version = match.first_event().integer();
            return Flow::stop;
        }));
    } catch (const Exception&) {
        return std::nullopt;  // Missing or damaged, so the chunks alone must tell.
    }
    return version;
}

}  // namespace

bool GameVersion::is_in_world() const { return !role_of_folder(folder_of(region_)).world.empty(); }

DataVersion GameVersion::of_world() {
    if (has_read_world_) return world_;
    has_read_world_ = true;
    const std::string world = role_of_folder(folder_of(region_)).world;
    if (world.empty()) return world_;
    // The game falls back on the older file too.
    for (const char* name : {"level.dat", "level.dat_old"}) {
        if (!world_) world_ = version_in_level(join_path(world, name));
    }
    return world_;
}

bool GameVersion::reads(const StorageFeature& feature, DataVersion chunk) {
    if (chunk >= feature.first_version) return true;
    const DataVersion game = std::max(chunk, of_world());
    return !game || game >= feature.first_version;
}

bool GameVersion::reads(Compression compression, DataVersion chunk) {
    const StorageFeature* const feature = feature_of(compression);
    return feature == nullptr || reads(*feature, chunk);
}

std::string GameVersion::objection(const StorageFeature& feature, DataVersion chunk) {
    const std::int64_t game = std::max(chunk, of_world()).value_or(0);
    return "the game reads " + std::string{feature.name} + " only from " +
           std::string{feature.release} + ", and this world's (" +
           (game == 0 ? "before 1.9" : "DataVersion " + std::to_string(game)) +
           ") would generate the chunk anew";
}

}  // namespace nbtflow::detail
