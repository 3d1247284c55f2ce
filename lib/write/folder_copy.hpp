// A copy of a folder that appears complete, or not at all.
#pragma once

#include "io/os/staged_folder.hpp"

#include <nbtflow/world/input_options.hpp>

#include <set>

namespace nbtflow::detail {

/// It is built under a temporary name beside its destination. Links are followed, so that changing
/// the copy can never change the original.
class FolderCopy {
public:
    /// Even with `overwrite`, it replaces only a folder that looks like an earlier copy.
    FolderCopy(std::string source, const std::string& destination, bool overwrite);
    FolderCopy(const FolderCopy&) = delete;
    FolderCopy& operator=(const FolderCopy&) = delete;

    /// Where a file of the source goes. Its folder is made.
    [[nodiscard]] std::string path_for(const std::string& file) const;

    void leave_out(const std::string& file);

    /// Copies every file that is not there yet, and syncs.
    void fill(const InputOptions& options);

    /// Puts the folder in place.
    void commit();

private:
    void check_destination(const std::string& given, bool overwrite);
    void copy_folder(const std::string& from, const std::string& to, const InputOptions& options);

    std::string source_;
    std::string destination_;
    std::unique_ptr<StagedFolder> stage_;
    bool replaces_ = false;
    std::set<std::string> left_out_;
    /// The folders being copied, to stop at links that lead in a circle.
    std::set<std::string> entered_;
};

}  // namespace nbtflow::detail
