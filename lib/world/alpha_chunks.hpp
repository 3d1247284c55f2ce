// The worlds of Alpha, which keep each chunk in a plain file of its own.
#pragma once

#include <nbtflow/world/input_file.hpp>

namespace nbtflow::detail {

/// The chunk that the game loads from a path that ends as `1o/d/c.-4.d.dat` does. The numbers are
/// in base 36, and the folders are named after the remainders of 64. None for any other path.
[[nodiscard]] std::optional<ChunkPosition> alpha_chunk_at(std::string_view path);

/// For a file that the search of a folder has taken as such a chunk. One that is named as an input
/// is a plain file like any other.
[[nodiscard]] inline std::optional<ChunkPosition> alpha_chunk_of(const InputFile& file) {
    if (file.kind != FileKind::document || file.part != WorldPart::region) return std::nullopt;
    return alpha_chunk_at(file.path);
}

}  // namespace nbtflow::detail
