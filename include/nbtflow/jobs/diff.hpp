// Compares files, regions and worlds.
#pragma once

#include <nbtflow/world/input_options.hpp>

namespace nbtflow {

/// A line of text, or a JSON object, for each difference.
enum class DiffFormat : std::uint8_t { text, jsonl };

struct DiffStyle {
    DiffFormat format = DiffFormat::text;
    /// Cuts long lists, arrays and compounds short in text.
    bool abbreviate = false;
    bool color = false;
};

struct DiffStats {
    std::uint64_t differences = 0;
    /// `documents` counts the pairs that had to be decoded.
    ScanStats scan{};
};

/// Writes a line for each difference between two files, two regions or two folders, whose files are
/// paired by their relative paths. Chunks that are stored alike are not inflated, and timestamps
/// don't count. With InputOptions::chunk, that chunk of a region may be compared with a file.
NBTFLOW_API DiffStats write_differences(const std::string& before, const std::string& after,
                                        const InputOptions& options, const DiffStyle& style,
                                        const ByteSink& out);

}  // namespace nbtflow
