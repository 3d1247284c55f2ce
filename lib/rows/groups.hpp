// Counts one worker's rows by the values of some of their cells.
#pragma once

#include "rows/group_table.hpp"
#include "rows/row_buffer.hpp"

namespace nbtflow::detail {

/// It takes cells as they are stored, which is quick; GroupMerger joins the groups that are equal
/// all the same. The plan must outlive it.
class Groups {
public:
    explicit Groups(const RowPlan& plan) : plan_(plan), table_(plan), cells_(plan.by.size()) {}

    /// The row counts only once it is committed. Throws if a total cannot take its cell.
    void add(std::span<const CellView> slots, std::uint64_t weight);
    void commit();
    void roll_back() noexcept;

    [[nodiscard]] std::uint64_t bytes() const noexcept { return table_.bytes(); }

    /// Gives up the committed rows, and drops the others. Their groups may be there, with no rows.
    [[nodiscard]] GroupTable take();

private:
    struct PendingRow {
        std::uint32_t group;
        std::uint64_t weight;
    };
    struct PendingTerm {
        std::uint32_t group;
        RowPlan::Total::Kind kind;
        std::uint64_t weight;
    };

    void add_to_group(std::span<const CellView> slots, std::uint64_t weight);
    void add_terms(std::uint32_t group, std::span<const CellView> slots, std::uint64_t weight);

    const RowPlan& plan_;
    GroupTable table_;
    std::vector<CellView> cells_;
    std::vector<PendingRow> pending_rows_;
    std::vector<PendingTerm> pending_terms_;
    RowBuffer term_cells_{1};  // A row for each of pending_terms_.
};

}  // namespace nbtflow::detail
