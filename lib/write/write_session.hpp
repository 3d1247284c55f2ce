// What every job that writes does before and after its own work.
#pragma once

#include "io/file.hpp"
#include "io/volume.hpp"
#include "world/store.hpp"
#include "world/tally.hpp"
#include "write/changed_files.hpp"
#include "write/listed_databases.hpp"

#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <map>

namespace nbtflow::detail {

class FolderCopy;

/// Where the new version of a file goes: the arguments for AtomicFile, FileWriter or RegionWriter.
struct WriteTarget {
    std::string path;
    ReplaceOptions options;
};

/// Holds the worlds around some paths. A dry run holds none, and only warns of a running game.
[[nodiscard]] WorldLock lock_worlds(const std::vector<std::string>& paths, WriteMode mode,
                                    Tally& tally);

/// Refuses a request that looks like a mistake, in a dry run too. Call it before the first write.
/// The message says what is doubted, and the hint what to type instead. Under
/// Destination::unchecked it only warns.
void doubt(Problem problem, const InputOptions& options, const Destination& destination);

/// One thread at a time may use it.
///
///     WriteSession session{inputs, options, destination};
///     for (const InputFile& file : session.files()) {
///         session.attempt([&] { /* Unless a dry run, write to session.target_of(file). */
///                               session.count(file, {.documents = 1}); });
///     }
///     return session.finish();
class WriteSession {
public:
    enum class Purpose : std::uint8_t {
        change,  ///< It may work on a region's sectors, so a database is refused.
        edit,    ///< It changes documents only through a Patch.
        amend,   ///< As `edit`, but a backup among the worlds is a doubt, and no mere warning.
        repair,  ///< It also gets the files that might be a mod's own, or a copy.
        /// As `edit`, for inputs in one database. Its copy is only the new log, which goes into the
        /// folder that Destination::path names.
        log_alone,
    };

    /// Checks the request, lists the files once each, takes the worlds' locks, refuses read-only
    /// stores, removes the litter of a killed run, and stamps the files. `destination` must outlive
    /// it.
    WriteSession(const std::vector<std::string>& inputs, const InputOptions& options,
                 const Destination& destination, Purpose purpose = Purpose::change);
    WriteSession(const WriteSession&) = delete;
    WriteSession& operator=(const WriteSession&) = delete;
    ~WriteSession();

    [[nodiscard]] const std::vector<InputFile>& files() const noexcept { return files_; }
    [[nodiscard]] const ListedDatabases& databases() const noexcept { return databases_; }
    /// The caller's, without `quick`.
    [[nodiscard]] const InputOptions& options() const noexcept { return options_; }
    [[nodiscard]] Tally& tally() noexcept { return tally_; }
    /// Null unless the files themselves are changed.
    [[nodiscard]] Backup* backup() const noexcept {
        return is_in_place() ? destination_.backup : nullptr;
    }
    [[nodiscard]] bool is_dry_run() const noexcept {
        return destination_.mode == WriteMode::dry_run;
    }
    [[nodiscard]] bool is_in_place() const noexcept {
        return destination_.mode == WriteMode::in_place;
    }

    [[nodiscard]] bool is_unchecked() const noexcept { return destination_.unchecked; }

    /// Lets the job make a region that InputFile::world lacks, in a folder that it may lack too.
    /// Both get the owner of their neighbours. It is not among files().
    void add_new_file(const InputFile& file);
    [[nodiscard]] bool is_new(const InputFile& file) const;

    /// Not for a dry run. A further file, such as one for what is set aside, goes beside the
    /// result.
    [[nodiscard]] WriteTarget target_of(const InputFile& file);

    /// The same for any other file within the input's folder, there or not. It gets the mode and
    /// the owner of `model`.
    [[nodiscard]] WriteTarget target_at(const std::string& path, const std::string& model);

    /// The same for the file that is added to a database.
    [[nodiscard]] WriteTarget target_in(const ListedDatabase& database, std::string_view name);

    /// Throws Errc::changed unless the file is as it was when it was listed.
    void check_unchanged(const InputFile& file) const;

    /// Leaves a file of the input, such as an `.mcc` file that is no longer used, out of a copy.
    void leave_out(const std::string& path);

    /// As the function of that name.
    void doubt(Problem problem);

    /// Calls Destination::on_change.
    void announce(const InputFile& file, std::optional<ChunkPosition> chunk,
                  std::string_view description) const;

    /// Records that a file was committed, or would be, with these documents, chunks and values. A
    /// database has grown by `added_bytes`.
    void count(const InputFile& file, const RewriteStats& changed, std::uint64_t added_bytes = 0);
    [[nodiscard]] bool is_counted(const InputFile& file) const;

    /// Does the work for one file. A failure that concerns that file alone is reported, and the
    /// result is false. A full or failing disk, Ctrl-C and any failure to write a copy are thrown
    /// on.
    bool attempt(const std::function<void()>& work);

    /// Writes a file to its target as it is.
    void copy_bytes(const InputFile& file);

    /// Completes a copy with all that was not counted. Without it, a copied folder does not appear.
    [[nodiscard]] RewriteStats finish();

private:
    struct Listed {
        std::optional<FileStamp> stamp;
        bool is_counted = false;
        /// Set for a new file: the one whose mode and owner it takes, or empty.
        std::optional<std::string> model{};
    };

    void check_request(const std::vector<std::string>& inputs) const;
    void spool_pipe();
    void spare_possible_copies(std::vector<InputFile>& files,
                               const std::vector<std::string>& inputs);
    void check_for_copies(const std::vector<std::string>& inputs, Purpose purpose);
    void adopt_files(std::vector<InputFile> files, Purpose purpose);
    void check_copy_of(const ListedDatabase& database);
    void take_locks(const std::vector<std::string>& inputs);
    [[nodiscard]] std::string_view shown_name(std::string_view path) const;

    InputOptions options_;
    const Destination& destination_;
    bool is_log_alone_;
    Tally tally_{options_};
    /// Of a copy: the input as given, and as it is read.
    std::string given_;
    std::string source_;
    std::vector<Mount> mounts_;
    File spool_;
    WorldLock lock_;
    ChangedFiles changed_{options_, destination_.backup};
    std::vector<InputFile> files_;
    std::map<std::string, Listed, std::less<>> listed_;
    ListedDatabases databases_;
    std::unique_ptr<FolderCopy> folder_copy_;
    RewriteStats stats_;
    std::optional<Problem> closing_warning_;
};

/// Throws if the output is the archive that holds the input, which would lose its other members.
void refuse_archive_as_output(const Location& input, const std::string& output);

}  // namespace nbtflow::detail
