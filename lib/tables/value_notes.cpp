// Compares the typed values with those that a column can have, and with the ids that were met.
#include "tables/value_notes.hpp"

#include "game/versions.hpp"
#include "text/near_miss.hpp"

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

constexpr std::array<std::string_view, 4> kinds_of_text{"sign", "page", "name", "command"};

/// Empty if the column may have the value. Mods add statuses and dimensions of their own.
std::string hint_of_value(std::string_view column, const std::string& value) {
    if (column == "kind" && std::ranges::count(kinds_of_text, value) == 0)
        return "the kinds are sign, page, name and command";
    if (column == "dimension" && (value == "nether" || value == "end"))
        return "did you mean the_" + value + '?';
    if (column != "status" || std::ranges::count(known_statuses, value) > 0) return {};
    NearMiss meant{value};
    for (const std::string_view status : known_statuses) meant.offer(status);
    return meant.is_slip() ? "did you mean " + meant.best() + '?' : "";
}

}  // namespace

void note_impossible_values(const RowPlan& plan, const ProblemHandler& on_problem) {
    if (!on_problem) return;
    for (const Condition& term : plan.conditions) {
        const bool is_on_column =
            term.slot && *term.slot < RowPlan::origin_slots + plan.table_slots;
        if (!is_on_column || term.path || term.other_slot || !term.comparison.tests_equality())
            continue;
        const std::string& column = plan.slots[term.slot.value_or(0)].column.name;
        for (const Comparison& value : term.comparison.values()) {
            std::string hint = hint_of_value(column, value.value());
            if (hint.empty()) continue;
            on_problem(
                {.severity = Severity::note,
                 .message = std::string{"the game has no "}.append(column).append(" ").append(
                     value.value()),
                 .hint = std::move(hint)});
        }
    }
}

void MetIds::add(const MetIds& later) {
    has_sought = has_sought || later.has_sought;
    if (!has_sought) others.add(later.others);
}

void MetIds::report(const RowPlan& plan, bool is_bedrock, const ProblemHandler& on_problem) const {
    if (has_sought || others.all().empty() || !on_problem) return;
    note_unmatched_ids(plan, others, "row that was looked at", [&](Problem note) {
        if (is_bedrock) {
            note.hint += note.hint.empty() ? "" : " ";
            note.hint += "Bedrock Edition has ids of its own, which --by id shows";
        }
        if (!note.hint.empty()) on_problem(note);
    });
}

bool IdWatch::accepts_id(const CellView& id, const CellView& modern_id) {
    see(id, last_id_);
    see(modern_id, last_modern_id_);
    return sink_.accepts_id(id, modern_id);
}

void IdWatch::add(std::span<const CellView> cells, const RawView& subject, std::uint64_t weight) {
    const auto see_in = [&](const std::optional<std::size_t>& slot, std::string& last) {
        if (slot && !is_done_) see(cells[*slot - RowPlan::origin_slots], last);
    };
    see_in(plan_.id_slot, last_id_);
    see_in(plan_.modern_id_slot, last_modern_id_);
    sink_.add(cells, subject, weight);
}

void IdWatch::see(const CellView& id, std::string& last) {
    if (is_done_ || id.tag() != Tag::string) return;
    const std::string_view name = id.scalar().string().bytes();
    if (!name.empty() && name == last) return;
    last = name;
    const std::size_t before = seen_.all().size();
    seen_.add(name);
    if (seen_.all().size() == before) return;
    news_.others.add(name);
    is_done_ = news_.has_sought =
        std::ranges::any_of(sought_, [&](const Comparison* value) { return value->equals(id); });
}

}  // namespace nbtflow::detail
