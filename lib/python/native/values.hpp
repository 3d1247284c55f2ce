// Whole values between binary NBT and Python.
#pragma once

#include "objects.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow::python {

struct NamedValue {
    py::object name;
    py::object value;
};

/// Reads the root of a reader over a span. `budget` is what is left of Limits::max_tree_bytes.
NamedValue read_value(Reader& reader, std::uint64_t& budget, const Limits& limits);

/// Gives the events of a value to a handler, until that answers Flow::stop. A RawString is taken
/// to be in `raw_encoding`. What no tag can hold throws Errc::usage with its path.
void walk_value(const NamedValue& root, HandlerView handler, TextEncoding raw_encoding,
                const Limits& limits);

}  // namespace nbtflow::python
