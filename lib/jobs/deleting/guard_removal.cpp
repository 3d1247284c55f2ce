// The pass that decides, before the one that removes.
#include "jobs/deleting/guard_removal.hpp"

#include "jobs/deleting/guard.hpp"
#include "jobs/table_source.hpp"
#include "rows/row_filter.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// What an edit does shows in the first document that it changes.
enum class EditEffect : std::uint8_t { unknown, removes, other };

class RemovalVisitor final : public DocumentVisitor {
public:
    RemovalVisitor(const Edit& edit, const RowPlan& plan, Evidence& evidence, EditEffect& effect)
        : edit_(edit),
          removal_(Edit::remove(edit.path())),
          filter_(plan),
          evidence_(evidence),
          overall_(effect) {}

    void visit(const Document& document) override {
        const RawView root = document.reader().capture();
        if (root.tag == Tag::end) return;
        filter_.set_origin(origin_of(document));
        SeenRow row{
            .slots = filter_.slots(), .subject = root, .is_chunk = document.chunk.has_value()};
        row.is_chosen = filter_.passes({}, root) && loses_values(document);
        if (row.is_chosen && row.is_chunk) {
            version_.any(row, [&](const CellView& value) {
                if (is_integer(value.tag())) row.data_version = value.scalar().integer();
                return true;
            });
        }
        evidence_.look_at(row);
    }

    std::function<Flow()> take_output() override {
        return [&overall = overall_, effect = effect_] {
            overall = std::max(overall, effect);
            return overall == EditEffect::other ? Flow::stop : Flow::proceed;
        };
    }

private:
    bool loses_values(const Document& document) {
        const EditOptions options{
            .dialect = document.form.dialect, .limits = document.limits, .create = false};
        if (removal_.apply(document.bytes, removed_, options).changed == 0) return false;
        if (effect_ == EditEffect::unknown) {
            Bytes edited;
            (void)edit_.apply(document.bytes, edited, options);
            effect_ = edited == removed_ ? EditEffect::removes : EditEffect::other;
        }
        return effect_ == EditEffect::removes;
    }

    const Edit& edit_;
    Edit removal_;
    RowFilter filter_;
    Evidence& evidence_;
    Probe version_{std::nullopt, "DataVersion"};
    Bytes removed_;
    EditEffect effect_ = EditEffect::unknown;
    EditEffect& overall_;
};

}  // namespace

bool guard_removal(WriteSession& session, const Edit& edit, const RowPlan& conditions) {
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
    EditEffect effect = EditEffect::unknown;
    const auto make_visitor = [&] {
        return std::make_unique<RemovalVisitor>(edit, conditions, guard.make_evidence(), effect);
    };
    if (!files.empty()) visit_files(files, make_visitor, tally);
    if (effect != EditEffect::removes) return false;
    guard.check_request();
    guard.check_choice();
    return true;
}

}  // namespace nbtflow::detail
