// Finds what is wrong with a file of binary NBT or text.
#include "damage/file_forms.hpp"
#include "damage/survey.hpp"
#include "io/salvage_file.hpp"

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

void survey_text(const FileContent& content, const std::string& path, const InputOptions& options,
                 Findings& findings) {
    const ParsedText text =
        parse_text(to_chars(content.bytes), {.format = options.input_format,
                                             .snbt = options.snbt,
                                             .dialect = options.dialect,
                                             .multi = options.multi,
                                             .limits = options.limits,
                                             .file = path,
                                             .on_problem = [&](const Problem& warning) {
                                                 if (warning.severity != Severity::note)
                                                     findings.push_back({"syntax", warning});
                                             }});
    inspect_roots(text.bytes, text.layout.dialect, text.layout.multi, options.limits, findings);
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
    if (content.is_text) survey_text(content, file.path, options, report.findings);
    report.stats.documents = 1;
}

}  // namespace nbtflow::detail
