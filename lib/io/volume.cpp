// The table of mounted volumes, and the way from a path to one of them.
#include "io/volume.hpp"

#include "io/archive/archive.hpp"
#include "io/os/disk.hpp"
#include "io/paths.hpp"
#include "io/safe_files.hpp"

#include <algorithm>
#include <cerrno>
#include <mutex>

namespace nbtflow::detail {
namespace {

/// It keeps nothing alive. An archive is known by its stamp, so that every spelling of its path
/// finds it, and one that has changed is listed anew.
class MountTable {
public:
    static MountTable& instance() {
        static MountTable table;
        return table;
    }

    void add(std::string root, std::optional<FileStamp> archive, const Mount& volume) {
        std::string absolute_root = archive ? "" : plain_path(root);
        const std::lock_guard lock{mutex_};
        std::erase_if(rows_, [](const Row& row) { return row.volume.expired(); });
        rows_.push_back({std::move(root), std::move(absolute_root), archive, volume});
    }

    [[nodiscard]] Mount archive(const FileStamp& stamp) {
        const std::lock_guard lock{mutex_};
        for (const Row& row : rows_) {
            if (row.archive != stamp) continue;
            if (Mount volume = row.volume.lock()) return volume;
        }
        return nullptr;
    }

    /// The newest volume from mount_at() that holds the path.
    [[nodiscard]] Location placed_around(const std::string& path) {
        const std::lock_guard lock{mutex_};
        for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) {
            if (row->archive) continue;
            const std::string& root = path.starts_with('/') ? row->absolute_root : row->root;
            if (!lies_within(path, root)) continue;
            if (Mount volume = row->volume.lock()) return {std::move(volume), root};
        }
        return {};
    }

private:
    struct Row {
        std::string root;
        std::string absolute_root;
        std::optional<FileStamp> archive;
        std::weak_ptr<const Volume> volume;
    };

    std::mutex mutex_;
    std::vector<Row> rows_;
};

/// Fills in Location::inner. A path that leads out again is in no volume.
Location with_inner(Location location, std::string_view path) {
    if (!location.volume) return {};
    std::string& inner = location.inner;
    for (path.remove_prefix(location.root.size()); !path.empty();) {
        const std::string_view name = path.substr(0, path.find('/'));
        path.remove_prefix(std::min(name.size() + 1, path.size()));
        if (name == "..") {
            if (inner.empty()) return {};
            inner.resize(inner.find('/') == std::string::npos ? 0 : inner.rfind('/'));
        } else if (!name.empty() && name != ".") {
            inner.append(inner.empty() ? "" : "/").append(name);
        }
    }
    return location;
}

Location placed_location(const std::string& path) {
    return with_inner(MountTable::instance().placed_around(path), path);
}

struct Found {
    Location location;
    EntryStatus status;
};

Found found_in(Location location, const std::string& path) {
    if (!location.volume) return {{}, status_on_disk(path)};
    EntryStatus status = location.volume->status(location.inner);
    if (status.kind == EntryKind::file && (path.ends_with('/') || path.ends_with("/.")))
        status = {.failure = ENOTDIR};
    return {std::move(location), status};
}

Found look_outside_archives(const std::string& path) {
    return found_in(placed_location(path), path);
}

File open_found(const Found& found, const std::string& path) {
    const Mount& volume = found.location.volume;
    if (!volume) return open_on_disk(path);
    if (found.status.kind == EntryKind::folder) throw_io(path, "read", EISDIR);
    if (found.status.kind != EntryKind::file) throw_io(path, "open", found.status.failure);
    try {
        const auto both = std::make_shared<std::pair<Mount, std::shared_ptr<const FileBackend>>>(
            volume, volume->open(found.location.inner));
        return {std::shared_ptr<const FileBackend>{both, both->second.get()}, path};
    } catch (const Exception& exception) {
        throw_in_file(exception, path);
    }
}

/// The archive that the path names, or leads through.
Location archive_location(const std::string& path, const std::atomic<bool>* cancel) {
    std::string root = without_closing_slashes(path);
    Found found = look_outside_archives(root);
    while (found.status.failure == ENOTDIR && root != folder_of(root)) {
        root = without_closing_slashes(folder_of(root));
        found = look_outside_archives(root);
    }
    if (found.status.kind != EntryKind::file || root == "-") return {};
    Mount volume = MountTable::instance().archive(found.status.stamp);
    if (!volume) {
        volume = open_archive(open_found(found, root), cancel);
        if (volume) MountTable::instance().add(root, found.status.stamp, volume);
    }
    return with_inner({std::move(volume), std::move(root)}, path);
}

/// Only a path that goes on behind a file costs more than one look.
Found look_up(const std::string& path) {
    Found found = look_outside_archives(path);
    if (found.status.failure != ENOTDIR) return found;
    Location archive = archive_location(path, nullptr);
    return archive.volume ? found_in(std::move(archive), path) : found;
}

}  // namespace

Mount mount_at(const std::string& root, std::unique_ptr<Volume> volume) {
    Mount mounted = std::move(volume);
    MountTable::instance().add(without_closing_slashes(root), std::nullopt, mounted);
    return mounted;
}

Location mount(const std::string& path, const std::atomic<bool>* cancel) {
    Location archive = archive_location(path, cancel);
    return archive.volume ? std::move(archive) : placed_location(path);
}

EntryStatus status_of(const std::string& path) { return look_up(path).status; }

std::optional<FileStamp> stamp_of(const std::string& path) {
    const EntryStatus status = status_of(path);
    if (status.kind != EntryKind::missing) return status.stamp;
    if (status.failure == ENOENT || status.failure == ENOTDIR) return std::nullopt;
    throw_io(path, "look at the file", status.failure);
}

bool path_exists(const std::string& path) { return status_of(path).kind != EntryKind::missing; }

bool reads_as_folder(const std::string& path) {
    return !path.empty() && path != "-" && status_of(path + '/').kind == EntryKind::folder;
}

std::vector<std::string> names_in_folder(const std::string& folder) {
    const auto [location, status] = look_up(join_path(folder, ""));
    if (!location.volume) return names_on_disk(folder);
    if (status.kind != EntryKind::folder) throw_io(folder, "list the folder", status.failure);
    return location.volume->names(location.inner);
}

File File::open(const std::string& path) { return open_found(look_up(path), path); }

}  // namespace nbtflow::detail
