// Plans the renames before anything is written, and carries them out last.
#include "amend/names/player_files.hpp"

#include "damage/file_forms.hpp"
#include "io/safe_files.hpp"
#include "world/known_files.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/io/load_file.hpp>

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

/// The game's, in a world. From 26.1 they are all under `players`.
constexpr std::array<std::string_view, 6> player_folders{
    "playerdata", "stats", "advancements", "players/data", "players/stats", "players/advancements"};

/// A server keeps these beside its world.
constexpr std::array<std::string_view, 5> server_lists{
    "ops.json", "whitelist.json", "banned-players.json", "usercache.json", "usernamecache.json"};

Bytes stored_bytes_of(const std::string& path) {
    Bytes bytes;
    File::open(path).for_each_piece(
        [&](BytesView piece) { bytes.insert(bytes.end(), piece.begin(), piece.end()); });
    return bytes;
}

std::string unused_name_beside(const std::string& path) {
    std::string name = path + ".bak";
    for (unsigned number = 2; path_exists(name); ++number)
        ((name = path) += '.').append(std::to_string(number)) += ".bak";
    return name;
}

}  // namespace

PlayerFiles::PlayerFiles(WriteSession& session, const std::string& folder, const UuidSwap& swap)
    : session_(session), swap_(swap), folder_(folder) {
    std::set<std::string_view> read;
    for (const InputFile& file : session.files()) {
        read.insert(file.path);
        if (!file.world.empty()) worlds_.insert(plain_path(file.world));
    }
    list();
    for (const std::string& path : paths_) plan(path, read.contains(path));
    const auto first = std::ranges::find_if(moves_, [](const Move& m) { return !m.aside.empty(); });
    if (first == moves_.end()) return;
    session.doubt(
        {.message = "the new UUID has this file already, as after joining once",
         .hint = "going ahead keeps it as " + name_of(first->aside) + ", and any other likewise",
         .file = first->to});
}

void PlayerFiles::list() {
    std::set<std::pair<std::uint64_t, std::uint64_t>> entered;
    for (std::vector<std::string> due{folder_}; !due.empty();) {
        check_cancel(session_.options());
        const std::string next = std::move(due.back());
        due.pop_back();
        session_.attempt([&] {
            for (const std::string& name : names_in_folder(next)) {
                std::string path = join_path(next, name);
                const EntryStatus status = status_of(path);
                if (status.kind == EntryKind::file) {
                    paths_.push_back(std::move(path));
                } else if (status.kind == EntryKind::folder && !is_passed_over(path) &&
                           entered.emplace(status.stamp.device, status.stamp.inode).second) {
                    due.push_back(std::move(path));
                }
            }
        });
    }
    std::ranges::sort(paths_);
}

/// A world whose documents change needs its renames too, whatever it is called.
bool PlayerFiles::is_passed_over(const std::string& folder) const {
    const std::string name = name_of(folder);
    if (!is_backup_folder(name) && name != ".git") return false;
    const std::string plain = plain_path(folder);
    return std::ranges::none_of(
        worlds_, [&](const std::string& world) { return lies_within(world, plain); });
}

void PlayerFiles::plan(const std::string& path, bool is_read) {
    const std::string name = name_of(path);
    const std::optional<std::string> new_name = swap_.in_text(name);
    if (!new_name && name != "level.dat_old") return;
    const std::string folder = plain_path(folder_of(path));
    if (!new_name) {
        // The game falls back on it.
        if (!worlds_.contains(folder)) return;
        moves_.push_back({path, path});
        taken_.insert(path);
        return;
    }
    const bool is_in_player_folder = std::ranges::any_of(player_folders, [&](std::string_view own) {
        return folder.ends_with(own) &&
               worlds_.contains(
                   folder.substr(0, folder.size() - std::min(own.size() + 1, folder.size())));
    });
    if (!is_read && (!is_in_player_folder || (is_leftover(name) && !name.ends_with(".dat_old"))))
        return;
    Move move{path, path.substr(0, path.size() - name.size()) + *new_name};
    // A run that was cut short may have written it.
    if (path_exists(move.to) && stored_bytes_of(move.to) != swapped_content(path, false).stored)
        move.aside = unused_name_beside(move.to);
    taken_.insert({move.from, move.to});
    moves_.push_back(std::move(move));
}

std::vector<InputFile> PlayerFiles::files_that_stay() const {
    std::vector<InputFile> files = session_.files();
    std::erase_if(files, [&](const InputFile& file) { return taken_.contains(file.path); });
    return files;
}

bool PlayerFiles::renames_any() const {
    return std::ranges::any_of(moves_, [](const Move& move) { return move.from != move.to; });
}

PlayerFiles::Content PlayerFiles::swapped_content(const std::string& path, bool warns) const {
    Content content{stored_bytes_of(path)};
    const auto warn = [&](Problem problem) {
        problem.severity = Severity::warning;
        problem.file = path;
        if (warns) session_.tally().report(std::move(problem));
    };
    const Limits& limits = session_.options().limits;
    try {
        const FileContent file = load_file(content.stored, path, {.limits = limits});
        if (file.form.dialect != Dialect::java) return content;
        content.verdict = swap_.apply(file.bytes, {.limits = limits}, warn);
        if (content.verdict.kind == ChangeKind::none) return content;
        Bytes stored;
        FileWriter writer{[&](BytesView piece) {
                              stored.insert(stored.end(), piece.begin(), piece.end());
                              return true;
                          },
                          file.form, limits};
        writer.write(content.verdict.bytes);
        writer.commit();
        const Bytes tail = bytes_after_stream(path, file.form.compression, limits);
        stored.insert(stored.end(), tail.begin(), tail.end());
        content.stored = std::move(stored);
    } catch (const Exception& failure) {
        content.verdict = {};
        if (!path.ends_with(".dat") && !path.ends_with(".dat_old")) return content;
        Problem problem = failure.problem();
        problem.hint = "what it holds stays as it is";
        warn(std::move(problem));
    }
    return content;
}

RewriteStats PlayerFiles::move() {
    RewriteStats stats;
    for (const Move& each : moves_) session_.attempt([&] { carry_out(each, stats); });
    return stats;
}

void PlayerFiles::carry_out(const Move& move, RewriteStats& stats) {
    const std::optional<FileStamp> stamp = stamp_of(move.from);
    const Content content = swapped_content(move.from, true);
    const bool is_renamed = move.from != move.to;
    if (!is_renamed && content.verdict.values == 0) return;
    if (!move.aside.empty()) {
        session_.announce({.path = move.to}, {}, "kept as " + name_of(move.aside));
        write(move.aside, move.to, stored_bytes_of(move.to));
    }
    session_.announce(
        {.path = move.from}, {},
        content.verdict.description + (is_renamed ? "renamed to " + name_of(move.to) : ""));
    if (stamp_of(move.from) != stamp) throw_changed(move.from);
    write(move.to, move.from, content.stored);
    if (is_renamed) {
        session_.leave_out(move.from);
        if (session_.is_in_place()) remove_file(move.from, session_.backup());
        ++renamed_;
    }
    ++stats.files;
    stats.documents += content.verdict.values > 0 ? 1 : 0;
    stats.values += content.verdict.values;
}

void PlayerFiles::write(const std::string& path, const std::string& model, BytesView bytes) {
    if (session_.is_dry_run()) return;
    const WriteTarget target = session_.target_at(path, model);
    AtomicFile file{target.path, target.options};
    file.write(bytes);
    file.commit();
}

bool PlayerFiles::is_named_after_old_uuid(const std::string& path) const {
    // The world itself may lie in a folder that is named after its owner.
    return path.starts_with(folder_) && swap_.in_text(path.substr(folder_.size()));
}

bool PlayerFiles::holds_old_uuid(const std::string& path) const {
    constexpr std::size_t overlap = 256;
    bool is_found = false;
    bool is_gzip = false;
    std::string window;
    try {
        File::open(path).for_each_piece([&](BytesView piece) {
            check_cancel(session_.options());
            if (is_found) return;
            if (window.empty()) is_gzip = to_chars(piece).starts_with("\x1f\x8b");
            window.erase(0, window.size() - std::min(window.size(), overlap)) += to_chars(piece);
            is_found = swap_.is_in(window);
        });
        if (is_found || !is_gzip || is_archive_name(name_of(path))) return is_found;
        const LoadOptions options{.allow_text = true, .limits = session_.options().limits};
        return swap_.is_in(to_chars(load_file(path, options).bytes));
    } catch (const Exception& failure) {
        if (failure.error().code == Errc::cancelled) throw;
        return is_found;
    }
}

std::vector<std::string> PlayerFiles::other_holders() const {
    std::set<std::string> known;
    for (const InputFile& file : session_.files()) known.insert(file.path);
    std::vector<std::string> holders;
    for (const std::string& path : paths_) {
        // Closing the lock's file would give up the lock, and these chunks go with their regions.
        if (path.ends_with("session.lock") || path.ends_with(".mcc")) continue;
        if (taken_.contains(path)) continue;
        // No folder is renamed, so even a file that changes may stay in one of the old UUID.
        if (is_named_after_old_uuid(path) || (!known.contains(path) && holds_old_uuid(path)))
            holders.push_back(path);
    }
    for (const Move& move : moves_) {
        // It has another name, but only NBT is changed inside.
        const Content content = swapped_content(move.from, false);
        if (is_named_after_old_uuid(move.to) ||
            (content.verdict.values == 0 && swap_.is_in(to_chars(content.stored))))
            holders.push_back(move.to);
    }
    for (const std::string& path : paths_) known.insert(plain_path(path));
    for (const std::string& world : worlds_) {
        for (const std::string_view name : server_lists) {
            std::string path = join_path(folder_of(world), name);
            if (known.insert(path).second && holds_old_uuid(path))
                holders.push_back(std::move(path));
        }
    }
    return holders;
}

}  // namespace nbtflow::detail
