// A block or a biome as the user names it: `oak_log[axis=x]`, `deadmod:*` or `35:14`.
#pragma once

#include "game/game_document.hpp"

#include <map>

namespace nbtflow::detail {

struct CellName {
    enum class Role : bool { sought, stored };

    /// Throws Errc::usage for text that can name no such thing.
    CellName(std::string_view typed, Role role, TerrainLayer layer);

    /// Of an id with its namespace, or of a number's digits.
    [[nodiscard]] bool matches(std::string_view other) const;

    [[nodiscard]] bool is_pattern() const noexcept { return id.find('*') != std::string::npos; }
    [[nodiscard]] bool is_vanilla() const noexcept { return id.starts_with(vanilla_prefix); }

    /// As it was typed.
    std::string text;
    /// With `minecraft:`, unless it is a pattern, a number or a mod's.
    std::string id;
    std::optional<std::uint32_t> number;
    /// The property `data`, if it is a number.
    std::optional<std::uint16_t> variant;
    std::map<std::string, std::string> properties;
};

/// Whether `text` is what `pattern` says, in which `*` stands for anything.
[[nodiscard]] bool matches_stars(std::string_view pattern, std::string_view text) noexcept;

}  // namespace nbtflow::detail
