// The one parallel loop: tasks run on any thread, and their outputs in the order of the tasks.
#pragma once

#include <nbtflow/core/handler.hpp>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <vector>

namespace nbtflow::detail {

/// No thread is set aside for the outputs: whichever completes the oldest task runs them.
///
///     OrderedWork::run(threads, 2 * threads, [&]() -> OrderedWork::Task {
///         if (next == files.end()) return {};
///         return [&file = *next++](OrderedWork::Turn&) -> OrderedWork::Output {
///             return [text = digest(file)] { return print(text); };
///         };
///     });
class OrderedWork {
public:
    /// Outputs run one at a time. One that answers Flow::stop, or throws, ends the work.
    using Output = std::function<Flow()>;

    /// What a running task may ask for.
    class Turn {
    public:
        /// From 0. No two tasks run on one thread at once.
        [[nodiscard]] std::size_t thread() const noexcept { return thread_; }
        [[nodiscard]] bool has_ended() const noexcept { return work_.has_ended(); }

        /// Gives up part of the task's output, and waits while more than `backlog` parts of it have
        /// not run.
        void hand_over(Output output, std::size_t backlog);

    private:
        friend class OrderedWork;
        Turn(OrderedWork& work, std::size_t thread) : work_(work), thread_(thread) {}

        OrderedWork& work_;
        std::size_t thread_;
        std::uint64_t number_ = 0;
    };

    /// Returns the rest of its output, which may be empty.
    using Task = std::function<Output(Turn&)>;

    /// `plan` gives the tasks, one call at a time, and then an empty one. At most `window` tasks
    /// are begun and not yet delivered. The caller is the first thread, and the only one where no
    /// other can be started. The first exception of any part is thrown on.
    static void run(std::size_t threads, std::size_t window, const std::function<Task()>& plan);

private:
    struct Slot {
        std::vector<Output> outputs;
        bool is_complete = false;
    };

    OrderedWork(std::size_t window, const std::function<Task()>& plan)
        : plan_(plan), window_(window) {}

    [[nodiscard]] bool has_ended() const noexcept {
        return has_ended_.load(std::memory_order_relaxed);
    }
    void work(std::size_t thread) noexcept;
    [[nodiscard]] Task begin_task(Turn& turn);
    void end_task(const Turn& turn, Output output);
    void deliver_ready(std::unique_lock<std::mutex>& lock);
    Flow deliver(const Output& output) noexcept;
    void fail(std::exception_ptr failure) noexcept;

    std::mutex planning_;  // Apart from mutex_, as planning may wait for a disk.
    const std::function<Task()>& plan_;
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
