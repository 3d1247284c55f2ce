// Keeps what is needed to undo changes to files.
#pragma once

#include <nbtflow/core/api.hpp>

#include <memory>
#include <string>

namespace nbtflow {

namespace detail {
class Journal;
}

/// A folder that receives each old file before it is replaced or removed, and a journal of those
/// changes. One backup may serve several calls, on any threads; undo() takes all of them back.
///
///     Backup backup{"before-pruning"};
///     prune(rule, "world", {}, {.mode = WriteMode::in_place, .backup = &backup});
class NBTFLOW_API Backup {
public:
    /// Throws unless the folder is new or empty. It is made when it is first needed.
    explicit Backup(const std::string& folder);
    Backup(const Backup&) = delete;
    Backup& operator=(const Backup&) = delete;
    ~Backup();

    /// The folder's name as it was given, which is what undo() takes.
    [[nodiscard]] const std::string& folder() const noexcept { return folder_; }

private:
    friend class detail::Journal;

    std::string folder_;
    std::unique_ptr<detail::Journal> journal_;
};

}  // namespace nbtflow
