// Finds part, dimension and world from the names of the folders around a file.
#include "folder_layout.hpp"

#include "io/safe_files.hpp"

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

using Names = std::vector<std::string>;

/// The folders from the root down. Links are not resolved: a `region` that links to another disk
/// still belongs to the world around it.
Names names_from_root(const std::string& folder) {
    const std::string whole = plain_path(folder) + "/";
    Names names;
    for (std::size_t start = 0, end = 0; start < whole.size(); start = end + 1) {
        end = whole.find('/', start);
        if (end > start) names.push_back(whole.substr(start, end - start));
    }
    return names;
}

std::string joined(const Names& names, std::size_t begin, std::size_t end) {
    std::string path;
    for (std::size_t i = begin; i < end; ++i) (path += i == begin ? "" : "/") += names[i];
    return path;
}

bool holds(const Names& names, std::size_t depth, std::string_view name) {
    return path_exists(join_path("/" + joined(names, 0, depth), name));
}

/// The folder at `depth`, spelt as the caller spelt the one below it where that is possible.
std::string spell_ancestor(std::string folder, const Names& names, std::size_t depth) {
    for (std::size_t level = names.size();; --level) {
        while (folder.size() > 1 && folder.ends_with('/')) folder.pop_back();
        if (level == depth) return folder.empty() ? "." : folder;
        const std::size_t start = folder.rfind('/') + 1;
        if (folder.substr(start) != names[level - 1]) return "/" + joined(names, 0, depth);
        folder.resize(start);
    }
}

struct Dimension {
    std::string id;
    std::size_t world_depth;
};

bool holds_any(const Names& names, std::size_t depth, std::initializer_list<const char*> entries) {
    return std::ranges::any_of(entries,
                               [&](const char* name) { return holds(names, depth, name); });
}

/// The depth of the nearest world around the folder. A stray level.dat makes none.
std::optional<std::size_t> world_above(const Names& names, std::size_t depth) {
    for (std::size_t at = depth; at-- > 0;) {
        if (!holds(names, at, "level.dat")) continue;
        if (is_world_root("/" + joined(names, 0, at)) ||
            holds_any(names, at, {"session.lock", "data"}))
            return at;
    }
    return std::nullopt;
}

/// The dimension whose folder is the first `depth` names.
Dimension dimension_at(const Names& names, std::size_t depth) {
    const std::string_view name = depth == 0 ? std::string_view{} : names[depth - 1];
    std::optional<std::size_t> world;
    if (holds_any(names, depth, {"region", "entities", "poi", "region3d"}))
        world = world_above(names, depth);
    const bool is_beside_level = depth > 0 && holds(names, depth - 1, "level.dat");
    if (!world || is_beside_level) {
        if (name == "DIM-1") return {"minecraft:the_nether", depth - 1};
        if (name == "DIM1") return {"minecraft:the_end", depth - 1};
    }
    if (holds(names, depth, "level.dat")) {
        // Cauldron and Sponge give each dimension a level.dat of its own.
        const bool is_dimension =
            world && (name.starts_with("DIM") || names[*world] == "dimensions" ||
                      holds(names, depth, "level_sponge.dat"));
        if (!is_dimension) return {"minecraft:overworld", depth};
    }

    // An id's path may hold the word too, so a level.dat beside it settles which one counts.
    std::optional<std::size_t> found;
    for (std::size_t at = world.value_or(0); at + 3 <= depth; ++at) {
        if (names[at] != "dimensions") continue;
        found = at;
        if (holds(names, at, "level.dat")) break;
    }
    if (found)
        return {names[*found + 1] + ":" + joined(names, *found + 2, depth), world.value_or(*found)};
    // A mod's dimension is known by its folder.
    if (world) return {joined(names, *world, depth), *world};
    const bool is_numbered =
        name.size() > 3 && name.starts_with("DIM") &&
        (name.find_first_not_of("-0123456789", 3) == std::string::npos || is_beside_level);
    if (is_numbered) return {std::string{name}, depth - 1};
    return {"minecraft:overworld", depth};
}

/// The depth of the world whose `data` folder, or a dimension's, holds the folder.
std::optional<std::size_t> world_around_data(const Names& names) {
    for (std::size_t at = names.size(); at-- > 0;) {
        if (names[at] != "data") continue;
        const std::size_t depth = dimension_at(names, at).world_depth;
        if (holds(names, depth, "level.dat") || holds(names, at, "region")) return depth;
    }
    return std::nullopt;
}

}  // namespace

FolderRole role_of_folder(const std::string& folder) {
    const Names names = names_from_root(folder);
    if (names.empty()) return {};
    const std::size_t parent = names.size() - 1;
    const std::string& name = names.back();
    const auto role = [&](WorldPart part, std::size_t world_depth, std::string dimension = {}) {
        return FolderRole{part, std::move(dimension), spell_ancestor(folder, names, world_depth)};
    };

    if (name == "region" || name == "entities" || name == "poi") {
        Dimension dimension = dimension_at(names, parent);
        return role(world_part_named(name).value_or(WorldPart::none), dimension.world_depth,
                    std::move(dimension.id));
    }
    if (name == "playerdata" || (name == "players" && holds(names, parent, "level.dat"))) {
        return role(WorldPart::players, parent);
    }
    if (name == "data" && parent > 0 && names[parent - 1] == "players") {
        return role(WorldPart::players, parent - 1);
    }
    if (holds(names, names.size(), "level.dat")) return {};
    if (const auto depth = world_around_data(names)) return role(WorldPart::data, *depth);
    return {};
}

FolderRole role_of_alpha_folder(const std::string& folder) {
    const Names names = names_from_root(folder);
    if (names.size() < 2) return {};
    Dimension dimension = dimension_at(names, names.size() - 2);
    return {WorldPart::region, std::move(dimension.id),
            spell_ancestor(folder, names, dimension.world_depth)};
}

std::string dimension_of_folder(const std::string& folder) {
    const Names names = names_from_root(folder);
    return dimension_at(names, names.size()).id;
}

bool leads_to_parts(std::string_view name) noexcept {
    return name == "region" || name == "entities" || name == "poi" || name == "playerdata" ||
           name == "players" || name == "data" || name == "dimensions" || name.starts_with("DIM");
}

bool is_world_root(const std::string& folder) {
    constexpr std::array signs{"region", "entities",   "poi",          "playerdata", "DIM-1",
                               "DIM1",   "dimensions", "players/data", "region3d"};
    return path_exists(join_path(folder, "level.dat")) &&
           std::any_of(signs.begin(), signs.end(),
                       [&](const char* sign) { return path_exists(join_path(folder, sign)); });
}

}  // namespace nbtflow::detail
