// Who a world's players are, and which files hold one of them.
#pragma once

#include "core/uuid_forms.hpp"
#include "world/tally.hpp"

#include <map>

namespace nbtflow::detail {

/// The `usercache.json` in the world, beside it, or beside `saves`; else empty.
[[nodiscard]] std::string user_cache_of(const std::string& world);

/// Throws if the file is no such cache.
[[nodiscard]] std::map<std::string, std::string> names_by_uuid(const std::string& cache);

/// With or without dashes.
[[nodiscard]] std::optional<Uuid> typed_uuid(std::string_view text);

/// Whether the file holds a player who stands where this one does. Before 1.7.6 nothing else ties
/// the player in level.dat to a file.
[[nodiscard]] bool is_saved_in(const std::string& file, const RawView& player);

/// The UUID of the player in a level.dat, if it can be read and has one.
[[nodiscard]] std::optional<Uuid> single_player_of(const std::string& level_file);

/// The UUID that is typed, or that of the player who has this name in the worlds of the files.
/// Throws Errc::usage, with the near names, if nobody has it, or if several do.
[[nodiscard]] Uuid uuid_of_player(std::string_view typed, const std::vector<InputFile>& files);

/// "did you mean ...?", or the names of a few players. May be empty.
[[nodiscard]] std::string hint_at_players(std::string_view typed,
                                          const std::vector<InputFile>& files);

/// For InputOptions::player: leaves the player's files, and each level.dat with a copy of the
/// player. Throws as uuid_of_player(), and if there is none.
void keep_files_of_player(std::vector<InputFile>& files, const InputOptions& options);

/// Whether the file reads as its player, and not as all that it holds.
[[nodiscard]] bool reads_as_player(std::string_view path, const InputOptions& options) noexcept;

/// A document whose root is the player of a level.dat, and that level.dat with another player.
/// Both throw if it has none.
[[nodiscard]] Bytes player_document_of(BytesView level, const Limits& limits);
[[nodiscard]] Bytes with_player_document(BytesView level, BytesView player, const Limits& limits);

}  // namespace nbtflow::detail
