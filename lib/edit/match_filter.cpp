// Makes a row of a match.
#include "edit/match_filter.hpp"

#include "edit/deleting/guard.hpp"
#include "query/stored_form.hpp"

#include <algorithm>

namespace nbtflow::detail {

RowPlan MatchFilter::plan_for(const std::vector<std::string>& conditions) {
    return {{.columns = {{"value"}}, .has_subject = true}, {.where = conditions}};
}

MatchFilter::MatchFilter(const RowPlan& plan, Evidence* evidence)
    : filter_(plan), evidence_(evidence) {}

bool MatchFilter::passes(const RawView& match) {
    Reader reader{match};
    const RawView whole = capture_root(reader);
    const std::array cells{CellView{whole}};
    const bool is_chosen = filter_.passes(cells, whole);
    if (!is_chosen) ++failed_;
    if (evidence_ != nullptr) {
        std::array<CellView, RowPlan::origin_slots + 1> slots;
        std::copy_n(filter_.slots().begin(), RowPlan::origin_slots, slots.begin());
        slots.back() = cells[0];
        evidence_->look_at({.slots = slots, .subject = whole, .is_chosen = is_chosen}, filter_);
    }
    return is_chosen;
}

}  // namespace nbtflow::detail
