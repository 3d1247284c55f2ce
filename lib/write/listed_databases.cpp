// Groups inputs by their database, and tells whether something else has written to one.
#include "write/listed_databases.hpp"

#include "io/safe_files.hpp"
#include "world/database_path.hpp"
#include "world/store.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::map<std::string, FileStamp> stamps_in(const std::string& folder) {
    std::map<std::string, FileStamp> stamps;
    for (const std::string& name : names_in_folder(folder)) {
        if (is_temporary_path(name)) continue;
        const EntryStatus status = status_of(join_path(folder, name));
        if (status.kind == EntryKind::file) stamps.emplace(name, status.stamp);
    }
    return stamps;
}

std::string database_folder_of(const InputFile& file) {
    std::optional<DatabasePath> path = DatabasePath::parse(file.path);
    if (!path) throw_changed(file.path);
    return without_closing_slashes(path->folder);
}

}  // namespace

void ListedDatabase::check_unchanged() const {
    if (stamps_in(folder) == stamps) return;
    throw Exception{Problem{.error = {Errc::changed},
                            .message = "something else has written to the database meanwhile, so "
                                       "it was left alone",
                            .hint = "close the world in the game first",
                            .file = folder}};
}

void ListedDatabases::adopt(std::vector<InputFile>& files) {
    if (std::ranges::none_of(files, is_database)) return;
    std::vector<std::vector<InputFile>> groups;
    std::map<std::string, std::pair<const ListedDatabase*, std::size_t>> by_real_folder;
    for (InputFile& file : files) {
        if (!is_database(file)) {
            other_files_.insert(file.path);
            groups.emplace_back().push_back(std::move(file));
            continue;
        }
        const std::string folder = database_folder_of(file);
        auto& [database, group] =
            by_real_folder[file.volume.mounted ? folder : resolved_path(folder)];
        if (database == nullptr) {
            database = &all_.emplace_back(ListedDatabase{folder, file.path});
            group = groups.size();
            groups.emplace_back();
        }
        by_folder_[folder] = database;
        groups[group].push_back(std::move(file));
    }
    files.clear();
    for (std::vector<InputFile>& group : groups)
        std::ranges::move(group, std::back_inserter(files));
}

void ListedDatabases::stamp() {
    for (ListedDatabase& database : all_) database.stamps = stamps_in(database.folder);
}

const ListedDatabase& ListedDatabases::of(const InputFile& file) const {
    return *by_folder_.at(database_folder_of(file));
}

const ListedDatabase* ListedDatabases::holding(const Document& document) const {
    if (all_.empty()) return nullptr;
    const std::string path{document.file};
    if (other_files_.contains(path)) return nullptr;
    // The path is FOLDER/KEY or FOLDER/chunks/DIMENSION.
    return by_folder_.at(
        without_closing_slashes(folder_of(document.chunk ? folder_of(path) : path)));
}

Fingerprint fingerprint_of_database(const std::string& folder,
                                    const std::set<std::string>& left_out) {
    std::string listing;
    for (const auto& [name, stamp] : stamps_in(folder)) {
        const bool is_numbered = name.front() >= '0' && name.front() <= '9';
        if (!is_numbered && !name.starts_with("MANIFEST-")) continue;
        if (left_out.contains(join_path(folder, name))) continue;
        listing.append(name).append(" ").append(std::to_string(stamp.size)).append("\n");
    }
    return Fingerprint::of_bytes(to_bytes(listing));
}

}  // namespace nbtflow::detail
