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

/// The next batch of a stream's capsule, as a capsule. None at the end or on a failure.
py::object next_batch(const py::object& stream);

/// The array in a capsule of next_batch(). It lasts as long as that.
const ArrowArray& batch_in(const py::object& capsule);

/// A list of cells for each column, with json decoded, and structs and maps as dicts.
py::list values_of_batch(const std::vector<ArrowColumn>& columns, const ArrowArray& batch);

}  // namespace nbtflow::python
