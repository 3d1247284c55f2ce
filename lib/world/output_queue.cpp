// Hands out batches, and delivers their results in order.
#include "output_queue.hpp"

#include <algorithm>

namespace nbtflow::detail {

std::optional<OutputQueue::Ticket> OutputQueue::begin_batch() {
    const std::lock_guard planning{planning_};
    if (has_ended()) return std::nullopt;
    std::optional<Batch> batch = planner_.next();
    if (!batch) return std::nullopt;

    std::unique_lock lock{mutex_};
    moved_.wait(lock, [&] { return has_ended() || slots_.size() < window_; });
    if (has_ended()) return std::nullopt;
    slots_.emplace_back();
    return Ticket{oldest_ + slots_.size() - 1, std::move(*batch)};
}

void OutputQueue::append(std::uint64_t number, std::vector<Delivery>& deliveries) {
    std::vector<Delivery>& waiting = slots_[number - oldest_].deliveries;
    for (Delivery& delivery : deliveries) waiting.push_back(std::move(delivery));
    deliveries.clear();
}

void OutputQueue::push(std::uint64_t number, std::vector<Delivery>& deliveries,
                       std::size_t backlog) {
    std::unique_lock lock{mutex_};
    append(number, deliveries);
    deliver_ready(lock);
    moved_.wait(
        lock, [&] { return has_ended() || slots_[number - oldest_].deliveries.size() <= backlog; });
}

void OutputQueue::end_batch(std::uint64_t number, std::vector<Delivery>& deliveries) {
    std::unique_lock lock{mutex_};
    append(number, deliveries);
    slots_[number - oldest_].is_complete = true;
    deliver_ready(lock);
}

void OutputQueue::deliver_ready(std::unique_lock<std::mutex>& lock) {
    if (is_delivering_) return;
    is_delivering_ = true;
    while (!has_ended() && !slots_.empty()) {
        std::vector<Delivery> ready = std::move(slots_.front().deliveries);
        slots_.front().deliveries.clear();
        if (ready.empty()) {
            if (!slots_.front().is_complete) break;
            slots_.pop_front();
            ++oldest_;
        } else {
            lock.unlock();
            const bool goes_on = std::all_of(ready.begin(), ready.end(), [&](Delivery& delivery) {
                return deliver(delivery) != Flow::stop;
            });
            ready.clear();
            lock.lock();
            if (!goes_on) has_ended_ = true;
        }
        moved_.notify_all();
    }
    is_delivering_ = false;
}

Flow OutputQueue::deliver(Delivery& delivery) {
    try {
        tally_.add(delivery.stats);
        if (delivery.output && delivery.output() == Flow::stop) return Flow::stop;
        for (Problem& problem : delivery.problems) tally_.report(std::move(problem));
        if (tally_.has_ended()) return Flow::stop;
        if (tally_.options().on_progress) tally_.options().on_progress(tally_.stats);
        return Flow::proceed;
    } catch (...) {
        fail(std::current_exception());
        return Flow::stop;
    }
}

void OutputQueue::fail(std::exception_ptr failure) noexcept {
    const std::lock_guard lock{mutex_};
    if (!has_ended()) failure_ = std::move(failure);
    has_ended_ = true;
    moved_.notify_all();
}

void OutputQueue::throw_if_failed() const {
    if (failure_) std::rethrow_exception(failure_);
}

}  // namespace nbtflow::detail
