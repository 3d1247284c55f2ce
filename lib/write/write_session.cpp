// Lists, locks and stamps the files of a job that writes, and completes a copy.
#include "write/write_session.hpp"

#include "io/journal.hpp"
#include "io/safe_files.hpp"
#include "io/sources.hpp"
#include "write/copied_worlds.hpp"
#include "write/folder_copy.hpp"
#include "write/region_patch.hpp"

#include <algorithm>
#include <cerrno>

namespace nbtflow::detail {
namespace {

enum class PathKind : std::uint8_t { missing, file, folder, pipe };

PathKind kind_of_path(const std::string& path) {
    if (path == "-" || path == "/dev/stdin" || path == "/dev/stdout") return PathKind::pipe;
    const EntryKind kind = status_of(path).kind;
    if (kind == EntryKind::missing) return PathKind::missing;
    if (kind == EntryKind::folder) return PathKind::folder;
    return kind == EntryKind::file ? PathKind::file : PathKind::pipe;
}

/// An archive is read as a folder, but as an output it is a file like any other.
PathKind kind_of_input(const std::string& path) {
    const PathKind kind = kind_of_path(path);
    return kind == PathKind::file && reads_as_folder(path) ? PathKind::folder : kind;
}

[[noreturn]] void refuse_request(Errc code, const std::string& file, std::string message,
                                 std::string hint) {
    throw Exception{Problem{
        .error = {code}, .message = std::move(message), .hint = std::move(hint), .file = file}};
}

[[noreturn]] void refuse_archive(const std::string& path) {
    refuse_request(Errc::usage, path, "an archive cannot be changed in place",
                   "-o OUT writes a changed copy, unpacked");
}

/// So that a server can write in what its admin's run has made.
void make_folders_like_parent(const std::string& folder, Backup* backup) {
    std::vector<std::string> missing;
    for (std::string at = folder; !path_exists(at) && folder_of(at) != at; at = folder_of(at))
        missing.push_back(at);
    for (; !missing.empty(); missing.pop_back()) {
        make_folders(missing.back(), backup);
        inherit_folder_permissions(folder_of(missing.back()), missing.back());
    }
}

/// Whether the next file would fail in the same way.
bool ends_all_writing(const Error& error) {
    return error.code == Errc::io && (error.found == ENOSPC || error.found == EDQUOT ||
                                      error.found == EIO || error.found == EROFS);
}

}  // namespace

WorldLock lock_worlds(const std::vector<std::string>& paths, WriteMode mode, Tally& tally) {
    WorldLock lock{[&tally](const Problem& warning) { tally.report(warning); }};
    try {
        for (const std::string& path : paths) lock.hold(path);
    } catch (const Exception& exception) {
        if (mode != WriteMode::dry_run) throw;
        Problem problem = exception.problem();
        problem.severity = Severity::warning;
        tally.report(std::move(problem));
    }
    return mode == WriteMode::dry_run ? WorldLock{} : lock;
}

void refuse_archive_as_output(const Location& input, const std::string& output) {
    if (input.volume && FileStamp::of(output) && FileStamp::of(output) == FileStamp::of(input.root))
        refuse_archive(input.root);
}

void doubt(Problem problem, const InputOptions& options, const Destination& destination) {
    if (!problem.error) problem.error = {Errc::usage};
    if (destination.unchecked) {
        problem.severity = Severity::warning;
        // Not through a tally, which would make an error of it under InputOptions::strict.
        if (options.on_problem) options.on_problem(problem);
        return;
    }
    problem.severity = Severity::error;
    if (!problem.hint.empty()) problem.hint += problem.hint.ends_with('?') ? " If not, " : "; ";
    problem.hint += "--unchecked goes ahead as it is";
    throw Exception{std::move(problem)};
}

WriteSession::WriteSession(const std::vector<std::string>& inputs, const InputOptions& options,
                           const Destination& destination, Purpose purpose)
    : options_(options), destination_(destination), is_log_alone_(purpose == Purpose::log_alone) {
    options_.quick = false;
    for (const std::string& input : inputs) {
        Location location = mount(input, options.cancel);
        if (!location.volume) continue;
        if (is_in_place()) refuse_archive(location.root);
        refuse_archive_as_output(location, destination.path);
        mounts_.push_back(std::move(location.volume));
    }
    // The copy of a folder holds its archives as they are.
    if (options.archives && destination.mode != WriteMode::dry_run)
        throw Exception{Errc::usage, "--archives is only for reading",
                        "name one archive, with -o OUT"};
    if (!is_log_alone_) check_request(inputs);
    const bool is_copy = destination.mode == WriteMode::copy && !is_log_alone_;
    if (is_copy) given_ = source_ = inputs.front();
    if (is_copy && kind_of_path(given_) == PathKind::pipe) spool_pipe();
    tally_.seeks_damage = purpose == Purpose::repair;
    std::vector<InputFile> files = list_inputs(is_copy ? std::vector{source_} : inputs, tally_);
    if (purpose != Purpose::repair) spare_possible_copies(files, inputs);
    adopt_files(std::move(files), purpose);
    check_for_copies(inputs, purpose);
    for (const ListedDatabase& database : databases_.all()) {
        if (is_copy) check_copy_of(database);
    }
    if (!is_log_alone_) take_locks(inputs);

    if (is_in_place()) {
        std::set<std::string> folders;
        for (const InputFile& file : files_) {
            if (!is_database(file)) folders.insert(folder_of(file.path));
        }
        for (const ListedDatabase& database : databases_.all()) remove_litter_in(database.folder);
        for (const std::string& folder : folders) {
            remove_litter_in(folder);
            settle_external_chunks(folder, backup());
        }
    }
    if (is_copy && kind_of_input(source_) == PathKind::folder) {
        folder_copy_ =
            std::make_unique<FolderCopy>(source_, destination.path, destination.overwrite);
    }
    for (auto& [path, listed] : listed_) listed.stamp = stamp_of(path);
    databases_.stamp();
}

WriteSession::~WriteSession() = default;

void WriteSession::check_request(const std::vector<std::string>& inputs) const {
    if (options_.shard.count > 1)
        throw Exception{Errc::usage, "a job that writes cannot be sharded"};
    for (const std::string& input : inputs) {
        if (is_in_place() && kind_of_path(input) == PathKind::pipe) {
            refuse_request(Errc::usage, input, "a pipe cannot be changed in place", "use -o OUT");
        }
    }
    if (destination_.mode != WriteMode::copy) return;
    if (destination_.backup != nullptr) {
        throw Exception{Errc::usage, "--backup goes with --in-place",
                        "-o leaves the input as it is"};
    }
    if (inputs.size() != 1 || destination_.path.empty()) {
        throw Exception{Errc::usage, "-o takes one input and one name for its copy",
                        "name the folder that holds the inputs, or use --in-place"};
    }
    const std::string& output = destination_.path;
    const PathKind from = kind_of_input(inputs.front());
    const PathKind to = kind_of_path(output);
    if (from == PathKind::folder && to == PathKind::pipe) {
        refuse_request(Errc::usage, output, "a folder cannot be written to a pipe", {});
    }
    if (from != PathKind::folder && to == PathKind::folder) {
        refuse_request(Errc::usage, output, "the input is a file, but this is a folder",
                       "give the name of the new file");
    }
    if (from == PathKind::folder || to != PathKind::file) return;
    if (from == PathKind::file && resolved_path(inputs.front()) == real_path(output)) {
        refuse_request(Errc::usage, output, "the copy would replace its input", "use --in-place");
    }
    if (!destination_.overwrite) throw_exists(output);
}

/// A change reads its file twice, which a pipe does not allow.
void WriteSession::spool_pipe() {
    spool_ = copy_to_temporary(until_cancelled(File::open(given_), options_), given_);
    source_ = "/dev/fd/" + std::to_string(spool_.descriptor());
    if (!options_.on_problem) return;
    options_.on_problem = [this, handler = options_.on_problem](Problem problem) {
        problem.file = std::string{shown_name(problem.file)};
        handler(problem);
    };
}

std::string_view WriteSession::shown_name(std::string_view path) const {
    return path == source_ ? given_ : path;
}

/// A folder of any name may be a mod's dimension, or an admin's copy of one. Only the user knows.
void WriteSession::spare_possible_copies(std::vector<InputFile>& files,
                                         const std::vector<std::string>& inputs) {
    if (!options_.dimension.empty()) return;
    std::set<std::string> spared;
    std::erase_if(files, [&](const InputFile& file) {
        const std::string& name = file.dimension;
        if (name.empty() || name.starts_with("DIM") || name.find(':') != std::string::npos)
            return false;
        const auto holds_world = [&](const std::string& input) {
            return lies_within(plain_path(file.world), plain_path(input));
        };
        if (std::ranges::none_of(inputs, holds_world)) return false;
        spared.insert(name);
        return true;
    });
    if (spared.empty()) return;
    std::string names;
    for (const std::string& name : spared) names.append(names.empty() ? "" : ", ").append(name);
    tally_.report(
        {.severity = Severity::note,
         .message = "left unchanged, as it may be a copy and not a mod's dimension: " + names,
         .hint = "--dimension NAME changes it"});
}

void WriteSession::check_for_copies(const std::vector<std::string>& inputs, Purpose purpose) {
    std::optional<Problem> warning = warning_of_copies(files_, inputs);
    if (!warning) return;
    if (purpose == Purpose::amend) return doubt(std::move(*warning));
    ++tally_.stats.warnings;
    // Not through the tally, which would make an error of it under InputOptions::strict.
    if (!options_.on_problem) return;
    if (is_dry_run()) {
        closing_warning_ = std::move(warning);  // The lines of the changes would hide it.
    } else {
        options_.on_problem(*warning);
    }
}

void WriteSession::adopt_files(std::vector<InputFile> files, Purpose purpose) {
    std::set<std::string> real_paths;
    for (InputFile& file : files) {
        const StoreType& type = store_type_of(file);
        if (type.patch == nullptr ||
            (type.is_database && (purpose == Purpose::change || purpose == Purpose::repair))) {
            refuse_request(Errc::unsupported, file.path, std::string{type.refusal},
                           std::string{type.refusal_hint});
        }
        if (type.holds_chunks && destination_.mode == WriteMode::copy &&
            kind_of_path(destination_.path) == PathKind::pipe) {
            refuse_request(Errc::usage, destination_.path, "a region cannot be written to a pipe",
                           {});
        }
        // A file that is named twice, or through a link, must not be changed twice.
        const bool may_repeat = files.size() > 1 && destination_.mode != WriteMode::copy &&
                                kind_of_path(file.path) == PathKind::file;
        if (may_repeat && !real_paths.insert(resolved_path(file.path)).second) continue;
        listed_.try_emplace(file.path);
        files_.push_back(std::move(file));
    }
    databases_.adopt(files_);
}

void WriteSession::check_copy_of(const ListedDatabase& database) {
    if (lies_within(plain_path(source_), plain_path(database.folder))) {
        refuse_request(Errc::usage, given_, "-o copies a Bedrock world only as a whole",
                       "name the world, and choose with --in, --dimension, --chunk or --where");
    }
    if (!destination_.path.ends_with(".mcworld")) return;
    doubt({.message = "the copy is a folder, and no archive that the game can import",
           .hint = "give it another name, and zip what it holds as a .mcworld",
           .file = destination_.path});
}

void WriteSession::take_locks(const std::vector<std::string>& inputs) {
    const bool is_copy = destination_.mode == WriteMode::copy;
    std::vector<std::string> paths;
    // One file can be copied from a running world, since its stamp tells if that went wrong.
    if (!is_copy || kind_of_input(source_) == PathKind::folder) {
        paths = inputs;
        for (const InputFile& file : files_) paths.push_back(file.path);
    }
    if (is_copy) paths.push_back(destination_.path);
    lock_ = lock_worlds(paths, destination_.mode, tally_);
}

void WriteSession::add_new_file(const InputFile& file) {
    if (path_exists(file.path)) throw_changed(file.path);
    const auto is_model = [&](const InputFile& other) {
        return other.world == file.world && !other.volume.mounted &&
               (is_region_file(other) || name_of(other.path) == "level.dat");
    };
    const auto model = std::ranges::find_if(files_, is_model);
    listed_[file.path].model = model != files_.end() ? model->path : "";
    if (is_in_place()) make_folders_like_parent(folder_of(file.path), backup());
}

bool WriteSession::is_new(const InputFile& file) const {
    const auto listed = listed_.find(file.path);
    return listed != listed_.end() && listed->second.model;
}

WriteTarget WriteSession::target_of(const InputFile& file) {
    const Listed& listed = listed_.at(file.path);
    if (is_in_place()) {
        changed_.watch(file.path);
        return {file.path,
                {.unchanged_since = listed.stamp,
                 .permissions_of = listed.model.value_or(""),
                 .backup = backup()}};
    }
    const std::string model = listed.model.value_or(file.volume.mounted ? "" : file.path);
    if (folder_copy_) return {folder_copy_->path_for(file.path), {.permissions_of = model}};
    const bool is_new_copy =
        given_ == source_ && kind_of_path(destination_.path) == PathKind::missing;
    return {destination_.path,
            {.overwrite = destination_.overwrite, .permissions_of = is_new_copy ? model : ""}};
}

WriteTarget WriteSession::target_at(const std::string& path, const std::string& model) {
    const ReplaceOptions options{.permissions_of = FileStamp::of(model) ? model : "",
                                 .backup = backup()};
    if (folder_copy_) return {folder_copy_->path_for(path), options};
    changed_.watch(path);
    return {path, options};
}

WriteTarget WriteSession::target_in(const ListedDatabase& database, std::string_view name) {
    const std::string path = join_path(database.folder, name);
    const std::string current = join_path(database.folder, "CURRENT");
    const ReplaceOptions options{.overwrite = false,
                                 .permissions_of = FileStamp::of(current) ? current : "",
                                 .backup = backup()};
    if (folder_copy_) return {folder_copy_->path_for(path), options};
    if (is_log_alone_) return {join_path(destination_.path, name), options};
    changed_.watch(path);
    if (backup() != nullptr) {
        Journal::of(*backup()).record_database(resolved_path(database.folder),
                                               fingerprint_of_database(database.folder));
    }
    return {path, options};
}

void WriteSession::check_unchanged(const InputFile& file) const {
    if (stamp_of(file.path) != listed_.at(file.path).stamp) throw_changed(file.path);
}

void WriteSession::leave_out(const std::string& path) {
    if (folder_copy_) folder_copy_->leave_out(path);
}

void WriteSession::doubt(Problem problem) {
    detail::doubt(std::move(problem), options_, destination_);
    ++tally_.stats.warnings;
}

void WriteSession::announce(const InputFile& file, std::optional<ChunkPosition> chunk,
                            std::string_view description) const {
    if (destination_.on_change) destination_.on_change({shown_name(file.path), chunk, description});
}

void WriteSession::count(const InputFile& file, const RewriteStats& changed,
                         std::uint64_t added_bytes) {
    Listed& listed = listed_.at(file.path);
    stats_.documents += changed.documents;
    stats_.chunks += changed.chunks;
    stats_.values += changed.values;
    if (std::exchange(listed.is_counted, true)) return;
    ++stats_.files;
    if (is_dry_run()) return;
    if (is_database(file)) {
        stats_.bytes_before += file.size;
        stats_.bytes_after += file.size + added_bytes;
        return;
    }
    stats_.bytes_before += listed.stamp.value_or(FileStamp{}).size;
    stats_.bytes_after += FileStamp::of(target_of(file).path).value_or(FileStamp{}).size;
}

bool WriteSession::is_counted(const InputFile& file) const {
    return listed_.at(file.path).is_counted;
}

bool WriteSession::attempt(const std::function<void()>& work) {
    check_cancel(options_);
    try {
        work();
        return true;
    } catch (const Exception& exception) {
        const Error& error = exception.error();
        if (error.code == Errc::cancelled || ends_all_writing(error)) throw;
        if (destination_.mode == WriteMode::copy) throw;
        tally_.report(exception.problem());
        return false;
    }
}

void WriteSession::copy_bytes(const InputFile& file) {
    const WriteTarget target = target_of(file);
    const File input = File::open(file.path);
    AtomicFile output{target.path, target.options};
    input.for_each_piece([&](BytesView piece) {
        check_cancel(options_);
        output.write(piece);
    });
    check_unchanged(file);
    output.commit();
}

RewriteStats WriteSession::finish() {
    const bool found_no_input = files_.empty() && tally_.stats.errors != 0;
    if (destination_.mode == WriteMode::copy && !tally_.has_ended() && !found_no_input) {
        if (folder_copy_) {
            folder_copy_->fill(options_);
            // The files of a database fit together, and to a new log, only as they were.
            for (const ListedDatabase& database : databases_.all()) database.check_unchanged();
            folder_copy_->commit();
        } else if (!files_.empty() && !is_counted(files_.front())) {
            store_type_of(files_.front()).patch(*this, files_.front())->copy_unchanged();
        }
    }
    // A script can then undo the run, whether or not it changed anything.
    if (backup() != nullptr && tally_.stats.errors == 0) Journal::of(*backup()).open();
    if (closing_warning_) options_.on_problem(*closing_warning_);
    stats_.scan = tally_.stats;
    return stats_;
}

}  // namespace nbtflow::detail
