// Options that the reader, the stream reader and the push parser share.
#pragma once

#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/tag.hpp>

namespace nbtflow {

struct ReadOptions {
    Dialect dialect = Dialect::java;
    Limits limits{};
    /// Makes path() work on streams and pushed input, at the cost of looking at every event and
    /// copying names. A reader over a span needs none of that, and ignores it.
    bool track_path = false;
};

}  // namespace nbtflow
