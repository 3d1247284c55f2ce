// Joins a table, a query and a destination.
#include "rows/row_result.hpp"
#include "rows/unit_doubts.hpp"
#include "tables/table_source.hpp"

namespace nbtflow {
namespace detail {

RowVisitor::RowVisitor(const TableRun& run) : sink_(run.make_sink()) {
    sink_->release_through([this] { flow_ = document_->flush(); });
}

void RowVisitor::visit(const Document& document) {
    constexpr std::size_t most_pending = std::size_t{1} << 20;
    document_ = &document;
    sink_->begin(origin_of(document));
    add_rows(document);
    sink_->commit();
    if (sink_->pending_bytes() > most_pending) document.flush();
}

RowOrigin origin_of(const Document& document) noexcept {
    RowOrigin origin{.file = document.file, .chunk = document.chunk};
    if (!document.dimension.empty()) origin.dimension = document.dimension;
    return origin;
}

}  // namespace detail

Rows::Rows(const Table& table, const RowQuery& query)
    : source_(table.source_),
      plan_(std::make_shared<detail::RowPlan>(source_->shape(query), query)) {}

std::vector<Column> Rows::columns() const { return plan_->columns(); }

RowStats Rows::read(const Inputs& inputs, const InputOptions& options, OnBatch on_batch) const {
    detail::RowResult result{*plan_, std::move(on_batch)};
    return run(inputs, options, result);
}

RowStats Rows::write(const Inputs& inputs, const InputOptions& options, const RowStyle& style,
                     ByteSink out) const {
    detail::RowResult result{*plan_, style, std::move(out)};
    return run(inputs, options, result);
}

RowStats Rows::count(const Inputs& inputs, const InputOptions& options) const {
    detail::RowResult result{*plan_};
    return run(inputs, options, result);
}

RowStats Rows::run(const Inputs& inputs, const InputOptions& options,
                   detail::RowResult& result) const {
    using Ending = detail::RowResult::Ending;
    const std::uint64_t warnings = detail::warn_of_units(*plan_, options.on_problem);
    ScanStats scan =
        source_->produce({inputs, options, result.plan(), [&] { return result.make_sink(); }});
    scan.warnings += warnings;
    return {result.finish(options.strict && scan.errors > 0 ? Ending::cut_short : Ending::complete),
            scan, result.is_cut_short()};
}

}  // namespace nbtflow
