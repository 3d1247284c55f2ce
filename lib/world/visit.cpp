// Cuts files into batches, the same way for any number of threads, and gives them to workers.
#include "split_inputs.hpp"
#include "worker.hpp"

#include <deque>

namespace nbtflow {
namespace {

using detail::batch_bytes;
using detail::bytes_covered;

unsigned useful_threads(const std::vector<InputFile>& files, const InputOptions& options) {
    std::uint64_t bytes = 0;
    std::uint64_t batches = 0;
    for (const InputFile& file : files) {
        bytes += bytes_covered(file);
        batches += 1 + (detail::is_divisible(file) ? bytes_covered(file) / batch_bytes : 0);
    }
    // Starting a thread costs about as much as inflating this.
    constexpr std::uint64_t small_bytes = std::uint64_t{32} << 10;
    if (batches <= 1 || bytes < small_bytes || options.chunk) return 1;
    return static_cast<unsigned>(std::min<std::uint64_t>(batches, detail::thread_count(options)));
}

class BatchPlanner {
public:
    BatchPlanner(const std::vector<InputFile>& files, const detail::Tally& tally,
                 std::size_t most_records)
        : files_(files),
          options_(tally.options()),
          positions_(tally.positions),
          most_records_(most_records) {}

    /// A task that inflates one of the next `depth` files, if that is a large member of an archive,
    /// so that the planning does not stand still for it. Empty if there is none.
    [[nodiscard]] detail::OrderedWork::Task load_ahead(std::size_t depth) {
        while (ahead_.size() < std::min(depth, files_.size())) {
            const InputFile& file = files_[ahead_.size()];
            if (!ahead_.empty() && detail::is_in_sequential_volume(file)) break;
            ahead_.emplace_back();
            if (!file.volume.mounted || file.size <= batch_bytes) continue;
            ahead_.back() = std::make_shared<Loaded>();
            return [this, &file, loaded = ahead_.back()](detail::OrderedWork::Turn& /*turn*/) {
                *loaded = detail::load_ahead(file, options_);
                return detail::OrderedWork::Output{};
            };
        }
        return {};
    }

    /// None after the last.
    [[nodiscard]] std::optional<detail::Batch> next() {
        if (rest_.records.count == 0) {
            if (files_.empty()) return std::nullopt;
            open(files_.front());
            files_ = files_.subspan(1);
            if (!ahead_.empty()) ahead_.pop_front();
            if (rest_.records.count == 0) return std::exchange(rest_, {});
        }
        detail::Batch batch = rest_;
        detail::RecordRange& left = rest_.records;
        const std::size_t count =
            rest_.store->batch_size({left.first, std::min(left.count, most_records_)});
        batch.records.count = count;
        batch.file_bytes = rest_.file_bytes * count / left.count;
        left = {left.first + count, left.count - count};
        rest_.file_bytes -= batch.file_bytes;
        return batch;
    }

private:
    using Loaded = std::shared_ptr<const detail::FileBackend>;

    void open(const InputFile& file) {
        rest_ = {.file = &file, .file_bytes = bytes_covered(file)};
        try {
            rest_.store = detail::open_store(file, options_, positions_);
            rest_.records.count = rest_.store->size();
        } catch (const Exception& exception) {
            if (exception.error().code == Errc::cancelled) throw;
            rest_.failure = exception.problem();
        }
    }

    std::span<const InputFile> files_;
    const InputOptions& options_;
    detail::Positions positions_;
    std::size_t most_records_;
    detail::Batch rest_;                         // Of the open store.
    std::deque<std::shared_ptr<Loaded>> ahead_;  // For the first of files_.
};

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
    BatchPlanner planner{files, tally, batch_size};
    std::deque<Worker> workers;
    for (const auto& visitor : visitors) workers.emplace_back(*visitor, tally);
    // The window evens out batches of unequal cost. Small batches tell of large outputs.
    const std::size_t window = workers.size() * (batch_size < 8 ? 2 : 4);
    OrderedWork::run(workers.size(), window, [&]() -> OrderedWork::Task {
        if (OrderedWork::Task task = planner.load_ahead(workers.size() / 2)) return task;
        std::optional<Batch> batch = planner.next();
        if (!batch) return {};
        return [&workers, batch = std::move(*batch)](OrderedWork::Turn& turn) {
            return workers[turn.thread()].run(batch, turn);
        };
    });
}

ScanStats visit_inputs(const Inputs& inputs, const InputOptions& options,
                       const VisitorFactory& factory) {
    detail::Tally tally{options};
    detail::visit_files(detail::files_of(inputs, tally), factory, tally);
    return tally.stats;
}

}  // namespace nbtflow
