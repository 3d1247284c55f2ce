// Finds a world's dimension in a backup, and doubts a backup that does not fit.
#pragma once

#include "amend/restoring/dimension_files.hpp"
#include "write/write_session.hpp"

namespace nbtflow::detail {

/// The session must outlive it.
class BackupMatch {
public:
    /// Lists the backup. `dimension` may be empty only if a world of one dimension may settle it.
    BackupMatch(WriteSession& session, const std::string& world_input,
                const std::string& backup_input, std::string dimension);
    BackupMatch(const BackupMatch&) = delete;
    BackupMatch& operator=(const BackupMatch&) = delete;

    /// For a backup whose level.dat is missing, or older than its chunks.
    void doubt_newer_chunks(std::int64_t data_version);

    DimensionFiles world;
    DimensionFiles backup;
    /// A file that the backup seems to lack may then have been lost with a part of it.
    bool is_listed_in_part = false;

private:
    void list_backup();
    void choose_sides(const std::string& world_input, const std::string& dimension);
    void compare_levels();
    void doubt_newer(const std::string& found);

    WriteSession& session_;
    std::string input_;
    Mount mount_;
    std::vector<InputFile> files_;
    /// Unset where nothing tells, and 0 before the game recorded one.
    std::optional<std::int64_t> world_version_;
    std::string world_game_;
    bool has_doubted_game_ = false;
};

}  // namespace nbtflow::detail
