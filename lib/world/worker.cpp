// Takes batches, and gathers their outputs and problems in order.
#include "worker.hpp"

namespace nbtflow::detail {

OrderedWork::Output Worker::run(const Batch& batch, OrderedWork::Turn& turn) {
    turn_ = &turn;
    check_cancel(options());
    const InputFile& file = *batch.file;
    place(file, {});
    const bool is_first = batch.records.first == 0;
    if (is_first && file.begin == 0) ++pending_.stats.files;

    if (batch.failure) {
        if (file.begin == 0) accept(placed(*batch.failure));
    } else {
        if (is_first) {
            pending_.problems = batch.store->problems;
            pending_.stats.failed_chunks += batch.store->lost_chunks;
            if (!pending_.problems.empty()) cut_output();
        }
        guarded([&] { read_records(batch); });
        if (is_database(file) && batch.records.first + batch.records.count == batch.store->size())
            pending_.finished = batch.store;
    }
    pending_.stats.done_file_bytes += batch.file_bytes;
    return take_deliveries();
}

void Worker::read_records(const Batch& batch) {
    const std::size_t batch_size = std::max<std::size_t>(visitor_.batch_size(), 1);
    std::size_t visited = 0;
    guess_ = {};
    is_placed_ = batch.store->is_placed;
    batch.store->read(
        batch.records, buffers_, [&](const Record& record, const StoredRecord& stored) {
            // One thread reads all of a store without an index, so later ones need room to run
            // ahead.
            if (visited > 0 && visited % batch_size == 0) hand_over(batch_size / 4);
            ++visited;
            if (!goes_on()) return Flow::stop;
            place(*batch.file, record);
            current().stored_bytes = stored.stored_bytes.value_or(0);
            current().form = {.compression = stored.compression, .dialect = stored.dialect};
            guarded([&] { stored.file ? read_file(stored.file) : read_chunk(stored); });
            place(*batch.file, {});
            return Flow::proceed;
        });
}

void Worker::place(const InputFile& file, const Record& record) {
    const bool is_own = !record.file.empty();
    current().file = is_own ? record.file : file.path;
    current().dimension = is_own ? record.dimension : file.dimension;
    current().part = is_own ? record.part : file.part;
    current().world = file.world;
    current().chunk = record.chunk;
    current().saved_at = record.saved_at;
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

OrderedWork::Output Worker::take_deliveries() {
    cut_output();
    return [&tally = tally_, deliveries = std::exchange(deliveries_, {})] {
        for (const Delivery& delivery : deliveries) {
            tally.add(delivery.stats);
            if (delivery.output && delivery.output() == Flow::stop) return Flow::stop;
            for (const Problem& problem : delivery.problems) tally.report(problem);
            if (delivery.finished) {
                for (Problem& problem : delivery.finished->closing_problems())
                    tally.report(std::move(problem));
            }
            if (tally.has_ended()) return Flow::stop;
            if (tally.options().on_progress) tally.options().on_progress(tally.stats);
        }
        return Flow::proceed;
    };
}

void Worker::hand_over(std::size_t backlog) {
    if (!turn_->has_ended()) turn_->hand_over(take_deliveries(), backlog);
}

Flow Worker::flush() {
    check_cancel(options());
    is_flush_due_ = is_prefix_;
    if (!is_prefix_) hand_over(1);
    return turn_->has_ended() ? Flow::stop : Flow::proceed;
}

bool Worker::goes_on() const {
    check_cancel(options());
    return !turn_->has_ended();
}

void Worker::visit() {
    visit_current([&](const Document& document) { visitor_.visit(document); });
    ++pending_.stats.documents;
    if (current().chunk) ++pending_.stats.chunks;
    pending_.stats.bytes += current().bytes.size();
}

}  // namespace nbtflow::detail
