// Runs all of a query's paths over a subject in one pass.
#include "rows/row_filter.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>
#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>
#include <cstring>

namespace nbtflow::detail {

RowFilter::RowFilter(const RowPlan& plan)
    : plan_(plan), slots_(plan.slots.size()), terms_(plan.conditions.size()) {
    for (std::size_t i = 0; i < plan.conditions.size(); ++i) {
        const Condition& condition = plan.conditions[i];
        if (!condition.slot) {
            subject_conditions_.push_back(i);
        } else {
            if (condition.path)
                terms_[i].inside = std::make_unique<Automaton>(std::vector{*condition.path});
            const std::size_t last = std::max(*condition.slot, condition.other_slot.value_or(0));
            if (last < RowPlan::origin_slots + plan.table_slots)
                terms_[i].stage = last < RowPlan::origin_slots ? Stage::origin : Stage::table;
        }
        has_late_terms_ = has_late_terms_ || terms_[i].stage == Stage::subject;
    }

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
    const Condition& typed = plan_.conditions[subject_conditions_[condition]];
    if (!typed.comparison.seeks_uuid() || !typed.path) return;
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
    names_ = origin.trusts_unique_names ? Automaton::Names::unique : Automaton::Names::may_repeat;
    slots_[0] = TextView{origin.file};
    slots_[1] = origin.dimension ? CellView{TextView{*origin.dimension}} : CellView{};
    slots_[2] = origin.chunk ? CellView{origin.chunk->x} : CellView{};
    slots_[3] = origin.chunk ? CellView{origin.chunk->z} : CellView{};
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        if (terms_[i].stage == Stage::origin) terms_[i].holds = holds_in_row(i);
    }
    origin_passes_ = plan_.logic.holds(
        [&](std::size_t i) { return terms_[i].stage != Stage::origin || terms_[i].holds; });
}

bool RowFilter::passes(std::span<const CellView> cells, const RawView& subject) {
    if (!needs_subject()) return start(cells) && finish();
    Reader reader{subject};
    return passes(cells, reader);
}

bool RowFilter::passes(std::span<const CellView> cells, Reader& subject) {
    if (!start(cells)) return false;
    if (!needs_subject()) return finish();
    has_required_match_ = plan_.required_selects == 0;
    for (const std::size_t i : subject_conditions_) terms_[i].holds = plan_.conditions[i].negated;
    if (remarks_.matched.empty())
        remarks_.matched.resize(plan_.selects.size() + subject_conditions_.size());
    copies_ = subject.is_stream();
    selections_.begin(copies_);
    for (UuidPlace& place : uuid_places_) place.waiting.reset();
    running_ = &automaton_for_subject();
    running_->assume(names_);
    running_->run(subject,
                  [this](std::size_t path, const RawView& match) { return on_match(path, match); });
    subject.throw_if_failed();
    if (!has_required_match_) return false;
    selections_.finish(slots_);
    return finish();
}

bool RowFilter::finish() {
    if (!holds_late_terms()) return false;
    selections_.remark(remarks_);
    return true;
}

Automaton& RowFilter::automaton_for_subject() {
    if (unproven_.empty()) return *subject_;
    if (!copies_) return *probing_;
    // A stream would have to hold all that lies under the keys, so they are taken on trust.
    for (const std::size_t path : std::exchange(unproven_, {})) remarks_.matched[path] = true;
    return *subject_;
}

bool RowFilter::accepts(std::size_t slot, const CellView& cell) {
    return plan_.logic.holds([&](std::size_t i) {
        const Condition& condition = plan_.conditions[i];
        return condition.slot != slot || condition.tests_ids || condition.other_slot ||
               holds(i, cell);
    });
}

bool RowFilter::accepts_id(const CellView& id, const CellView& modern_id) {
    return plan_.logic.holds([&](std::size_t i) {
        const Condition& condition = plan_.conditions[i];
        if (!condition.slot || condition.other_slot) return true;
        if (condition.slot == plan_.modern_id_slot) return holds(i, modern_id);
        return condition.slot != plan_.id_slot || holds_of_id(i, id, modern_id);
    });
}

/// Millions of rows share a few ids, and a search in one costs more than the rest of its row.
bool RowFilter::holds_of_id(std::size_t condition, const CellView& id, const CellView& modern_id) {
    constexpr unsigned hash_bits = 6;
    std::uint64_t middle = 0;
    if (id.tag() != Tag::string || modern_id.tag() != Tag::string)
        return judge_id(condition, id, modern_id);
    const std::string_view stored = id.scalar().string().bytes();
    const std::string_view modern = modern_id.scalar().string().bytes();
    if (stored.size() < 2 * sizeof middle) return judge_id(condition, id, modern_id);

    // Ids begin alike and often end alike.
    std::memcpy(&middle, &stored[stored.size() - sizeof middle - 2], sizeof middle);
    std::vector<IdVerdict>& verdicts = terms_[condition].verdicts;
    verdicts.resize(1U << hash_bits);
    IdVerdict& last = verdicts[(middle + stored.size()) * 0x9e3779b97f4a7c15U >> (64 - hash_bits)];
    if (last.id == stored && last.modern_id == modern) return last.holds;
    const bool is_met = judge_id(condition, id, modern_id);
    // Any other bytes may be different text in the next document's encoding.
    if (is_plain_ascii(stored) && is_plain_ascii(modern)) {
        last.id = stored;
        last.modern_id = modern;
        last.holds = is_met;
    }
    return is_met;
}

bool RowFilter::judge_id(std::size_t condition, const CellView& id, const CellView& modern_id) {
    const bool holds_as_stored = holds(condition, id);
    if (!plan_.conditions[condition].tests_ids) return holds_as_stored;
    if (remarks_.namespaced_id.empty() &&
        plan_.conditions[condition].comparison.misses_by_namespace(modern_id))
        remarks_.namespaced_id = modern_id.scalar().string().str();
    if (modern_id.is_null()) {
        if (remarks_.old_id.empty() && id.tag() == Tag::string)
            remarks_.old_id = id.scalar().string().str();
        return holds_as_stored;
    }
    // What says that a name is not found must hold of both spellings.
    if (plan_.conditions[condition].comparison.is_opposite() != plan_.conditions[condition].negated)
        return holds_as_stored && holds(condition, modern_id);
    return holds_as_stored || holds(condition, modern_id);
}

template <class CellOfSlot>
bool RowFilter::holds_among(std::size_t condition, const CellOfSlot& cell) {
    const Condition& typed = plan_.conditions[condition];
    const CellView& own = cell(typed.slot.value_or(0));
    if (typed.tests_ids)
        return holds_of_id(condition, own, cell(plan_.modern_slot_of(typed.slot).value_or(0)));
    return holds(condition, own, cell(typed.other_slot.value_or(0)));
}

/// Takes the table's cells, and tests them before the subject costs anything.
bool RowFilter::start(std::span<const CellView> cells) {
    assert(cells.size() == plan_.table_slots);
    if (!origin_passes_) return false;
    const auto cell = [&](std::size_t slot) -> const CellView& {
        return slot < RowPlan::origin_slots ? slots_[slot] : cells[slot - RowPlan::origin_slots];
    };
    const bool may_pass = plan_.logic.holds([&](std::size_t i) {
        if (terms_[i].stage != Stage::table)
            return terms_[i].stage == Stage::subject || terms_[i].holds;
        return holds_among(i, cell);
    });
    if (!may_pass) return false;
    std::copy(cells.begin(), cells.end(), slots_.begin() + RowPlan::origin_slots);
    selections_.fill_from_columns(slots_, remarks_);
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
    return selections_.on_match(path, match, *running_);
}

void RowFilter::satisfy(std::size_t condition) {
    const std::size_t i = subject_conditions_[condition];
    terms_[i].holds = !plan_.conditions[i].negated;
}

Flow RowFilter::test_subject(std::size_t condition, const CellView& cell) {
    const Condition& typed = plan_.conditions[subject_conditions_[condition]];
    if (!compares(typed, cell, slots_[typed.other_slot.value_or(0)])) return Flow::proceed;
    satisfy(condition);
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
    if (comparison.seeks(*uuid) != comparison.is_opposite()) satisfy(own.condition);
    return Flow::proceed;
}

bool RowFilter::holds_late_terms() {
    return !has_late_terms_ || plan_.logic.holds([&](std::size_t i) { return is_true(i); });
}

std::vector<bool> RowFilter::reasons() {
    std::vector<bool> truths(terms_.size());
    for (std::size_t i = 0; i < truths.size(); ++i) truths[i] = is_true(i);
    plan_.logic.keep_reasons(truths);
    return truths;
}

/// In the row that slots_ holds, whose subject has been read.
bool RowFilter::is_true(std::size_t condition) {
    const bool is_kept =
        terms_[condition].stage == Stage::origin || !plan_.conditions[condition].slot;
    return is_kept ? terms_[condition].holds : holds_in_row(condition);
}

bool RowFilter::holds_in_row(std::size_t condition) {
    return holds_among(condition,
                       [&](std::size_t slot) -> const CellView& { return slots_[slot]; });
}

bool RowFilter::compares(const Condition& condition, const CellView& cell, const CellView& other) {
    return condition.other_slot ? condition.comparison.holds_between(cell, other)
                                : condition.comparison.holds(cell, scratch_);
}

bool RowFilter::holds(std::size_t condition, const CellView& cell, const CellView& other) {
    const Condition& typed = plan_.conditions[condition];
    bool found = false;
    if (!terms_[condition].inside) {
        found = compares(typed, cell, other);
    } else if (cell.tag() == Tag::compound || cell.tag() == Tag::list) {
        Reader reader{cell.nested()};
        QueryRemarks::Inside met = QueryRemarks::Inside::no_match;
        terms_[condition].inside->run(reader, [&](std::size_t /*path*/, const RawView& match) {
            met = QueryRemarks::Inside::match;
            found = compares(typed, match, other);
            return found ? Flow::stop : Flow::proceed;
        });
        remarks_.look_inside(condition, met);
    }
    return found != typed.negated;
}

}  // namespace nbtflow::detail
