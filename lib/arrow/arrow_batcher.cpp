// Fills the columns a slice of rows at a time, and deals with values that don't fit.
#include "arrow/arrow_batcher.hpp"

#include "arrow/arrow_types.hpp"

#include <algorithm>
#include <utility>

namespace nbtflow::detail {

ArrowBatcher::ArrowBatcher(const std::vector<Column>& columns, const ArrowOptions& options)
    : has_origin_(columns.size() >= 4 && columns[0].name == "file" &&
                  columns[2].name == "chunk_x" && columns[3].name == "chunk_z"),
      null_on_mismatch_(options.null_on_mismatch),
      batch_rows_(options.batch_rows) {
    if (options.columns.empty()) throw Exception{Errc::usage, "no column was asked for"};
    for (const ArrowColumn& column : options.columns) {
        targets_.push_back(
            {column, require_column(columns, column.name), ArrowBuilder{arrow_layout(column)}});
    }
}

Flow ArrowBatcher::add(const RowBatch& batch, const std::function<Flow(ArrowBuffers)>& deliver) {
    // A slice stays in the cache while its columns are taken in turn.
    constexpr std::size_t slice_rows = 128;
    constexpr std::size_t most_bytes = std::size_t{16} << 20;
    for (std::size_t begin = 0; begin < batch.size(); begin += slice_rows) {
        const std::size_t end = std::min(begin + slice_rows, batch.size());
        std::size_t bytes = 0;
        for (Target& target : targets_) {
            append(target, batch, begin, end);
            bytes += target.builder.bytes();
        }
        rows_ += end - begin;
        if (rows_ < batch_rows_ && bytes < most_bytes) continue;
        if (deliver(take()) == Flow::stop) return Flow::stop;
    }
    return Flow::proceed;
}

ArrowBuffers ArrowBatcher::take() {
    ArrowBuffers batch{.length = std::exchange(rows_, 0)};
    batch.buffers.emplace_back();
    for (Target& target : targets_) batch.children.push_back(target.builder.take());
    return batch;
}

std::vector<std::uint64_t> ArrowBatcher::mismatches() const {
    std::vector<std::uint64_t> counts;
    counts.reserve(targets_.size());
    for (const Target& target : targets_) counts.push_back(target.mismatches);
    return counts;
}

std::uint64_t ArrowBatcher::report_mismatches(const ProblemHandler& on_problem) const {
    std::uint64_t warnings = 0;
    for (const Target& target : targets_) {
        if (target.mismatches == 0) continue;
        Problem problem = target.first_mismatch;
        problem.severity = Severity::warning;
        problem.message += "; it became null, like " + std::to_string(target.mismatches - 1) +
                           " more in that column";
        problem.hint.clear();
        if (on_problem) on_problem(problem);
        ++warnings;
    }
    return warnings;
}

void ArrowBatcher::append(Target& target, const RowBatch& batch, std::size_t begin,
                          std::size_t end) {
    for (std::size_t row = begin;
         (row = target.builder.append(batch, target.source, row, end)) < end; ++row) {
        if (!null_on_mismatch_) throw Exception{mismatch(target, batch[row])};
        if (target.mismatches++ == 0) target.first_mismatch = mismatch(target, batch[row]);
        target.builder.append_null();
    }
}

Problem ArrowBatcher::mismatch(const Target& target, std::span<const CellView> row) const {
    Problem problem{
        .error = {Errc::wrong_tag},
        .message = target.builder.describe_misfit() + " does not fit the column " +
                   target.column.name + ", which is " + spelled_type(target.column),
        .hint =
            "declare a type that fits (json fits all), infer it from all values, or ask for "
            "null on a mismatch",
        .path = target.column.name};
    if (!has_origin_) return problem;
    problem.file = row[0].scalar().string().bytes();
    if (!row[2].is_null()) {
        problem.chunk = ChunkPosition{static_cast<std::int32_t>(row[2].scalar().integer()),
                                      static_cast<std::int32_t>(row[3].scalar().integer())};
    }
    return problem;
}

}  // namespace nbtflow::detail
