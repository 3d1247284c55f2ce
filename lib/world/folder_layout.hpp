// What a folder is to a world, in every layout that the game and its servers use.
#pragma once

#include "io/paths.hpp"
#include "io/volume.hpp"

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// What the files directly in a folder have in common.
struct FolderRole {
    WorldPart part = WorldPart::none;
    std::string dimension{};
    std::string world{};
};

/// Judged by the folders around it, also those that `folder` does not name.
[[nodiscard]] FolderRole role_of_folder(const std::string& folder);

/// That of the chunks of Alpha, which lie two folders below their dimension's.
[[nodiscard]] FolderRole role_of_alpha_folder(const std::string& folder);

/// Of the folder that holds `region/`, or would.
[[nodiscard]] std::string dimension_of_folder(const std::string& folder);

/// Whether a folder of this name, in the root of a world, can hold any of its parts.
[[nodiscard]] bool leads_to_parts(std::string_view name) noexcept;

/// Whether it has a level.dat and one of the folders that only a world has.
[[nodiscard]] bool is_world_root(const std::string& folder);

}  // namespace nbtflow::detail
