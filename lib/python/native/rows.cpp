// scan, table and splits.
#include "inputs.hpp"
#include "streams.hpp"

#include <nbtflow/jobs/game_tables.hpp>

#include <mutex>

namespace nbtflow::python {
namespace {

/// A name and a spelled type.
using ColumnTuple = std::pair<std::string, std::string>;

std::vector<ArrowColumn> columns_from(const std::vector<ColumnTuple>& tuples) {
    std::vector<ArrowColumn> columns;
    columns.reserve(tuples.size());
    for (const auto& [name, type] : tuples) columns.push_back(arrow_column(name, type));
    return columns;
}

/// What one reading of the rows has met. The scan's threads fill it, without the GIL.
class Report {
public:
    void add(const Problem& problem) {
        const std::lock_guard lock{mutex_};
        // Notes and counts of mismatches come last, and are few.
        const bool is_minor =
            problem.severity == Severity::warning && problem.error.code != Errc::wrong_tag;
        if (is_minor && warnings_.size() >= most_warnings) {
            ++unlisted_;
        } else {
            (problem.severity == Severity::error ? errors_ : warnings_).push_back(problem);
        }
    }

    /// Issues the warnings from whichever thread reads the rows.
    void end(const ArrowOutcome& outcome) {
        std::vector<Problem> warnings;
        {
            const std::lock_guard lock{mutex_};
            outcome_ = outcome;
            if (unlisted_ > 0) {
                warnings_.push_back(
                    {.severity = Severity::note,
                     .message = std::to_string(unlisted_) + " more warnings are not listed"});
            }
            warnings = warnings_;
        }
        if (warnings.empty() || Py_IsInitialized() == 0) return;
        const py::gil_scoped_acquire acquire;
        try {
            for (const Problem& problem : warnings) warn(problem);
        } catch (const py::error_already_set& error) {
            // The user's filter has made the warning an error.
            Problem failure{.error = {Errc::usage}, .message = py::str(error.value())};
            set_failure(failure);
            throw Exception{std::move(failure)};
        }
    }

    [[nodiscard]] py::list failures() const { return objects_of(locked(errors_)); }
    [[nodiscard]] py::list warnings() const { return objects_of(locked(warnings_)); }

    void raise_if_failed() const {
        const std::optional<ArrowOutcome> outcome = locked(outcome_);
        if (!outcome || !outcome->failure) return;
        if (PyErr_CheckSignals() != 0) throw py::error_already_set{};
        throw Exception{*outcome->failure};
    }

    /// The fields of nbtflow.Stats and the mismatches, or None before a successful end.
    [[nodiscard]] py::object totals() const {
        const std::optional<ArrowOutcome> outcome = locked(outcome_);
        if (!outcome || outcome->failure) return py::none();
        const ScanStats& scan = outcome->stats.scan;
        return py::make_tuple(py::make_tuple(outcome->stats.rows, scan.files, scan.chunks,
                                             scan.failed_chunks, scan.bytes),
                              outcome->mismatches);
    }

private:
    static constexpr std::size_t most_warnings = 1000;

    template <class T>
    T locked(const T& member) const {
        const std::lock_guard lock{mutex_};
        return member;
    }

    void set_failure(const Problem& failure) {
        const std::lock_guard lock{mutex_};
        if (!outcome_->failure) outcome_->failure = failure;
    }

    static py::list objects_of(const std::vector<Problem>& problems) {
        py::list objects;
        for (const Problem& problem : problems) objects.append(problem_object(problem));
        return objects;
    }

    mutable std::mutex mutex_;
    std::vector<Problem> errors_;
    std::vector<Problem> warnings_;
    std::uint64_t unlisted_ = 0;
    std::optional<ArrowOutcome> outcome_;
};

Table table_from(const py::dict& given) {
    if (const auto name = option<std::string>(given, "table")) return list_table(*name);
    const auto each = option<std::string>(given, "each");
    return each ? scan_table(Path{*each}) : scan_table();
}

RowQuery query_from(const py::dict& given) {
    return {.select = words_of(given, "select"),
            .where = words_of(given, "where"),
            .by = words_of(given, "by"),
            .sum = option<std::string>(given, "sum"),
            .top = option<std::uint64_t>(given, "top"),
            .limit = option<std::uint64_t>(given, "limit"),
            .columns = words_of(given, "columns"),
            .sort = words_of(given, "sort"),
            .min = option<std::string>(given, "min"),
            .max = option<std::string>(given, "max"),
            .avg = option<std::string>(given, "avg"),
            .max_groups = option<std::uint64_t>(given, "max_groups")};
}

std::vector<std::string> names_of(const std::vector<Column>& columns) {
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const Column& column : columns) names.push_back(column.name);
    return names;
}

/// A checked query with its inputs. With `files` it reads those, and `names` only decide the types.
class Query {
public:
    Query(std::vector<std::string> names, const std::optional<std::vector<FileTuple>>& files,
          const py::dict& given)
        : given_(given),
          table_(table_from(given)),
          query_(query_from(given)),
          rows_(table_, query_),
          whole_(std::move(names)),
          inputs_(files ? Inputs{files_from(*files)} : Inputs{whole_}) {
        input_options_from(given);
    }

    [[nodiscard]] std::vector<std::string> names() const { return names_of(rows_.columns()); }
    [[nodiscard]] std::vector<std::string> optional_names() const {
        return names_of(rows_.optional_columns());
    }

    [[nodiscard]] std::vector<ColumnTuple> columns(const std::vector<ColumnTuple>& declared) const {
        const InputOptions options = input_options_from(given_);
        const auto word = option<std::string>(given_, "infer");
        const ArrowInference inference = word == "nested" ? ArrowInference::nested
                                         : word == "all"  ? ArrowInference::all
                                                          : ArrowInference::sample;
        const WithoutGil release;
        std::vector<ColumnTuple> tuples;
        for (const ArrowColumn& column :
             arrow_columns(table_, query_, whole_, options, columns_from(declared), inference)) {
            tuples.emplace_back(column.name, spelled_type(column));
        }
        return tuples;
    }

    [[nodiscard]] py::object stream(const std::vector<ColumnTuple>& columns, std::size_t batch_rows,
                                    const std::shared_ptr<Report>& report) const {
        ArrowArrayStream stream{};
        export_arrow(rows_, inputs_, reporting_to(report),
                     {.columns = columns_from(columns),
                      .null_on_mismatch = option<std::string>(given_, "mismatch") == "null",
                      .batch_rows = batch_rows,
                      .on_end = [report](const ArrowOutcome& outcome) { report->end(outcome); }},
                     &stream);
        return stream_capsule(stream);
    }

    [[nodiscard]] std::uint64_t count(const std::shared_ptr<Report>& report) const {
        const InputOptions options = reporting_to(report);
        const WithoutGil release;
        const RowStats stats = rows_.count(inputs_, options);
        report->end({stats});
        return stats.rows;
    }

private:
    [[nodiscard]] InputOptions reporting_to(const std::shared_ptr<Report>& report) const {
        InputOptions options = input_options_from(given_);
        options.on_problem = [report,
                              is_fatal = fatal_problems(given_, whole_)](const Problem& problem) {
            if (is_fatal(problem)) throw Exception{problem};
            report->add(problem);
        };
        return options;
    }

    py::dict given_;
    Table table_;
    RowQuery query_;
    Rows rows_;
    std::vector<std::string> whole_;
    Inputs inputs_;
};

std::vector<FileTuple> listed_files(const std::vector<std::string>& names, const py::dict& given) {
    InputOptions options = input_options_from(given);
    std::vector<Problem> warnings;
    options.on_problem = [&](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        warnings.push_back(problem);
    };
    const std::vector<InputFile> files = [&] {
        const WithoutGil release;
        return list_inputs(names, options);
    }();
    for (const Problem& problem : warnings) warn(problem);
    return tuples_from(files);
}

std::vector<std::vector<FileTuple>> split_files(const std::vector<FileTuple>& files,
                                                std::size_t count) {
    std::vector<std::vector<FileTuple>> runs;
    for (const auto& run : split_inputs(files_from(files), count)) runs.push_back(tuples_from(run));
    return runs;
}

}  // namespace

void define_rows(py::module_& module) {
    py::class_<Report, std::shared_ptr<Report>>(module, "Report")
        .def(py::init<>())
        .def("failures", &Report::failures)
        .def("warnings", &Report::warnings)
        .def("raise_if_failed", &Report::raise_if_failed)
        .def("totals", &Report::totals);
    py::class_<Query>(module, "Query")
        .def(py::init<std::vector<std::string>, const std::optional<std::vector<FileTuple>>&,
                      const py::dict&>())
        .def("names", &Query::names)
        .def("optional_names", &Query::optional_names)
        .def("columns", &Query::columns)
        .def("stream", &Query::stream)
        .def("count", &Query::count);
    module.def("schema_capsule", schema_capsule);
    module.def("next_batch", next_batch);
    module.def("batch_values",
               [](const py::object& batch, const std::vector<ColumnTuple>& columns) {
                   return values_of_batch(columns_from(columns), batch_in(batch));
               });
    module.def("list_inputs", listed_files);
    module.def("split_inputs", split_files);
}

}  // namespace nbtflow::python
