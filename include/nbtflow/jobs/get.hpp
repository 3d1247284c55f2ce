// Prints the values that a path selects.
#pragma once

#include <nbtflow/jobs/rows.hpp>

namespace nbtflow {

/// The text in which write_matches() writes a value.
enum class ValueFormat : std::uint8_t {
    snbt,  ///< As append_snbt() writes it, which keeps the tags.
    json,  ///< As append_json() writes it.
};

/// How write_matches() writes.
struct ValueStyle {
    /// In either, a match takes one line.
    ValueFormat format = ValueFormat::snbt;
    /// A match that is a string is written without quotes and escapes.
    bool raw = false;
    /// The values go to a terminal, so control characters are escaped whatever else is asked.
    bool terminal = false;
};

/// Writes each match on a line of its own. Pipes and large files are streamed, so only a match has
/// to fit in memory; from those, matches may have been written before a fault is found.
NBTFLOW_API RowStats write_matches(const Path& path, const Inputs& inputs,
                                   const InputOptions& options, const ValueStyle& style,
                                   const ByteSink& out);

}  // namespace nbtflow
