// What `check` has to say about a file or a chunk.
#pragma once

#include <nbtflow/core/problem.hpp>
#include <nbtflow/core/reader.hpp>

namespace nbtflow::detail {

class ChunkIdentifier;

struct Finding {
    /// The `problem` column. These words are part of the public interface.
    std::string_view code;
    Problem problem;
    /// Where it is not that of the whole file.
    std::string dimension{};
};

using Findings = std::vector<Finding>;

[[nodiscard]] bool has_error(const Findings& findings) noexcept;

[[nodiscard]] bool has_code(const Findings& findings, std::string_view code) noexcept;

/// Whether a failure is the data's fault, and not the system's, a limit's or this build's.
[[nodiscard]] bool is_damage(const Error& error) noexcept;

/// Classifies an error or warning of the readers.
[[nodiscard]] Finding finding_of(Problem problem);

[[nodiscard]] Finding make_finding(Severity severity, std::string_view code, std::string message);

/// The problem without its file and chunk, on one line.
[[nodiscard]] std::string detail_of(const Finding& finding);

/// Reads a root of `bytes` to its end, and notes what the game would refuse in it and what is odd.
/// Each kind is noted once, at its first place. A failure is left in the reader. An identifier is
/// given the events that it asks for.
void inspect_root(Reader& reader, BytesView bytes, Findings& findings,
                  ChunkIdentifier* identifier = nullptr);

}  // namespace nbtflow::detail
