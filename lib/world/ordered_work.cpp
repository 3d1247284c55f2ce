// Starts the threads, hands out tasks, and delivers their outputs in order.
#include "world/ordered_work.hpp"

#include <algorithm>
#include <system_error>
#include <thread>

namespace nbtflow::detail {

void OrderedWork::run(std::size_t threads, std::size_t window, const std::function<Task()>& plan) {
    OrderedWork all{window, plan};
    std::vector<std::thread> others;
    others.reserve(threads);
    for (std::size_t thread = 1; thread < threads; ++thread) {
        try {
            others.emplace_back(&OrderedWork::work, &all, thread);
        } catch (const std::system_error&) {
            break;  // Fewer threads give the same result.
        }
    }
    all.work(0);
    for (std::thread& other : others) other.join();
    if (all.failure_) std::rethrow_exception(all.failure_);
}

void OrderedWork::work(std::size_t thread) noexcept {
    try {
        Turn turn{*this, thread};
        while (const Task task = begin_task(turn)) end_task(turn, task(turn));
    } catch (...) {
        fail(std::current_exception());
    }
}

OrderedWork::Task OrderedWork::begin_task(Turn& turn) {
    const std::lock_guard planning{planning_};
    if (has_ended()) return {};
    Task task = plan_();
    if (!task) return {};

    std::unique_lock lock{mutex_};
    moved_.wait(lock, [&] { return has_ended() || slots_.size() < window_; });
    if (has_ended()) return {};
    turn.number_ = oldest_ + slots_.size();
    slots_.emplace_back();
    return task;
}

void OrderedWork::Turn::hand_over(Output output, std::size_t backlog) {
    std::unique_lock lock{work_.mutex_};
    // The slot stays until the task is complete, and a deque does not move it.
    Slot& slot = work_.slots_[static_cast<std::size_t>(number_ - work_.oldest_)];
    slot.outputs.push_back(std::move(output));
    work_.deliver_ready(lock);
    work_.moved_.wait(lock, [&] { return has_ended() || slot.outputs.size() <= backlog; });
}

void OrderedWork::end_task(const Turn& turn, Output output) {
    std::unique_lock lock{mutex_};
    Slot& slot = slots_[static_cast<std::size_t>(turn.number_ - oldest_)];
    slot.outputs.push_back(std::move(output));
    slot.is_complete = true;
    deliver_ready(lock);
}

void OrderedWork::deliver_ready(std::unique_lock<std::mutex>& lock) {
    if (is_delivering_) return;
    is_delivering_ = true;
    while (!has_ended() && !slots_.empty()) {
        std::vector<Output> ready = std::move(slots_.front().outputs);
        slots_.front().outputs.clear();
        if (ready.empty()) {
            if (!slots_.front().is_complete) break;
            slots_.pop_front();
            ++oldest_;
        } else {
            lock.unlock();
            const bool goes_on = std::ranges::all_of(
                ready, [&](const Output& output) { return deliver(output) != Flow::stop; });
            ready.clear();
            lock.lock();
            if (!goes_on) has_ended_ = true;
        }
        moved_.notify_all();
    }
    is_delivering_ = false;
}

/// A failure must not unwind through the task that happens to deliver, which would take it for its
/// own.
Flow OrderedWork::deliver(const Output& output) noexcept {
    try {
        return output ? output() : Flow::proceed;
    } catch (...) {
        fail(std::current_exception());
        return Flow::stop;
    }
}

void OrderedWork::fail(std::exception_ptr failure) noexcept {
    const std::lock_guard lock{mutex_};
    if (!has_ended()) failure_ = std::move(failure);
    has_ended_ = true;
    moved_.notify_all();
}

}  // namespace nbtflow::detail
