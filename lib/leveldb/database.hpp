// A LevelDB database as it was when it was opened. It is only read, and takes no lock.
#pragma once

#include "io/volume.hpp"
#include "leveldb/manifest.hpp"
#include "leveldb/table.hpp"

#include <deque>
#include <mutex>
#include <span>

namespace nbtflow::detail::leveldb {

/// Neighbours in Manifest::tables whose keys do not overlap.
struct Run {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// It holds the manifest and the live logs. Any number of threads may use it, each with a Cursor.
class Database {
public:
    /// Throws if it cannot tell which files are live.
    Database(std::string folder, std::uint64_t max_inflated_bytes);

    [[nodiscard]] const std::string& folder() const noexcept { return folder_; }
    [[nodiscard]] std::uint64_t max_inflated_bytes() const noexcept { return max_inflated_bytes_; }
    [[nodiscard]] const Manifest& manifest() const noexcept { return manifest_; }

    /// From new to old.
    [[nodiscard]] std::span<const Run> runs() const noexcept { return runs_; }

    /// The last write of each key in the logs, in the order of the keys.
    [[nodiscard]] std::span<const Entry> logged() const noexcept { return logged_; }

    /// What is wrong with the logs.
    [[nodiscard]] const std::vector<Problem>& problems() const noexcept { return problems_; }

    /// The numbers with which a new log would go on.
    [[nodiscard]] std::uint64_t next_sequence() const noexcept { return last_sequence_ + 1; }
    [[nodiscard]] std::uint64_t next_file_number() const noexcept { return next_file_number_; }

    /// Whether a writer has changed the set of live files since.
    [[nodiscard]] bool has_changed() const;

    [[nodiscard]] std::string path_of_table(std::size_t table) const;

    /// Of Manifest::tables. Throws if it is missing or damaged.
    [[nodiscard]] std::shared_ptr<const Table> open_table(std::size_t table,
                                                          BlockReader& reader) const;

private:
    struct TableSlot {
        std::mutex mutex;
        std::weak_ptr<const Table> table;
        /// Opened at the start, if at all, to outlast its deletion by a running writer.
        std::shared_ptr<const File> file;
    };

    void load();
    void load_logs();
    void load_log(const std::string& path);
    void find_runs();
    void hold_tables();
    [[nodiscard]] std::string read_current() const;
    [[nodiscard]] std::shared_ptr<const File> open_table_file(std::size_t table) const;

    std::string folder_;
    Mount volume_;  // Null on the disk.
    std::uint64_t max_inflated_bytes_;
    std::vector<std::string> names_;
    std::string manifest_name_;
    std::optional<FileStamp> manifest_stamp_;
    Manifest manifest_;
    std::vector<Run> runs_;
    std::deque<std::string> batches_;
    std::vector<Entry> logged_;
    std::vector<Problem> problems_;
    std::uint64_t last_sequence_ = 0;
    std::uint64_t next_file_number_ = 0;

    mutable std::vector<TableSlot> slots_;
    mutable std::mutex recent_mutex_;
    mutable std::deque<std::shared_ptr<const Table>> recent_;
};

/// Such as `000012.log`.
[[nodiscard]] std::string numbered_name(std::uint64_t number, std::string_view extension);

}  // namespace nbtflow::detail::leveldb
