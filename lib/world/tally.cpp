// Counts what a scan has done, and hands its problems to the caller.
#include "tally.hpp"

#include "io/sources.hpp"

namespace nbtflow::detail {

void Tally::report(Problem problem) {
    if (has_ended()) return;
    if (options_.strict && problem.severity == Severity::warning)
        problem.severity = Severity::error;
    if (problem.severity == Severity::error) ++stats.errors;
    if (problem.severity == Severity::warning) ++stats.warnings;
    if (options_.on_problem) {
        options_.on_problem(problem);
    } else if (problem.severity == Severity::error) {
        throw Exception{std::move(problem)};
    }
}

void Tally::add(const ScanStats& more) noexcept {
    stats.files += more.files;
    stats.documents += more.documents;
    stats.chunks += more.chunks;
    stats.failed_chunks += more.failed_chunks;
    stats.other_era_chunks += more.other_era_chunks;
    stats.bytes += more.bytes;
    stats.done_file_bytes += more.done_file_bytes;
}

void check_cancel(const InputOptions& options) {
    if (options.cancel != nullptr && options.cancel->load(std::memory_order_relaxed)) {
        throw Exception{Problem{.error = {Errc::cancelled}}};
    }
}

ByteSource until_cancelled(File file, const InputOptions& options) {
    return [&options, source = source_of_file(std::move(file))](std::span<std::byte> buffer) {
        check_cancel(options);
        return source(buffer);
    };
}

}  // namespace nbtflow::detail
