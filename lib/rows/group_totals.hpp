// The sum, least value, greatest value and mean of each of some groups.
#pragma once

#include "rows/exact_sum.hpp"
#include "rows/row_plan.hpp"

#include <deque>

namespace nbtflow::detail {

/// Only the totals that the plan asks for take memory. None depends on the order of its terms.
class GroupTotals {
public:
    explicit GroupTotals(const RowPlan& plan) : plan_(&plan) {}

    /// Groups are numbered from 0, in the order of these calls.
    void add_group();

    /// The term is a number, or for the least and greatest value perhaps a text.
    void add(std::size_t group, RowPlan::Total::Kind kind, const CellView& term,
             std::uint64_t weight);
    void add(std::size_t group, const GroupTotals& other, std::size_t other_group);

    /// Appends a cell for each of the plan's totals, which lasts until the next change.
    void append_cells(std::vector<CellView>& row, std::size_t group) const;

    [[nodiscard]] std::uint64_t bytes() const noexcept { return bytes_; }

private:
    struct Mean {
        ExactSum sum;
        std::uint64_t terms = 0;
    };

    void keep_extreme(std::string& kept, const CellView& term, bool keeps_greater);

    const RowPlan* plan_;
    std::deque<ExactSum> sums_;
    std::deque<std::string> least_;  // A packed cell, or empty before the first term.
    std::deque<std::string> greatest_;
    std::deque<Mean> means_;
    std::uint64_t bytes_ = 0;
    std::string term_key_;
    std::string kept_key_;
};

}  // namespace nbtflow::detail
