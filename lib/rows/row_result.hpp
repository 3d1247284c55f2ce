// Where the rows of all workers end up: as text, as batches, or as a number.
#pragma once

#include "rows/aligned_table.hpp"
#include "rows/group_merger.hpp"
#include "rows/groups.hpp"

#include <mutex>

namespace nbtflow::detail {

/// Makes the workers' sinks, and receives their output. It must outlive both.
class RowResult {
public:
    using OnBatch = FlowFunction<const RowBatch&>;
    using Transform = std::function<std::function<Flow()>(const RowBatch&)>;

    /// Only counts.
    explicit RowResult(RowPlan plan);
    RowResult(RowPlan plan, OnBatch on_batch);
    RowResult(RowPlan plan, const RowStyle& style, ByteSink out);

    [[nodiscard]] const RowPlan& plan() const noexcept { return plan_; }

    /// As in Rows::transform(): workers call this, where they can, in place of `on_batch`.
    void set_transform(Transform work) { transform_ = std::move(work); }

    /// Lets groups be finished early. Call it before make_sink().
    void set_group_scope(GroupScope scope) noexcept { group_scope_ = scope; }

    /// It may be called from any thread.
    [[nodiscard]] std::unique_ptr<RowSink> make_sink();

    /// After a scan was cut short, what the workers have grouped depends on their timing.
    enum class Ending : bool { complete, cut_short };

    /// Delivers the groups and whatever was held back, and returns the number of rows.
    std::uint64_t finish(Ending ending);

    /// Whether the limit has ended the reading. Groups and sorting need all of the input.
    [[nodiscard]] bool is_cut_short() const noexcept {
        return !plan_.groups() && plan_.sort.empty() && flow() == Flow::stop;
    }

private:
    class Sink;
    class CountSink;
    class GroupSink;
    class SortSink;
    class BatchSink;
    class LineSink;

    /// Takes as many of these rows as the limit allows, and returns how many that is.
    std::uint64_t admit(std::uint64_t rows) noexcept;
    [[nodiscard]] Flow flow() const noexcept;
    Flow deliver(RowBuffer& batch);
    Flow add_sorted(std::string_view records);
    Flow write_batch(const RowBatch& batch);
    void finish_held_rows();
    void write(std::string_view text);

    RowPlan plan_;
    std::vector<Column> columns_;
    OnBatch on_batch_;
    Transform transform_;
    RowStyle style_;
    ByteSink out_;
    std::optional<AlignedTable> table_;
    bool has_header_ = false;
    bool has_dropped_rows_ = false;
    std::uint64_t rows_ = 0;

    SortedRows sorted_{plan_.columns().size(), plan_.limit};
    GroupScope group_scope_ = GroupScope::all;
    GroupMerger merger_{plan_, on_batch_ ? &sorted_ : nullptr};

    std::mutex mutex_;  // Guards the rest, which the workers reach.
    std::vector<std::unique_ptr<Groups>> groups_;
    std::optional<std::string> cutoff_;  // That of sorted_, after the last delivery.
};

}  // namespace nbtflow::detail
