// The databases among the inputs of a job that writes. Each is changed as one, by adding a file.
#pragma once

#include "io/journal.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/world/document.hpp>
#include <nbtflow/world/input_file.hpp>

#include <deque>
#include <map>

namespace nbtflow::detail {

struct ListedDatabase {
    std::string folder;
    /// The path of the first input that lies in it, whose Patch takes the changes of them all.
    std::string input;
    /// Of its files, by name.
    std::map<std::string, FileStamp> stamps{};

    /// Throws Errc::changed if a file has come, gone or changed since it was stamped.
    void check_unchanged() const;
};

class ListedDatabases {
public:
    /// Finds them, and makes neighbours of the inputs that lie in the same one.
    void adopt(std::vector<InputFile>& files);

    /// Call it before any is read.
    void stamp();

    [[nodiscard]] const std::deque<ListedDatabase>& all() const noexcept { return all_; }

    /// Of an adopted file that is_database().
    [[nodiscard]] const ListedDatabase& of(const InputFile& file) const;

    /// Null for the document of a file. Any number of threads may call it.
    [[nodiscard]] const ListedDatabase* holding(const Document& document) const;

private:
    std::deque<ListedDatabase> all_;
    /// By each spelling of their folders.
    std::map<std::string, const ListedDatabase*> by_folder_;
    std::set<std::string> other_files_;
};

/// Stands for the names and sizes of the files that hold a database's data, but for those at the
/// paths `left_out`. Opening the database with LevelDB changes it, and so does adding a log.
[[nodiscard]] Fingerprint fingerprint_of_database(const std::string& folder,
                                                  const std::set<std::string>& left_out = {});

}  // namespace nbtflow::detail
