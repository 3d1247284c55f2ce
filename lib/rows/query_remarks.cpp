// Words the notes on a query that found less than it may have meant to.
#include "rows/query_remarks.hpp"

#include "query/path_nodes.hpp"
#include "rows/row_plan.hpp"

#include <set>

namespace nbtflow::detail {

void QueryRemarks::add(const QueryRemarks& later) {
    if (old_id.empty()) old_id = later.old_id;
    if (matched.empty()) matched.resize(later.matched.size());
    for (std::size_t i = 0; i < later.matched.size(); ++i) {
        if (later.matched[i]) matched[i] = true;
    }
}

void QueryRemarks::report(const RowPlan& plan, const ProblemHandler& on_problem) const {
    if (!on_problem) return;
    if (!old_id.empty()) {
        on_problem({.severity = Severity::note,
                    .message = "data of an old version has ids such as " + old_id +
                               ", which the condition on id does not recognise",
                    .hint = "--by data_version,id lists the ids as they are stored"});
    }

    // A mistyped column passes for a key of the row's tag.
    std::string columns;
    for (std::size_t slot = 0; slot < RowPlan::origin_slots + plan.table_slots; ++slot) {
        (columns += slot == 0 ? "the columns are " : ", ") += plan.slots[slot].column.name;
    }
    const std::vector<Path> paths = plan.subject_paths();
    std::set<std::string> told;
    for (std::size_t i = 0; i < matched.size(); ++i) {
        const std::vector<PathNode>& nodes = ParsedPath::nodes_of(paths[i]);
        const bool is_word =
            nodes.size() == 1 && nodes[0].kind == PathNode::Kind::key && !nodes[0].filter;
        const bool is_selected =
            i < plan.selects.size() && !plan.slots[plan.selects[i].slot].hidden;
        if (matched[i] || !is_word || is_selected || !told.insert(paths[i].text()).second) continue;
        on_problem({.severity = Severity::note,
                    .message = paths[i].text() + " is no column, and no row's tag has such a key",
                    .hint = columns});
    }
}

}  // namespace nbtflow::detail
