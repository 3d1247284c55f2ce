// Lists folders depth first.
#include "world/folder_tree.hpp"

#include "io/paths.hpp"

#include <set>

namespace nbtflow::detail {

void walk_folders(const std::string& root, const FolderSearch& search,
                  const ProblemHandler& on_failure) {
    std::set<std::pair<std::uint64_t, std::uint64_t>> seen;
    for (std::vector<std::string> pending{root}; !pending.empty();) {
        const std::string folder = std::move(pending.back());
        pending.pop_back();
        std::vector<FolderEntry> entries;
        std::optional<Problem> failure;
        try {
            const EntryStatus status = status_of(join_path(folder, ""));
            if (status.kind == EntryKind::missing)
                throw_io(folder, "list the folder", status.failure);
            if (!seen.emplace(status.stamp.device, status.stamp.inode).second) continue;
            for (const std::string& name : names_in_folder(folder)) {
                // macOS puts a "._" file of attributes beside each file that it copies.
                if (name.starts_with("._")) continue;
                const std::string path = join_path(folder, name);
                entries.push_back({name, path, status_of(path)});
            }
        } catch (const Exception& exception) {
            failure = exception.problem();
        }
        if (failure) on_failure(*failure);
        if (entries.empty()) continue;
        const std::vector<std::string> below = search(folder, entries);
        pending.insert(pending.end(), below.rbegin(), below.rend());
    }
}

}  // namespace nbtflow::detail
