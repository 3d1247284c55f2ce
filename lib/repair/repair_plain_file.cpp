// Salvages a file of binary NBT, with the help of a backup if there is one.
#include "damage/file_forms.hpp"
#include "damage/mend_document.hpp"
#include "damage/survey.hpp"
#include "io/volume.hpp"
#include "region/layout.hpp"
#include "repair/repair_file.hpp"
#include "repair/set_aside.hpp"

#include <nbtflow/io/file_writer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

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

}  // namespace

void repair_plain_file(WriteSession& session, const InputFile& file, const RepairSources& sources) {
    const std::string& backup_path = sources.options.backup;
    const InputOptions& options = session.options();
    Findings findings;
    const FileContent content =
        survey_document(open_input(file, options).file, file, options, findings);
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
        if (stamp_of(file.path) && target.path != "-") aside.add(file.path, target.path);
        session.check_unchanged(file);
        aside.commit();
        output.commit();
    }
    session.count(file, {.documents = 1});
}

}  // namespace nbtflow::detail
