// Checks every block, log record and document of a Bedrock world's database, in parallel.
#include "damage/survey.hpp"

#include "damage/chunk_probe.hpp"
#include "damage/content_judge.hpp"
#include "leveldb/fields.hpp"
#include "stores/stores.hpp"
#include "world/ordered_work.hpp"

#include <deque>

namespace nbtflow::detail {
namespace {

void file_problem(Problem problem, FileReport& report) {
    if (problem.severity == Severity::note || !is_damage(problem.error))
        return report.problems.push_back(std::move(problem));
    const Errc code = problem.error.code;
    Finding& finding = report.findings.emplace_back(finding_of(std::move(problem)));
    if (code == leveldb::bad_database) finding.code = "bad_database";
    if (code == Errc::unknown_shape) finding.code = "unknown_version";
}

void survey_record(const Record& record, const StoredRecord& stored, ChunkProbe& probe,
                   ContentJudge& judge, FileReport& report) {
    const std::size_t findings = report.findings.size();
    const std::size_t problems = report.problems.size();
    for (const Problem& warning : stored.warnings) file_problem(warning, report);
    try {
        if (stored.fault) throw Exception{*stored.fault};
        static_cast<void>(probe.inspect(stored.data, stored.dialect, report.findings));
        judge.judge_bedrock(stored.data, record.part, record.chunk, report.findings);
        ++report.stats.documents;
        report.stats.chunks += record.chunk ? 1 : 0;
        report.stats.bytes += stored.data.size();
    } catch (const Exception& exception) {
        report.stats.failed_chunks += record.chunk ? 1 : 0;
        file_problem(exception.problem(), report);
    }
    const auto place = [&](Problem& problem) {
        if (problem.file.empty()) problem.file = record.file;
        problem.chunk = record.chunk;
    };
    for (Problem& problem : std::span{report.problems}.subspan(problems)) place(problem);
    for (Finding& finding : std::span{report.findings}.subspan(findings)) {
        place(finding.problem);
        finding.dimension = record.dimension;
    }
}

}  // namespace

void survey_database(File /*opened*/, const InputFile& file, const ExternalFiles& /*externals*/,
                     const InputOptions& options, FileReport& report) {
    InputFile whole = file;
    whole.end = Limits::unlimited;
    std::unique_ptr<Store> store;
    try {
        store = open_store(whole, options);
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        return file_problem(exception.problem(), report);
    }
    for (const Problem& problem : store->problems) file_problem(problem, report);

    const std::size_t pieces = std::max<std::size_t>(store->size(), 1);
    const std::size_t threads = std::min<std::size_t>(thread_count(options), pieces);
    std::vector<ReadBuffers> buffers(threads);
    std::size_t next = 0;
    OrderedWork::run(threads, 4 * threads, [&]() -> OrderedWork::Task {
        check_cancel(options);
        if (next == pieces) return {};
        const RecordRange range{next++, std::min<std::size_t>(store->size(), 1)};
        return [&, range](OrderedWork::Turn& turn) -> OrderedWork::Output {
            FileReport part;
            ChunkProbe probe{options.limits};
            ContentJudge judge{file.path, WorldPart::none, options.limits};
            store->read(range, buffers[turn.thread()],
                        [&](const Record& record, const StoredRecord& stored) {
                            survey_record(record, stored, probe, judge, part);
                        });
            return [&report, part = std::move(part)] {
                std::ranges::copy(part.findings, std::back_inserter(report.findings));
                std::ranges::copy(part.problems, std::back_inserter(report.problems));
                report.stats.documents += part.stats.documents;
                report.stats.chunks += part.stats.chunks;
                report.stats.failed_chunks += part.stats.failed_chunks;
                report.stats.bytes += part.stats.bytes;
                return Flow::proceed;
            };
        };
    });
    for (const Problem& problem : store->closing_problems()) file_problem(problem, report);
}

}  // namespace nbtflow::detail
