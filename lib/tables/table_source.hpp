// What a new table implements.
#pragma once

#include "rows/row_plan.hpp"

#include <nbtflow/jobs/rows.hpp>
#include <nbtflow/world/visit.hpp>

namespace nbtflow::detail {

/// What one run of a table is given.
struct TableRun {
    const Inputs& inputs;
    const InputOptions& options;
    const RowPlan& plan;
    MakeRowSink make_sink;
    /// For visit_in_order().
    std::function<void(const std::vector<InputFile>&)> on_files{};
};

/// visit_inputs() for visitors that give each document's rows as they pass it, with its own origin.
/// Groups by file or chunk are then finished early.
[[nodiscard]] ScanStats visit_in_order(const TableRun& run, const InputOptions& options,
                                       const VisitorFactory& factory);

/// Immutable: the state of a run lives in produce().
class TableSource {
public:
    virtual ~TableSource() = default;

    [[nodiscard]] virtual TableShape shape(const RowQuery& query) const = 0;

    /// Puts the rows into sinks, and calls each sink's output in order. Most tables just call
    /// visit_inputs() with a RowVisitor. One that sorts or reads no documents can make a single
    /// sink, and call begin(), add(), commit() and take_output()() itself.
    [[nodiscard]] virtual ScanStats produce(const TableRun& run) const = 0;
};

/// A visitor that turns each document into rows, which count only if it succeeds.
class RowVisitor : public DocumentVisitor {
public:
    explicit RowVisitor(const TableRun& run);

    void visit(const Document& document) final;
    [[nodiscard]] std::function<Flow()> take_output() override { return sink_->take_output(); }

protected:
    /// Throws an Exception to drop the document's rows.
    virtual void add_rows(const Document& document) = 0;

    [[nodiscard]] RowSink& sink() const noexcept { return *sink_; }

    /// Flow::stop once the scan has ended, in the middle of a long document.
    [[nodiscard]] Flow flow() const noexcept { return flow_; }

private:
    std::unique_ptr<RowSink> sink_;
    bool is_quick_;
    const Document* document_ = nullptr;
    Flow flow_ = Flow::proceed;
};

[[nodiscard]] RowOrigin origin_of(const Document& document) noexcept;

}  // namespace nbtflow::detail
