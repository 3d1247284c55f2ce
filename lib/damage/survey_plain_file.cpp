// Finds what is wrong with a file of binary NBT or text.
#include "damage/file_forms.hpp"
#include "damage/survey.hpp"
#include "io/salvage_file.hpp"
#include "world/foreign_files.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::detail {
namespace {

void inspect_roots(BytesView bytes, Dialect dialect, bool multi, const Limits& limits,
                   Findings& findings) {
    Reader reader{bytes, {.dialect = dialect, .limits = limits}};
    do {
        inspect_root(reader, bytes, findings);
    } while (multi && reader.next_root());
}

void judge_content(BytesView bytes, Dialect dialect, const InputFile& file,
                   const InputOptions& options, Findings& findings) {
    if ((dialect != Dialect::java && dialect != Dialect::bedrock) || has_error(findings)) return;
    ContentJudge{file.path, file.part, options.limits}.judge_file(bytes, dialect, findings);
}

void survey_text(const FileContent& content, const InputFile& file, const InputOptions& options,
                 Findings& findings) {
    if (!has_error(findings) && holds_only_comments(to_chars(content.bytes)))
        return findings.push_back({"syntax", only_comments()});
    const ParsedText text =
        parse_text(to_chars(content.bytes), {.format = options.input_format,
                                             .snbt = options.snbt,
                                             .dialect = options.dialect,
                                             .multi = options.multi,
                                             .limits = options.limits,
                                             .file = file.path,
                                             .on_problem = [&](const Problem& warning) {
                                                 if (warning.severity != Severity::note)
                                                     findings.push_back({"syntax", warning});
                                             }});
    inspect_roots(text.bytes, text.layout.dialect, text.layout.multi, options.limits, findings);
    judge_content(text.bytes, text.layout.dialect, file, options, findings);
}

}  // namespace

FileContent survey_document(File opened, const InputFile& file, const InputOptions& options,
                            Findings& findings) {
    const LoadOptions load{
        .dialect = options.dialect,
        .multi = options.multi,
        .allow_text = true,
        .limits = options.limits,
        .on_problem = [&](const Problem& problem) { findings.push_back(finding_of(problem)); }};
    FileContent content = salvage_file(std::move(opened), load);
    if (has_code(findings, "not_nbt")) return content;
    if (!content.is_text)
        inspect_roots(content.bytes, content.form.dialect, options.multi, options.limits, findings);
    if (may_be_foreign(file.path, file.part) && file.part == WorldPart::players) return content;
    const std::optional<Compression> required = required_compression(
        file.path, content.is_text ? Dialect::java : content.form.dialect, content.bytes);
    if (required && (content.is_text || content.form.compression != required)) {
        std::string found =
            required == Compression::none ? "it is compressed" : "it is not compressed with gzip";
        if (content.is_text) found = "it holds text";
        findings.push_back(make_finding(Severity::error, "wrong_format",
                                        found + ", and " + describe_requirement(*required)));
    }
    return content;
}

void survey_plain_file(File opened, const InputFile& file, const ExternalFiles& /*externals*/,
                       const InputOptions& options, FileReport& report) {
    const FileContent content = survey_document(std::move(opened), file, options, report.findings);
    report.stats.bytes = content.bytes.size();
    const auto note_foreign = [&] { report.findings = {{"foreign_file", foreign_file()}}; };
    const bool is_foreign_name = may_be_foreign(file.path, file.part);
    if (is_foreign_name && has_code(report.findings, "not_nbt")) return note_foreign();
    try {
        content.is_text
            ? survey_text(content, file, options, report.findings)
            : judge_content(content.bytes, content.form.dialect, file, options, report.findings);
    } catch (const Exception& exception) {
        if (!is_foreign_name || !shows_other_format(file.path, exception.error())) throw;
        return note_foreign();
    }
    report.stats.documents = 1;
}

}  // namespace nbtflow::detail
