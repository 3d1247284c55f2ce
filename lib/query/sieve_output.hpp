// The way from a sieve to the handler after it.
#pragma once

#include "query/held_value.hpp"

#include <nbtflow/core/handler.hpp>

#include <vector>

namespace nbtflow::detail {

/// Gives a handler every event but those that it asked to pass over.
class ObedientSink {
public:
    explicit ObedientSink(HandlerView sink) : sink_(sink) {}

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
class SieveOutput {
public:
    SieveOutput(HandlerView sink, const Limits& limits) : sink_(sink), held_(limits) {}

    /// `is_sifted_element` marks the begin of a compound in a list that may lose entries.
    void operator()(const Event& event, bool is_sifted_element = false);
    [[nodiscard]] bool has_stopped() const noexcept { return sink_.has_stopped(); }

private:
    void release();

    ObedientSink sink_;
    bool follows_sifted_begin_ = false;
    HeldValue held_;
    std::vector<bool> is_sifted_;  // For each held compound.
};

}  // namespace nbtflow::detail
