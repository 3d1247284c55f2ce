// A folder that is filled under a temporary name, and then put in place all at once.
#pragma once

#include "io/file.hpp"

namespace nbtflow::detail {

class StagedFolder {
public:
    /// Makes the stage beside `destination`. Throws if another process has it.
    explicit StagedFolder(std::string destination);
    StagedFolder(const StagedFolder&) = delete;
    StagedFolder& operator=(const StagedFolder&) = delete;
    ~StagedFolder();

    [[nodiscard]] const std::string& path() const noexcept { return stage_; }

    /// `replaces` says that the destination is a folder with something in it.
    void put_in_place(bool replaces) const;

private:
    std::string destination_;
    std::string stage_;
    File stage_lock_;
};

/// As inherit_permissions(), for a folder.
void inherit_folder_permissions(const std::string& model, const std::string& folder);

}  // namespace nbtflow::detail
