// Options that the reader, the stream reader and the push parser share.
#pragma once

#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/tag.hpp>

namespace nbtflow {

/// How binary NBT is read.
struct ReadOptions {
    /// It is not guessed here: FileReader and load_file() do that.
    Dialect dialect = Dialect::java;
    /// For bytes from a stranger, give Limits::network().
    Limits limits{};
    /// Makes path() work on streams and pushed input, at the cost of looking at every event and
    /// copying names. A reader over a span needs none of that, and ignores it.
    bool track_path = false;
};

}  // namespace nbtflow
