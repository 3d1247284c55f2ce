// Joins a table, a query and a destination.
#include "io/os/cpu_count.hpp"
#include "rows/row_result.hpp"
#include "rows/unit_doubts.hpp"
#include "tables/selected_chunks.hpp"
#include "tables/table_source.hpp"
#include "world/store.hpp"

#include <nbtflow/region/position.hpp>

#include <algorithm>
#include <tuple>

namespace nbtflow {
namespace detail {
namespace {

template <class Key>
bool has_repeats(std::vector<Key> keys) {
    std::sort(keys.begin(), keys.end());
    return std::adjacent_find(keys.begin(), keys.end()) != keys.end();
}

/// Groups by file or by chunk can be finished as the scan passes them, unless it comes back.
GroupScope group_scope(const RowPlan& plan, const std::vector<InputFile>& files) {
    // A database is many files to the rows, and its dimensions take turns.
    if (std::ranges::any_of(files, is_database)) return GroupScope::all;
    const bool by_chunk =
        plan.groups_by(RowPlan::chunk_x_slot) && plan.groups_by(RowPlan::chunk_z_slot);
    if (plan.groups_by(RowPlan::file_slot)) {
        std::vector<std::string_view> paths;
        paths.reserve(files.size());
        for (const InputFile& file : files) paths.emplace_back(file.path);
        if (has_repeats(std::move(paths))) return GroupScope::all;
        return by_chunk ? GroupScope::chunk : GroupScope::file;
    }
    if (!by_chunk) return GroupScope::all;
    const bool by_dimension = plan.groups_by(RowPlan::dimension_slot);
    std::vector<std::tuple<std::string_view, std::int32_t, std::int32_t>> regions;
    for (const InputFile& file : files) {
        // Their rows have no chunk, and are held in any case.
        const bool is_world_data = file.part == WorldPart::data || file.part == WorldPart::players;
        if (is_world_data && file.kind == FileKind::document) continue;
        const std::optional<RegionPosition> position = RegionPosition::from_name(file.path);
        if (!position) return GroupScope::all;
        regions.emplace_back(by_dimension ? std::string_view{file.dimension} : std::string_view{},
                             position->x, position->z);
    }
    return has_repeats(std::move(regions)) ? GroupScope::all : GroupScope::chunk;
}

}  // namespace

ScanStats visit_in_order(const TableRun& run, const InputOptions& options,
                         const VisitorFactory& factory) {
    Tally tally{options};
    const std::vector<InputFile> files = files_of(run.inputs, tally);
    run.on_files(files);
    visit_files(files, factory, tally);
    return tally.stats;
}

RowVisitor::RowVisitor(const TableRun& run)
    : sink_(run.make_sink()), is_quick_(run.options.quick && !run.options.strict) {
    sink_->release_through([this] { flow_ = document_->flush(); });
}

void RowVisitor::visit(const Document& document) {
    constexpr std::size_t most_pending = std::size_t{1} << 20;
    document_ = &document;
    RowOrigin origin = origin_of(document);
    origin.trusts_unique_names = is_quick_ && document.chunk;
    sink_->begin(origin);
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

Rows::Rows(const Table& table, const RowQuery& query) : source_(table.source_) {
    detail::RowPlan plan{source_->shape(query), query};
    if (!query.max_groups && (plan.groups() || !plan.sort.empty()))
        plan.max_held_bytes = detail::allowed_memory() / 4;
    plan_ = std::make_shared<detail::RowPlan>(std::move(plan));
}

std::vector<Column> Rows::columns() const { return plan_->columns(); }

std::vector<Column> Rows::optional_columns() const {
    std::vector<Column> optional;
    for (const auto& slot :
         std::span{plan_->slots}.subspan(detail::RowPlan::origin_slots, plan_->table_slots)) {
        if (slot.hidden) optional.push_back(slot.column);
    }
    return optional;
}

RowStats Rows::read(const Inputs& inputs, const InputOptions& options, OnBatch on_batch) const {
    detail::RowResult result{*plan_, std::move(on_batch)};
    return run(inputs, options, result);
}

RowStats Rows::transform(const Inputs& inputs, const InputOptions& options,
                         const Transform& work) const {
    detail::RowResult result{*plan_, [&](const RowBatch& batch) {
                                 const std::function<Flow()> rest = work(batch);
                                 return rest ? rest() : Flow::proceed;
                             }};
    result.set_transform(work);
    return run(inputs, options, result);
}

RowStats Rows::write(const Inputs& inputs, const InputOptions& options, const RowStyle& style,
                     ByteSink out) const {
    if (style.format != RowFormat::selection) {
        detail::RowResult result{*plan_, style, std::move(out)};
        return run(inputs, options, result);
    }
    detail::SelectedChunks chunks{*plan_, options};
    detail::RowResult result{chunks.plan(), [&](const RowBatch& batch) {
                                 chunks.add(batch);
                                 return Flow::proceed;
                             }};
    RowStats stats = run(inputs, options, result);
    stats.scan.warnings += chunks.warn();
    const std::string text = chunks.text();
    if (!text.empty() && !out(to_bytes(text))) throw Exception{Errc::io, "cannot write the rows"};
    return stats;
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
        source_->produce({inputs, options, result.plan(), [&] { return result.make_sink(); },
                          [&](const std::vector<InputFile>& files) {
                              result.set_group_scope(detail::group_scope(*plan_, files));
                          }});
    scan.warnings += warnings;
    return {result.finish(options.strict && scan.errors > 0 ? Ending::cut_short : Ending::complete),
            scan, result.is_cut_short()};
}

}  // namespace nbtflow
