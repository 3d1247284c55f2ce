// The way from a filter to the handler after it.
#pragma once

#include "query/held_value.hpp"

#include <nbtflow/core/handler.hpp>

#include <vector>

namespace nbtflow::detail {

/// Gives events to a handler and acts on its Flow as a Reader would: what the handler asks to skip
/// or leave is not given to it.
class SkippingSink {
public:
    explicit SkippingSink(HandlerView sink) : sink_(sink) {}

    void operator()(const Event& event);
    [[nodiscard]] bool has_stopped() const noexcept { return stopped_; }

private:
    HandlerView sink_;
    std::size_t depth_ = 0;
    std::size_t muted_from_ = 0;  // Events are swallowed while this many containers are open.
    bool owes_end_ = false;
    bool stopped_ = false;
};

/// A compound in a list that is left with only its nameless entry would be read as a wrapper, and
/// so as another value. This wraps it, as the game does.
class FilterOutput {
public:
    FilterOutput(HandlerView sink, const Limits& limits) : sink_(sink), held_(limits) {}

    /// `is_filtered_element` marks the begin of a compound in a list that may lose entries.
    void operator()(const Event& event, bool is_filtered_element = false);
    [[nodiscard]] bool has_stopped() const noexcept { return sink_.has_stopped(); }

private:
    void release();

    SkippingSink sink_;
    bool follows_filtered_begin_ = false;
    HeldValue held_;
    std::vector<bool> is_filtered_;  // For each held compound.
};

}  // namespace nbtflow::detail
