// Finds each row's group, and keeps the row aside until its document has succeeded.
#include "rows/groups.hpp"

#include "rows/selections.hpp"

#include <nbtflow/core/problem.hpp>

#include <utility>

namespace nbtflow::detail {
namespace {

void check_term(const RowPlan& plan, const RowPlan::Total& total, const CellView& term) {
    if (is_number(term.tag()) || (term.tag() == Tag::string && !total.adds())) return;
    const std::string& name = plan.slots[total.slot].column.name;
    const std::string action =
        total.adds() ? "add up " : "find the " + std::string{total.name()} + " of ";
    throw Exception{Errc::wrong_tag, "cannot " + action + name + ": found the tag " +
                                         std::string{to_string(term.tag())}};
}

}  // namespace

NBTFLOW_INLINE void Groups::add_to_group(std::span<const CellView> slots, std::uint64_t weight) {
    const std::uint32_t group = table_.find_or_add(cells_);
    if (!pending_rows_.empty() && pending_rows_.back().group == group) {
        pending_rows_.back().weight += weight;
    } else {
        pending_rows_.push_back({group, weight});
    }
    if (!plan_.totals.empty()) add_terms(group, slots, weight);
}

void Groups::add(std::span<const CellView> slots, std::uint64_t weight) {
    for (std::size_t i = 0; i < cells_.size(); ++i) cells_[i] = slots[plan_.by[i]];
    if (!plan_.by_each_match) return add_to_group(slots, weight);

    CellView& cell = cells_[*plan_.by_each_match];
    const CellView matches = std::exchange(cell, {});
    for_each_match(matches, [&](const CellView& match) {
        cell = match;
        add_to_group(slots, weight);
    });
    // A row without a match joins the group of null, as it does without all().
    if (cell.is_null()) add_to_group(slots, weight);
}

void Groups::add_terms(std::uint32_t group, std::span<const CellView> slots, std::uint64_t weight) {
    for (const RowPlan::Total& total : plan_.totals) {
        const auto add_term = [&](const CellView& term) {
            check_term(plan_, total, term);
            pending_terms_.push_back({group, total.kind, weight});
            term_cells_.push_back({&term, 1});
        };
        if (plan_.slots[total.slot].holds_all) {
            for_each_match(slots[total.slot], add_term);
        } else if (!slots[total.slot].is_null()) {
            add_term(slots[total.slot]);
        }
    }
}

void Groups::commit() {
    for (const PendingRow& row : pending_rows_) table_.add_rows(row.group, row.weight);
    for (std::size_t i = 0; i < pending_terms_.size(); ++i) {
        const PendingTerm& term = pending_terms_[i];
        table_.totals().add(term.group, term.kind, term_cells_[i][0], term.weight);
    }
    roll_back();
}

void Groups::roll_back() noexcept {
    pending_rows_.clear();
    pending_terms_.clear();
    term_cells_.truncate(0);
}

GroupTable Groups::take() {
    roll_back();
    return std::exchange(table_, GroupTable{plan_});
}

}  // namespace nbtflow::detail
