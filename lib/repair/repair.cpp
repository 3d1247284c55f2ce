// Checks the inputs, and repairs each file that has an error.
#include "damage/file_forms.hpp"
#include "damage/mend_document.hpp"
#include "damage/survey.hpp"
#include "io/safe_files.hpp"
#include "region/layout.hpp"
#include "repair/repair_region.hpp"
#include "repair/set_aside.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/jobs/check.hpp>

#include <algorithm>
#include <cerrno>
#include <filesystem>

namespace nbtflow {
namespace detail {
namespace {

/// Regions of every dimension and part have the same names, and their chunks the same coordinates.
bool is_counterpart(const InputFile& file, const std::string& path) {
    if (file.kind != FileKind::region) return true;
    const std::vector<InputFile> found =
        nbtflow::list_inputs({path}, {.on_problem = [](const Problem&) {}});
    if (found.size() != 1 || found.front().kind != FileKind::region) return false;
    const InputFile& other = found.front();
    if (file.part == WorldPart::none || other.part == WorldPart::none) return true;
    // Without a level.dat, a dimension's folder under a new name looks like the overworld.
    const auto is_sure = [](const InputFile& one) {
        return one.dimension != "minecraft:overworld" || FileStamp::of(one.world + "/level.dat");
    };
    return other.part == file.part &&
           (other.dimension == file.dimension || !is_sure(file) || !is_sure(other));
}

std::string spelled_in_full(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path, ignored).lexically_normal();
}

/// The file of the backup that stands for `file`, or empty.
std::string backup_of(const InputFile& file, const std::string& input, const std::string& backup) {
    if (!FileStamp::of(backup + "/.")) {
        if (file.path != input)
            throw Exception{Errc::usage, "the backup of a folder must be a folder"};
        if (is_counterpart(file, backup)) return backup;
        throw Exception{
            Problem{.error = {Errc::usage},
                    .message = "is no region of the same dimension and kind as " + input,
                    .file = backup}};
    }
    // The backup may be that of the world around the input, or of the input or its folder.
    const std::string whole = spelled_in_full(file.path);
    const std::string given =
        file.path == input ? whole.substr(0, whole.rfind('/') + 1) : spelled_in_full(input + '/');
    for (const std::string& root :
         {file.world.empty() ? given : spelled_in_full(file.world + '/'), given}) {
        if (!whole.starts_with(root) || !given.starts_with(root)) continue;
        std::string path = backup + '/' + whole.substr(root.size());
        if (FileStamp::of(path) && is_counterpart(file, path)) return path;
    }
    return {};
}

/// A gzip file ends with the size of its content. If that is there, the file was not cut short.
bool ends_like_gzip(const std::string& path, const FileContent& content) {
    std::array<std::byte, 4> end{};
    if (content.form.compression != Compression::gzip || !content.stamp ||
        content.stamp->size < end.size())
        return false;
    static_cast<void>(File::open(path).read_at(content.stamp->size - end.size(), end));
    std::ranges::reverse(end);
    const std::uint64_t size = big_endian_at<std::uint32_t>(end, 0);
    return size > content.bytes.size() / 2 && size < content.bytes.size() * 2;
}

/// Damage within compressed data shows only later, so what came out before it may be wrong too. A
/// file that merely ends early gives only sound bytes.
bool may_be_garbled(const std::string& path, const FileContent& content, const Findings& findings) {
    if (content.form.compression == Compression::none) return false;
    const bool is_odd = has_code(findings, "bad_nbt") || has_code(findings, "trailing_bytes");
    const bool is_cut = std::ranges::any_of(findings, [](const Finding& finding) {
        return finding.code == "truncated" && finding.problem.severity == Severity::error;
    });
    return has_code(findings, "bad_checksum") ||
           (is_cut && (is_odd || ends_like_gzip(path, content))) ||
           (has_code(findings, "bad_compression") && (is_cut || is_odd));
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
                             bool is_garbled) {
    std::string text = detail_of(findings.front()) + '\n';
    if (mended.was_cut && mended.kept == 0) return text + "restore it from the backup";
    if (mended.was_cut) {
        text += "keep the " +
                (mended.kept == 1 ? "entry" : std::to_string(mended.kept) + " entries") +
                " before the damage";
        if (mended.restored > 0)
            text += ", and take " + std::to_string(mended.restored) + " from the backup";
    } else {
        text += is_garbled ? "rewrite it" : "rewrite it as the game expects it";
    }
    return is_garbled ? text + "; some values may be wrong, so a backup would be better" : text;
}

void repair_document(WriteSession& session, const InputFile& file, const std::string& backup_path) {
    const InputOptions& options = session.options();
    Findings findings;
    const FileContent content = survey_document(file, options, findings);
    if (content.is_text && backup_path.empty()) {
        if (has_code(findings, "wrong_format"))
            give_up(findings, file,
                    "`nbtflow convert` makes NBT of text, or name a backup with --from");
        throw Exception{Errc::syntax, "holds text with a mistake, and was left alone",
                        "`nbtflow print` shows where"};
    }
    if (content.is_text)
        findings.push_back(make_finding(Severity::error, "not_nbt", "it holds text"));
    if (!has_error(findings)) return;
    std::stable_partition(findings.begin(), findings.end(), [](const Finding& finding) {
        return finding.problem.severity == Severity::error;
    });
    const bool is_garbled = may_be_garbled(file.path, content, findings);

    const FileContent backup =
        backup_path.empty() ? FileContent{} : load_file(backup_path, {.limits = options.limits});
    Reader backup_reader{backup.bytes, {.dialect = backup.form.dialect, .limits = options.limits}};
    const RawView backup_root =
        backup_reader.next() != nullptr ? backup_reader.capture() : RawView{};
    // The first few bytes of a document can pass for a whole one of another dialect.
    const bool is_cut = has_code(findings, "truncated");
    const bool is_misread = is_cut && content.form.dialect != backup.form.dialect;
    const BytesView trusted =
        content.is_text || ((is_garbled || is_misread) && !backup_path.empty()) ? BytesView{}
                                                                                : content.bytes;
    MendedDocument mended = mend_document(
        trusted, {.dialect = content.form.dialect, .limits = options.limits}, backup_root);
    mended.was_cut = mended.was_cut || (is_cut && mended.kept == 0);
    if (mended.was_cut && mended.kept == 0) {
        if (backup_path.empty())
            give_up(findings, file, "name a backup, such as its .dat_old file, with --from");
        mended.bytes = backup.bytes;
    }

    session.announce(file, {}, describe_mending(mended, findings, is_garbled));
    if (!session.is_dry_run()) {
        const WriteTarget target = session.target_of(file);
        FileForm form = mended.was_cut && mended.kept == 0 ? backup.form : content.form;
        form.compression =
            required_compression(file.path, form.dialect, mended.bytes).value_or(form.compression);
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
        if (!mended.was_cut && has_code(findings, "trailing_bytes"))
            output.write(bytes_after_stream(file.path, content.form.compression, options.limits));
        output.prepare();
        SetAside aside{session.backup()};
        if (FileStamp::of(file.path) && target.path != "-") aside.add(file.path, target.path);
        session.check_unchanged(file);
        aside.commit();
        output.commit();
    }
    session.count(file, {.documents = 1});
}

/// Damage that cannot be mended is only reported, so that it does not cost a copy its other files.
void repair_file(WriteSession& session, const InputFile& file, const ExternalFiles& externals,
                 const RepairOptions& options) {
    try {
        file.kind == FileKind::region ? repair_region(session, file, externals, options)
                                      : repair_document(session, file, options.backup);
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
           (is_named_with_backup && file.kind == FileKind::region &&
            file.size < RegionReader::header_bytes);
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
    std::erase_if(documents, [](const InputFile& file) {
        return file.kind != FileKind::document || file.size == 0;
    });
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
    if (!repair_options.backup.empty() && !FileStamp::of(repair_options.backup)) {
        throw_io(repair_options.backup, "read the backup", ENOENT);
    }
    if (options.multi) throw Exception{Errc::usage, "files of several roots cannot be repaired"};
    WriteSession session{inputs, options, destination};
    if (destination.mode == WriteMode::copy && !repair_options.backup.empty())
        doubt_output_in_backup(session, destination.path, repair_options.backup);
    doubt_reading_options(session);
    const ExternalFiles externals{session.files()};
    survey_files(session.files(), externals, session.options(),
                 [&](const InputFile& file, FileReport& report) {
                     session.tally().add(report.stats);
                     for (Problem& problem : report.problems)
                         session.tally().report(std::move(problem));
                     const std::string& backup = repair_options.backup;
                     if (!needs_repair(file, report.findings,
                                       !backup.empty() && file.path == inputs.front()))
                         return Flow::proceed;
                     session.attempt([&] {
                         repair_file(session, file, externals,
                                     {find_backup(session, file, inputs.front(), backup),
                                      repair_options.undelete});
                     });
                     return Flow::proceed;
                 });
    return session.finish();
}

}  // namespace nbtflow
