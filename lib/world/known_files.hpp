// What the names of files say: the leftovers of games and servers, and terrain in other formats.
#pragma once

#include <string_view>

namespace nbtflow::detail {

/// A file that needs no mention: it holds no NBT, or is a copy that the game always keeps.
[[nodiscard]] bool is_plain_fixture(std::string_view name);

/// The same for a folder in the root of a world, with all that it holds.
[[nodiscard]] bool is_fixture_folder(std::string_view name);

/// What a crash, an upgrade or a backup left behind, and the game never reads.
[[nodiscard]] bool is_leftover(std::string_view name);

/// A folder in a world whose name says that it is a copy.
[[nodiscard]] bool is_backup_folder(std::string_view name);

/// A name that the game itself gives to NBT in `data/` or `playerdata/`.
[[nodiscard]] bool is_game_file(std::string_view name);

/// `UUID.dat`.
[[nodiscard]] bool is_player_file(std::string_view name);

/// `r.X.Z.` and any ending.
[[nodiscard]] bool is_named_as_region(std::string_view name);

/// `1o/d/c.-4.d.dat`, at the end of a path.
[[nodiscard]] bool is_alpha_chunk(std::string_view path);

/// Paper's list of the chunks whose entities it has moved into files of their own.
[[nodiscard]] bool is_oversized_list(std::string_view name);

/// Such as "the format of Cubic Chunks", for terrain that no store reads; else empty.
[[nodiscard]] std::string_view foreign_terrain(std::string_view name);

[[nodiscard]] bool is_archive_name(std::string_view name);

}  // namespace nbtflow::detail
