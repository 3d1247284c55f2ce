// Words the note on a job that was cut short.
#include "write/changed_files.hpp"

#include "io/safe_files.hpp"

#include <nbtflow/io/backup.hpp>

#include <algorithm>
#include <limits>

namespace nbtflow::detail {
namespace {

std::string quoted_for_shell(const std::string& path) {
    std::string word = path.starts_with('-') ? "'./" : "'";
    for (const char c : path) word += c == '\'' ? "'\\''" : std::string(1, c);
    return word + '\'';
}

/// The moment just before, as `find` takes it.
std::string moment_before(std::int64_t nanoseconds) {
    constexpr std::int64_t second = 1'000'000'000;
    const std::int64_t moment = nanoseconds - 1;
    return '@' + std::to_string(moment / second) + '.' +
           std::to_string(second + moment % second).substr(1);
}

}  // namespace

ChangedFiles::~ChangedFiles() {
    try {
        if (options_.on_problem && std::uncaught_exceptions() > exceptions_at_first_) report();
    } catch (...) {
        return;  // The failure that ended the job is the one to tell.
    }
}

void ChangedFiles::watch(const std::string& path) {
    watched_.try_emplace(path, FileStamp::of(path));
}

void ChangedFiles::report() const {
    std::uint64_t count = 0;
    std::string folder;  // The innermost one that holds them all.
    std::int64_t earliest = std::numeric_limits<std::int64_t>::max();
    for (const auto& [path, before] : watched_) {
        const std::optional<FileStamp> now = FileStamp::of(path);
        if (!now || now == before) continue;
        const std::string whole = real_path(path);
        if (++count == 1) folder = folder_of(whole);
        while (folder != "/" && !whole.starts_with(folder + '/')) folder = folder_of(folder);
        earliest = std::min(earliest, now->modified_at);
    }
    if (count == 0) return;
    options_.on_problem(
        {.severity = Severity::note,
         .message = "the run ends early, after changing " + std::to_string(count) +
                    (count == 1 ? " file" : " files") + "; the others are as they were",
         .hint = backup_ != nullptr
                     ? "`nbtflow undo " + quoted_for_shell(backup_->folder()) +
                           "` lists them, and with --in-place puts them back"
                     : "`find " + quoted_for_shell(folder) + " -type f -newermt " +
                           moment_before(earliest) +
                           "` lists them; only a run with --backup DIR can be undone"});
}

}  // namespace nbtflow::detail
