// Chains a handler in front of Python's.
#include "interrupts.hpp"

#include <nbtflow/core/problem.hpp>

#include <atomic>
#include <csignal>
#include <mutex>

namespace nbtflow::python {
namespace {

std::atomic<unsigned> interrupt_count;
std::atomic<bool> is_passing_on;
std::mutex watch_mutex;
unsigned watch_count = 0;
struct sigaction next_action;

void count_interrupt(int number, siginfo_t* info, void* context) {
    // Another library may have chained its handler to this one.
    if (is_passing_on.exchange(true)) return;
    ++interrupt_count;
    if ((next_action.sa_flags & SA_SIGINFO) != 0) {
        next_action.sa_sigaction(number, info, context);
    } else {
        next_action.sa_handler(number);
    }
    is_passing_on = false;
}

struct sigaction current_action() {
    struct sigaction action {};
    sigaction(SIGINT, nullptr, &action);
    return action;
}

}  // namespace

InterruptWatch::InterruptWatch() : count_at_start_(interrupt_count) {
    const std::lock_guard lock{watch_mutex};
    ++watch_count;
    struct sigaction action = current_action();
    if (action.sa_sigaction == count_interrupt || action.sa_handler == SIG_DFL ||
        action.sa_handler == SIG_IGN) {
        return;
    }
    next_action = action;
    action.sa_sigaction = count_interrupt;
    action.sa_flags |= SA_SIGINFO;
    sigaction(SIGINT, &action, nullptr);
}

InterruptWatch::~InterruptWatch() {
    const std::lock_guard lock{watch_mutex};
    if (--watch_count == 0 && current_action().sa_sigaction == count_interrupt) {
        sigaction(SIGINT, &next_action, nullptr);
    }
}

void InterruptWatch::check() const {
    if (interrupt_count != count_at_start_) throw Exception{Problem{.error = {Errc::cancelled}}};
}

}  // namespace nbtflow::python
