// The pass that decides, before the one that removes.
#include "edit/deleting/guard_removal.hpp"

#include "edit/deleting/guard.hpp"
#include "query/editor.hpp"
#include "rows/row_filter.hpp"
#include "tables/table_source.hpp"

#include <atomic>

namespace nbtflow::detail {

struct EditAccess {
    static bool removes(const Edit& edit) noexcept {
        return edit.plan_->operation == EditPlan::Operation::remove;
    }
};

namespace {

class RemovalVisitor final : public DocumentVisitor {
public:
    RemovalVisitor(const Edit& removal, const RowPlan& plan, Evidence& evidence,
                   std::atomic<bool>& removes_any)
        : removal_(removal), filter_(plan), evidence_(evidence), removes_any_(removes_any) {}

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
        if (removal_.apply(document.bytes, removed_, options).changed == 0) return false;
        removes_any_ = true;
        return true;
    }

    const Edit& removal_;
    RowFilter filter_;
    Evidence& evidence_;
    Probe version_{std::nullopt, "DataVersion"};
    Bytes removed_;
    std::atomic<bool>& removes_any_;
};

}  // namespace

bool guard_removal(WriteSession& session, const Edit& edit, const RowPlan& conditions) {
    if (!EditAccess::removes(edit)) return false;
    DeletionGuard guard{session, conditions};
    if (!guard.may_doubt()) return false;

    // A pipe can be read only once. A run that writes has saved it to a file by now.
    std::vector<InputFile> files = session.files();
    std::erase_if(files, [](const InputFile& file) { return file.size == 0; });
    // The pass that writes meets the same problems, and reports them.
    InputOptions options = session.options();
    options.on_problem = [](const Problem& /*problem*/) {};
    options.strict = false;
    Tally tally{options};
    std::atomic<bool> removes_any = false;
    const auto make_visitor = [&] {
        return std::make_unique<RemovalVisitor>(edit, conditions, guard.make_evidence(),
                                                removes_any);
    };
    if (!files.empty()) visit_files(files, make_visitor, tally);
    if (!removes_any) return false;
    guard.check_request();
    guard.check_choice();
    return true;
}

}  // namespace nbtflow::detail
