// The arguments that the commands on one chunk share.
#pragma once

#include "command.hpp"

namespace nbtflow::cli {

[[nodiscard]] inline Positional region_positional() {
    return {"FILE", ValueKind::path, "A region file"};
}

[[nodiscard]] inline Positional chunk_positional() {
    return {"X,Z", ValueKind::chunk, "World chunk coordinates, or 0 to 31"};
}

[[nodiscard]] inline ChunkPosition given_chunk(const Arguments& arguments) {
    return arguments.chunk("X,Z").value_or(ChunkPosition{});
}

[[nodiscard]] inline Problem absent_chunk(const Arguments& arguments) {
    return {.severity = Severity::note,
            .message = "the region has no such chunk",
            .file = arguments.text("FILE"),
            .chunk = given_chunk(arguments)};
}

}  // namespace nbtflow::cli
