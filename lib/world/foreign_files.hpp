// Files that have an NBT file's name, and that mods and servers fill with something else.
#pragma once

#include "world/known_files.hpp"

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// Whether the game itself reads no file of this name, so that it is no damage if it is not NBT.
[[nodiscard]] inline bool may_be_foreign(std::string_view path, WorldPart part) {
    const std::size_t start = path.rfind('/') + 1;
    const std::string_view name = path.substr(start);
    const std::string_view folder = path.substr(0, start);
    if (is_oversized_list(name)) return true;
    if (part != WorldPart::players && part != WorldPart::data) return false;
    // Before 1.7.6 `players/` named its files after the players, and from 26.1 the game's other
    // files have a folder of their own.
    return !is_game_file(name.substr(0, name.size() - (name.ends_with("_old") ? 4 : 0))) &&
           !folder.ends_with("players/") &&
           folder.find("data/minecraft/") == std::string_view::npos;
}

/// Whether a failure to read a file means that it is of another format, and not that it is broken.
[[nodiscard]] inline bool shows_other_format(std::string_view path, const Error& error) {
    return error.code == Errc::not_nbt || (error.code == Errc::syntax && !path.ends_with(".snbt"));
}

/// The warning that stands for the failure to read such a file.
[[nodiscard]] inline Problem foreign_file() {
    return {.severity = Severity::warning,
            .error = {Errc::not_nbt},
            .message =
                "it is not NBT, and was not read; the game has no file of this name, so it "
                "may be a mod's or a server's own"};
}

/// Mods leave such a file in the place of settings that have moved.
[[nodiscard]] inline bool holds_only_comments(std::string_view text) {
    bool has_comment = false;
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n", at)) != text.npos;) {
        if (text[at] != '#' && !text.substr(at).starts_with("//")) return false;
        has_comment = true;
        at = text.find('\n', at);
    }
    return has_comment;
}

[[nodiscard]] inline Problem only_comments() {
    return {.severity = Severity::warning,
            .error = {Errc::syntax},
            .message = "it holds only comments, and no document"};
}

}  // namespace nbtflow::detail
