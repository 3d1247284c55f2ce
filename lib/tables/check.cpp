// The table behind `check`.
#include <nbtflow/jobs/check.hpp>

#include "damage/survey.hpp"
#include "io/safe_files.hpp"
#include "io/volume.hpp"
#include "region/internals.hpp"
#include "tables/table_source.hpp"
#include "world/tally.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace nbtflow {
namespace detail {
namespace {

/// No region's survey comes upon an `.mcc` file whose region is missing altogether.
void add_homeless_externals(const InputFile& file, const ExternalFiles& externals,
                            Findings& findings) {
    const std::string folder = file.path.substr(0, file.path.rfind('/') + 1);
    for (const ChunkPosition chunk : externals.beside(file.path)) {
        const std::string name = region_name(RegionPosition::of(chunk));
        if (detail::stamp_of(folder + name)) continue;
        findings.push_back(make_finding(Severity::warning, "orphaned_external",
                                        "its region " + name + " is missing"));
        findings.back().problem.file = detail::external_chunk_path(file.path, chunk);
        findings.back().problem.chunk = chunk;
    }
}

class CheckSource final : public TableSource {
public:
    explicit CheckSource(ProblemHandler on_finding) : on_finding_(std::move(on_finding)) {}

    [[nodiscard]] TableShape shape(const RowQuery& /*query*/) const override {
        return {.columns = {{"severity", ColumnType::text},
                            {"problem", ColumnType::text},
                            {"detail", ColumnType::text}},
                .looks_past_limit = true};
    }

    [[nodiscard]] ScanStats produce(const TableRun& run) const override {
        Tally tally{run.options};
        tally.seeks_damage = true;
        const std::vector<std::string>& names = InputsAccess::names(run.inputs);
        const std::vector<InputFile> files = files_of(run.inputs, tally);
        const ExternalFiles externals{files};
        const std::unique_ptr<RowSink> sink = run.make_sink();
        const std::set<std::string_view> named(names.begin(), names.end());
        std::set<std::string> folders;
        survey_files(files, externals, run.options, [&](const InputFile& file, FileReport& report) {
            if (is_region_file(file) && !named.contains(file.path) &&
                folders.insert(folder_of(file.path)).second) {
                add_homeless_externals(file, externals, report.findings);
            }
            tally.add(report.stats);
            for (Problem& problem : report.problems) tally.report(std::move(problem));
            for (const Finding& finding : report.findings) add_row(*sink, file, finding);
            const bool has_ended =
                tally.has_ended() || (run.options.strict && !report.findings.empty());
            return sink->take_output()() == Flow::stop || has_ended ? Flow::stop : Flow::proceed;
        });
        return tally.stats;
    }

private:
    void add_row(RowSink& sink, const InputFile& file, const Finding& finding) const {
        const Problem& problem = finding.problem;
        if (on_finding_) on_finding_(problem);
        RowOrigin origin{.file = problem.file, .chunk = problem.chunk};
        if (!file.dimension.empty()) origin.dimension = file.dimension;
        if (!finding.dimension.empty()) origin.dimension = finding.dimension;
        const std::string detail = sink.needs(2) ? detail_of(finding) : "";
        const std::array<CellView, 3> cells{
            TextView{problem.severity == Severity::error ? "error" : "warning"},
            TextView{finding.code}, TextView{detail}};
        sink.begin(origin);
        sink.add(cells);
        sink.commit();
    }

    ProblemHandler on_finding_;
};

}  // namespace
}  // namespace detail

Table check_table(ProblemHandler on_finding) {
    return Table{std::make_shared<detail::CheckSource>(std::move(on_finding))};
}

}  // namespace nbtflow
