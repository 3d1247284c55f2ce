// Checks the inputs, and repairs each file that has an error.
#include "damage/survey.hpp"
#include "io/safe_files.hpp"
#include "repair/repair_file.hpp"
#include "world/folder_walk.hpp"

#include <nbtflow/jobs/check.hpp>

#include <algorithm>
#include <cerrno>

namespace nbtflow {
namespace detail {
namespace {

/// Regions of every dimension and part have the same names, and their chunks the same coordinates.
bool is_counterpart(const InputFile& file, const std::string& path) {
    if (!holds_chunks(file)) return true;
    const std::vector<InputFile> found =
        nbtflow::list_inputs({path}, {.on_problem = [](const Problem&) {}});
    if (found.size() != 1 || !is_region_file(found.front())) return false;
    const InputFile& other = found.front();
    if (file.part == WorldPart::none || other.part == WorldPart::none) return true;
    // Without a level.dat, a dimension's folder under a new name looks like the overworld.
    const auto is_sure = [](const InputFile& one) {
        return one.dimension != "minecraft:overworld" || stamp_of(one.world + "/level.dat");
    };
    return other.part == file.part &&
           (other.dimension == file.dimension || !is_sure(file) || !is_sure(other));
}

/// The file of the backup that stands for `file`, or empty.
std::string backup_of(const InputFile& file, const std::string& input, const std::string& backup) {
    if (!reads_as_folder(backup)) {
        if (file.path != input)
            throw Exception{Errc::usage, "the backup of a folder must be a folder"};
        if (is_counterpart(file, backup)) return backup;
        throw Exception{
            Problem{.error = {Errc::usage},
                    .message = "is no region of the same dimension and kind as " + input,
                    .file = backup}};
    }
    // The backup may be that of the world around the input, or of the input or its folder.
    const std::string whole = plain_path(file.path);
    const std::string given = file.path == input ? whole.substr(0, whole.rfind('/') + 1)
                                                 : join_path(plain_path(input), "");
    for (const std::string& root :
         {file.world.empty() ? given : join_path(plain_path(file.world), ""), given}) {
        if (!whole.starts_with(root) || !given.starts_with(root)) continue;
        std::string path = content_folder(backup) + '/' + whole.substr(root.size());
        if (stamp_of(path) && is_counterpart(file, path)) return path;
    }
    return {};
}

/// Damage that cannot be mended is only reported, so that it does not cost a copy its other files.
void repair_file(WriteSession& session, const InputFile& file, const ExternalFiles& externals,
                 const RepairOptions& options) {
    try {
        store_type_of(file).repair(session, file, {externals, options});
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        Problem problem = exception.problem();
        if (problem.file.empty()) problem.file = file.path;
        session.tally().report(std::move(problem));
    }
}

/// The game leaves many empty regions, so one counts as lost only if it is named with its backup.
bool needs_repair(const InputFile& file, const Findings& findings, bool is_named_with_backup) {
    return has_error(findings) || has_code(findings, "unlisted") ||
           (is_named_with_backup && is_region_file(file) && file.size < RegionReader::header_bytes);
}

/// A file with a mod's name that is no NBT is damaged if its copy in the backup is NBT.
bool was_nbt(const InputFile& file, const std::string& input, const std::string& backup,
             const Limits& limits) {
    const std::string path = backup.empty() ? "" : backup_of(file, input, backup);
    if (path.empty()) return false;
    try {
        static_cast<void>(load_file(path, {.limits = limits}));
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        return false;
    }
    return true;
}

std::string find_backup(WriteSession& session, const InputFile& file, const std::string& input,
                        const std::string& backup) {
    if (backup.empty()) return {};
    std::string path = backup_of(file, input, backup);
    if (path.empty()) {
        session.tally().report({.severity = Severity::warning,
                                .message = "the backup has no copy of it",
                                .file = file.path});
    }
    return path;
}

void doubt_output_in_backup(WriteSession& session, const std::string& output,
                            const std::string& backup) {
    if (output == "-") return;
    const auto as_folder = [](const std::string& path) { return resolved_path(path) + '/'; };
    const std::string written = as_folder(output);
    const std::string read = as_folder(backup);
    if (!written.starts_with(read) && !read.starts_with(written)) return;
    session.doubt({.message = "the copy would replace or change the backup " + backup,
                   .hint = "give -o a name outside it",
                   .file = output});
}

/// The files that these options read to the end of their root, or else those that they do not.
std::vector<InputFile> files_read_whole(const std::vector<InputFile>& files, InputOptions options,
                                        bool is_wanted) {
    const auto ends_reading = [](const Finding& finding) {
        return finding.problem.severity == Severity::error && finding.code != "wrong_format" &&
               finding.code != "bad_string" && finding.code != "negative_list_size";
    };
    options.on_progress = {};
    std::vector<InputFile> found;
    survey_files(files, ExternalFiles{{}}, options, [&](const InputFile& file, FileReport& report) {
        const bool is_whole = std::ranges::none_of(report.findings, ends_reading);
        if (report.problems.empty() && is_whole == is_wanted) found.push_back(file);
        return Flow::proceed;
    });
    return found;
}

/// A file that is damaged only under the options that say how to read it is not damaged.
void doubt_reading_options(WriteSession& session) {
    const InputOptions& given = session.options();
    const InputOptions plain{
        .limits = given.limits, .threads = given.threads, .cancel = given.cancel};
    std::string flags;
    const auto name = [&](bool is_given, std::string_view flag) {
        if (is_given) flags.append(flags.empty() ? "" : " and ").append(flag);
    };
    name(given.dialect.has_value(), "--dialect");
    name(given.input_format.has_value(), "--input-format");
    name(given.snbt != plain.snbt, "--snbt");
    if (flags.empty()) return;

    std::vector<InputFile> documents = session.files();
    // A pipe, which has no size, can be read only once.
    std::erase_if(documents,
                  [](const InputFile& file) { return holds_chunks(file) || file.size == 0; });
    const std::vector<InputFile> sound =
        files_read_whole(files_read_whole(documents, given, false), plain, true);
    if (sound.empty()) return;
    const std::string others =
        sound.size() == 1 ? "" : ", and so do " + std::to_string(sound.size() - 1) + " more";
    session.doubt({.message = "it looks damaged only because of " + flags + others,
                   .hint = "leave out " + flags,
                   .file = sound.front().path});
}

}  // namespace
}  // namespace detail

RewriteStats repair(const std::vector<std::string>& inputs, const InputOptions& options,
                    const Destination& destination, const RepairOptions& repair_options) {
    using namespace detail;
    if (!repair_options.backup.empty() && inputs.size() != 1)
        throw Exception{Errc::usage, "a backup goes with one input"};
    const Location backup_location = mount(repair_options.backup, options.cancel);
    if (!repair_options.backup.empty() && !stamp_of(repair_options.backup)) {
        throw_io(repair_options.backup, "read the backup", ENOENT);
    }
    if (options.multi) throw Exception{Errc::usage, "files of several roots cannot be repaired"};
    WriteSession session{inputs, options, destination, WriteSession::Purpose::repair};
    if (destination.mode == WriteMode::copy && !repair_options.backup.empty())
        doubt_output_in_backup(session, destination.path, repair_options.backup);
    report_volume_problems(backup_location, session.tally());
    doubt_reading_options(session);
    const ExternalFiles externals{session.files()};
    survey_files(session.files(), externals, session.options(),
                 [&](const InputFile& file, FileReport& report) {
                     session.tally().add(report.stats);
                     for (Problem& problem : report.problems)
                         session.tally().report(std::move(problem));
                     const std::string& backup = repair_options.backup;
                     const bool is_damaged = needs_repair(
                         file, report.findings, !backup.empty() && file.path == inputs.front());
                     if (!is_damaged && !has_code(report.findings, "foreign_file"))
                         return Flow::proceed;
                     session.attempt([&] {
                         if (!is_damaged && !was_nbt(file, inputs.front(), backup, options.limits))
                             return;
                         repair_file(session, file, externals,
                                     {find_backup(session, file, inputs.front(), backup),
                                      repair_options.undelete});
                     });
                     return Flow::proceed;
                 });
    return session.finish();
}

}  // namespace nbtflow
