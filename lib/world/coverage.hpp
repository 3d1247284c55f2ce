// Accounts for the files under the inputs that are not read.
#pragma once

#include "world/tally.hpp"

#include <map>

namespace nbtflow::detail {

enum class UnreadKind : std::uint8_t {
    archive,
    inner_archive,
    leftover,
    /// A backup, or another world, inside a world.
    copy,
    /// Such as a mod's own.
    other,
};

class Coverage {
public:
    /// A census also gathers `paths` and `bytes`, for which it has to enter every folder.
    explicit Coverage(bool census = false) : is_census(census) {}

    /// `place` is the folder under which the note counts the file.
    void add(UnreadKind kind, const std::string& place, const std::string& path);
    void add_terrain(std::string_view format, const std::string& path);

    /// An error for each format of terrain that was added since the last call.
    void report_terrain(Tally& tally);

    /// The one note on all else, if there is anything. Its code is Errc::unsupported.
    void report_rest(Tally& tally) const;

    const bool is_census;
    /// Of the files that were added.
    std::vector<std::string> paths;
    /// Of all files, read or not.
    std::uint64_t bytes = 0;

private:
    struct Files {
        std::uint64_t count = 0;
        std::string first;

        void add(const std::string& path) {
            if (count++ == 0) first = path;
        }
    };
    using Places = std::map<std::string, Files>;

    [[nodiscard]] static std::string describe(UnreadKind kind, const Places& places);

    std::map<UnreadKind, Places> unread_;
    std::map<std::string_view, Files> terrain_;
};

/// list_inputs(), for a caller who wants the account too.
[[nodiscard]] std::vector<InputFile> list_inputs(const std::vector<std::string>& inputs,
                                                 Tally& tally, Coverage& coverage);

}  // namespace nbtflow::detail
