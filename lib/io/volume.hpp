// Where files come from: the disk, an archive, or whatever else is mounted. All reading starts
// here.
//
// Paths are always spelled in full, as in `night.zip/world/level.dat`, and File::open() and the
// functions below find the volume that holds them. `night.zip` is a file, and `night.zip/` a
// folder.
#pragma once

#include "io/file.hpp"

#include <atomic>
#include <vector>

namespace nbtflow::detail {

enum class EntryKind : std::uint8_t { missing, file, folder, pipe, device };

struct EntryStatus {
    EntryKind kind = EntryKind::missing;
    /// Its device and inode tell the entry from every other one in its volume.
    FileStamp stamp{};
    /// The errno that says why it is missing.
    int failure = 0;
};

/// Its paths start at its root, which is "", and have no `.` or `..`. Any number of threads may use
/// it.
class Volume {
public:
    Volume() = default;
    Volume(const Volume&) = delete;
    Volume& operator=(const Volume&) = delete;
    virtual ~Volume() = default;

    [[nodiscard]] virtual EntryStatus status(const std::string& path) const = 0;

    /// Sorted. It is asked only of a folder.
    [[nodiscard]] virtual std::vector<std::string> names(const std::string& folder) const = 0;

    /// It is asked only of a file. The volume stays mounted while the file is open.
    [[nodiscard]] virtual std::shared_ptr<const FileBackend> open(
        const std::string& path) const = 0;

    /// Whether its files are best opened by one thread, in the order of their inodes.
    [[nodiscard]] virtual bool is_sequential() const noexcept { return false; }

    /// What was wrong when it was listed. Problem::file is a path in the volume.
    std::vector<Problem> problems;
};

/// A volume stays mounted while somebody holds this. An archive that nobody holds is listed again
/// for every look-up.
using Mount = std::shared_ptr<const Volume>;

/// Shows the volume as the folder `root`, in place of what the disk has there.
[[nodiscard]] Mount mount_at(const std::string& root, std::unique_ptr<Volume> volume);

struct Location {
    /// Null for the disk.
    Mount volume{};
    /// The start of the path, which names the volume, and the rest.
    std::string root{};
    std::string inner{};
};

/// The volume that holds the path, or that the path names. Archives are known by their content, and
/// mounted here. Throws for one that cannot be opened at all.
[[nodiscard]] Location mount(const std::string& path, const std::atomic<bool>* cancel = nullptr);

/// Follows symbolic links.
[[nodiscard]] EntryStatus status_of(const std::string& path);

/// As FileStamp::of(), which knows only the disk.
[[nodiscard]] std::optional<FileStamp> stamp_of(const std::string& path);

[[nodiscard]] bool path_exists(const std::string& path);

/// True for an archive too.
[[nodiscard]] bool reads_as_folder(const std::string& path);

/// Of a folder or an archive. Sorted, and without "." and "..".
[[nodiscard]] std::vector<std::string> names_in_folder(const std::string& folder);

}  // namespace nbtflow::detail
