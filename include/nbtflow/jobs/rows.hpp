// Runs a table and a query over inputs.
#pragma once

#include <nbtflow/core/handler.hpp>
#include <nbtflow/jobs/table.hpp>
#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>
#include <nbtflow/world/input_file.hpp>

namespace nbtflow {

namespace detail {
struct RowPlan;
class RowResult;
}  // namespace detail

/// What a run of Rows has given, and what it has read for that.
struct RowStats {
    /// The rows, groups or values of the result.
    std::uint64_t rows = 0;
    /// What was read. If it has errors, rows may be missing.
    ScanStats scan{};
    /// RowQuery::limit ended the reading, so the input may hold more rows.
    bool is_cut_short = false;
};

/// The rows of a table that a query asks for. Each starts with `file`, `dimension`, `chunk_x` and
/// `chunk_z`, unless the query groups them or chooses columns. A document that fails gives none of
/// its rows, and the result is the same for any number of threads.
///
///     Rows rows{scan_table(Path{"block_entities[]"}), {.by = {"id"}}};
///     rows.write({"world"}, {}, {.format = RowFormat::csv}, sink);
class NBTFLOW_API Rows {
public:
    /// Throws Errc::usage for a mistake in the query.
    explicit Rows(const Table& table, const RowQuery& query = {});

    /// Takes batches one at a time, in order. A batch lasts for the call, which may be on any
    /// thread.
    using OnBatch = FlowFunction<const RowBatch&>;

    /// The columns of the result, in the order of each row's cells.
    [[nodiscard]] std::vector<Column> columns() const;

    /// The table's columns that the rows have only if the query names them.
    [[nodiscard]] std::vector<Column> optional_columns() const;

    /// Scans the inputs, and gives the rows to `on_batch`, which may answer Flow::stop.
    RowStats read(const Inputs& inputs, const InputOptions& options, OnBatch on_batch) const;

    /// Is called with batches on all threads at once. The function that it returns, which may be
    /// empty, runs one at a time and in order, while the batch still lasts.
    using Transform = std::function<std::function<Flow()>(const RowBatch&)>;

    /// As read(), with your own work spread over the threads. With a limit, groups or a sort, both
    /// steps run one at a time.
    RowStats transform(const Inputs& inputs, const InputOptions& options,
                       const Transform& work) const;

    /// Scans the inputs, and writes the rows as text.
    RowStats write(const Inputs& inputs, const InputOptions& options, const RowStyle& style,
                   ByteSink out) const;
    /// Scans the inputs only to fill in RowStats::rows.
    [[nodiscard]] RowStats count(const Inputs& inputs, const InputOptions& options) const;

private:
    RowStats run(const Inputs& inputs, const InputOptions& options,
                 detail::RowResult& result) const;

    std::shared_ptr<const detail::TableSource> source_;
    std::shared_ptr<const detail::RowPlan> plan_;
};

}  // namespace nbtflow
