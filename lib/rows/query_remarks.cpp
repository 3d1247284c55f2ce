// Words the notes on a query that found less than it may have meant to.
#include "rows/query_remarks.hpp"

#include "query/path_nodes.hpp"
#include "rows/row_plan.hpp"
#include "text/near_miss.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>
#include <set>
#include <span>

namespace nbtflow::detail {
namespace {

constexpr const char* missing_key_words = " is no column, and no row's tag has such a key";

bool holds_filter(const PathNode& node) { return node.filter.has_value(); }

/// What a subject must have for the path to be of any use, or nothing if it names no key.
std::string expected_keys(const Path& path) {
    if (const std::optional<Path> keys = keys_before_filter(path)) return keys->text();
    const std::vector<PathNode>& nodes = ParsedPath::nodes_of(path);
    const bool has_key = std::ranges::count(nodes, PathNode::Kind::key, &PathNode::kind) > 0;
    return has_key && std::ranges::none_of(nodes, holds_filter) ? path.text() : "";
}

std::string hint_for(const std::string& keys, const RowPlan& plan, const std::string& columns) {
    if (keys.starts_with('(')) return "leave out the parentheses around a lone name";
    if (keys.starts_with("all(")) return "a condition looks at every match: leave out all()";
    for (std::size_t i = 1; i < plan.conditions.size(); ++i) {
        const Condition& before = plan.conditions[i - 1];
        const std::string& value = before.comparison.value();
        if (plan.conditions[i].text == keys && before.comparison.op() == Comparison::Op::equal &&
            !value.empty() && !plan.logic.is_gated_by(i, i - 1)) {
            std::string hint = "if it is another value, write " + before.left_side;
            return hint.append(" in (").append(value).append(", ").append(keys).append(")");
        }
    }
    NearMiss meant{keys};
    for (const RowPlan::Slot& slot : plan.slots) {
        if (slot.column.name != keys) meant.offer(slot.column.name);
    }
    // Any short name is a slip away from x.
    if (keys.size() < 4 || !meant.is_slip()) return columns;
    return "did you mean " + meant.best() + "? Else " + columns;
}

/// Whether a select that is no fallback is spelled as one of the table's columns.
bool is_taken_for_a_key(const RowPlan& plan, const RowPlan::Select& select) {
    const std::optional<std::size_t> slot = plan.find_slot(select.path.text());
    return slot && *slot < RowPlan::origin_slots + plan.table_slots &&
           std::ranges::count(plan.selects, select.slot, &RowPlan::Select::slot) == 1;
}

/// `enchantments.sharpnes` would otherwise pass for an enchantment that nothing has.
void report_missing_inside(const RowPlan& plan, std::span<const QueryRemarks::Inside> inside,
                           const ProblemHandler& on_problem) {
    std::set<std::string> told;
    for (std::size_t i = 0; i < inside.size(); ++i) {
        if (inside[i] != QueryRemarks::Inside::no_match) continue;
        const bool is_term = i < plan.conditions.size();
        const RowPlan::ColumnSelect* const select =
            is_term ? nullptr : &plan.column_selects[i - plan.conditions.size()];
        const std::optional<Path>& path = is_term ? plan.conditions[i].path : select->inside;
        const std::size_t slot = is_term ? plan.conditions[i].slot.value_or(0) : select->column;
        if (!path || expected_keys(*path) != path->text()) continue;
        const std::string& column = plan.slots[slot].column.name;
        std::string message = column;
        message.append(" has no ").append(path->text()).append(" in any row that was looked at");
        if (!told.insert(message).second) continue;
        const bool has_namespace =
            column == "enchantments" && path->text().find("minecraft:") != std::string::npos;
        on_problem({.severity = Severity::note,
                    .message = std::move(message),
                    .hint = has_namespace ? "leave out minecraft:"
                                          : std::string{"--by "}.append(column).append(
                                                " shows what it has")});
    }
}

}  // namespace

bool is_missing_key_note(const Problem& note) { return note.message.ends_with(missing_key_words); }

std::optional<Path> keys_before_filter(const Path& path) {
    const std::vector<PathNode>& nodes = ParsedPath::nodes_of(path);
    if (std::ranges::none_of(nodes, holds_filter)) return std::nullopt;
    std::string keys;
    for (const PathNode& node : nodes) {
        if (node.kind != PathNode::Kind::key) break;
        append_path_name(keys, node.name.utf8());
        if (node.filter) break;
    }
    return keys.empty() ? std::nullopt : std::optional{Path{keys}};
}

void QueryRemarks::add(const QueryRemarks& later) {
    if (old_id.empty()) old_id = later.old_id;
    if (namespaced_id.empty()) namespaced_id = later.namespaced_id;
    several.insert(later.several.begin(), later.several.end());
    for (std::size_t i = 0; i < later.inside.size(); ++i) look_inside(i, later.inside[i]);
    if (matched.empty()) matched.resize(later.matched.size());
    for (std::size_t i = 0; i < later.matched.size(); ++i) {
        if (later.matched[i]) matched[i] = true;
    }
}

void QueryRemarks::report(const RowPlan& plan, const ProblemHandler& on_problem) const {
    if (!on_problem) return;
    if (!old_id.empty()) {
        on_problem(
            {.severity = Severity::note,
             .message = "data of an old version has ids such as " + old_id +
                        ", whose names are not known, so the condition on id cannot recognise them",
             .hint = "--where '!modern_id' --by id lists them"});
    }

    if (!namespaced_id.empty()) {
        on_problem(
            {.severity = Severity::note,
             .message = "an expression that starts with ^ misses ids such as " + namespaced_id,
             .hint = "it sees the namespace too: write : for the ^"});
    }
    for (const std::string& path : several) {
        on_problem({.severity = Severity::note,
                    .message = path + " has several matches in a row, and only the first is used",
                    .hint = std::string{"all("}.append(path).append(") takes every match")});
    }

    report_missing_inside(plan, inside, on_problem);

    // A mistyped column passes for a key of the row's tag.
    std::string columns;
    for (std::size_t slot = 0; slot < RowPlan::origin_slots + plan.table_slots; ++slot) {
        (columns += slot == 0 ? "the columns are " : ", ") += plan.slots[slot].column.name;
    }
    const std::vector<Path> paths = plan.subject_paths();
    std::set<std::string> told;
    for (std::size_t i = 0; i < matched.size(); ++i) {
        const std::string keys = expected_keys(paths[i]);
        const bool is_selected =
            i < plan.selects.size() && !plan.slots[plan.selects[i].slot].hidden;
        if (matched[i] || keys.empty()) continue;
        if (is_selected) {
            if (is_taken_for_a_key(plan, plan.selects[i])) {
                on_problem({.severity = Severity::note,
                            .message = std::string{"--select takes "}.append(keys).append(
                                " for a key, and no row's tag has it"),
                            .hint = "--columns chooses among the table's columns"});
            }
            continue;
        }
        if (!told.insert(keys).second) continue;
        on_problem({.severity = Severity::note,
                    .message = keys + missing_key_words,
                    .hint = hint_for(keys, plan, columns)});
    }
}

}  // namespace nbtflow::detail
