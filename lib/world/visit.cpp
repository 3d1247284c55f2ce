// Starts the threads of a scan.
#include "split_inputs.hpp"
#include "worker.hpp"

#include <system_error>
#include <thread>

namespace nbtflow {
namespace {

using detail::batch_bytes;
using detail::bytes_covered;

unsigned useful_threads(const std::vector<InputFile>& files, const InputOptions& options) {
    std::uint64_t bytes = 0;
    std::uint64_t batches = 0;
    for (const InputFile& file : files) {
        bytes += bytes_covered(file);
        batches += 1 + (file.kind == FileKind::region ? bytes_covered(file) / batch_bytes : 0);
    }
    // Starting a thread costs about as much as inflating this.
    constexpr std::uint64_t small_bytes = std::uint64_t{32} << 10;
    if (batches <= 1 || bytes < small_bytes || options.chunk) return 1;
    return static_cast<unsigned>(std::min<std::uint64_t>(batches, detail::thread_count(options)));
}

}  // namespace

DocumentVisitor::~DocumentVisitor() = default;

void detail::visit_files(const std::vector<InputFile>& files, const VisitorFactory& factory,
                         Tally& tally) {
    const InputOptions& options = tally.options();
    for (const InputFile& file : files) tally.stats.total_file_bytes += bytes_covered(file);

    std::vector<std::unique_ptr<DocumentVisitor>> visitors(useful_threads(files, options));
    for (std::unique_ptr<DocumentVisitor>& visitor : visitors) {
        visitor = factory();
        if (!visitor) throw Exception{Errc::usage, "the factory made no visitor"};
    }
    const std::size_t batch_size = std::max<std::size_t>(visitors.front()->batch_size(), 1);
    BatchPlanner planner{files, options, batch_size};
    // The window evens out batches of unequal cost. Small batches tell of large outputs.
    OutputQueue queue{planner, tally, visitors.size() * (batch_size < 8 ? 2 : 4)};
    std::deque<Worker> workers;
    for (const auto& visitor : visitors) workers.emplace_back(*visitor, queue, options);

    std::vector<std::thread> threads;
    threads.reserve(workers.size());
    for (std::size_t i = 1; i < workers.size(); ++i) {
        try {
            threads.emplace_back(&Worker::run, &workers[i]);
        } catch (const std::system_error&) {
            break;  // Fewer threads give the same result.
        }
    }
    workers.front().run();
    for (std::thread& thread : threads) thread.join();
    queue.throw_if_failed();
}

ScanStats visit_inputs(const Inputs& inputs, const InputOptions& options,
                       const VisitorFactory& factory) {
    detail::Tally tally{options};
    detail::visit_files(detail::files_of(inputs, tally), factory, tally);
    return tally.stats;
}

}  // namespace nbtflow
