// Runs all of a query's paths over a subject in one pass.
#include "rows/row_filter.hpp"

#include <algorithm>

namespace nbtflow::detail {

RowFilter::RowFilter(const RowPlan& plan)
    : plan_(plan),
      slots_(plan.slots.size()),
      subject_(plan.subject_paths()),
      inside_(plan.conditions.size()),
      copied_(plan.selects.size()) {
    for (std::size_t i = 0; i < plan.conditions.size(); ++i) {
        const RowPlan::Condition& condition = plan.conditions[i];
        if (!condition.slot) {
            subject_conditions_.push_back(i);
        } else if (condition.path) {
            inside_[i] = std::make_unique<Automaton>(std::vector{*condition.path});
        }
    }
    satisfied_.resize(subject_conditions_.size());
}

void RowFilter::set_origin(const RowOrigin& origin) {
    slots_[0] = TextView{origin.file};
    slots_[1] = origin.dimension ? CellView{TextView{*origin.dimension}} : CellView{};
    slots_[2] = origin.chunk ? CellView{origin.chunk->x} : CellView{};
    slots_[3] = origin.chunk ? CellView{origin.chunk->z} : CellView{};
    origin_passes_ = true;
    for (std::size_t slot = 0; slot < RowPlan::origin_slots; ++slot) {
        origin_passes_ = origin_passes_ && accepts(slot, slots_[slot]);
    }
}

bool RowFilter::passes(std::span<const CellView> cells, const RawView& subject) {
    if (!needs_subject()) return start(cells);
    Reader reader{subject};
    return passes(cells, reader);
}

bool RowFilter::passes(std::span<const CellView> cells, Reader& subject) {
    if (!start(cells)) return false;
    if (!needs_subject()) return true;
    std::fill(
        slots_.begin() + static_cast<std::ptrdiff_t>(RowPlan::origin_slots + plan_.table_slots),
        slots_.end(), CellView{});
    has_required_match_ = plan_.required_selects == 0;
    std::fill(satisfied_.begin(), satisfied_.end(), 0);
    if (remarks_.matched.empty()) remarks_.matched.resize(plan_.selects.size() + satisfied_.size());
    copies_ = subject.is_stream();
    subject_.run(subject,
                 [this](std::size_t path, const RawView& match) { return on_match(path, match); });
    subject.throw_if_failed();
    return finish();
}

bool RowFilter::accepts(std::size_t slot, const CellView& cell) {
    for (std::size_t i = 0; i < plan_.conditions.size(); ++i) {
        if (plan_.conditions[i].slot == slot && !holds(i, cell)) return false;
    }
    return true;
}

/// Takes the table's cells, and tests them before the subject costs anything.
bool RowFilter::start(std::span<const CellView> cells) {
    assert(cells.size() == plan_.table_slots);
    if (!origin_passes_) return false;
    for (std::size_t i = 0; i < plan_.conditions.size(); ++i) {
        const std::size_t column = plan_.conditions[i].slot.value_or(0) - RowPlan::origin_slots;
        if (column < cells.size() && !holds(i, cells[column])) return false;
    }
    std::copy(cells.begin(), cells.end(), slots_.begin() + RowPlan::origin_slots);
    return true;
}

Flow RowFilter::on_match(std::size_t path, const RawView& match) {
    remarks_.matched[path] = true;
    has_required_match_ = has_required_match_ || path < plan_.required_selects;
    if (path >= plan_.selects.size()) {
        const std::size_t index = path - plan_.selects.size();
        if (!plan_.conditions[subject_conditions_[index]].comparison.holds(match, scratch_))
            return Flow::proceed;
        satisfied_[index] = 1;
        return Flow::skip;
    }
    RawView kept = match;
    if (copies_) {
        copied_[path].assign(match.bytes.begin(), match.bytes.end());
        kept.bytes = copied_[path];
    }
    const std::size_t slot = plan_.selects[path].slot;
    slots_[slot] = kept;
    for (std::size_t fallback = path + 1; fallback < plan_.selects.size(); ++fallback) {
        if (plan_.selects[fallback].slot == slot) subject_.retire(fallback);
    }
    return Flow::skip;
}

bool RowFilter::finish() {
    if (!has_required_match_) return false;
    for (std::size_t i = 0; i < subject_conditions_.size(); ++i) {
        if ((satisfied_[i] != 0) == plan_.conditions[subject_conditions_[i]].negated) return false;
    }
    for (std::size_t i = 0; i < plan_.conditions.size(); ++i) {
        const std::size_t slot = plan_.conditions[i].slot.value_or(0);
        if (slot >= RowPlan::origin_slots + plan_.table_slots && !holds(i, slots_[slot]))
            return false;
    }
    return true;
}

bool RowFilter::holds(std::size_t condition, const CellView& cell) {
    const Comparison& comparison = plan_.conditions[condition].comparison;
    bool found = false;
    if (!inside_[condition]) {
        found = comparison.holds(cell, scratch_);
        if (plan_.conditions[condition].tests_ids && remarks_.old_id.empty() &&
            cell.tag() == Tag::string && comparison.overlooks(cell.scalar().string())) {
            remarks_.old_id = cell.scalar().string().str();
        }
    } else if (cell.tag() == Tag::compound || cell.tag() == Tag::list) {
        Reader reader{cell.nested()};
        inside_[condition]->run(reader, [&](std::size_t /*path*/, const RawView& match) {
            found = comparison.holds(match, scratch_);
            return found ? Flow::stop : Flow::proceed;
        });
    }
    return found != plan_.conditions[condition].negated;
}

}  // namespace nbtflow::detail
