// Where the rows of all workers end up: as text, as batches, or as a number.
#pragma once

#include "rows/aligned_table.hpp"
#include "rows/groups.hpp"

#include <mutex>

namespace nbtflow::detail {

/// Makes the workers' sinks, and receives their output. It must outlive both.
class RowResult {
public:
    using OnBatch = FlowFunction<const RowBatch&>;

    /// Only counts.
    explicit RowResult(RowPlan plan);
    RowResult(RowPlan plan, OnBatch on_batch);
    RowResult(RowPlan plan, const RowStyle& style, ByteSink out);

    [[nodiscard]] const RowPlan& plan() const noexcept { return plan_; }

    /// It may be called from any thread.
    [[nodiscard]] std::unique_ptr<RowSink> make_sink();

    /// After a scan was cut short, what the workers have grouped depends on their timing.
    enum class Ending : bool { complete, cut_short };

    /// Delivers the groups and whatever was held back, and returns the number of rows.
    std::uint64_t finish(Ending ending);

    /// Whether the limit has ended the reading. Groups need all of the input in any case.
    [[nodiscard]] bool is_cut_short() const noexcept {
        return !plan_.groups() && flow() == Flow::stop;
    }

private:
    class Sink;
    class CountSink;
    class GroupSink;
    class BatchSink;
    class LineSink;

    /// Takes as many of these rows as the limit allows, and returns how many that is.
    std::uint64_t admit(std::uint64_t rows) noexcept;
    [[nodiscard]] Flow flow() const noexcept;
    Flow deliver(RowBuffer& batch);
    void write(std::string_view text);

    RowPlan plan_;
    std::vector<Column> columns_;
    OnBatch on_batch_;
    RowStyle style_;
    ByteSink out_;
    std::optional<AlignedTable> table_;
    bool has_header_ = false;
    bool has_dropped_rows_ = false;
    std::uint64_t rows_ = 0;
    std::mutex groups_mutex_;
    std::vector<std::unique_ptr<Groups>> groups_;
};

}  // namespace nbtflow::detail
