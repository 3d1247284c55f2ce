// Hands a job the rows of a table that its conditions choose, while their document is at hand.
#pragma once

#include "edit/deleting/guard.hpp"
#include "rows/row_filter.hpp"
#include "tables/seen_ids.hpp"

namespace nbtflow::detail {

/// The sink for a GameReader inside a Rewriter. One for each thread.
///
///     ChosenRows rows{plan, [&](auto slots, const RawView& subject) { /* Note the place. */ }};
///     const auto reader = table.make_reader(rows);
///     rows.begin(origin_of(document));
///     reader->read(documents.of(document));
class ChosenRows final : public RowSink {
public:
    /// The slots are numbered as in the plan, and last for the call. The subject lies within the
    /// document's bytes.
    using Take = std::function<void(std::span<const CellView> slots, const RawView& subject)>;

    /// With `evidence`, the table may pass over no row, and the guard sees each one. The plan and
    /// the evidence must outlive the sink. Cells that the plan does not mark as needed may be null.
    ChosenRows(const RowPlan& plan, Take take, Evidence* evidence = nullptr);

    /// From now on `ids` gets the id of every row, chosen or not, if a condition looks at ids.
    void collect_ids(SeenIds& ids);

    [[nodiscard]] bool needs(std::size_t column) const noexcept override;
    [[nodiscard]] bool needs_subject() const noexcept override { return true; }
    [[nodiscard]] bool tests(std::size_t column) const noexcept override;
    [[nodiscard]] bool accepts(std::size_t column, const CellView& cell) override;
    [[nodiscard]] bool has_modern_id() const noexcept override;
    [[nodiscard]] bool accepts_id(const CellView& id, const CellView& modern_id) override;
    [[nodiscard]] bool only_counts() const noexcept override { return false; }

    void begin(const RowOrigin& origin) override { filter_.set_origin(origin); }
    void add(std::span<const CellView> cells, const RawView& subject,
             std::uint64_t weight) override;
    void add(std::span<const CellView> cells, Reader& subject) override;
    [[nodiscard]] QueryRemarks take_remarks() override { return filter_.take_remarks(); }

    // It holds no rows.
    void commit() override {}
    void release_through(std::function<void()> /*release*/) override {}
    [[nodiscard]] std::size_t pending_bytes() const noexcept override { return 0; }
    [[nodiscard]] std::function<Flow()> take_output() override { return {}; }

private:
    void see_id(const CellView& id, const CellView& modern_id);
    void show_to_guard(std::span<const CellView> cells, const RawView& subject, bool is_chosen);

    const RowPlan& plan_;
    RowFilter filter_;
    Take take_;
    Evidence* evidence_;
    SeenIds* ids_ = nullptr;
    std::optional<std::size_t> version_slot_;
    std::vector<CellView> slots_;
};

}  // namespace nbtflow::detail
