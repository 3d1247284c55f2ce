// Ranks ids by how like a typed one they are.
#include "tables/seen_ids.hpp"

#include "game/versions.hpp"
#include "rows/row_plan.hpp"
#include "text/near_miss.hpp"

#include <algorithm>

namespace nbtflow::detail {

void SeenIds::add(std::string_view id) {
    constexpr std::size_t most_ids = 200000;
    constexpr std::size_t longest_id = 256;
    if (ids_.size() < most_ids && id.size() <= longest_id && !ids_.contains(id)) ids_.emplace(id);
}

void SeenIds::add(const SeenIds& other) {
    for (const std::string& id : other.ids_) add(id);
}

bool SeenIds::has(std::string_view id) const {
    return ids_.contains(id) || ids_.contains(std::string{vanilla_prefix}.append(id));
}

std::vector<std::string> SeenIds::near(std::string_view typed) const {
    constexpr std::size_t most_offered = 3;
    std::vector<std::string> found;
    const auto is_new = [&](const std::string& id) { return std::ranges::count(found, id) == 0; };
    while (found.size() < most_offered) {
        NearMiss meant{typed};
        for (const std::string& id : ids_) {
            if (is_new(id)) meant.offer(id);
        }
        if (meant.best().empty()) break;
        found.push_back(meant.best());
    }
    const std::string_view name = typed.substr(typed.find(':') + 1);
    for (const std::string& id : ids_) {
        if (found.size() == most_offered || name.size() < 3) break;
        if (id.find(name, id.find(':') + 1) != std::string::npos && is_new(id)) found.push_back(id);
    }
    return found;
}

std::string SeenIds::hint_for(std::string_view typed) const {
    const std::vector<std::string> ids = near(typed);
    std::string hint;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        hint += i == 0 ? "did you mean " : i + 1 == ids.size() ? " or " : ", ";
        hint += ids[i];
    }
    return ids.empty() ? hint : hint + '?';
}

std::vector<const Comparison*> sought_ids(const RowPlan& plan) {
    std::vector<const Comparison*> sought;
    for (const Condition& term : plan.conditions) {
        const bool is_on_id =
            term.slot && (term.slot == plan.id_slot || term.slot == plan.modern_id_slot);
        if (!is_on_id || term.other_slot || term.negated ||
            term.comparison.op() != Comparison::Op::equal)
            continue;
        for (const Comparison& value : term.comparison.values()) sought.push_back(&value);
    }
    return sought;
}

void note_unmatched_ids(const RowPlan& plan, const SeenIds& ids, std::string_view row,
                        const ProblemHandler& on_problem) {
    for (const Comparison* const value : sought_ids(plan)) {
        const auto is_it = [&](const std::string& id) { return value->equals(TextView{id}); };
        if (std::ranges::any_of(ids.all(), is_it)) continue;
        on_problem(
            {.severity = Severity::note,
             .message =
                 std::string{"no "}.append(row).append(" has the id ").append(value->value()),
             .hint = ids.hint_for(value->value())});
    }
}

}  // namespace nbtflow::detail
