// Compares files, regions and worlds.
#pragma once

#include <nbtflow/world/input_options.hpp>

namespace nbtflow {

/// How write_differences() writes each difference.
enum class DiffFormat : std::uint8_t {
    text,   ///< A line for people.
    jsonl,  ///< A JSON object on a line of its own.
};

/// How write_differences() writes.
struct DiffStyle {
    /// For people, or for programs.
    DiffFormat format = DiffFormat::text;
    /// Cuts long lists, arrays and compounds short in text.
    bool abbreviate = false;
    /// Adds a terminal's colour codes to text.
    bool color = false;
};

/// What write_differences() has found.
struct DiffStats {
    /// 0 means that the inputs are alike, provided that `scan` has no errors.
    std::uint64_t differences = 0;
    /// What was read. Its `documents` are the pairs that had to be decoded.
    ScanStats scan{};
};

/// Writes a line for each difference between two files, two regions or two folders, whose files are
/// paired by their relative paths. Chunks that are stored alike are not inflated, and timestamps
/// don't count. With InputOptions::chunk, that chunk of a region may be compared with a file.
NBTFLOW_API DiffStats write_differences(const std::string& before, const std::string& after,
                                        const InputOptions& options, const DiffStyle& style,
                                        const ByteSink& out);

}  // namespace nbtflow
