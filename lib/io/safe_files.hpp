// Durable changes to folders, to go with AtomicFile.
#pragma once

#include "io/paths.hpp"
#include "io/volume.hpp"

#include <nbtflow/io/atomic_file.hpp>

#include <functional>
#include <string>
#include <vector>

namespace nbtflow::detail {

/// The path with every symbolic link resolved. Its last part need not exist.
[[nodiscard]] std::string real_path(const std::string& path);

[[nodiscard]] std::string absolute_path(const std::string& path);

/// Absolute, and without `.`, `..` or a slash at the end. Links are not resolved.
[[nodiscard]] std::string plain_path(const std::string& path);

/// Where `path` would be if it had moved along with `from` to `to`.
[[nodiscard]] std::string moved_path(const std::string& path, const std::string& from,
                                     const std::string& to);

/// As real_path(), but any number of its last parts may be missing.
[[nodiscard]] std::string resolved_path(const std::string& path);

/// Whether the system would let this process write to the file or folder.
[[nodiscard]] bool may_write(const std::string& path) noexcept;

void sync_folder(const std::string& folder);

/// Unlinks a file, if it is there, and syncs its folder.
void remove_file(const std::string& path, Backup* backup = nullptr);

/// Makes an empty file, unless there is one.
void make_empty_file(const std::string& path, Backup* backup);

/// Makes a folder and those around it, as far as they are missing.
void make_folders(const std::string& path, Backup* backup = nullptr, unsigned mode = 0777);
void remove_empty_folder(const std::string& path);

/// A new, synced file with the same content, permissions and times. Where the file system can, it
/// shares the blocks. `on_progress` may throw to end it.
void copy_file(
    const std::string& from, const std::string& to,
    const std::function<void()>& on_progress = [] {});

void copy_link(const std::string& from, const std::string& to);

/// These make a hard link, or return false.
[[nodiscard]] bool link_file(const std::string& from, const std::string& to);
[[nodiscard]] bool replace_with_link(const std::string& from, const std::string& to);

struct AtomicFileAccess {
    /// The part of commit() that another writer can fail. After it, nobody else can replace the
    /// file until this one is committed or dropped, and it no longer takes a descriptor.
    static void reserve(AtomicFile& file);
};

/// Removes the temporary file that a killed AtomicFile for `path` left. One in use stays.
void remove_litter(const std::string& path);

/// The same for every file of a folder.
void remove_litter_in(const std::string& folder);

/// The refusals of ReplaceOptions.
[[noreturn]] void throw_exists(const std::string& path);
[[noreturn]] void throw_changed(const std::string& path);

}  // namespace nbtflow::detail
