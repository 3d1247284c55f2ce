// Shows the guard each document and each match of an edit by path, and whether it would change.
#include "edit/deleting/guard_edit.hpp"

#include "edit/deleting/guard.hpp"
#include "edit/match_filter.hpp"
#include "query/editor.hpp"
#include "rows/row_filter.hpp"
#include "tables/table_source.hpp"

#include <algorithm>
#include <atomic>

namespace nbtflow::detail {
namespace {

class EditVisitor final : public DocumentVisitor {
public:
    EditVisitor(const Edit& edit, const RowPlan& plan, Evidence& evidence,
                const RowPlan& match_plan, Evidence& match_evidence, std::atomic<bool>& changes_any)
        : edit_(edit),
          filter_(plan),
          evidence_(evidence),
          matches_(match_plan, &match_evidence),
          changes_any_(changes_any) {}

    void visit(const Document& document) override {
        const RawView root = document.reader().capture();
        if (root.tag == Tag::end) return;
        filter_.set_origin(origin_of(document));
        SeenRow row{
            .slots = filter_.slots(), .subject = root, .is_chunk = document.chunk.has_value()};
        row.is_chosen = filter_.passes({}, root) && would_change(document);
        if (row.is_chunk) {
            version_.any(row, [&](const CellView& value) {
                if (is_integer(value.tag())) row.data_version = value.scalar().integer();
                return true;
            });
        }
        evidence_.look_at(row, filter_);
    }

private:
    bool would_change(const Document& document) {
        const EditOptions options{
            .dialect = document.form.dialect, .limits = document.limits, .create = false};
        matches_.set_origin(origin_of(document));
        const auto test = [this](const RawView& match) { return matches_.passes(match); };
        if (EditAccess::apply(edit_, document.bytes, edited_, options, test).changed == 0)
            return false;
        changes_any_ = true;
        return true;
    }

    const Edit& edit_;
    RowFilter filter_;
    Evidence& evidence_;
    MatchFilter matches_;
    Probe version_{std::nullopt, "DataVersion"};
    Bytes edited_;
    std::atomic<bool>& changes_any_;
};

/// As `merge PATH {Silent:1b} --if !Silent` does, where no match need have the key yet.
bool adds_what_is_missing(const Edit& edit, const RowPlan& match_conditions) {
    return std::ranges::any_of(match_conditions.conditions, [&](const Condition& term) {
        return term.negated && term.path && !term.slot &&
               EditAccess::brings_key(edit, term.left_side);
    });
}

}  // namespace

bool guard_edit(WriteSession& session, const Edit& edit, const RowPlan& conditions,
                const RowPlan& match_conditions) {
    const bool removes = EditAccess::removes(edit);
    if (!removes && adds_what_is_missing(edit, match_conditions)) return false;
    DeletionGuard of_documents{session, conditions};
    DeletionGuard of_matches{session, match_conditions};
    if (!(removes && of_documents.may_doubt()) && !of_matches.may_doubt()) return false;

    std::atomic<bool> changes_any = false;
    scan_before_writing(session, [&] {
        return std::make_unique<EditVisitor>(edit, conditions, of_documents.make_evidence(),
                                             match_conditions, of_matches.make_evidence(),
                                             changes_any);
    });
    if (!changes_any) return false;
    if (removes && !conditions.conditions.empty()) {
        of_documents.check_request();
        of_documents.check_choice();
    }
    if (!match_conditions.conditions.empty()) {
        of_matches.check_request();
        of_matches.check_choice();
    }
    return true;
}

}  // namespace nbtflow::detail
