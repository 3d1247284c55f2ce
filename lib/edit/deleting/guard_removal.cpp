// The pass that decides, before the one that removes.
#include "edit/deleting/guard_removal.hpp"

#include "edit/deleting/guard.hpp"
#include "edit/match_filter.hpp"
#include "query/editor.hpp"
#include "rows/row_filter.hpp"
#include "tables/table_source.hpp"

#include <atomic>

namespace nbtflow::detail {
namespace {

class RemovalVisitor final : public DocumentVisitor {
public:
    RemovalVisitor(const Edit& removal, const RowPlan& plan, Evidence& evidence,
                   const RowPlan& match_plan, Evidence& match_evidence,
                   std::atomic<bool>& removes_any)
        : removal_(removal),
          filter_(plan),
          evidence_(evidence),
          matches_(match_plan, &match_evidence),
          removes_any_(removes_any) {}

    void visit(const Document& document) override {
        const RawView root = document.reader().capture();
        if (root.tag == Tag::end) return;
        filter_.set_origin(origin_of(document));
        SeenRow row{
            .slots = filter_.slots(), .subject = root, .is_chunk = document.chunk.has_value()};
        row.is_chosen = filter_.passes({}, root) && loses_values(document);
        if (row.is_chunk) {
            version_.any(row, [&](const CellView& value) {
                if (is_integer(value.tag())) row.data_version = value.scalar().integer();
                return true;
            });
        }
        evidence_.look_at(row, filter_);
    }

private:
    bool loses_values(const Document& document) {
        const EditOptions options{
            .dialect = document.form.dialect, .limits = document.limits, .create = false};
        matches_.set_origin(origin_of(document));
        const auto test = [this](const RawView& match) { return matches_.passes(match); };
        if (EditAccess::apply(removal_, document.bytes, removed_, options, test).changed == 0)
            return false;
        removes_any_ = true;
        return true;
    }

    const Edit& removal_;
    RowFilter filter_;
    Evidence& evidence_;
    MatchFilter matches_;
    Probe version_{std::nullopt, "DataVersion"};
    Bytes removed_;
    std::atomic<bool>& removes_any_;
};

}  // namespace

bool guard_removal(WriteSession& session, const Edit& edit, const RowPlan& conditions,
                   const RowPlan& match_conditions) {
    if (!EditAccess::removes(edit)) return false;
    DeletionGuard of_documents{session, conditions};
    DeletionGuard of_matches{session, match_conditions};
    if (!of_documents.may_doubt() && !of_matches.may_doubt()) return false;

    std::atomic<bool> removes_any = false;
    scan_before_writing(session, [&] {
        return std::make_unique<RemovalVisitor>(edit, conditions, of_documents.make_evidence(),
                                                match_conditions, of_matches.make_evidence(),
                                                removes_any);
    });
    if (!removes_any) return false;
    for (const auto& [guard, plan] :
         {std::pair{&of_documents, &conditions}, std::pair{&of_matches, &match_conditions}}) {
        if (plan->conditions.empty()) continue;
        guard->check_request();
        guard->check_choice();
    }
    return true;
}

}  // namespace nbtflow::detail
