// Checks the inputs, and repairs each file that has an error.
#include "jobs/check/mend_document.hpp"
#include "jobs/check/repair_region.hpp"
#include "jobs/check/set_aside.hpp"
#include "jobs/check/survey.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/jobs/check.hpp>

#include <algorithm>
#include <cerrno>

namespace nbtflow {
namespace detail {
namespace {

/// The file of the backup that stands for `file`, or empty.
std::string backup_of(const InputFile& file, const std::string& input, const std::string& backup) {
    if (backup.empty()) return {};
    if (!FileStamp::of(backup + "/.")) {
        if (file.path == input) return backup;
        throw Exception{Errc::usage, "the backup of a folder must be a folder"};
    }
    // The backup may be that of the input, of the whole world, or of the file's folder.
    for (const std::string& root :
         {input, file.world, file.path.substr(0, file.path.rfind('/') + 1)}) {
        if (root == file.path || !file.path.starts_with(root)) continue;
        std::string path = backup + '/' + file.path.substr(root.size());
        const bool is_own_folder = root != input && root != file.world;
        if ((!is_own_folder || file.path == input) && FileStamp::of(path)) return path;
    }
    return {};
}

[[noreturn]] void give_up(const Findings& findings, const InputFile& file, std::string hint) {
    const auto error = std::find_if(findings.begin(), findings.end(), [](const Finding& finding) {
        return finding.problem.severity == Severity::error;
    });
    throw Exception{
        Problem{.error = error->problem.error,
                .message = "cannot be repaired, and was left alone: " + detail_of(*error),
                .hint = std::move(hint),
                .file = file.path}};
}

std::string describe_mending(const MendedDocument& mended, const Findings& findings,
                             bool has_bad_checksum) {
    const std::string from_backup = "take " + std::to_string(mended.restored) + " from the backup";
    std::string text = detail_of(findings.front()) + '\n';
    if (!mended.was_cut) {
        return text + (has_bad_checksum
                           ? "rewrite it; its checksum is wrong, so some values may be too"
                           : "rewrite it as the game expects it");
    }
    if (mended.kept == 0) return text + "restore it from the backup";
    return text + "keep the " + std::to_string(mended.kept) + " entries before the damage" +
           (mended.restored > 0 ? ", and " + from_backup : "");
}

void repair_document(WriteSession& session, const InputFile& file, const std::string& backup_path) {
    const InputOptions& options = session.options();
    Findings findings;
    const FileContent content = survey_document(file.path, options, findings);
    if (content.is_text && backup_path.empty()) {
        throw Exception{Errc::syntax, "holds text with a mistake, and was left alone",
                        "`nbtflow print` shows where"};
    }
    if (content.is_text)
        findings.push_back(make_finding(Severity::error, "not_nbt", "it holds text"));
    if (!has_error(findings)) return;
    std::stable_partition(findings.begin(), findings.end(), [](const Finding& finding) {
        return finding.problem.severity == Severity::error;
    });
    const bool has_bad_checksum = findings.front().code == "bad_checksum";

    const FileContent backup =
        backup_path.empty() ? FileContent{} : load_file(backup_path, {.limits = options.limits});
    Reader backup_reader{backup.bytes, {.dialect = backup.form.dialect, .limits = options.limits}};
    const RawView backup_root =
        backup_reader.next() != nullptr ? backup_reader.capture() : RawView{};
    // A wrong checksum does not say where the damage is, so a backup is better than any of it.
    const BytesView trusted =
        content.is_text || (has_bad_checksum && !backup_path.empty()) ? BytesView{} : content.bytes;
    MendedDocument mended = mend_document(
        trusted, {.dialect = content.form.dialect, .limits = options.limits}, backup_root);
    if (mended.was_cut && mended.kept == 0) {
        if (backup_path.empty())
            give_up(findings, file, "name a backup, such as its .dat_old file, with --from");
        mended.bytes = backup.bytes;
    }

    session.announce(file, {}, describe_mending(mended, findings, has_bad_checksum));
    if (!session.is_dry_run()) {
        const WriteTarget target = session.target_of(file);
        const FileForm& form = mended.was_cut && mended.kept == 0 ? backup.form : content.form;
        Bytes stored;
        FileWriter writer{[&](BytesView bytes) {
                              stored.insert(stored.end(), bytes.begin(), bytes.end());
                              return true;
                          },
                          form, options.limits};
        writer.write(mended.bytes);
        writer.commit();
        AtomicFile output{target.path, target.options};
        output.write(stored);
        output.prepare();
        SetAside aside;
        if (FileStamp::of(file.path) && target.path != "-") aside.add(file.path, target.path);
        session.check_unchanged(file);
        aside.commit();
        output.commit();
    }
    session.count(file, {.documents = 1});
}

/// Damage that cannot be mended is only reported, so that it does not cost a copy its other files.
void repair_file(WriteSession& session, const InputFile& file, const ExternalFiles& externals,
                 const std::string& backup) {
    try {
        file.kind == FileKind::region ? repair_region(session, file, externals, backup)
                                      : repair_document(session, file, backup);
    } catch (const Exception& exception) {
        if (!is_damage(exception.error())) throw;
        Problem problem = exception.problem();
        if (problem.file.empty()) problem.file = file.path;
        session.tally().report(std::move(problem));
    }
}

bool needs_repair(const Findings& findings) {
    return has_error(findings) ||
           std::any_of(findings.begin(), findings.end(),
                       [](const Finding& finding) { return finding.code == "unlisted"; });
}

}  // namespace
}  // namespace detail

RewriteStats repair(const std::vector<std::string>& inputs, const RepairOptions& repair_options,
                    const InputOptions& options, const Destination& destination) {
    using namespace detail;
    if (!repair_options.backup.empty() && inputs.size() != 1)
        throw Exception{Errc::usage, "a backup goes with one input"};
    if (!repair_options.backup.empty() && !FileStamp::of(repair_options.backup)) {
        throw_io(repair_options.backup, "read the backup", ENOENT);
    }
    if (options.multi) throw Exception{Errc::usage, "files of several roots cannot be repaired"};
    WriteSession session{inputs, options, destination};
    const ExternalFiles externals{session.files()};
    survey_files(session.files(), externals, session.options(),
                 [&](const InputFile& file, FileReport& report) {
                     session.tally().add(report.stats);
                     for (Problem& problem : report.problems)
                         session.tally().report(std::move(problem));
                     if (!needs_repair(report.findings)) return Flow::proceed;
                     session.attempt([&] {
                         repair_file(session, file, externals,
                                     backup_of(file, inputs.front(), repair_options.backup));
                     });
                     return Flow::proceed;
                 });
    return session.finish();
}

}  // namespace nbtflow
