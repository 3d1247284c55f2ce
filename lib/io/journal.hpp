// The list of changes in a backup folder. docs/safety.md gives its format.
#pragma once

#include "io/file.hpp"

#include <nbtflow/io/backup.hpp>

#include <map>
#include <mutex>
#include <set>

namespace nbtflow::detail {

/// Identifies a file's content, wherever and whenever it was copied.
struct Fingerprint {
    std::uint64_t size = 0;
    std::uint32_t crc = 0;

    bool operator==(const Fingerprint&) const = default;

    [[nodiscard]] static Fingerprint of(const File& file);
    [[nodiscard]] static Fingerprint of_bytes(BytesView bytes);
    /// Unset if there is no such file.
    [[nodiscard]] static std::optional<Fingerprint> of(const std::string& path);
};

/// A change that was about to be made. The run may have ended before it was.
struct JournalEntry {
    /// Absolute.
    std::string path;
    /// The change makes a folder.
    bool is_folder = false;
    /// Unset where there is no file.
    std::optional<Fingerprint> before{};
    std::optional<Fingerprint> after{};
    /// The file in the backup that holds the old content, if there was any.
    std::string old_file{};
};

/// A change may follow its record only after sync().
class Journal {
public:
    explicit Journal(std::string folder) : folder_(std::move(folder)) {}

    [[nodiscard]] static Journal& of(Backup& backup) noexcept { return *backup.journal_; }

    /// Makes the folder and the journal, unless that is done.
    void open();

    /// Notes the folders of a file that is about to be written, as it was named and as it really
    /// is. A lock may lie above either, and a kill may leave a temporary file.
    void record_place(const std::string& path);

    /// Keeps the file that is there now, if any. `after` is unset if it is to be removed.
    void record_file(const std::string& path, const std::optional<Fingerprint>& after);
    void record_new_folder(const std::string& path);

    /// The changes in this folder can be undone only while its other files are in this state.
    void record_database(const std::string& folder, const Fingerprint& state);

    /// It costs little just after another file's sync, which takes the records along.
    void sync();

private:
    void append(const std::string& line);

    std::recursive_mutex mutex_;
    std::string folder_;
    File file_;
    std::set<std::string> places_;
    std::uint64_t size_ = 0;
    std::uint64_t lines_ = 0;
};

struct JournalContent {
    /// Where the backup was made.
    std::string home;
    /// The folders in which the run wrote.
    std::vector<std::string> places;
    /// In the order of the changes.
    std::vector<JournalEntry> entries;
    /// The state of each before its first change, by folder.
    std::map<std::string, Fingerprint> databases;
};

/// Throws if the folder is no backup, is damaged, or is still being written.
[[nodiscard]] JournalContent read_journal(const std::string& folder,
                                          const ProblemHandler& on_warning);

}  // namespace nbtflow::detail
