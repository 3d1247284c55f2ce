// Picks the check for each kind of file, and runs a few files ahead.
#include "damage/survey.hpp"

#include "damage/file_forms.hpp"
#include "io/salvage_file.hpp"
#include "region/sniff.hpp"
#include "world/batch_planner.hpp"
#include "world/tally.hpp"

#include <nbtflow/region/linear_reader.hpp>
#include <nbtflow/text/parse.hpp>

#include <deque>
#include <future>

namespace nbtflow::detail {
namespace {

/// Runs `work`, and files what it throws as a finding or as a problem.
template <class Work>
void judging(FileReport& report, const Work& work) {
    try {
        work();
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        if (is_damage(exception.error())) {
            report.findings.push_back(finding_of(exception.problem()));
        } else {
            report.problems.push_back(exception.problem());
        }
    }
}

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
                                             .multi = options.multi,
                                             .limits = options.limits,
                                             .file = path,
                                             .on_problem = [&](const Problem& warning) {
                                                 if (warning.severity != Severity::note)
                                                     findings.push_back({"syntax", warning});
                                             }});
    inspect_roots(text.bytes, text.layout.dialect, text.layout.multi, options.limits, findings);
}

void survey_region(const InputFile& file, const ExternalFiles& externals,
                   const InputOptions& options, FileReport& report, std::optional<File> copy = {}) {
    const RegionSurvey survey{file.path, externals, options, std::move(copy)};
    report.stats.bytes = survey.inflated_bytes;
    report.findings = survey.all_findings();
    if (survey.region() != nullptr && !survey.region()->position() && !survey.listed.empty()) {
        report.problems.push_back(position_unknown(file.path));
    }
    for (const RegionSurvey::Listed& chunk : survey.listed) {
        ++(chunk.identity ? report.stats.chunks : report.stats.failed_chunks);
        if (!chunk.unjudged || is_damage(chunk.unjudged->error)) continue;
        report.problems.push_back(*chunk.unjudged);
        report.problems.back().chunk = chunk.entry.position;
    }
    report.stats.documents = report.stats.chunks;
    std::erase_if(report.findings, [&](const Finding& finding) {
        const std::optional<ChunkPosition> chunk = finding.problem.chunk;
        return chunk &&
               !is_chosen(*chunk, survey.region()->saved_at(RegionPosition::slot_of(*chunk)),
                          options);
    });
}

void survey_linear(const InputFile& file, const InputOptions& options, FileReport& report) {
    LinearReader region{file.path, options.limits};
    ChunkProbe probe{options.limits};
    for (bool is_done = false; !is_done;) {
        check_cancel(options);
        judging(report, [&] {
            const LinearChunk* const chunk = region.next();
            is_done = chunk == nullptr;
            if (is_done || !is_chosen(chunk->position, chunk->saved_at, options)) return;
            const std::size_t first = report.findings.size();
            Reader reader{chunk->bytes, {.limits = options.limits}};
            inspect_root(reader, chunk->bytes, report.findings);
            if (reader.error())
                report.findings.push_back(finding_of(Problem::from(reader.error(), reader.path())));
            const ChunkPosition own =
                probe.identify(chunk->bytes).position.value_or(chunk->position);
            if (region.position() && own != chunk->position) {
                report.findings.push_back(make_finding(Severity::error, "misplaced",
                                                       "it says that it is chunk " + spelled(own)));
            }
            for (std::size_t i = first; i < report.findings.size(); ++i)
                report.findings[i].problem.chunk = chunk->position;
            report.stats.documents = ++report.stats.chunks;
            report.stats.bytes += chunk->bytes.size();
        });
    }
}

FileReport survey_file(const InputFile& file, const ExternalFiles& externals,
                       const InputOptions& options) {
    FileReport report;
    // A region that shards divide is checked whole, by the shard that has its start.
    if (file.begin != 0) return report;
    report.stats.files = 1;
    judging(report, [&] {
        if (file.kind == FileKind::region) return survey_region(file, externals, options, report);
        if (file.kind == FileKind::linear) return survey_linear(file, options, report);
        std::optional<Bytes> piped;
        if (file.size == 0) {
            ByteSource source = source_of_file(File::open(file.path));
            if (pipes_a_region(source)) {
                return survey_region(file, externals, options, report,
                                     copy_to_temporary(source, file.path));
            }
            read_rest(source, piped.emplace(), options.limits.max_inflated_bytes);
        }
        const FileContent content = survey_document(file, options, report.findings, piped);
        report.stats.bytes = content.bytes.size();
        if (content.is_text) survey_text(content, file.path, options, report.findings);
        report.stats.documents = 1;
    });
    for (Problem& problem : report.problems) problem.file = file.path;
    for (Finding& finding : report.findings) finding.problem.file = file.path;
    return report;
}

}  // namespace

FileContent survey_document(const InputFile& file, const InputOptions& options, Findings& findings,
                            std::optional<BytesView> piped) {
    const LoadOptions load{
        .dialect = options.dialect,
        .multi = options.multi,
        .allow_text = true,
        .limits = options.limits,
        .on_problem = [&](const Problem& problem) { findings.push_back(finding_of(problem)); }};
    FileContent content =
        piped ? salvage_file(*piped, file.path, load) : salvage_file(file.path, load);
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

void survey_files(const std::vector<InputFile>& files, const ExternalFiles& externals,
                  const InputOptions& options,
                  const std::function<Flow(const InputFile&, FileReport&)>& deliver) {
    const std::size_t threads = detail::thread_count(options);
    const std::launch policy = threads > 1 && files.size() > 1
                                   ? std::launch::async | std::launch::deferred
                                   : std::launch::deferred;
    ScanStats progress;
    for (const InputFile& file : files) progress.total_file_bytes += file.size;
    std::deque<std::future<FileReport>> ahead;
    for (std::size_t index = 0; index < files.size(); ++index) {
        while (ahead.size() < threads && index + ahead.size() < files.size()) {
            const InputFile& next = files[index + ahead.size()];
            ahead.push_back(std::async(policy, [&next, &externals, &options] {
                return survey_file(next, externals, options);
            }));
        }
        FileReport report = ahead.front().get();
        ahead.pop_front();
        if (deliver(files[index], report) == Flow::stop) return;
        check_cancel(options);
        progress.done_file_bytes += files[index].size;
        if (options.on_progress) options.on_progress(progress);
    }
}

}  // namespace nbtflow::detail
