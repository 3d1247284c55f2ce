// Seeded documents for property tests, and for fuzzers to start from.
#pragma once

#include <nbtflow/core/handler.hpp>

namespace nbtflow::test {

/// Gives the handler the events of a small document with a nameless compound root. All tags, odd
/// text, extreme numbers and empty containers occur. Names are unique within a compound.
void random_events(std::uint32_t seed, HandlerView handler);

/// Those events, written.
Bytes random_document(std::uint32_t seed, Dialect dialect = Dialect::java);

}  // namespace nbtflow::test
