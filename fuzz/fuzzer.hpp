// What every fuzzer shares. A fuzzer defines check() and seeds(); frame.cpp gives libFuzzer both.
#pragma once

#include "support/replay.hpp"

namespace nbtflow::fuzz {

/// Runs one input, and calls require() on what must hold.
void check(BytesView input);

/// Inputs to start from, made by our own writers.
std::vector<Bytes> seeds();

/// Ends the run with a finding unless the condition holds.
void require(bool condition, std::string_view what);

/// A document, behind a few bytes that choose how to read it.
struct DocumentInput {
    explicit DocumentInput(BytesView input);

    test::Plan plan;
    test::Cuts cuts;
    BytesView document;
};

/// Random documents in each dialect, in the form of DocumentInput.
std::vector<Bytes> document_seeds();

}  // namespace nbtflow::fuzz
