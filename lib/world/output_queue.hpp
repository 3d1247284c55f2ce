// Hands out batches, and delivers their results in order.
#pragma once

#include "batch_planner.hpp"
#include "tally.hpp"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace nbtflow::detail {

/// A piece of a batch's result. Its output is delivered before its problems.
struct Delivery {
    std::function<Flow()> output{};
    ScanStats stats{};
    std::vector<Problem> problems{};
};

/// No thread is set aside for delivery: the one that completes the oldest batch does it.
class OutputQueue {
public:
    /// At most `window` batches are begun and not yet delivered.
    OutputQueue(BatchPlanner& planner, Tally& tally, std::size_t window)
        : planner_(planner), tally_(tally), window_(window) {}

    struct Ticket {
        std::uint64_t number;
        Batch batch;
    };

    /// Waits for room. None once the batches have run out or the scan has ended.
    [[nodiscard]] std::optional<Ticket> begin_batch();

    /// Takes part of a batch's result, and waits while more than `backlog` parts are undelivered.
    void push(std::uint64_t number, std::vector<Delivery>& deliveries, std::size_t backlog);

    /// Takes the rest of it.
    void end_batch(std::uint64_t number, std::vector<Delivery>& deliveries);

    /// Ends the scan now. The first failure is kept.
    void fail(std::exception_ptr failure) noexcept;

    [[nodiscard]] bool has_ended() const noexcept {
        return has_ended_.load(std::memory_order_relaxed);
    }

    /// For when every thread is done.
    void throw_if_failed() const;

private:
    struct Slot {
        std::vector<Delivery> deliveries;
        bool is_complete = false;
    };

    void append(std::uint64_t number, std::vector<Delivery>& deliveries);
    void deliver_ready(std::unique_lock<std::mutex>& lock);
    Flow deliver(Delivery& delivery);

    std::mutex planning_;  // Apart from mutex_, as opening a region may wait for a disk.
    BatchPlanner& planner_;
    Tally& tally_;
    std::size_t window_;

    std::mutex mutex_;
    std::condition_variable moved_;
    std::deque<Slot> slots_;
    std::uint64_t oldest_ = 0;  // The number of the first slot.
    bool is_delivering_ = false;
    std::atomic<bool> has_ended_ = false;
    std::exception_ptr failure_;
};

}  // namespace nbtflow::detail
