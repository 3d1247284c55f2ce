// A difference as one line, for people or for programs.
#pragma once

#include <nbtflow/jobs/diff.hpp>
#include <nbtflow/query/diff.hpp>

namespace nbtflow::detail {

/// Appends `path: old -> new`, `path: added new` or `path: removed old`, safe for a terminal.
void append_difference(std::string& out, const Difference& difference, const DiffStyle& style);

/// Collects the lines about one document of a comparison.
class DifferenceLines {
public:
    DifferenceLines(const DiffStyle& style, std::string_view file,
                    std::optional<ChunkPosition> chunk)
        : style_(style), file_(file), chunk_(chunk) {}

    void add(const Difference& difference);

    /// For a document that only one side has: `change` is "added" or "removed".
    void add_whole(std::string_view change);

    std::string text;
    std::uint64_t count = 0;

private:
    void begin_line(std::string_view change);

    const DiffStyle& style_;
    std::string_view file_;
    std::optional<ChunkPosition> chunk_;
};

}  // namespace nbtflow::detail
