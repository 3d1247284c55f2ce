// Runs all of a query's paths over a subject in one pass.
#include "rows/row_filter.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>

namespace nbtflow::detail {

RowFilter::RowFilter(const RowPlan& plan)
    : plan_(plan),
      slots_(plan.slots.size()),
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

    std::vector<Path> paths = plan.subject_paths();
    const std::size_t own_paths = paths.size();
    for (std::size_t i = 0; i < subject_conditions_.size(); ++i) add_uuid_places(i, paths);
    subject_ = std::make_unique<Automaton>(paths);
    for (std::size_t i = 0; i < own_paths; ++i) {
        const bool is_shown = i < plan.selects.size() && !plan.slots[plan.selects[i].slot].hidden;
        std::optional<Path> keys = is_shown ? std::nullopt : keys_before_filter(paths[i]);
        if (!keys) continue;
        paths.push_back(std::move(*keys));
        probed_.push_back(i);
    }
    unproven_ = probed_;
    if (!probed_.empty()) probing_ = std::make_unique<Automaton>(std::move(paths));
}

void RowFilter::add_uuid_places(std::size_t condition, std::vector<Path>& paths) {
    const RowPlan::Condition& typed = plan_.conditions[subject_conditions_[condition]];
    if (!typed.comparison.uuid() || !typed.path) return;
    const std::vector<PathNode>& nodes = ParsedPath::nodes_of(*typed.path);
    if (nodes.back().kind != PathNode::Kind::key || nodes.back().filter) return;
    std::string parent =
        typed.path->text().substr(0, nodes.size() > 1 ? nodes[nodes.size() - 2].text_end : 0);
    // The name brings a dot of its own.
    if (parent.ends_with("..")) parent.pop_back();
    const auto add = [&](std::string_view ending, std::optional<std::size_t> half) {
        std::string text = parent;
        append_path_name(text, nodes.back().name.utf8() + std::string{ending});
        paths.emplace_back(text);
        uuid_places_.push_back({condition, half});
    };
    for (const auto& endings : uuid_half_endings) {
        add(endings[0], 0);
        add(endings[1], 1);
    }
    add(uuid_text_ending, std::nullopt);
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
    copy_modern_id();
    has_required_match_ = plan_.required_selects == 0;
    std::fill(satisfied_.begin(), satisfied_.end(), 0);
    if (remarks_.matched.empty()) remarks_.matched.resize(plan_.selects.size() + satisfied_.size());
    copies_ = subject.is_stream();
    for (UuidPlace& place : uuid_places_) place.waiting.reset();
    running_ = &automaton_for_subject();
    running_->run(subject,
                  [this](std::size_t path, const RawView& match) { return on_match(path, match); });
    subject.throw_if_failed();
    return finish();
}

Automaton& RowFilter::automaton_for_subject() {
    if (unproven_.empty()) return *subject_;
    if (!copies_) return *probing_;
    // A stream would have to hold all that lies under the keys, so they are taken on trust.
    for (const std::size_t path : std::exchange(unproven_, {})) remarks_.matched[path] = true;
    return *subject_;
}

bool RowFilter::accepts(std::size_t slot, const CellView& cell) {
    for (std::size_t i = 0; i < plan_.conditions.size(); ++i) {
        const RowPlan::Condition& condition = plan_.conditions[i];
        if (condition.slot == slot && !condition.tests_ids && !holds(i, cell)) return false;
    }
    return true;
}

bool RowFilter::accepts_id(const CellView& id, const CellView& modern_id) {
    for (std::size_t i = 0; i < plan_.conditions.size(); ++i) {
        const RowPlan::Condition& condition = plan_.conditions[i];
        if (!condition.slot) continue;
        if (condition.slot == plan_.modern_id_slot) {
            if (!holds(i, modern_id)) return false;
        } else if (condition.slot == plan_.id_slot && !holds_of_id(i, id, modern_id)) {
            return false;
        }
    }
    return true;
}

bool RowFilter::holds_of_id(std::size_t condition, const CellView& id, const CellView& modern_id) {
    const bool holds_as_stored = holds(condition, id);
    if (!plan_.conditions[condition].tests_ids) return holds_as_stored;
    if (modern_id.is_null()) {
        if (remarks_.old_id.empty() && id.tag() == Tag::string)
            remarks_.old_id = id.scalar().string().str();
        return holds_as_stored;
    }
    if (plan_.conditions[condition].comparison.is_unequal())
        return holds_as_stored && holds(condition, modern_id);
    return holds_as_stored || holds(condition, modern_id);
}

void RowFilter::copy_modern_id() {
    for (const std::size_t slot : plan_.modern_id_copies)
        slots_[slot] = slots_[plan_.modern_id_slot.value_or(0)];
}

/// Takes the table's cells, and tests them before the subject costs anything.
bool RowFilter::start(std::span<const CellView> cells) {
    assert(cells.size() == plan_.table_slots);
    if (!origin_passes_) return false;
    for (std::size_t i = 0; i < plan_.conditions.size(); ++i) {
        const std::size_t column = plan_.conditions[i].slot.value_or(0) - RowPlan::origin_slots;
        if (column >= cells.size()) continue;
        if (plan_.conditions[i].tests_ids) {
            const std::size_t modern_id = plan_.modern_id_slot.value_or(0) - RowPlan::origin_slots;
            if (!holds_of_id(i, cells[column], cells[modern_id])) return false;
        } else if (!holds(i, cells[column])) {
            return false;
        }
    }
    std::copy(cells.begin(), cells.end(), slots_.begin() + RowPlan::origin_slots);
    copy_modern_id();
    return true;
}

Flow RowFilter::on_match(std::size_t path, const RawView& match) {
    if (path >= remarks_.matched.size()) {
        const std::size_t extra = path - remarks_.matched.size();
        if (extra < uuid_places_.size()) return on_uuid_place(extra, match);
        const std::size_t proven = probed_[extra - uuid_places_.size()];
        remarks_.matched[proven] = true;
        std::erase(unproven_, proven);
        return Flow::skip;
    }
    remarks_.matched[path] = true;
    has_required_match_ = has_required_match_ || path < plan_.required_selects;
    if (path >= plan_.selects.size()) return test_subject(path - plan_.selects.size(), match);
    RawView kept = match;
    if (copies_) {
        copied_[path].assign(match.bytes.begin(), match.bytes.end());
        kept.bytes = copied_[path];
    }
    const std::size_t slot = plan_.selects[path].slot;
    slots_[slot] = kept;
    for (std::size_t fallback = path + 1; fallback < plan_.selects.size(); ++fallback) {
        if (plan_.selects[fallback].slot == slot) running_->retire(fallback);
    }
    return Flow::skip;
}

Flow RowFilter::test_subject(std::size_t condition, const CellView& cell) {
    if (!plan_.conditions[subject_conditions_[condition]].comparison.holds(cell, scratch_))
        return Flow::proceed;
    satisfied_[condition] = 1;
    return Flow::skip;
}

Flow RowFilter::on_uuid_place(std::size_t place, const RawView& match) {
    UuidPlace& own = uuid_places_[place];
    std::optional<Uuid> uuid;
    if (!own.half) {
        uuid = uuid_in(match);
    } else if (match.tag == Tag::int64) {
        const bool is_high = own.half == 0;
        const std::uint64_t bits = match.first_event().bits();
        const std::optional<std::uint64_t> other =
            std::exchange(uuid_places_[is_high ? place + 1 : place - 1].waiting, std::nullopt);
        if (other) {
            uuid = is_high ? Uuid{bits, *other} : Uuid{*other, bits};
        } else {
            own.waiting = bits;
        }
    }
    if (!uuid) return Flow::proceed;
    remarks_.matched[plan_.selects.size() + own.condition] = true;
    const Comparison& comparison = plan_.conditions[subject_conditions_[own.condition]].comparison;
    if ((uuid == comparison.uuid()) != comparison.is_unequal()) satisfied_[own.condition] = 1;
    return Flow::proceed;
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
