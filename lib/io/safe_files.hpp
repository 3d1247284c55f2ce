// Durable changes to folders, to go with AtomicFile.
#pragma once

#include <string>
#include <vector>

namespace nbtflow::detail {

/// The path with every symbolic link resolved. Its last part need not exist.
[[nodiscard]] std::string real_path(const std::string& path);

/// "." for a bare name.
[[nodiscard]] std::string folder_of(const std::string& path);

/// `.NAME.nbtflow-tmp`, beside the file.
[[nodiscard]] std::string temporary_path(const std::string& path);
[[nodiscard]] bool is_temporary_path(std::string_view path) noexcept;

/// Sorted, and without "." and "..".
[[nodiscard]] std::vector<std::string> names_in_folder(const std::string& folder);

void sync_folder(const std::string& folder);

/// Unlinks a file, if it is there, and syncs its folder.
void remove_file(const std::string& path);

/// Removes the temporary file that a killed AtomicFile for `path` left. One in use stays.
void remove_litter(const std::string& path);

/// The same for every file of a folder.
void remove_litter_in(const std::string& folder);

/// The refusals of ReplaceOptions.
[[noreturn]] void throw_exists(const std::string& path);
[[noreturn]] void throw_changed(const std::string& path);

}  // namespace nbtflow::detail
