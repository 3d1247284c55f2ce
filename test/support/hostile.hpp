// Inputs that are made to cost a reader dearly.
#pragma once

#include <nbtflow/core/bytes.hpp>

namespace nbtflow::test {

/// A Java root of lists inside lists.
Bytes nested_list_document(std::size_t depth);

/// A stream of these bytes, and then of zeros without end.
ByteSource endless_source(Bytes start);

/// A Java compound of ints, each named after its value: `k0`, `k1` and so on.
Bytes many_keys_document(std::size_t keys);

}  // namespace nbtflow::test
