// Filters rows as the sinks of `list` do, and shows them to the guard.
#include "amend/chosen_rows.hpp"

#include <algorithm>

namespace nbtflow::detail {

ChosenRows::ChosenRows(const RowPlan& plan, Take take, Evidence* evidence)
    : plan_(plan),
      filter_(plan),
      take_(std::move(take)),
      evidence_(evidence),
      version_slot_(plan.find_slot("data_version")),
      slots_(plan.slots.size()) {}

void ChosenRows::collect_ids(SeenIds& ids) {
    if (plan_.id_slot && plan_.modern_id_slot && plan_.slots[*plan_.modern_id_slot].needed)
        ids_ = &ids;
}

void ChosenRows::see_id(const CellView& id, const CellView& modern_id) {
    const auto text = [](const CellView& cell) {
        return cell.tag() == Tag::string ? cell.scalar().string().bytes() : "";
    };
    if (!text(id).empty()) ids_->add(text(id));
    if (!text(modern_id).empty() && text(modern_id) != text(id)) ids_->add(text(modern_id));
}

bool ChosenRows::needs(std::size_t column) const noexcept {
    const std::size_t slot = RowPlan::origin_slots + column;
    return plan_.slots[slot].needed || (evidence_ != nullptr && slot == version_slot_);
}

bool ChosenRows::tests(std::size_t column) const noexcept {
    return std::ranges::any_of(plan_.conditions, [&](const Condition& condition) {
        return condition.slot == RowPlan::origin_slots + column;
    });
}

bool ChosenRows::accepts(std::size_t column, const CellView& cell) {
    return evidence_ != nullptr || filter_.accepts(RowPlan::origin_slots + column, cell);
}

bool ChosenRows::has_modern_id() const noexcept { return plan_.modern_id_slot.has_value(); }

bool ChosenRows::accepts_id(const CellView& id, const CellView& modern_id) {
    if (ids_ != nullptr) see_id(id, modern_id);
    return evidence_ != nullptr || filter_.accepts_id(id, modern_id);
}

void ChosenRows::add(std::span<const CellView> cells, const RawView& subject,
                     std::uint64_t /*weight*/) {
    if (ids_ != nullptr) {
        see_id(cells[plan_.id_slot.value_or(0) - RowPlan::origin_slots],
               cells[plan_.modern_id_slot.value_or(0) - RowPlan::origin_slots]);
    }
    const bool is_chosen = filter_.passes(cells, subject);
    if (evidence_ != nullptr) show_to_guard(cells, subject, is_chosen);
    if (is_chosen) take_(filter_.slots(), subject);
}

void ChosenRows::add(std::span<const CellView> cells, Reader& subject) {
    const RawView whole = subject.capture();
    subject.throw_if_failed();
    add(cells, whole, 1);
}

void ChosenRows::show_to_guard(std::span<const CellView> cells, const RawView& subject,
                               bool is_chosen) {
    // The filter keeps the cells only of a row that may pass.
    const auto after_origin =
        std::copy_n(filter_.slots().begin(), RowPlan::origin_slots, slots_.begin());
    std::ranges::copy(cells, after_origin);
    SeenRow row{.slots = slots_, .subject = subject, .is_chosen = is_chosen};
    if (version_slot_ && is_integer(slots_[*version_slot_].tag()))
        row.data_version = slots_[*version_slot_].scalar().integer();
    evidence_->look_at(row, filter_);
}

}  // namespace nbtflow::detail
