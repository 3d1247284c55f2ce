// Runs each file's survey in parallel, and surveys the stores of chunks.
#include "damage/survey.hpp"

#include "world/ordered_work.hpp"
#include "world/tally.hpp"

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

/// For a store in which only the chunks themselves can be damaged.
void survey_chunks(const Store& store, const InputFile& file, const InputOptions& options,
                   FileReport& report) {
    ContentJudge judge{file.path, file.part, options.limits};
    ChunkProbe probe{options.limits};
    Decompressor decompressor{options.limits};
    report.problems = store.problems;
    store.read_all([&](const Record& record, const StoredRecord& stored) {
        check_cancel(options);
        const std::size_t first = report.findings.size();
        const auto note = [&](const Problem& problem) {
            report.findings.push_back(finding_of(problem));
        };
        judging(report, [&] {
            for (const Problem& warning : stored.warnings) note(warning);
            const BytesView bytes = stored.inflate_chunk(decompressor, note);
            const ChunkIdentity identity = probe.inspect(bytes, stored.dialect, report.findings);
            if (stored.dialect == Dialect::java) {
                Findings of_content;
                judge.judge_chunk(bytes, identity, of_content);
                report.findings.insert(report.findings.end(), of_content.begin(), of_content.end());
            }
            const std::optional<ChunkPosition> own = identity.position;
            if (store.is_placed && own && own != record.chunk) {
                report.findings.push_back(make_finding(
                    Severity::error, "misplaced", "it says that it is chunk " + spelled(*own)));
            }
            report.stats.documents = ++report.stats.chunks;
            report.stats.bytes += bytes.size();
        });
        for (Finding& finding : std::span{report.findings}.subspan(first)) {
            if (record.chunk) finding.problem.chunk = record.chunk;
        }
    });
}

FileReport survey_file(const InputFile& file, const ExternalFiles& externals,
                       const InputOptions& options) {
    FileReport report;
    // A region that shards divide is checked whole, by the shard that has its start.
    if (file.begin != 0) return report;
    report.stats.files = 1;
    judging(report, [&] {
        OpenInput input = open_input(file, options);
        if (input.damage) report.problems.push_back(*input.damage);
        if (input.type.survey != nullptr)
            return input.type.survey(std::move(input.file), file, externals, options, report);
        survey_chunks(*input.open_store(file, options), file, options, report);
    });
    merge_unknown_shapes(report.findings);
    const auto place = [&](Problem& problem) {
        if (problem.file.empty() || !is_database(file)) problem.file = file.path;
    };
    for (Problem& problem : report.problems) place(problem);
    for (Finding& finding : report.findings) place(finding.problem);
    return report;
}

}  // namespace

void survey_region(File opened, const InputFile& file, const ExternalFiles& externals,
                   const InputOptions& options, FileReport& report) {
    const RegionSurvey survey{file.path, file.part, externals, options, std::move(opened)};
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

void survey_files(const std::vector<InputFile>& files, const ExternalFiles& externals,
                  const InputOptions& options,
                  const std::function<Flow(const InputFile&, FileReport&)>& deliver) {
    ScanStats progress;
    for (const InputFile& file : files) progress.total_file_bytes += file.size;
    const std::size_t threads = std::min<std::size_t>(thread_count(options), files.size());
    auto next = files.begin();
    OrderedWork::run(threads, 2 * threads, [&]() -> OrderedWork::Task {
        if (next == files.end()) return {};
        // The threads would open these out of order.
        const auto held = is_in_sequential_volume(*next) ? load_ahead(*next, options) : nullptr;
        return [&, held, &file = *next++](OrderedWork::Turn& /*turn*/) -> OrderedWork::Output {
            return [&, report = survey_file(file, externals, options)]() mutable {
                if (deliver(file, report) == Flow::stop) return Flow::stop;
                check_cancel(options);
                progress.done_file_bytes += file.size;
                if (options.on_progress) options.on_progress(progress);
                return Flow::proceed;
            };
        };
    });
}

}  // namespace nbtflow::detail
