// Takes batches, and gathers their outputs and problems in order.
#include "worker.hpp"

namespace nbtflow::detail {

void Worker::run() noexcept {
    try {
        while (const std::optional<OutputQueue::Ticket> ticket = queue_.begin_batch()) {
            ticket_ = ticket->number;
            run_batch(ticket->batch);
            cut_output();
            queue_.end_batch(ticket_, deliveries_);
        }
    } catch (...) {
        queue_.fail(std::current_exception());
    }
}

void Worker::run_batch(const Batch& batch) {
    check_cancel(options());
    const InputFile& file = *batch.file;
    current().file = file.path;
    current().dimension = file.dimension;
    current().part = file.part;
    current().world = file.world;
    current().chunk.reset();
    current().saved_at = 0;
    current().form = {};
    if (batch.is_first && file.begin == 0) ++pending_.stats.files;

    if (batch.failure) {
        if (file.begin == 0) accept(*batch.failure);
    } else if (batch.chunks) {
        if (batch.is_first) report_region(*batch.chunks);
        guarded([&] { read_chunks(batch.chunks->region, batch.entries); });
    } else if (file.kind == FileKind::linear) {
        guarded([&] { read_linear(); });
    } else {
        guarded([&] { read_file(file); });
    }
    pending_.stats.done_file_bytes += batch.file_bytes;
}

void Worker::accept(Problem problem) { pending_.problems.push_back(std::move(problem)); }

void Worker::fail(const Exception& exception) {
    if (exception.error().code == Errc::cancelled) throw exception;
    set_stream(nullptr);
    if (current().chunk) ++pending_.stats.failed_chunks;
    Problem problem = placed(exception.problem());
    problem.severity = Severity::error;
    accept(std::move(problem));
}

void Worker::cut_output() {
    pending_.output = visitor_.take_output();
    deliveries_.push_back(std::exchange(pending_, {}));
}

void Worker::hand_over(std::size_t backlog) {
    if (queue_.has_ended()) return;
    cut_output();
    queue_.push(ticket_, deliveries_, backlog);
}

Flow Worker::flush() {
    check_cancel(options());
    is_flush_due_ = is_prefix_;
    if (!is_prefix_) hand_over(1);
    return queue_.has_ended() ? Flow::stop : Flow::proceed;
}

bool Worker::goes_on() const {
    check_cancel(options());
    return !queue_.has_ended();
}

void Worker::visit() {
    lend([&](const Document& document) { visitor_.visit(document); });
    ++pending_.stats.documents;
    if (current().chunk) ++pending_.stats.chunks;
    pending_.stats.bytes += current().bytes.size();
}

}  // namespace nbtflow::detail
