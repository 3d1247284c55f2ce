// In speech, "not a chest or a barrel" has an `or` where logic needs an `and`, and "more than 30
// days" is an earlier time, not a later one.
#include "edit/deleting/logic_doubts.hpp"

#include "edit/deleting/checks.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace nbtflow::detail {
namespace {

using Terms = std::vector<const Condition*>;

/// For each `or`, the terms that it joins directly.
void gather_alternatives(const RowPlan& plan, const Logic& logic, std::vector<Terms>& found) {
    Terms terms;
    for (const Logic& part : logic.parts) {
        if (part.kind == Logic::Kind::term) terms.push_back(&plan.conditions[part.first]);
        gather_alternatives(plan, part, found);
    }
    if (logic.kind == Logic::Kind::any) found.push_back(std::move(terms));
}

std::vector<Terms> alternatives_of(const RowPlan& plan) {
    std::vector<Terms> found;
    gather_alternatives(plan, plan.logic, found);
    return found;
}

/// Whether trying single values tells when the term holds.
bool is_judged_by_one_value(const Condition& term) {
    const Comparison::Op op = term.comparison.op();
    if (term.other_slot || op == Comparison::Op::exists || op == Comparison::Op::matches)
        return false;
    const auto has_one_match = [](const PathNode& node) {
        return node.kind == PathNode::Kind::key || node.kind == PathNode::Kind::index;
    };
    return !term.negated || !term.path ||
           std::ranges::all_of(ParsedPath::nodes_of(*term.path), has_one_match);
}

/// A term changes its answer only at its own value, so those and their neighbours stand for all.
bool covers_every_value(const Terms& terms) {
    std::string scratch;
    const auto is_covered = [&](const CellView& value) {
        return std::ranges::any_of(terms, [&](const Condition* term) {
            return term->comparison.holds(value, scratch) != term->negated;
        });
    };
    const auto is_covered_around = [&](const Comparison& typed) {
        if (const std::optional<Event>& number = typed.number()) {
            constexpr double far = std::numeric_limits<double>::infinity();
            const double value = number->number();
            return is_covered(std::nextafter(value, -far)) && is_covered(value) &&
                   is_covered(std::nextafter(value, far));
        }
        const std::string& text = typed.value();
        const std::string next = text + '\0';
        return is_covered(TextView{""}) && is_covered(TextView{text}) && is_covered(TextView{next});
    };
    return std::ranges::all_of(terms, [&](const Condition* term) {
        return std::ranges::all_of(term->comparison.values(), is_covered_around);
    });
}

Problem doubt_about_or(const Terms& terms, const std::string& message) {
    std::string text;
    for (const Condition* term : terms) (text += text.empty() ? "" : " or ") += term->text;
    return {.message = '\'' + text + "' " + message,
            .hint =
                "to ask for all of these at once, join them with `and`, or write "
                "`not (A or B)`"};
}

bool chooses_the_newest(const Condition& term) {
    const std::optional<TypedTime>& time = term.comparison.time();
    const Comparison::Op op = term.comparison.op();
    const bool is_above = op == Comparison::Op::greater || op == Comparison::Op::at_least;
    return time && time->is_age && is_above != term.negated;
}

bool is_coordinate(std::string_view name) {
    return name == "chunk_x" || name == "chunk_z" || name.ends_with("xPos") ||
           name.ends_with("zPos");
}

/// In `chunk_x or chunk_z > 5` the comparison belongs only to the second name.
void doubt_shared_comparisons(const RowPlan& plan, const Logic& logic,
                              std::vector<Problem>& doubts) {
    for (std::size_t i = 0; i < logic.parts.size(); ++i) {
        doubt_shared_comparisons(plan, logic.parts[i], doubts);
        if (i == 0 || logic.parts[i - 1].kind != Logic::Kind::term) continue;
        const Condition& bare = plan.conditions[logic.parts[i - 1].first];
        const Condition& next = plan.conditions[logic.parts[i].first];
        if (bare.comparison.op() != Comparison::Op::exists || bare.negated ||
            next.comparison.op() == Comparison::Op::exists || bare.left_side == next.left_side)
            continue;
        const bool is_column_before_or = logic.kind == Logic::Kind::any && !bare.path;
        if (is_column_before_or ||
            (is_coordinate(bare.left_side) && is_coordinate(next.left_side))) {
            doubts.push_back(doubt_about(bare, "the name alone holds wherever it has any value",
                                         "give each name a comparison of its own"));
        }
    }
}

}  // namespace

std::vector<Problem> logic_doubts(const RowPlan& plan) {
    std::vector<Problem> doubts;
    for (const Terms& alternatives : alternatives_of(plan)) {
        std::map<std::string_view, Terms> by_name;
        for (const Condition* term : alternatives) {
            if (is_judged_by_one_value(*term)) by_name[term->left_side].push_back(term);
        }
        for (const auto& [name, terms] : by_name) {
            if (terms.size() > 1 && covers_every_value(terms))
                doubts.push_back(
                    doubt_about_or(terms, "holds whatever " + std::string{name} + " is"));
        }
    }
    doubt_shared_comparisons(plan, plan.logic, doubts);
    for (const Condition& term : plan.conditions) {
        if (!chooses_the_newest(term)) continue;
        const std::string& age = term.comparison.value();
        doubts.push_back(doubt_about(
            term, "the chunks that were saved within the last " + age + " would go",
            "for the older ones write `saved_at < " + age + "`; for the newer ones give a date"));
    }
    return doubts;
}

std::optional<Problem> doubt_of_sparing_nothing(const RowPlan& plan) {
    for (Terms& terms : alternatives_of(plan)) {
        std::erase_if(terms, [](const Condition* term) { return !holds_of_a_miss(*term); });
        if (terms.size() > 1) return doubt_about_or(terms, "spares nothing");
    }
    return std::nullopt;
}

}  // namespace nbtflow::detail
