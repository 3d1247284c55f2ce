// Reads usercache.json and Forge's part of level.dat, and looks for the file of the player in a
// level.dat.
#include "tables/rosters.hpp"
#include "world/players.hpp"
#include "world/tally.hpp"

#include "game/object_table.hpp"
#include "io/safe_files.hpp"

#include <nbtflow/io/load_file.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool is_file(const std::string& path) { return status_of(path).kind == EntryKind::file; }

/// None if the folder is missing or cannot be listed, which the scan reports.
std::vector<std::string> names_if_any(const std::string& folder) {
    try {
        return names_in_folder(folder);
    } catch (const Exception&) {
        return {};
    }
}

}  // namespace

class Rosters::WorldRoster final : public Roster {
public:
    WorldRoster(const Rosters& all, std::string world, std::map<std::string, std::string> names)
        : all_(all), world_(std::move(world)), names_(std::move(names)) {}

    [[nodiscard]] std::string name_of(const std::string& uuid) const override {
        const auto known = names_.find(uuid);
        return known == names_.end() ? std::string{} : known->second;
    }

    [[nodiscard]] bool reads_file_of(const std::string& uuid,
                                     const RawView& player) const override {
        return !own_file_of(uuid, player).empty();
    }

    [[nodiscard]] std::string own_file_of(const std::string& uuid, const RawView& player) const {
        for (const char* folder : {"playerdata", "players/data"}) {
            std::string file = join_path(folder, uuid + ".dat");
            if (is_read(join_path(world_, file))) return file;
        }
        // Before 1.7.6 the file has the player's name, which level.dat lacks.
        for (const std::string& name : names_if_any(join_path(world_, "players"))) {
            std::string file = join_path("players", name);
            const std::string path = join_path(world_, file);
            if (name.ends_with(".dat") && is_read(path) && is_saved_in(path, player)) return file;
        }
        return {};
    }

private:
    /// Files that were listed beforehand are taken to be a share of whole worlds.
    [[nodiscard]] bool is_read(const std::string& file) const {
        if (!is_file(file)) return false;
        const std::vector<WorldPart>& parts = all_.options_.parts;
        const bool reads_players =
            parts.empty() || std::count(parts.begin(), parts.end(), WorldPart::players) > 0;
        if (InputsAccess::listed(all_.inputs_)) return reads_players;
        const std::vector<std::string>& inputs = InputsAccess::names(all_.inputs_);
        return std::any_of(inputs.begin(), inputs.end(), [&](const std::string& name) {
            const std::string input = plain_path(name);
            return lies_within(file, input) && (reads_players || file == input);
        });
    }

    const Rosters& all_;
    std::string world_;
    std::map<std::string, std::string> names_;
};

const Roster& Rosters::of(std::string_view world) {
    const std::lock_guard lock{mutex_};
    if (const auto known = rosters_.find(world); known != rosters_.end()) return *known->second;

    std::string root = plain_path(std::string{world});
    const std::string cache = user_cache_of(root);
    std::map<std::string, std::string> names;
    try {
        if (!cache.empty()) names = names_by_uuid(cache);
    } catch (const Exception& failure) {
        Problem problem = failure.problem();
        problem.severity = Severity::warning;
        problem.file = cache;
        problem.hint = "players are shown by UUID";
        unread_.emplace(cache, std::move(problem));
    }
    auto roster = std::make_unique<WorldRoster>(*this, std::move(root), std::move(names));
    return *rosters_.emplace(world, std::move(roster)).first->second;
}

std::string Rosters::own_file_of(std::string_view world, const std::string& uuid,
                                 const RawView& player) {
    return static_cast<const WorldRoster&>(of(world)).own_file_of(uuid, player);
}

const ForgeIds* Rosters::forge_ids_of(std::string_view world) {
    const std::lock_guard lock{mutex_};
    const auto [place, is_new] = forge_ids_.try_emplace(std::string{world});
    std::optional<ForgeIds>& ids = place->second;
    const std::string file = join_path(plain_path(place->first), "level.dat");
    try {
        if (is_new && is_file(file)) {
            const FileContent content = load_file(file);
            Reader reader{content.bytes};
            (void)reader.next();
            const RawView root = reader.capture();
            reader.throw_if_failed();
            ids.emplace(root);
        }
    } catch (const Exception& failure) {
        Problem problem = failure.problem();
        problem.severity = Severity::note;
        problem.file = file;
        problem.hint =
            "if this world is Forge's, the numbers of its mods get no names, or wrong ones";
        unread_.emplace(file, std::move(problem));
    }
    return ids && !ids->empty() ? &*ids : nullptr;
}

std::uint64_t Rosters::report() const {
    std::uint64_t warnings = 0;
    for (const auto& [file, problem] : unread_) {
        if (options_.on_problem) options_.on_problem(problem);
        if (problem.severity == Severity::warning) ++warnings;
    }
    return warnings;
}

}  // namespace nbtflow::detail
