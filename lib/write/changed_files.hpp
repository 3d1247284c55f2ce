// Says how far a job got, if it is cut short.
#pragma once

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/world/input_options.hpp>

#include <map>

namespace nbtflow::detail {

/// If an exception ends its life, it gives InputOptions::on_problem a note on how many files have
/// changed, and how to list or undo them.
class ChangedFiles {
public:
    ChangedFiles(const InputOptions& options, const Backup* backup)
        : options_(options), backup_(backup) {}
    ChangedFiles(const ChangedFiles&) = delete;
    ChangedFiles& operator=(const ChangedFiles&) = delete;
    ~ChangedFiles();

    /// Call it before a file is written. The file counts once it is no longer as it is now.
    void watch(const std::string& path);

private:
    void report() const;

    const InputOptions& options_;
    const Backup* backup_;
    int exceptions_at_first_ = std::uncaught_exceptions();
    std::map<std::string, std::optional<FileStamp>> watched_;
};

}  // namespace nbtflow::detail
