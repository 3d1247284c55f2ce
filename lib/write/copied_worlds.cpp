// Goes by the names of the folders between an input and each world in it.
#include "write/copied_worlds.hpp"

#include "io/paths.hpp"
#include "world/known_files.hpp"

#include <algorithm>
#include <set>

namespace nbtflow::detail {
namespace {

bool is_named_as_copy(const std::string& path) { return is_backup_folder(name_of(path)); }

/// Those folders that are, or lie in, a copy.
std::vector<std::string> copies_among(const std::set<std::string>& folders,
                                      const std::vector<std::string>& inputs) {
    std::set<std::string> roots;
    for (const std::string& input : inputs) roots.insert(without_closing_slashes(input));
    std::vector<std::string> copies;
    std::vector<std::string> named_copies;
    bool has_original = false;
    for (const std::string& folder : folders) {
        bool is_copy = false;
        std::string at = folder;
        for (; !roots.contains(at) && folder_of(at) != at; at = folder_of(at))
            is_copy = is_copy || is_named_as_copy(at);
        if (!roots.contains(at)) continue;  // Only a part of it was named.
        if (is_copy) {
            copies.push_back(folder);
        } else if (is_named_as_copy(at)) {
            named_copies.push_back(folder);
        } else {
            has_original = true;
        }
    }
    if (has_original) copies.insert(copies.end(), named_copies.begin(), named_copies.end());
    return copies;
}

}  // namespace

std::optional<Problem> warning_of_copies(const std::vector<InputFile>& files,
                                         const std::vector<std::string>& inputs) {
    constexpr std::size_t most_named = 3;
    std::set<std::string> folders;
    for (const InputFile& file : files)
        folders.insert(file.world.empty() ? folder_of(file.path) : file.world);
    const std::vector<std::string> copies = copies_among(folders, inputs);
    if (copies.empty()) return std::nullopt;

    std::string message = "this looks like a backup, and the command changes it too";
    for (std::size_t i = 1; i < std::min(copies.size(), most_named); ++i)
        message.append(i == 1 ? "; the same goes for " : ", ").append(copies[i]);
    if (copies.size() > most_named)
        message += " and " + std::to_string(copies.size() - most_named) + " more";
    return Problem{.severity = Severity::warning,
                   .message = std::move(message),
                   .hint = "name only the world that is meant",
                   .file = copies.front()};
}

}  // namespace nbtflow::detail
