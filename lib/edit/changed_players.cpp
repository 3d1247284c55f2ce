// Compares the changed players with the one in level.dat.
#include "edit/changed_players.hpp"

#include "io/paths.hpp"
#include "world/players.hpp"

namespace nbtflow::detail {

void ChangedPlayers::add(const Document& document) {
    if (!document.world.empty() &&
        (document.part == WorldPart::players || document.file.ends_with("level.dat")))
        names_[std::string{document.world}].insert(name_of(std::string{document.file}));
}

void ChangedPlayers::add(const ChangedPlayers& other) {
    for (const auto& [world, names] : other.names_)
        names_[world].insert(names.begin(), names.end());
}

void ChangedPlayers::report(const std::string& hint, const ProblemHandler& on_problem) const {
    for (const auto& [world, names] : names_) {
        if (!on_problem || names.contains("level.dat")) continue;
        const std::string level = join_path(world, "level.dat");
        const std::optional<Uuid> uuid = single_player_of(level);
        const std::string name = uuid ? spell_uuid(*uuid) + ".dat" : "";
        if (!names.contains(name)) continue;
        on_problem(
            {.severity = Severity::note,
             .message =
                 "in single player the game loads the copy of the player in this file, and not " +
                 name,
             .hint = hint,
             .file = level});
    }
}

}  // namespace nbtflow::detail
