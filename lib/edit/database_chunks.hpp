// The chunks of a Bedrock world's database, by their dimension and position.
#pragma once

#include "world/file_documents.hpp"

#include <map>

namespace nbtflow::detail {

/// Reads the database once to find its chunks, and gives them as they were then.
class DatabaseChunks {
public:
    /// The handler and the means to cancel in `options` are used only during this call.
    DatabaseChunks(const InputFile& database, const InputOptions& options);

    /// Those that have chunks, in order of their names.
    [[nodiscard]] std::vector<std::string> dimensions() const;

    /// None if it is absent. A chunk holds its entities too, so it is of both parts.
    [[nodiscard]] std::optional<Bytes> read(const std::string& dimension, ChunkPosition position,
                                            WorldPart part, const ProblemHandler& on_warning) const;

private:
    using Indexes = std::map<std::pair<std::int32_t, std::int32_t>, std::size_t>;

    FileDocuments documents_;
    std::map<std::string, Indexes> dimensions_;
};

}  // namespace nbtflow::detail
