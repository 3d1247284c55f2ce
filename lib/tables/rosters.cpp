// Reads usercache.json and Forge's part of level.dat, and looks for the file of the player in a
// level.dat.
#include "tables/rosters.hpp"
#include "world/tally.hpp"

#include "game/object_table.hpp"
#include "io/safe_files.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/text/parse.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

bool is_file(const std::string& path) { return status_of(path).kind == EntryKind::file; }

/// A server keeps it beside the world, and the game's client beside `saves`.
std::string user_cache_of(const std::string& world) {
    std::vector<std::string> folders{world, folder_of(world)};
    if (name_of(folders.back()) == "saves") folders.push_back(folder_of(folders.back()));
    for (const std::string& folder : folders) {
        std::string path = join_path(folder, "usercache.json");
        if (is_file(path)) return path;
    }
    return {};
}

/// None if the folder is missing or cannot be listed, which the scan reports.
std::vector<std::string> names_if_any(const std::string& folder) {
    try {
        return names_in_folder(folder);
    } catch (const Exception&) {
        return {};
    }
}

std::map<std::string, std::string> names_by_uuid(const std::string& file) {
    const FileContent content = load_file(file, {.allow_text = true});
    const ParsedText json =
        parse_text(to_chars(content.bytes), {.format = TextFormat::json, .file = file});
    std::map<std::string, std::string> names;
    Reader reader{json.bytes, {.dialect = json.layout.dialect}};
    const Event* const root = reader.next();
    if (root == nullptr || root->tag() != Tag::list) {
        throw Exception{Errc::unknown_shape, "expected a list of players"};
    }
    while (reader.next() != nullptr) {
        const RawView user = reader.capture();
        const RawView name = entry_named(user, "name");
        const std::optional<Uuid> uuid = uuid_in(entry_named(user, "uuid"));
        if (uuid && name.tag == Tag::string) {
            names.emplace(spell_uuid(*uuid), name.first_event().string().str());
        }
    }
    return names;
}

/// Whether the file holds a player who stands where this one does.
bool is_saved_in(const std::string& file, const RawView& player) {
    try {
        const FileContent content = load_file(file);
        Reader reader{content.bytes};
        (void)reader.next();
        const BytesView there = entry_named(reader.capture(), "Pos").bytes;
        return !there.empty() && to_chars(there) == to_chars(entry_named(player, "Pos").bytes);
    } catch (const Exception&) {
        return false;  // The scan reports the file when it comes to it.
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
