// Arrow's stream pulls and a scan pushes, so the scan runs on a thread behind a short queue.
#include "arrow/arrow_batcher.hpp"

#include <cerrno>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <utility>

namespace nbtflow {
namespace detail {
namespace {

/// The exception in flight.
Problem current_problem() {
    try {
        throw;
    } catch (const Exception& exception) {
        return exception.problem();
    } catch (const std::bad_alloc&) {
        return {.error = {.code = Errc::io, .found = ENOMEM}, .message = "out of memory"};
    } catch (const std::exception& exception) {
        return {.error = {Errc::io}, .message = exception.what()};
    } catch (...) {
        return {.error = {Errc::io}, .message = "a handler threw an exception"};
    }
}

class ArrowScan {
public:
    ArrowScan(const Rows& rows, Inputs inputs, InputOptions options, const ArrowOptions& arrow)
        : rows_(rows),
          inputs_(std::move(inputs)),
          options_(std::move(options)),
          arrow_(arrow),
          batcher_(rows.columns(), arrow),
          outer_cancel_(std::exchange(options_.cancel, &cancel_)) {
        options_.on_progress = [this, outer = options_.on_progress](const ScanStats& stats) {
            if (outer_cancel_ != nullptr && *outer_cancel_) cancel_ = true;
            if (outer) outer(stats);
        };
    }
    ArrowScan(const ArrowScan&) = delete;
    ArrowScan& operator=(const ArrowScan&) = delete;
    ~ArrowScan() {
        {
            const std::lock_guard lock{mutex_};
            is_released_ = true;
        }
        cancel_ = true;
        changed_.notify_all();
        if (thread_.joinable()) thread_.join();
    }

    int schema(ArrowSchema* out) noexcept {
        try {
            export_schema(arrow_.columns, out);
            return 0;
        } catch (...) {
            return fail(current_problem());
        }
    }

    int next(ArrowArray* out) noexcept {
        out->release = nullptr;
        if (code_ != 0) return code_;
        try {
            if (std::optional<ArrowBuffers> batch = pop()) {
                export_array(std::move(*batch), out);
                return 0;
            }
            if (const auto on_end = std::exchange(arrow_.on_end, {})) on_end(outcome_);
            return outcome_.failure ? fail(*outcome_.failure) : 0;
        } catch (...) {
            return fail(current_problem());
        }
    }

    [[nodiscard]] const char* last_error() const noexcept {
        return code_ != 0 ? message_.c_str() : nullptr;
    }

private:
    static constexpr std::size_t most_queued = 2;

    int fail(const Problem& problem) {
        message_ = problem.describe();
        return code_ = problem.error.code == Errc::cancelled   ? ECANCELED
                       : problem.error.kind() == ErrorKind::io ? EIO
                                                               : EINVAL;
    }

    void run() noexcept {
        try {
            if (outer_cancel_ != nullptr && *outer_cancel_) cancel_ = true;
            outcome_.stats = rows_.read(inputs_, watched_options(), [this](const RowBatch& batch) {
                return batcher_.add(batch,
                                    [this](ArrowBuffers full) { return push(std::move(full)); });
            });
            if (!batcher_.empty()) push(batcher_.take());
            outcome_.mismatches = batcher_.mismatches();
            outcome_.stats.scan.warnings += batcher_.report_mismatches(options_.on_problem);
        } catch (...) {
            outcome_.failure = current_problem();
        }
        const std::lock_guard lock{mutex_};
        has_ended_ = true;
        changed_.notify_all();
    }

    /// A strict scan ends at its first error, and that must not look like the end of the rows.
    InputOptions watched_options() const {
        InputOptions options = options_;
        if (!options.strict || !options.on_problem) return options;
        options.on_problem = [this](const Problem& problem) {
            options_.on_problem(problem);
            if (problem.severity == Severity::error) throw Exception{problem};
        };
        return options;
    }

    Flow push(ArrowBuffers batch) {
        std::unique_lock lock{mutex_};
        changed_.wait(lock, [this] { return queue_.size() < most_queued || is_released_; });
        if (is_released_) return Flow::stop;
        queue_.push_back(std::move(batch));
        changed_.notify_all();
        return Flow::proceed;
    }

    std::optional<ArrowBuffers> pop() {
        if (!thread_.joinable()) thread_ = std::thread{[this] { run(); }};
        std::unique_lock lock{mutex_};
        changed_.wait(lock, [this] { return !queue_.empty() || has_ended_; });
        if (queue_.empty()) return std::nullopt;
        ArrowBuffers batch = std::move(queue_.front());
        queue_.pop_front();
        changed_.notify_all();
        return batch;
    }

    Rows rows_;
    Inputs inputs_;
    InputOptions options_;
    ArrowOptions arrow_;
    ArrowBatcher batcher_;
    std::atomic<bool> cancel_ = false;
    const std::atomic<bool>* outer_cancel_;
    ArrowOutcome outcome_;  // The scan's thread has it until has_ended_.

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<ArrowBuffers> queue_;
    bool has_ended_ = false;
    bool is_released_ = false;

    int code_ = 0;
    std::string message_;
    std::thread thread_;
};

ArrowScan* scan_behind(ArrowArrayStream* stream) {
    return static_cast<ArrowScan*>(stream->private_data);
}

}  // namespace
}  // namespace detail

void export_arrow(const Rows& rows, const Inputs& inputs, const InputOptions& options,
                  const ArrowOptions& arrow, ArrowArrayStream* out) {
    using detail::scan_behind;
    out->private_data = new detail::ArrowScan{rows, inputs, options, arrow};
    out->get_schema = [](ArrowArrayStream* stream, ArrowSchema* schema) {
        return scan_behind(stream)->schema(schema);
    };
    out->get_next = [](ArrowArrayStream* stream, ArrowArray* batch) {
        return scan_behind(stream)->next(batch);
    };
    out->get_last_error = [](ArrowArrayStream* stream) {
        return scan_behind(stream)->last_error();
    };
    out->release = [](ArrowArrayStream* stream) {
        delete scan_behind(stream);
        stream->release = nullptr;
    };
}

}  // namespace nbtflow
