// Reads one input in every way that the core offers, and compares the results. Tests and fuzzers
// share it.
#pragma once

#include "cuts.hpp"

#include <nbtflow/core/read_options.hpp>
#include <nbtflow/core/reader.hpp>

#include <string>

namespace nbtflow::test {

struct Plan {
    ReadOptions options{};
    /// Seeds the choice of events to skip, leave, stop and capture at. 0 reads every event.
    std::uint64_t steering = 0;
};

/// What one way of reading saw. The pieces of an array are joined, and count once it has ended.
struct Outcome {
    std::string events;
    /// The events of each captured value. Handlers cannot capture, and skip instead.
    std::optional<std::string> captured;
    Error error;
    /// Of the error, where this way of reading knows it.
    std::optional<std::string> path;
    /// 0 after an error.
    std::uint64_t consumed = 0;
};

/// The yardstick: it reads every event of a span, and itself drops those that the plan passes over.
Outcome read_plainly(BytesView input, const Plan& plan);

// These return the first difference from `expected` in words, or nothing.

/// Pulls from a span, gives it to a handler, and validates it.
std::string compare_span(BytesView input, const Plan& plan, const Outcome& expected);

/// Does the same with a stream reader, and feeds a push parser with and without a handler.
std::string compare_pieces(BytesView input, const Plan& plan, const Cuts& cuts,
                           const Outcome& expected);

/// Both of the above: in two pieces at every `stride`th byte, and in pieces of several sizes.
std::string compare_cuts(BytesView input, const Plan& plan, std::size_t stride = 1);

/// Ends the input at every `stride`th byte, which must be the same truncation to all.
std::string compare_endings(BytesView input, const Plan& plan, std::size_t stride = 1);

}  // namespace nbtflow::test
