// Learns names from usercache.json, from Bukkit's data in the players' files, and from old files'
// names.
#include "world/players.hpp"

#include "core/entries.hpp"
#include "io/safe_files.hpp"
#include "text/characters.hpp"
#include "text/near_miss.hpp"
#include "world/file_documents.hpp"

#include <nbtflow/io/load_file.hpp>
#include <nbtflow/text/parse.hpp>

#include <algorithm>
#include <set>

namespace nbtflow::detail {
namespace {

bool is_level_file(std::string_view path) noexcept {
    return path == "level.dat" || path.ends_with("/level.dat");
}

RawView root_in(BytesView document, const Limits& limits = {}) {
    Reader reader{document, {.limits = limits}};
    (void)reader.next();
    const RawView root = reader.capture();
    reader.throw_if_failed();
    return root;
}

RawView player_in_level(BytesView level, const Limits& limits) {
    const RawView player = entry_named(entry_named(root_in(level, limits), "Data"), "Player");
    if (player.tag != Tag::compound) throw Exception{Errc::missing_entry, "it holds no player"};
    return player;
}

std::optional<Uuid> uuid_of_tag(const RawView& player) {
    const std::optional<Uuid> whole = uuid_in(entry_named(player, "UUID"));
    return whole ? whole : uuid_in_halves(player);
}

bool is_same_name(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, lower_case, lower_case);
}

/// A file that holds one player, or a name that only the cache knows.
struct KnownPlayer {
    const InputFile* file = nullptr;
    std::optional<Uuid> uuid{};
    std::string name{};
};

std::string last_known_name(const std::string& file) {
    try {
        const FileContent content = load_file(file);
        const RawView name =
            entry_named(entry_named(root_in(content.bytes), "bukkit"), "lastKnownName");
        return name.tag == Tag::string ? name.first_event().string().str() : std::string{};
    } catch (const Exception&) {
        return {};  // A scan reports it.
    }
}

std::optional<KnownPlayer> player_of_file(const InputFile& file) {
    std::string stem = name_of(file.path);
    if (is_database(file)) {
        if (!stem.starts_with("player_") && stem != "~local_player") return std::nullopt;
        const std::optional<Uuid> uuid = parse_uuid(stem.substr(stem.rfind('_') + 1));
        return KnownPlayer{&file, uuid, uuid ? "" : stem};
    }
    if (!stem.ends_with(".dat") && !stem.ends_with(".dat_old")) return std::nullopt;
    stem.resize(stem.rfind('.'));
    const std::optional<Uuid> uuid = parse_uuid(stem);
    if (uuid && file.part != WorldPart::data) return KnownPlayer{&file, uuid};
    const bool is_named =
        file.part == WorldPart::players && name_of(folder_of(file.path)) != "playerdata";
    return is_named ? std::optional{KnownPlayer{&file, std::nullopt, stem}} : std::nullopt;
}

class KnownPlayers {
public:
    explicit KnownPlayers(const std::vector<InputFile>& files) {
        std::set<std::string> worlds;
        for (const InputFile& file : files) {
            if (!file.world.empty()) worlds.insert(file.world);
            if (std::optional<KnownPlayer> player = player_of_file(file))
                all.push_back(std::move(*player));
            if (!is_level_file(file.path)) continue;
            if (const std::optional<Uuid> uuid = single_player_of(file.path))
                all.push_back({&file, uuid});
        }
        for (const std::string& world : worlds) read_cache(user_cache_of(plain_path(world)));
    }

    /// Each file of a UUID or a name, or else what the cache knows of it.
    std::vector<KnownPlayer> named(std::string_view typed) {
        std::optional<Uuid> uuid = typed_uuid(typed);
        const auto has_name = [&](const KnownPlayer& each) {
            return is_same_name(each.name, typed);
        };
        if (!uuid && std::ranges::none_of(all, has_name)) read_own_names();
        std::set<Uuid> uuids;
        for (const KnownPlayer& each : all) {
            if (each.uuid && (uuid ? each.uuid == uuid : has_name(each))) uuids.insert(*each.uuid);
        }
        std::vector<KnownPlayer> found;
        std::ranges::copy_if(all, std::back_inserter(found), [&](const KnownPlayer& each) {
            return each.uuid ? uuids.contains(*each.uuid) : has_name(each);
        });
        const auto has_no_file = [](const KnownPlayer& each) { return each.file == nullptr; };
        if (!std::ranges::all_of(found, has_no_file)) std::erase_if(found, has_no_file);
        refuse_several(found, typed);
        return found;
    }

    [[nodiscard]] std::string hint(std::string_view typed) const {
        constexpr std::size_t most_listed = 5;
        NearMiss near{typed};
        std::map<std::string, std::string> names;
        for (const KnownPlayer& each : all) {
            const std::string key = each.uuid ? spell_uuid(*each.uuid) : each.name;
            if (!each.name.empty() || names[key].empty())
                names[key] = each.name.empty() ? key : each.name;
            for (const std::string& offered : {key, each.name}) {
                if (!offered.empty() && offered != typed) near.offer(offered);
            }
        }
        if (!near.best().empty()) return "did you mean " + printable(near.best()) + '?';
        std::string list;
        std::size_t listed = 0;
        for (const auto& [key, name] : names) {
            if (++listed > most_listed) return list += " and more; `nbtflow list players` has all";
            (list += list.empty() ? "the players are " : ", ") += printable(name);
        }
        return list;
    }

    [[noreturn]] void fail(std::string_view typed, std::string_view what) const {
        std::string advice = hint(typed);
        if (!typed_uuid(typed) && !cache_remark_.empty())
            (advice += advice.empty() ? "" : advice.ends_with('?') ? " " : "; ") += cache_remark_;
        throw Exception{Errc::usage, std::string{what} + printable(typed), std::move(advice)};
    }

    std::vector<KnownPlayer> all;

private:
    void read_cache(const std::string& cache) {
        if (cache.empty() || !caches_.insert(cache).second) return;
        try {
            for (auto& [uuid, name] : names_by_uuid(cache))
                all.push_back({nullptr, parse_uuid(uuid), std::move(name)});
            cache_remark_.clear();
        } catch (const Exception&) {
            cache_remark_ = cache + " cannot be read, so give the UUID";
        }
    }

    void read_own_names() {
        for (KnownPlayer& each : all) {
            if (each.file != nullptr && each.name.empty() && !is_database(*each.file))
                each.name = last_known_name(each.file->path);
        }
    }

    /// A server that has changed its online-mode knows one name under two UUIDs.
    static void refuse_several(const std::vector<KnownPlayer>& found, std::string_view typed) {
        std::set<std::string> uuids;
        for (const KnownPlayer& each : found) {
            if (each.uuid) uuids.insert(spell_uuid(*each.uuid));
        }
        if (uuids.size() < 2) return;
        std::string hint;
        for (const std::string& uuid : uuids) (hint += hint.empty() ? "give " : " or ") += uuid;
        throw Exception{Errc::usage, "several players have the name " + printable(typed), hint};
    }

    std::set<std::string> caches_;
    std::string cache_remark_ = "no usercache.json gives names, so give the UUID";
};

/// Gives each of a database's players as a file. A record without `Pos` only points at another.
void add_bedrock_players(const InputFile& database, InputOptions options,
                         std::vector<InputFile>& files) {
    options.parts = {WorldPart::players};
    options.player.clear();
    const FileDocuments records{database, options};
    for (std::size_t index = 0; index < records.records().size(); ++index) {
        const FileDocuments::Owned record = records.read(index);
        Reader reader{record.bytes, {.dialect = record.dialect, .limits = options.limits}};
        (void)reader.next();
        if (entry_named(reader.capture(), "Pos").tag == Tag::end) continue;
        InputFile& file = files.emplace_back(database);
        file.path = records.path_of(index);
        file.kind = FileKind::leveldb_record;
    }
}

/// Whether a level.dat has a copy of the player in a file from before 1.7.6.
bool has_copy_of(const InputFile& level, const InputFile& own) {
    try {
        const FileContent content = load_file(level.path);
        return level.world == own.world &&
               is_saved_in(own.path, player_in_level(content.bytes, {}));
    } catch (const Exception&) {
        return false;
    }
}

}  // namespace

std::string user_cache_of(const std::string& world) {
    std::vector<std::string> folders{world, folder_of(world)};
    if (name_of(folders.back()) == "saves") folders.push_back(folder_of(folders.back()));
    for (const std::string& folder : folders) {
        std::string path = join_path(folder, "usercache.json");
        if (status_of(path).kind == EntryKind::file) return path;
    }
    return {};
}

std::map<std::string, std::string> names_by_uuid(const std::string& cache) {
    const FileContent content = load_file(cache, {.allow_text = true});
    const ParsedText json =
        parse_text(to_chars(content.bytes), {.format = TextFormat::json, .file = cache});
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

std::optional<Uuid> typed_uuid(std::string_view text) {
    constexpr std::size_t digits = 32;
    std::string dashed{text};
    for (std::size_t at = 0; at < uuid_form.size() && text.size() == digits; ++at) {
        if (uuid_form[at] == '-') dashed.insert(at, 1, '-');
    }
    return parse_uuid(dashed);
}

bool is_saved_in(const std::string& file, const RawView& player) {
    try {
        const FileContent content = load_file(file);
        const BytesView there = entry_named(root_in(content.bytes), "Pos").bytes;
        return !there.empty() && to_chars(there) == to_chars(entry_named(player, "Pos").bytes);
    } catch (const Exception&) {
        return false;  // The scan reports the file when it comes to it.
    }
}

std::optional<Uuid> single_player_of(const std::string& level_file) {
    try {
        const FileContent content = load_file(level_file);
        return uuid_of_tag(player_in_level(content.bytes, {}));
    } catch (const Exception&) {
        return std::nullopt;  // A server's level.dat holds no player.
    }
}

Uuid uuid_of_player(std::string_view typed, const std::vector<InputFile>& files) {
    if (const std::optional<Uuid> uuid = typed_uuid(typed)) return *uuid;
    // An unset variable in a script must not choose a player whose name is unknown.
    if (typed.empty()) throw Exception{Errc::usage, "a player's name or UUID is empty"};
    KnownPlayers known{files};
    for (const KnownPlayer& player : known.named(typed)) {
        if (player.uuid) return *player.uuid;
    }
    known.fail(typed, "neither a UUID nor the name of a player who has one: ");
}

std::string hint_at_players(std::string_view typed, const std::vector<InputFile>& files) {
    return KnownPlayers{files}.hint(typed);
}

void keep_files_of_player(std::vector<InputFile>& files, const InputOptions& options) {
    const std::string& typed = options.player;
    for (const InputFile& file : std::exchange(files, {})) {
        if (is_database(file) && holds_chunks(file)) {
            add_bedrock_players(file, options, files);
        } else {
            files.push_back(file);
        }
    }
    KnownPlayers known{files};
    const std::vector<KnownPlayer> found = known.named(typed);
    if (found.empty()) known.fail(typed, "the input has no player ");
    if (found.front().file == nullptr)
        throw Exception{Errc::usage, "the input has no file of the player " + printable(typed)};
    std::vector<InputFile> kept;
    for (const InputFile& file : files) {
        const auto is_in_file = [&](const KnownPlayer& player) {
            return player.file == &file ||
                   (!player.uuid && is_level_file(file.path) && has_copy_of(file, *player.file));
        };
        if (std::ranges::any_of(found, is_in_file)) kept.push_back(file);
    }
    files = std::move(kept);
}

bool reads_as_player(std::string_view path, const InputOptions& options) noexcept {
    return !options.player.empty() && is_level_file(path);
}

Bytes player_document_of(BytesView level, const Limits& limits) {
    const BytesView player = player_in_level(level, limits).bytes;
    Bytes document{static_cast<std::byte>(Tag::compound), std::byte{0}, std::byte{0}};
    document.insert(document.end(), player.begin(), player.end());
    return document;
}

Bytes with_player_document(BytesView level, BytesView player, const Limits& limits) {
    const BytesView old = player_in_level(level, limits).bytes;
    const RawView root = player.empty() ? RawView{} : root_in(player, limits);
    if (root.tag != Tag::compound)
        throw Exception{Errc::wrong_tag, "left alone, as the player must stay a compound"};
    Reader reader{level, {.limits = limits}};
    reader.validate().throw_if_set();
    Bytes result(level.data(), old.data());
    result.insert(result.end(), root.bytes.begin(), root.bytes.end());
    result.insert(result.end(), old.data() + old.size(), level.data() + reader.consumed());
    return result;
}

}  // namespace nbtflow::detail
