// Arrow streams as Python sees them.
#pragma once

#include "objects.hpp"

#include <nbtflow/jobs/arrow.hpp>

namespace nbtflow::python {

/// A capsule of the Arrow PyCapsule interface that takes over `stream`. Whoever reads it, it lets
/// go of the GIL while it waits.
py::object stream_capsule(const ArrowArrayStream& stream);

/// The schema of a stream's capsule, as a capsule.
py::object schema_capsule(const py::object& stream);

/// The next batch of a stream's capsule as a list of columns, or None at the end or on a failure.
py::object next_columns(const py::object& stream);

}  // namespace nbtflow::python
